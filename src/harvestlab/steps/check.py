"""Runs one of a paper's checks on its fitted reading."""

from typing import Any

from harvestlab._files.tables import write_csv
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import stage
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any], check: str) -> None:
    table = getattr(stage(paper["name"], "checks"), check)(PaperConfig(**paper))
    table.insert(0, "paper", paper["name"])
    write_csv(job.outputs[0], table)
