"""Writes one paper's scorecard."""

import pandas as pd

from harvestlab._files.tables import write_csv, write_sections
from harvestlab.audit import tallies
from harvestlab.audit.scorecard import COLUMNS
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import reading_label
from harvestlab.study.paths import Paths

NUMBERS = ["item", "quantity", "published", "ours", "low", "high", "verdict", "note"]
WORDS = ["item", "quantity", "verdict", "note"]


def write_paper_scorecard(paths: Paths, paper: PaperConfig, scorecard: pd.DataFrame) -> None:
    sections = {
        "Tallies": tallies.verdicts_by_paper(scorecard, {paper.name: paper.info.short_title})
    }
    for reading, rows in scorecard.groupby("reading", sort=False):
        for title, kinds, shown in (
            ("Claims", ["claim", "finding", "missing"], WORDS),
            ("Tables and columns", ["table", "column"], [*WORDS, "cause"]),
            ("Numbers", ["number"], NUMBERS),
        ):
            heading = f"{title}, {reading_label(str(reading))}"
            sections[heading] = rows[rows["kind"].isin(kinds)][shown]
    path = paths.table(paper.name, "scorecard")
    write_csv(path, scorecard[COLUMNS])
    sections |= tallies.errata_tables(scorecard)
    write_sections(path, f"Scorecard: {paper.info.short_title}", sections)
