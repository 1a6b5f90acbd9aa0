from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from tests.commands.asking import answer
from tests.support import EXAMPLES, harvestlab

CURRENT = [["A title"], [], [None, "Dace", "Chub"], ["Dace", 1, "0,3"], ["Chub", 0.2, 1]]
OLD = [["species", "Dace", "Chub"], ["Dace", 1, 0.5], ["Chub", 0.5, 1]]
SURVEY = [["year", "Dace", "Chub"], *([2000 + year, 5, 7] for year in range(30))]
EQUILIBRIUM = pytest.approx([0.7 / 0.94, 0.8 / 0.94])


@pytest.fixture
def workbook(tmp_path):
    def write(hidden=(), **sheets):
        book = openpyxl.Workbook()
        book.active.append(["Read me", "first"])
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            sheet.sheet_state = "hidden" if title in hidden else "visible"
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return write


def test_a_hidden_sheet_is_read_only_by_name(workbook):
    path = workbook(Old=OLD, Current=CURRENT, hidden=["Old"])
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM
    assert harvestlab("community", path).stderr == ""
    assert answer("community", path, "--sheet", "old")["equilibrium"] == pytest.approx([2 / 3] * 2)
    assert "no sheet 'Olde'; the nearest is 'Old'" in (
        harvestlab("community", path, "--sheet", "Olde").stderr
    )
    assert "with --sheet" in harvestlab("community", workbook(Old=OLD, hidden=["Old"])).stderr


def test_the_matrix_is_preferred_to_sheets_with_more_numbers(workbook):
    traits = [["species", "r", "K", "size"], ["Dace", 1, 2, 3], ["Chub", 1, 2, 3]]
    path = workbook(Survey=SURVEY, Traits=traits, Current=CURRENT)
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM
    assert "the sheet 'Current', and not 'Survey', 'Traits'" in harvestlab("community", path).stderr


@pytest.mark.parametrize("sheets", [[], ["--sheet", "interaction", "--sheet", "species"]])
def test_one_workbook_may_hold_two_tables(sheets, workbook, file):
    tables = {
        n: pd.read_csv(EXAMPLES / f"{n}.csv", comment="#") for n in ("species", "interaction")
    }
    path = workbook(**{n: [list(t), *t.to_numpy().tolist()] for n, t in tables.items()})
    short = file("{burn_in_years: 5, closure_years: 2}", "short.yaml")
    assert answer("closure", short, "--species", path, "--interaction", path, *sheets) == answer(
        *("closure", short, "--species", EXAMPLES / "species.csv"),
        *("--interaction", EXAMPLES / "interaction.csv"),
    )


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_kinds_of_workbook(suffix):
    """Both hold OLD, hidden, and then CURRENT. xlwt and odfpy wrote them."""
    path = Path(__file__).with_name(f"two_sheets.{suffix}")
    done = harvestlab("community", path)
    assert (done.exit_code, done.stderr) == (0, "")
    assert answer("community", path)["equilibrium"] == EQUILIBRIUM


def test_a_failed_formula_and_an_idle_option_are_warned_of(workbook):
    path = workbook(Current=[*CURRENT, [], ["#DIV/0!"]])
    assert "cells that show #DIV/0! are read as empty" in harvestlab("community", path).stderr
    idle = harvestlab("community", EXAMPLES / "community.csv", "--sheet", "Current")
    assert "no table was read from a sheet 'Current'" in idle.stderr


def test_a_workbook_of_catches_gets_one_line_from_msy(workbook):
    (line,) = harvestlab("msy", workbook(Survey=SURVEY)).stderr.splitlines()
    assert "fits no data" in line
