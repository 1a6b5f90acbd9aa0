"""Simulates one shard of replicates."""

from typing import Any

from harvestlab._files.raw import write_raw
from harvestlab.study.paper_folder import paper_folder
from harvestlab.study.shards import Shard
from harvestlab.workflow.job import Job
from harvestlab.workflow.records import made_by


def main(job: Job, paper: str, shard: dict[str, Any]) -> None:
    # Without the paper's location, so that a shard is the same wherever its folder is.
    origin = made_by(job) | {"arguments": {"shard": shard}}
    write_raw(job.outputs[0], Shard(**shard).simulate(paper_folder(paper)), origin)
