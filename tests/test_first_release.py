"""What the first release offered keeps working, and what it stored keeps its meaning."""

import json
import re

import pandas as pd
import pytest

from harvestlab._files.mappings import read_mapping
from harvestlab._files.raw import read_raw
from tests.support import REFERENCE, ROOT, first_release_defaults, harvestlab, simulated_tables

RELEASE = REFERENCE / "release1"
INPUTS = RELEASE / "commands" / "inputs"
PAPERS = sorted(path.name for path in (RELEASE / "small").iterdir())
COMMANDS = {
    "community": ["community", INPUTS / "community.csv"],
    "foodweb": ["foodweb", INPUTS / "foodweb.csv"],
    "closure": ["closure", INPUTS / "closure.yaml"],
    "closure_species": [
        *("closure", "--species", INPUTS / "species.csv"),
        *("--interaction", INPUTS / "interaction.csv"),
    ],
    "msy": ["msy", INPUTS / "stock.yaml"],
}


def assert_holds(now, then, place):
    """Objects may have gained keys."""
    if isinstance(then, dict):
        for key, value in then.items():
            assert_holds(now[key], value, f"{place}.{key}")
    elif isinstance(then, list):
        for index, pair in enumerate(zip(now, then, strict=True)):
            assert_holds(*pair, f"{place}[{index}]")
    elif isinstance(then, float):
        # The first release's search stopped about 1e-8 short of Eq. 9's peak.
        searched = re.search(r"\.(constrained|cost_of_conservation)", place)
        assert now == pytest.approx(then, rel=1e-7 if searched else 1e-8), place
    else:
        assert now == then, place


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_gives_the_json_that_it_gave(name):
    then = json.loads((RELEASE / "commands" / f"{name}.json").read_text())
    assert_holds(json.loads(harvestlab(*COMMANDS[name], "--json").stdout), then, name)


def listed_names(page):
    blocks = "".join(re.findall(r"```text\n(.*?)```", page.read_text(), re.DOTALL))
    lines = (line.split(": ", 1) for line in re.sub(r"\n +", " ", blocks).splitlines())
    return {(owner, name) for owner, names in lines for name in re.findall(r"[\w.=*-]+", names)}


def test_the_interface_has_lost_no_name():
    then, now = listed_names(RELEASE / "interface.md"), listed_names(ROOT / "docs" / "interface.md")
    assert len(then) > 500
    assert then - now == set()


@pytest.mark.parametrize("paper", PAPERS)
def test_stored_settings_give_the_tables_that_they_gave(paper):
    folder = RELEASE / "small" / paper
    now = simulated_tables(read_mapping(folder / "settings.yaml"), paper)
    then = {path.stem: path.read_text() for path in folder.glob("*.csv")}
    assert then
    assert {name: now[name] for name in then} == then


@first_release_defaults
@pytest.mark.parametrize("paper", PAPERS)
def test_the_stored_default_settings_give_the_rows_that_they_gave(paper):
    now = simulated_tables(read_mapping(RELEASE / "default" / f"{paper}.yaml"), paper)
    then = pd.read_csv(RELEASE / "default" / "rows.csv").query("paper == @paper")
    found = [now[row.table].splitlines()[row.line - 1] for row in then.itertuples()]
    assert found == then["text"].tolist() != []


def test_a_stored_shard_opens():
    outcomes = read_raw(RELEASE / "small" / "enberg_kaitala" / "0-30.npz")["outcomes"]
    assert len(outcomes["replicate"]) == 30 * 3 * 5
    assert set(outcomes["management"]) == {"harvest", "stocking", "none"}
