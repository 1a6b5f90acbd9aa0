"""Runs one of a paper's checks on its fitted reading."""

from typing import Any

from harvestlab._files.tables import write_csv
from harvestlab.sensitivity.checks import run_check
from harvestlab.study.paper_config import PaperConfig
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any], check: str) -> None:
    write_csv(job.outputs[0], run_check(PaperConfig(**paper), check))
