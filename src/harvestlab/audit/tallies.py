"""Counts a scorecard's verdicts."""

from collections.abc import Mapping

import pandas as pd

from harvestlab.replication import select
from harvestlab.replication._verdicts import joint_test_text
from harvestlab.study.paper_info import reading_label

ERRATA_HEADINGS = {
    "erratum": "Errors that the paper's own numbers or words prove",
    "damage": "Probable damage in our text copy",
    "question": "Open questions for the authors",
}


def tally(rows: pd.DataFrame) -> str:
    """How many differ. A perfect model has next to none that do, but many that are inconclusive."""
    verdicts = rows["verdict"][rows["informative"]]
    if verdicts.empty:
        return "–"
    differing = f"{(verdicts == 'differs').sum()} of {len(verdicts)}"
    undecided = (verdicts == "inconclusive").sum()
    return f"{differing} ({undecided} inconclusive)" if undecided else differing


def _tally_by_role(numbers: pd.DataFrame) -> str:
    """Standard errors all repeat one fact, the size of the experiment, so each sort is apart."""
    by_role = {str(role): rows for role, rows in select(numbers, informative=True).groupby("role")}
    if set(by_role) <= {""}:
        return tally(numbers)
    others = [f"others {tally(by_role.pop(''))}"] if "" in by_role else []
    return "; ".join([*(f"{role}s {tally(rows)}" for role, rows in by_role.items()), *others])


def verdicts_by_paper(scorecard: pd.DataFrame, titles: Mapping[str, str]) -> pd.DataFrame:
    """One row per paper and reading. Readings are never added together."""
    return pd.DataFrame(
        {
            "Paper": titles[str(paper)],
            "Reading": reading_label(str(reading)),
            "Tables that differ": tally(select(rows, kind="table")),
            "Single columns that differ": tally(select(rows, kind="column")),
            "Numbers that differ": _tally_by_role(select(rows, kind="number")),
            "Claims that fail": tally(select(rows, kind="claim")),
        }
        for (paper, reading), rows in scorecard.groupby(["paper", "reading"], sort=False)
    )


def verdicts_by_table(scorecard: pd.DataFrame, titles: Mapping[str, str]) -> pd.DataFrame:
    """One row per published table and reading, with the columns that agree if the whole fails."""
    rows = []
    for test in select(scorecard, kind="table").to_dict("records"):
        place = {key: test[key] for key in ("paper", "item", "reading")}
        agreeing = select(scorecard, kind="column", verdict="agrees", **place)["quantity"]
        is_partial = test["verdict"] != "agrees" and len(agreeing)
        verdict = test["verdict"]
        if verdict != "untestable":
            verdict += f" ({joint_test_text(test['ours'])})"
        rows.append(
            {
                "Paper": titles[test["paper"]],
                "Table": test["item"],
                "Reading": reading_label(test["reading"]),
                "Verdict": verdict,
                "Columns that agree": "; ".join(agreeing) if is_partial else "",
                "Cause": test["cause"],
            }
        )
    return pd.DataFrame(
        rows, columns=["Paper", "Table", "Reading", "Verdict", "Columns that agree", "Cause"]
    )


def errata_tables(scorecard: pd.DataFrame) -> dict[str, pd.DataFrame]:
    headings = {"item": "Where", "quantity": "What", "note": "Why"}
    found = {title: select(scorecard, kind=kind) for kind, title in ERRATA_HEADINGS.items()}
    return {title: rows[list(headings)].rename(columns=headings) for title, rows in found.items()}
