"""Joins the papers' scorecards into one."""

import pandas as pd

from harvestlab._files.tables import latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab._jobs.running import run
from harvestlab._pipeline.audit import Audit
from harvestlab.audit.scorecard import read_scorecard, verdicts_by_paper, verdicts_by_table


def gather(job: str) -> None:
    audit = Audit.model_validate_json(job)
    scorecard = pd.concat(read_scorecard(study.scorecard_file) for study in audit.studies)
    write_csv(audit.scorecard_file, scorecard)
    summaries = {
        "Verdicts by paper": verdicts_by_paper(scorecard),
        "Verdicts by table": verdicts_by_table(scorecard),
    }
    sections = [f"## {title}\n\n{markdown(table)}" for title, table in summaries.items()]
    links = [f"- [{s.outline.short_title}]({s.paper}/scorecard.md)\n" for s in audit.studies]
    page = ["# Scorecard\n", *sections, "## Every number and claim\n", "".join(links)]
    write_text(audit.scorecard_file.with_suffix(".md"), "\n".join(page))
    write_text(
        audit.scorecard_file.with_suffix(".tex"),
        "\n".join(latex(table, title) for title, table in summaries.items()),
    )


if __name__ == "__main__":
    run(gather)
