import pandas as pd
import pytest

from harvestlab._pipeline.config import load_config
from harvestlab.audit.conclusions import conclusions
from harvestlab.audit.findings import untestable_claim
from harvestlab.audit.judging import Check, claim
from harvestlab.audit.scorecard import as_rows

PAPERS = load_config({}).papers


def judged(verdicts, paper="enberg_kaitala", key="harvest", **shares):
    config = PAPERS[paper]
    claims = [
        claim("Text", f"Claim {number}", Check(verdict), "1.", carries=key)
        for number, verdict in enumerate(verdicts)
    ]
    scorecard = as_rows(paper, config.headline, [*claims, untestable_claim("Text", "X", "Y", key)])
    place = {"paper": paper, "quantity": config.info.conclusions[key].statement, "inconclusive": 0}
    place |= {"kind": "conclusion", "found_by_search": False}
    robustness = pd.DataFrame([place | shares] if shares else [])
    return conclusions(config, scorecard, robustness).iloc[0]


@pytest.mark.parametrize(
    ("verdicts", "expected", "rebuilt"),
    [
        (["agrees", "agrees"], "stands", "conditional"),
        (["agrees", "differs"], "conditional", "conditional"),
        (["agrees", "inconclusive"], "conditional", "conditional"),
        (["differs", "differs"], "fails", "untestable"),
        ([], "untestable", "untestable"),
    ],
)
def test_a_conclusion_follows_from_its_claims(verdicts, expected, rebuilt):
    assert judged(verdicts)["verdict"] == expected
    assert judged(verdicts, "zhang2016", "traits")["verdict"] == rebuilt


def test_a_failure_is_not_laid_on_the_paper_until_other_readings_have_been_tried():
    assert "our own guesses" in judged(["differs"])["note"]
    assert judged(["differs"], agrees=0, differs=100, hinges_on="")["note"] == ""


def test_one_that_hinges_on_an_open_choice_is_conditional():
    hinging = judged(["differs"], agrees=30, differs=70, hinges_on="growth_rate threshold")
    assert (hinging["verdict"], hinging["holds_in"], hinging["of_readings"]) == (
        "conditional",
        30,
        100,
    )
    assert "growth_rate and threshold" in hinging["note"]
    assert judged(["differs"], agrees=30, differs=70, hinges_on="")["verdict"] == "conditional"
    assert judged(["differs"], agrees=0, differs=100, hinges_on="")["verdict"] == "fails"
    assert judged(["agrees"], agrees=99, differs=1, hinges_on="")["verdict"] == "stands"
    assert (
        judged(["differs"], agrees=0, differs=100, hinges_on="", found_by_search=True)["verdict"]
        == "conditional"
    )
