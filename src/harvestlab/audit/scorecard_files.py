"""Writes the scorecards: each paper's own, and the joint one."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from harvestlab._files.tables import latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paths import Paths
from harvestlab.audit.scorecard import read_scorecard, verdicts_by_paper, verdicts_by_table

SHOWN = ["item", "quantity", "published", "ours", "low", "high", "verdict", "note"]


def write_paper_scorecard(paths: Paths, paper: PaperConfig, scorecard: pd.DataFrame) -> None:
    sections = {"Tallies": verdicts_by_paper(scorecard)} | {
        f"Reading: {reading}": rows[SHOWN]
        for reading, rows in scorecard.groupby("reading", sort=False)
    }
    path = paths.table(paper.name, "scorecard")
    write_csv(path, scorecard)
    _write_sections(path, f"Scorecard: {paper.info.short_title}", sections)


def write_joint_tables(paths: Paths, papers: Mapping[str, PaperConfig]) -> None:
    scorecard = pd.concat(read_scorecard(paths.table(name, "scorecard")) for name in papers)
    write_csv(paths.scorecard, scorecard)
    sections = {
        "Verdicts by paper": verdicts_by_paper(scorecard),
        "Verdicts by table": verdicts_by_table(scorecard),
    }
    links = [f"- [{p.info.short_title}]({name}/scorecard.md)\n" for name, p in papers.items()]
    ending = "\n## Every number and claim\n\n" + "".join(links)
    _write_sections(paths.scorecard, "Scorecard", sections, ending)


def _write_sections(
    path: Path, title: str, sections: Mapping[str, pd.DataFrame], ending: str = ""
) -> None:
    """The Markdown and LaTeX twins of the CSV at `path`."""
    parts = [f"## {heading}\n\n{markdown(table)}" for heading, table in sections.items()]
    write_text(path.with_suffix(".md"), "\n".join([f"# {title}\n", *parts]) + ending)
    tables = [latex(table, f"{title}. {heading}.") for heading, table in sections.items()]
    write_text(path.with_suffix(".tex"), "\n".join(tables))
