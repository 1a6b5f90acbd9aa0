"""The docs' commands work outside a clone, and an example never hides a user's file."""

from pathlib import Path

from tests.commands.asking import answer, refusal
from tests.support import EXAMPLES, harvestlab


def test_the_examples_are_found_from_any_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {"--gears": "lake_gears.csv", "--effort": "lake_effort.csv"}

    def projection(folder):
        options = [part for option, name in files.items() for part in (option, folder / name)]
        return answer("project", folder / "lake_species.csv", "--years", 2, *options)["biomass"]

    assert projection(Path("examples")) == projection(EXAMPLES)
    assert "invented example is read" in harvestlab("msy", "examples/stock.yaml").stderr
    assert "examples/mine.yaml: No such file" in refusal("msy", "examples/mine.yaml")


def test_a_folder_of_the_users_own_comes_first(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("examples").mkdir()
    assert "No such file" in refusal("msy", "examples/stock.yaml")
    Path("examples/stock.yaml").write_text("r: 0.4\nK: 1000")
    assert answer("msy", "examples/stock.yaml")["msy"] == 100
