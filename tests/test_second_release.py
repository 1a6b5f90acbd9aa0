"""What the second release offered keeps working, and what it stored keeps its meaning."""

import io
import json

import pandas as pd
import pytest

from harvestlab._files.mappings import read_mapping
from harvestlab._files.raw import read_raw, read_raw_origin
from harvestlab.study.config import load_config
from tests.support import REFERENCE, ROOT, harvestlab, simulated_tables
from tests.test_first_release import assert_holds, listed_names

RELEASE = REFERENCE / "release2"
PAPERS = sorted(path.name for path in (RELEASE / "small").iterdir())
COMMANDS = json.loads((RELEASE / "commands" / "arguments.json").read_text())


def assert_rows_kept(then, now):
    """Both are the text of a CSV file, which may have gained rows and columns."""
    old, new = (pd.read_csv(io.StringIO(t), dtype=str, keep_default_na=False) for t in (then, now))
    kept = set(new[old.columns].itertuples(index=False))
    assert len(old)
    assert [row for row in old.itertuples(index=False) if row not in kept] == []


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_gives_the_json_that_it_gave(name, monkeypatch):
    monkeypatch.chdir(RELEASE / "commands" / "inputs")
    then = json.loads((RELEASE / "commands" / f"{name}.json").read_text())
    assert_holds(json.loads(harvestlab(*COMMANDS[name].split(), "--json").stdout), then, name)


def test_the_interface_has_lost_no_name():
    then, now = listed_names(RELEASE / "interface.md"), listed_names(ROOT / "docs" / "interface.md")
    assert len(then) > 700
    assert then - now == set()


@pytest.mark.parametrize("paper", PAPERS)
def test_stored_settings_give_the_tables_that_they_gave(paper):
    folder = RELEASE / "small" / paper
    now = simulated_tables(read_mapping(folder / "settings.yaml"), paper)
    for path in folder.glob("*.csv"):
        assert_rows_kept(path.read_text(), now[path.stem])


@pytest.mark.parametrize("paper", PAPERS)
def test_the_stored_default_settings_give_the_rows_that_they_gave(paper):
    """While they are still the defaults, the committed tables spare the simulation."""
    settings = read_mapping(RELEASE / "default" / f"{paper}.yaml")
    if load_config(settings).papers[paper] == load_config({}).papers[paper]:
        now = {path.stem: path.read_text() for path in (ROOT / "results" / paper).glob("*.csv")}
    else:
        now = simulated_tables(settings, paper)
    then = pd.read_csv(RELEASE / "default" / "rows.csv").query("paper == @paper")
    assert len(then)
    for table, rows in then.groupby("table"):
        header = (RELEASE / "small" / paper / f"{table}.csv").read_text().splitlines()[0]
        assert_rows_kept("\n".join([header, *rows["text"]]), now[table])


def test_its_whole_config_file_still_loads():
    stored = read_mapping(RELEASE / "config.yaml")
    config = load_config(stored)
    for paper in PAPERS:
        assert config.papers[paper].readings == stored[paper]["readings"]
        assert set(config.reruns[paper].choices) >= set(stored[paper].get("open_choices", {}))


def test_a_stored_shard_opens_and_says_what_made_it():
    (path,) = (RELEASE / "small" / "enberg_kaitala").glob("*.npz")
    assert len(read_raw(path)["outcomes"]["replicate"]) == 30 * 3 * 5
    assert read_raw_origin(path)["arguments"]["shard"]["stop"] == 30
