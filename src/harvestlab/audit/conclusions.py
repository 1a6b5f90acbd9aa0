"""Decides the outcome of each of a paper's main conclusions from the claims that carry it."""

from collections.abc import Iterator

import pandas as pd

from harvestlab.replication import select
from harvestlab.replication._findings import Finding, Verdict
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import Outcome

# The column `verdict` of conclusions.csv, which programs read.
VERDICT_OF_OUTCOME: dict[Outcome, str] = {
    "reproduced": "stands",
    "partly reproduced": "conditional",
    "not reproduced": "fails",
    "not assessed": "untestable",
}


def carrying_claims(scorecard: pd.DataFrame, key: str) -> pd.DataFrame:
    """Of one reading. A claim that cannot fail, or that repeats another, carries nothing."""
    claims = select(scorecard, conclusion=key)
    return claims[claims["informative"] | (claims["verdict"] == "untestable")]


def outcome_of_claims(claims: pd.DataFrame) -> Outcome:
    """What our own model shows, whether or not it is the paper's."""
    verdicts = set(claims["verdict"])
    if verdicts == {"agrees"}:
        return "reproduced"
    if "agrees" in verdicts:
        return "partly reproduced"
    if "differs" in verdicts:
        return "not reproduced"
    return "not assessed"


def outcome(paper: PaperConfig, key: str, claims: pd.DataFrame) -> Outcome:
    # A model of our own choosing can neither confirm the paper's result nor refute it.
    if paper.info.conclusions[key].rebuilt:
        return "not assessed"
    return outcome_of_claims(claims)


def deciding_readings(paper: PaperConfig, scorecard: pd.DataFrame) -> dict[str, str]:
    """For each conclusion, the headline reading, unless only a later one has claims on it."""
    deciding = {}
    for key in paper.info.conclusions:
        claims = select(scorecard, paper=paper.name, conclusion=key)
        bearing = [name for name in paper.active_readings if name in set(claims["reading"])]
        deciding[key] = bearing[0] if bearing else paper.headline
    return deciding


def headline_outcomes(paper: PaperConfig, scorecard: pd.DataFrame) -> list[Outcome]:
    """One for each conclusion, from that paper's scorecard."""
    return [
        outcome(paper, key, carrying_claims(select(scorecard, reading=reading), key))
        for key, reading in deciding_readings(paper, scorecard).items()
    ]


def conclusion_rows(paper: PaperConfig, scorecard: pd.DataFrame) -> Iterator[Finding]:
    """Whether each conclusion holds (agrees) or fails (differs) under one allowed reading."""
    for key, conclusion in paper.info.conclusions.items():
        claims = carrying_claims(scorecard, key)
        rests_on_all = (claims["simulations"] == "").any()
        simulations = sorted(set(" ".join(claims["simulations"]).split()))
        yield Finding(
            "conclusion",
            conclusion.source,
            conclusion.statement,
            _verdict_of_all(set(claims["verdict"])),
            distance=claims["distance"].max(),
            simulations="" if rests_on_all else " ".join(simulations),
        )


def _verdict_of_all(verdicts: set[str]) -> Verdict:
    if not verdicts or "untestable" in verdicts:
        return "untestable"
    if "differs" in verdicts:
        return "differs"
    if "inconclusive" in verdicts:
        return "inconclusive"
    return "agrees"
