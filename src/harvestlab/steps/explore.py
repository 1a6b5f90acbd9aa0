"""Scores a batch of the readings that a paper's text allows."""

from typing import Any

import pandas as pd

from harvestlab._files.tables import write_csv
from harvestlab.sensitivity.exploring import explorer_of
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any], reruns: dict[str, Any], start: int, stop: int) -> None:
    write_csv(job.outputs[0], pd.concat(explorer_of(paper, reruns).explore(range(start, stop))))
