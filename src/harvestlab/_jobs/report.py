"""Writes the reviewer's report."""

from harvestlab._files.writing import write_text
from harvestlab._jobs.running import run
from harvestlab._pipeline.audit import Audit
from harvestlab.audit.report import render_report


def report(job: str) -> None:
    audit = Audit.model_validate_json(job)
    write_text(audit.report_file, render_report(audit))


if __name__ == "__main__":
    run(report)
