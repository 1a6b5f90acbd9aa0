"""Builds conclusions.csv: each outcome, with the counts and the note that stand beside it."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import pandas as pd

from harvestlab.audit import conclusions
from harvestlab.replication import select
from harvestlab.report import conclusion_notes as notes
from harvestlab.report.drawn_readings import DrawnReadings
from harvestlab.sensitivity.origin import current_table
from harvestlab.study.config import Config
from harvestlab.study.paper_config import PaperConfig

COLUMNS = [
    *("paper", "conclusion", "reading", "verdict", "evidence", "note", "source"),
    *("holds_in", "of_readings", "outcome", "fails_in", "undecided_in"),
]


def conclusion_table(config: Config, scorecard: pd.DataFrame) -> pd.DataFrame:
    """A conclusion's first row gives its outcome. Later ones show it under the other readings."""
    robustness = current_table(config, "robustness")
    rows = [
        row
        for name, paper in config.papers.items()
        for row in _rows(config, paper, select(scorecard, paper=name), robustness)
    ]
    return pd.DataFrame(rows, columns=COLUMNS, dtype=object).fillna("")


def _rows(
    config: Config, paper: PaperConfig, scorecard: pd.DataFrame, robustness: pd.DataFrame
) -> Iterator[dict[str, Any]]:
    deciding = conclusions.deciding_readings(paper, scorecard)
    explored = select(robustness, paper=paper.name, kind="conclusion")
    counts_by_statement = {row["quantity"]: row for row in explored.to_dict("records")}
    drawn = None
    if counts_by_statement and notes.is_shipped_run(config, paper.name):
        drawn = DrawnReadings(config.paths, paper.name)
    for reading, (key, conclusion) in product(
        paper.active_readings, paper.info.conclusions.items()
    ):
        claims = conclusions.carrying_claims(select(scorecard, reading=reading), key)
        if claims.empty and reading != deciding[key]:
            continue
        outcome = conclusions.outcome(paper, key, claims)
        counts = (
            counts_by_statement.get(conclusion.statement) if reading == paper.headline else None
        )
        if reading == deciding[key]:
            note = notes.conclusion_note(config, paper, conclusion, reading, claims, counts, drawn)
        else:
            note = notes.generated_note(conclusion, claims)
        row: dict[str, Any] = {
            "paper": paper.name,
            "conclusion": conclusion.statement,
            "reading": reading,
            "outcome": outcome,
            "verdict": conclusions.VERDICT_OF_OUTCOME[outcome],
            "evidence": " ".join(
                f"{c.quantity} ({c.verdict}). {c.note}" for c in claims.itertuples()
            ),
            "note": note,
            "source": conclusion.source,
        }
        if counts:
            row["holds_in"], row["fails_in"], row["undecided_in"] = notes.tallied(counts)
            row["of_readings"] = sum(notes.tallied(counts))
        yield row


def headline_conclusions(table: pd.DataFrame) -> pd.DataFrame:
    """Each conclusion once, under the reading that decides it."""
    return table.drop_duplicates(["paper", "conclusion"])
