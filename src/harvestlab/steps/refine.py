"""Searches the allowed readings for a table, or for the conclusions that no draw shows."""

from typing import Any

import pandas as pd

from harvestlab._files.tables import write_csv
from harvestlab.sensitivity.exploring import explorer_of, read_explored
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any], reruns: dict[str, Any], table: str | None) -> None:
    explorer = explorer_of(paper, reruns)
    explored = read_explored(job.inputs)
    if table:
        found = [explorer.closest_to_table(table, explored)]
    else:
        found = explorer.closest_to_other_tables(explored)
        found.append(explorer.closest_to_conclusions(explored))
    write_csv(job.outputs[0], pd.concat(found))
