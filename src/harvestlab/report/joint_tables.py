"""Writes the tables that span the papers: the conclusions, and the joint scorecard."""

import pandas as pd

from harvestlab._files.tables import markdown_text, write_csv, write_sections
from harvestlab.audit import tallies
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.report import summaries
from harvestlab.report.conclusion_table import conclusion_table
from harvestlab.study.config import Config
from harvestlab.study.paper_info import reading_label


def write_joint_tables(config: Config) -> None:
    paths, papers = config.paths, config.papers
    scorecard = pd.concat(read_scorecard(paths.table(name, "scorecard")) for name in papers)
    found = conclusion_table(config, scorecard)
    write_csv(paths.conclusions, found)
    evidence = found[["paper", "conclusion", "reading", "outcome", "evidence"]]
    sections = {
        "Outcomes": summaries.conclusions_table(found, config.titles),
        "Evidence": evidence.assign(reading=evidence["reading"].map(reading_label)),
    }
    write_sections(paths.conclusions, "Conclusions", sections)

    write_csv(paths.scorecard, scorecard)
    sections = {
        "Verdicts by paper": tallies.verdicts_by_paper(scorecard, config.titles),
        "Verdicts by table": tallies.verdicts_by_table(scorecard, config.titles),
    }
    links = [
        f"- [{markdown_text(title)}]({name}/scorecard.md)\n"
        for name, title in config.titles.items()
    ]
    ending = "\n## Every number and claim\n\n" + "".join(links)
    write_sections(paths.scorecard, "Scorecard", sections, ending)
