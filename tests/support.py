"""Paths and shortcuts that tests share."""

from pathlib import Path

import pandas as pd
from click.testing import CliRunner

from harvestlab._cli import main
from harvestlab._pipeline.config import load_config
from harvestlab._pipeline.in_memory import compute

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "tests" / "reference"
EXAMPLES = ROOT / "examples"


def stored(name):
    """A committed table. CI checks that the code still gives exactly these."""
    return pd.read_csv(ROOT / "results" / f"{name}.csv", keep_default_na=False, na_values=[""])


def results_of(paper, reading, seed=1, **changes):
    return compute(load_config({"seed": seed, paper: changes}).studies[paper], reading)


def harvestlab(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
