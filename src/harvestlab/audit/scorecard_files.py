"""Writes the scorecards and the conclusions: each paper's own, and the joint ones."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from harvestlab._files.tables import latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab.audit.scorecard import COLUMNS, read_scorecard
from harvestlab.report import summaries
from harvestlab.report.conclusion_table import conclusion_table
from harvestlab.study.config import Config
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import reading_label
from harvestlab.study.paths import Paths

NUMBERS = ["item", "quantity", "published", "ours", "low", "high", "verdict", "note"]
WORDS = ["item", "quantity", "verdict", "note"]


def write_paper_scorecard(paths: Paths, paper: PaperConfig, scorecard: pd.DataFrame) -> None:
    sections = {"Tallies": summaries.verdicts_by_paper(scorecard)}
    for reading, rows in scorecard.groupby("reading", sort=False):
        for title, kinds, shown in (
            ("Claims", ["claim", "finding", "missing"], WORDS),
            ("Tables and columns", ["table", "column"], [*WORDS, "cause"]),
            ("Numbers", ["number"], NUMBERS),
        ):
            sections[f"{title}, {reading_label(str(reading))}"] = rows[rows["kind"].isin(kinds)][
                shown
            ]
    path = paths.table(paper.name, "scorecard")
    write_csv(path, scorecard[COLUMNS])
    sections |= summaries.errata_tables(scorecard)
    _write_sections(path, f"Scorecard: {paper.info.short_title}", sections)


def write_joint_tables(config: Config) -> None:
    paths, papers = config.paths, config.papers
    scorecard = pd.concat(read_scorecard(paths.table(name, "scorecard")) for name in papers)
    found = conclusion_table(config, scorecard)
    write_csv(paths.conclusions, found)
    evidence = found[["paper", "conclusion", "reading", "outcome", "evidence"]]
    sections = {
        "Outcomes": summaries.conclusions_table(found),
        "Evidence": evidence.assign(reading=evidence["reading"].map(reading_label)),
    }
    _write_sections(paths.conclusions, "Conclusions", sections)

    write_csv(paths.scorecard, scorecard)
    sections = {
        "Verdicts by paper": summaries.verdicts_by_paper(scorecard),
        "Verdicts by table": summaries.verdicts_by_table(scorecard),
    }
    links = [f"- [{p.info.short_title}]({name}/scorecard.md)\n" for name, p in papers.items()]
    ending = "\n## Every number and claim\n\n" + "".join(links)
    _write_sections(paths.scorecard, "Scorecard", sections, ending)


def read_conclusions(paths: Paths) -> pd.DataFrame:
    return pd.read_csv(paths.conclusions, dtype=str, keep_default_na=False)


def _write_sections(
    path: Path, title: str, sections: Mapping[str, pd.DataFrame], ending: str = ""
) -> None:
    """The Markdown and LaTeX twins of the CSV at `path`."""
    filled = {heading: table for heading, table in sections.items() if len(table)}
    parts = [f"## {heading}\n\n{markdown(table)}" for heading, table in filled.items()]
    write_text(path.with_suffix(".md"), "\n".join([f"# {title}\n", *parts]) + ending)
    tables = [latex(table, f"{title}. {heading}.") for heading, table in filled.items()]
    write_text(path.with_suffix(".tex"), "\n".join(tables))
