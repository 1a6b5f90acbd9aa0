"""Paths and shortcuts that tests share."""

from pathlib import Path

import pandas as pd
from click.testing import CliRunner

from harvestlab._cli import main
from harvestlab._files.tables import csv_text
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


def simulated_tables(config, paper):
    """The text of each CSV file that a run under this config would write."""
    study = load_config(config).studies[paper]
    found = {reading: compute(study, reading).tables for reading in study.active_readings}
    return {
        name: csv_text(
            pd.concat({r: t[name] for r, t in found.items() if name in t}).reset_index(
                level=0, names=["reading", "row"]
            )
        )
        for name in study.table_files()
    }


def harvestlab(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
