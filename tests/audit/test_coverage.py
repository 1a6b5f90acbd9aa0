"""Everything that the papers print has a row. The counts here were taken from the papers."""

import re
from collections import Counter

import pandas as pd
import pytest

from harvestlab._files.tables import latex
from harvestlab.audit.scorecard import CAUSES, UNEXAMINED, read_scorecard
from harvestlab.replication import select
from tests.support import ROOT, stored, stored_config

SCORECARD = read_scorecard(ROOT / "results" / "scorecard.csv")
PAPERS = stored_config().papers
NUMBERS = {
    "enberg2006": {
        "Table 1a": 12,
        "Table 1b": 12,
        "Table 1c": 12,
        "Table 2a": 12 * 4 + 3,
        "Table 2b": 12 * 4 + 3,
        "Methods": 1,
    },
    "enberg_kaitala": {"Table 1": 3 * 4},
    "matsuda2006": {
        "Table 1": 11 * 5,
        "Table 2": 14 * 4,
        **{f"Table 3{part}": 8 * 8 for part in "ABC"},
        "Fig. 1": 5,
        "Results": 58,
    },
    "ghosh2014": {"Section 3": 3},
    "zhang2016": {},
}
CLAIMED_OR_MISSING = {
    "enberg2006": {"Abstract", "Fig. 1", "Fig. 2", "Fig. 3", "Fig. 4"},
    "enberg_kaitala": {"Fig. 1", "Table 1"},
    "matsuda2006": {"Abstract", "Discussion", "Fig. 1", "Table 1", "Table 2"},
    "ghosh2014": {
        "Abstract",
        "Fig. 1a",
        "Fig. 1b",
        "Fig. 2a",
        "Section 3",
        "Fig. 2c-d",
        "Remark 1",
        "Section 4",
        "Section 5",
    },
    "zhang2016": {"Abstract", "Table 1", "Tables S1 and S2", "Results"},
}


@pytest.mark.parametrize("paper", NUMBERS)
def test_every_number_table_and_figure_has_its_rows(paper):
    rows = select(SCORECARD, paper=paper)
    for reading in set(rows["reading"]) - {"reconstructed"}:
        assert (
            select(rows, reading=reading, kind="number")["item"].value_counts().to_dict()
            == NUMBERS[paper]
        )
        tested = set(select(rows, reading=reading, kind="table")["item"])
        assert tested == {item for item in NUMBERS[paper] if item.startswith("Table")}
    assert set(rows[rows["kind"].isin(["claim", "missing"])]["item"]) >= CLAIMED_OR_MISSING[paper]
    concluded = select(stored("conclusions"), paper=paper)["conclusion"].nunique()
    assert 2 <= concluded == len(PAPERS[paper].info.conclusions)


@pytest.mark.parametrize("paper", PAPERS)
def test_every_number_in_a_published_table_is_in_the_scorecard(paper):
    rows = select(SCORECARD, paper=paper, reading=PAPERS[paper].headline, kind="number")
    scored = Counter(rows["corrected_from"].where(rows["corrected_from"] != "", rows["published"]))
    typed = Counter()
    for path in PAPERS[paper].folder.path.glob("published/table*.csv"):
        cells = pd.read_csv(path, comment="#", dtype=str).iloc[:, 1:].stack().dropna()
        typed.update(cells[cells.str.fullmatch(r"<?-?[\d.]+")])
    assert typed <= scored
    assert bool(typed) == any(rows["item"].str.startswith("Table"))


def test_rows_are_distinct_and_say_why():
    assert not SCORECARD.duplicated(["paper", "reading", "kind", "item", "quantity"]).any()
    assert (select(SCORECARD, verdict="untestable")["note"] != "").all()
    claims = select(SCORECARD, kind="claim").query("verdict != 'untestable'")
    assert [note for note in claims["note"] if not re.search(r"\d", note)] == []


def test_a_verdict_follows_from_the_range_beside_it():
    numbers = select(SCORECARD, kind="number").dropna(subset="low")
    published = numbers["published"].str.replace(r"<.*", "0", regex=True).astype(float)
    inside = published.between(numbers["low"], numbers["high"])
    assert inside[numbers["verdict"] == "agrees"].all()
    assert not inside[numbers["verdict"] == "differs"].any()


def test_tallies_count_no_design_derived_or_zero_cells():
    counted = select(SCORECARD, kind="number", informative=True)
    assert not counted["column"].isin(["d.f.", "Residual d.f.", "P"]).any()
    assert not ((counted["published"].astype(float) == 0) & (counted["high"] == 0)).any()
    assert {"Average"}.isdisjoint(counted["row"])
    assert "ghosh2014" not in set(counted["paper"])


def test_a_table_has_a_cause_if_it_differs_and_that_cause_fits_the_search():
    tables = select(SCORECARD, kind="table")
    assert ((tables["cause"] != "") == (tables["verdict"] == "differs")).all()
    assert UNEXAMINED not in set(tables["cause"])
    searched = select(tables, reading="printed", verdict="differs").merge(
        stored("sensitivity/closest"), on=["paper", "item"], suffixes=("", "_closest")
    )
    assert len(searched) == len(select(tables, reading="printed", verdict="differs"))
    for row in searched.itertuples():
        # Our guess is at fault, and never the text, wherever an allowed reading fits.
        if row.verdict_closest != "differs":
            assert row.cause.startswith((CAUSES["gap"], CAUSES["ambiguous"])), (row.paper, row.item)


def test_other_seeds_reverse_no_table_or_claim():
    flips = stored("sensitivity/flips").query("kind in ('table', 'claim')")
    assert (flips["other_seeds"] == 10).all()
    assert not flips["reversed"].any()


def test_every_assumption_is_varied_and_every_fitted_departure_described():
    choices = stored("sensitivity/choices")
    for name, paper in PAPERS.items():
        assert set(select(choices, paper=name)["setting"]) >= set(paper.info.assumptions)
        described = {setting for fit in paper.info.fits for setting in fit.departures}
        assert described == set(paper.readings.get("fitted", {}))


def test_the_latex_form_of_each_table_holds_nothing_that_pdflatex_lacks():
    tables = [pd.read_csv(path, nrows=400) for path in (ROOT / "results").glob("*/*.csv")]
    assert len(tables) > 20
    texts = "".join(latex(table.drop_duplicates(), "") for table in tables)
    assert {character for character in texts if not character.isascii()} <= {"–"}
