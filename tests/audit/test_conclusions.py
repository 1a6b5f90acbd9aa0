"""A conclusion's outcome follows from its claims under one reading, and from nothing else."""

import shutil

import pandas as pd
import pytest

from harvestlab.audit.conclusions import conclusion_rows, headline_outcomes
from harvestlab.audit.scorecard import as_rows, read_scorecard, without_wording
from harvestlab.replication import Check, Scorecard, select
from harvestlab.report import conclusion_notes
from harvestlab.report.conclusion_table import conclusion_table, headline_conclusions
from tests.support import ROOT, stored, stored_config

PAPERS = stored_config().papers
SCORECARD = read_scorecard(ROOT / "results" / "scorecard.csv")


def scorecard_of(paper, key, verdicts):
    scorecard = Scorecard(_conclusions=[key])
    for verdict in verdicts:
        scorecard.claim("Text", f"Claim {verdict}", Check(verdict), "1.", conclusion=key)
    return as_rows(paper, PAPERS[paper].headline, scorecard._findings)


@pytest.mark.parametrize(
    ("verdicts", "outcome", "in_one_reading"),
    [
        (["agrees", "agrees"], "reproduced", "agrees"),
        (["agrees", "differs"], "partly reproduced", "differs"),
        (["agrees", "inconclusive"], "partly reproduced", "inconclusive"),
        (["agrees", "untestable"], "partly reproduced", "untestable"),
        (["differs", "differs"], "not reproduced", "differs"),
        (["differs", "inconclusive"], "not reproduced", "differs"),
        (["differs", "untestable"], "not reproduced", "untestable"),
        (["inconclusive", "untestable"], "not assessed", "untestable"),
        ([], "not assessed", "untestable"),
    ],
)
def test_a_conclusion_follows_from_its_claims(verdicts, outcome, in_one_reading):
    paper, rows = PAPERS["enberg_kaitala"], scorecard_of("enberg_kaitala", "harvest", verdicts)
    assert headline_outcomes(paper, rows) == [outcome, *["not assessed"] * 3]
    assert next(conclusion_rows(paper, rows)).verdict == in_one_reading
    without_pages = scorecard_of("zhang2016", "timescale", verdicts)
    assert set(headline_outcomes(PAPERS["zhang2016"], without_pages)) == {"not assessed"}


@pytest.fixture
def without_sensitivity(tmp_path):
    skipped = shutil.ignore_patterns("raw", "sensitivity")
    shutil.copytree(ROOT / "results", tmp_path / "results", ignore=skipped)
    return tmp_path


def headline(folder, **changes):
    return headline_conclusions(
        conclusion_table(stored_config(**changes).placed(folder), SCORECARD)
    )


def test_outcomes_are_the_same_without_a_sensitivity_run(without_sensitivity):
    bare, committed = headline(without_sensitivity), headline(ROOT)
    assert bare[["outcome", "verdict"]].equals(committed[["outcome", "verdict"]])
    assert set(bare["holds_in"]) == {""} != set(committed["holds_in"])
    failed = select(bare, outcome="not reproduced")["note"]
    assert failed.str.endswith(conclusion_notes.UNEXPLORED).all()
    assert not committed["note"].str.contains(conclusion_notes.UNEXPLORED).any()


def test_other_settings_keep_the_outcomes_but_lose_the_written_notes():
    changed = headline(ROOT, enberg_kaitala={"threshold": 1.000001e-6})
    assert changed["outcome"].equals(headline(ROOT)["outcome"])
    notes = select(changed, paper="enberg_kaitala")["note"].tolist()
    assert notes[0] == "Every claim that carries it holds."
    assert notes[1].startswith("Does not hold: stocking drives other species extinct")


def test_a_written_note_is_not_shown_beside_another_outcome(without_sensitivity):
    config = stored_config().placed(without_sensitivity)
    flipped = SCORECARD.copy()
    flipped.loc[flipped["conclusion"] == "costs", "verdict"] = "agrees"
    found = conclusion_table(config, flipped)
    row = found[found["conclusion"].str.startswith("Fishing costs")].iloc[0]
    assert (row["outcome"], row["note"]) == ("reproduced", "Every claim that carries it holds.")


def test_a_written_note_takes_its_numbers_from_the_tables(without_sensitivity):
    path = without_sensitivity / "results" / "enberg_kaitala" / "paired.csv"
    pd.read_csv(path).assign(non_target=0.77).to_csv(path, index=False)
    note = select(headline(without_sensitivity), paper="enberg_kaitala")["note"].iloc[0]
    assert "lost in 77% of runs" in note


def test_every_committed_conclusion_has_its_own_note_without_a_config_key():
    found = headline_conclusions(stored("conclusions"))
    for row in found.itertuples():
        paper = PAPERS[row.paper]
        assert not any(word in row.note for word in ("_", "{", "nan", "Every claim", "Does not"))
        assert set(paper.info.setting_names) >= set(stored_config().reruns[row.paper].choices) - {
            "species_range_top"  # has one option, so nothing can depend on it
        }
    counted = found.dropna(subset="holds_in")
    total = counted["holds_in"] + counted["fails_in"] + counted["undecided_in"]
    assert set(total) == set(counted["of_readings"]) == {128}


def test_rewording_a_scorecard_changes_nothing_that_the_sensitivity_run_rests_on(tmp_path):
    path, copy = ROOT / "results" / "matsuda2006" / "scorecard.csv", tmp_path / "scorecard.csv"
    rows = pd.read_csv(path, dtype=str, keep_default_na=False)
    rows.query("kind != 'question'").assign(note="x", cause="y").to_csv(copy, index=False)
    assert without_wording(copy) == without_wording(path)
    rows.replace({"verdict": {"agrees": "differs"}}).to_csv(copy, index=False)
    assert without_wording(copy) != without_wording(path)
