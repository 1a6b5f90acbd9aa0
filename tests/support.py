"""Paths and shortcuts that tests share."""

from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner

from harvestlab._cli import main
from harvestlab._files.raw import pack, unpack
from harvestlab._files.tables import csv_text
from harvestlab.study.analysis import analyse_reading, tidy_table
from harvestlab.study.config import load_config
from harvestlab.study.paper_folder import paper_folder

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "tests" / "reference"
EXAMPLES = ROOT / "examples"
# Those whose results are committed. One that has just been added has none.
STORED = list(pd.read_csv(ROOT / "results" / "scorecard.csv")["paper"].unique())


def stored(name, **options):
    """A committed table. CI checks that the code still gives exactly these."""
    options = {"keep_default_na": False, "na_values": [""]} | options
    return pd.read_csv(ROOT / "results" / f"{name}.csv", **options)


def stored_config(**changes):
    return load_config({"papers": STORED} | changes)


def results_of(paper, reading, seed=1, **changes):
    return analyse_reading(
        load_config({"papers": paper, "seed": seed, paper: changes}).papers[paper], reading
    )


SHARDS = {}
# Tests with this mark run in one process, and so simulate the shards that they share only once.
first_release_defaults = pytest.mark.xdist_group("first release's defaults")


def simulated_once(shard):
    if shard.name not in SHARDS:
        SHARDS[shard.name] = pack(shard.simulate(paper_folder(shard.paper)))
    return unpack(SHARDS[shard.name])


def simulated_tables(config, name):
    """The text of each CSV file that a run under this config would write."""
    paper = load_config(config).papers[name]
    found = {r: analyse_reading(paper, r, simulated_once) for r in paper.active_readings}
    return {table: csv_text(tidy_table(found, table)) for table in paper.tables()}


def harvestlab(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
