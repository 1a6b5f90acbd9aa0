"""Everything that the papers print has a row. The counts here were taken from the papers."""

import re

import pytest

from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.config import load_config
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.sensitivity import is_current
from tests.support import ROOT, stored

SCORECARD = read_scorecard(ROOT / "results" / "scorecard.csv")
NUMBERS = {
    "enberg2006": {
        "Table 1a": 12,
        "Table 1b": 12,
        "Table 1c": 12,
        "Table 2a": 12 * 4 + 3,
        "Table 2b": 12 * 4 + 3,
    },
    "enberg_kaitala": {"Table 1": 3 * 4},
    "matsuda2006": {
        "Table 1": 11 * 5,
        "Table 2": 14 * 4,
        **{f"Table 3{part}": 8 * 8 for part in "ABC"},
        "Fig. 1": 5,
        "Results": 53,
    },
    "ghosh2014": {"Section 3": 3},
    "zhang2016": {},
}
CLAIMED_OR_MISSING = {
    "enberg2006": {"Abstract", "Fig. 1", "Fig. 2", "Fig. 3", "Fig. 4"},
    "enberg_kaitala": {"Fig. 1", "Table 1"},
    "matsuda2006": {"Abstract", "Discussion", "Table 1", "Table 2"},
    "ghosh2014": {
        "Abstract",
        "Fig. 1a",
        "Fig. 1b",
        "Fig. 2a",
        "Fig. 2b",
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
    assert len(select(rows, kind="erratum"))


def test_rows_are_distinct_and_say_why():
    assert not SCORECARD.duplicated(["paper", "reading", "kind", "item", "quantity"]).any()
    assert (select(SCORECARD, verdict="untestable")["note"] != "").all()
    claims = select(SCORECARD, kind="claim").query("verdict != 'untestable'")
    assert [note for note in claims["note"] if not re.search(r"\d", note)] == []


def test_a_verdict_follows_from_the_range_beside_it():
    numbers = select(SCORECARD, kind="number").dropna(subset="low")
    published = numbers["published"].str.replace(r"<.*", "0", regex=True).astype(float)
    inside = published.between(numbers["low"], numbers["high"])
    assert (inside == (numbers["verdict"] == "agrees")).all()


def test_every_assumption_is_varied_and_the_stored_reruns_are_current():
    choices = stored("sensitivity/choices")
    assert is_current(SCORECARD, choices)
    for paper, study in load_config({}).studies.items():
        assert set(select(choices, paper=paper)["setting"]) >= set(study.outline.assumptions)


def test_the_latex_twins_hold_nothing_that_pdflatex_lacks():
    texts = [path.read_text() for path in (ROOT / "results").rglob("*.tex")]
    assert len(texts) > 20
    assert {character for text in texts for character in text if not character.isascii()} <= {"–"}
