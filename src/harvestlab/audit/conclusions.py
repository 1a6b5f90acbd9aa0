"""Computes the verdict on each of a paper's main conclusions from the claims that carry it."""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import Conclusion
from harvestlab.audit.estimates import listed
from harvestlab.audit.findings import Finding
from harvestlab.audit.judging import BEST_FIRST

COLUMNS = ["paper", "conclusion", "reading", "verdict", "evidence", "note"]
COLUMNS += ["source", "holds_in", "of_readings"]
# The share of the allowed readings that must go the other way, if no one choice explains them.
NOTABLE_MINORITY = 0.05
UNEXPLORED = "The failure may be that of our own guesses; the sensitivity target tries others."


def conclusion_rows(paper: PaperConfig, scorecard: pd.DataFrame) -> Iterator[Finding]:
    """Under one allowed reading, a conclusion has the worst verdict of the claims that carry it."""
    for key, conclusion in paper.info.conclusions.items():
        claims = select(scorecard, conclusion=key)
        found = [verdict for verdict in BEST_FIRST if verdict in set(claims["verdict"])]
        verdict = found[-1] if found else "untestable"
        distance = claims["distance"].max()
        yield Finding(
            "conclusion", conclusion.source, conclusion.statement, verdict, distance=distance
        )


def conclusions(
    paper: PaperConfig, scorecard: pd.DataFrame, robustness: pd.DataFrame
) -> pd.DataFrame:
    """`robustness` is empty for this paper, unless a sensitivity run of it is current."""
    return pd.DataFrame(_rows(paper, scorecard, robustness), columns=COLUMNS)


def _rows(
    paper: PaperConfig, scorecard: pd.DataFrame, robustness: pd.DataFrame
) -> Iterator[dict[str, Any]]:
    for reading in paper.active_readings:
        for key, conclusion in paper.info.conclusions.items():
            claims = select(scorecard, paper=paper.name, reading=reading, conclusion=key)
            if claims.empty:
                continue
            tested = claims[claims["informative"]]
            explored = select(
                robustness, paper=paper.name, kind="conclusion", quantity=conclusion.statement
            )
            shares = explored.to_dict("records") if reading == paper.headline else []
            verdict, notes = _verdict(conclusion, tested, shares[0] if shares else None)
            yield {
                "paper": paper.name,
                "conclusion": conclusion.statement,
                "reading": reading,
                "verdict": verdict,
                "evidence": " ".join(
                    f"{claim.quantity} ({claim.verdict}). {claim.note}"
                    for claim in (tested if len(tested) else claims).itertuples()
                ),
                "note": " ".join(notes),
                "source": conclusion.source,
                "holds_in": shares[0]["agrees"] if shares else "",
                "of_readings": judged(shares[0]) if shares else "",
            }


def judged(shares: Mapping[Any, Any]) -> int:
    """How many of the allowed readings gave a verdict."""
    return int(shares["agrees"] + shares["differs"] + shares["inconclusive"])


def _verdict(
    conclusion: Conclusion, claims: pd.DataFrame, shares: Mapping[Any, Any] | None
) -> tuple[str, list[str]]:
    found, notes = set(claims["verdict"]), []
    if not found:
        return "untestable", ["None of its claims can be tested."]
    verdict = {"agrees": "stands", "differs": "fails"}.get("".join(found), "conditional")
    if verdict == "conditional":
        for outcome, words in (("differs", "Does not hold"), ("inconclusive", "Undecided")):
            if statements := select(claims, verdict=outcome)["quantity"].tolist():
                notes.append(f"{words}: {'; '.join(s[0].lower() + s[1:] for s in statements)}.")
    if shares and (remarks := _dependence(verdict, shares)):
        verdict, notes = "conditional", notes + remarks
    if conclusion.rebuilt:
        # A model of our own choosing can neither confirm the paper's result nor refute it.
        verdict = {"stands": "conditional", "fails": "untestable"}.get(verdict, verdict)
        outcome = {"agrees": "holds", "differs": "fails"}.get("".join(found), "holds in part")
        notes.insert(0, f"Our copy lacks these pages; it {outcome} in our reconstruction.")
    if verdict == "fails" and not shares:
        notes.append(UNEXPLORED)
    return verdict, notes


def _dependence(verdict: str, shares: Mapping[Any, Any]) -> list[str]:
    """How it depends on the open choices, if it does."""
    remarks = []
    if shares["found_by_search"]:
        remarks.append("No drawn reading shows it, but a search found an allowed one that does.")
    if shares["hinges_on"]:
        remarks.append(f"It hinges on {listed(shares['hinges_on'].split())}.")
    opposed = {"stands": shares["differs"], "fails": shares["agrees"]}.get(verdict, 0)
    if not remarks and opposed >= NOTABLE_MINORITY * judged(shares) > 0:
        remarks.append("It varies among the allowed readings, but with no one choice.")
    return remarks


def headline_conclusions(table: pd.DataFrame) -> pd.DataFrame:
    """Each conclusion once, under the first reading that bears on it."""
    return table.drop_duplicates(["paper", "conclusion"])
