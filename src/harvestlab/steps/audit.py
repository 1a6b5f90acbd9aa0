"""Joins the papers' scorecards, judges their conclusions, and writes the report."""

from typing import Any

from harvestlab._drawing.style import save, use_style
from harvestlab._files.writing import write_text
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.report.joint_tables import write_joint_tables
from harvestlab.report.overview import draw_overview
from harvestlab.report.page import render_report
from harvestlab.study.config import load_config
from harvestlab.workflow.job import Job
from harvestlab.workflow.provenance import write_provenance


def main(job: Job, config: dict[str, Any]) -> None:
    settings, paths = load_config(config).placed(job.folder), job.paths
    write_joint_tables(settings)
    use_style()
    overview = draw_overview(read_scorecard(paths.scorecard), settings.titles)
    title = "How far the published numbers lie from ours"
    save(overview, paths.overview, title=title, with_pdf=settings.general.pdf_figures)
    write_text(paths.report, render_report(settings))
    write_provenance(settings, [*job.inputs, *job.outputs])
