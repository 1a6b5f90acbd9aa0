"""Simulates one shard of replicates."""

from typing import Any

from harvestlab._files.raw import write_raw
from harvestlab.study.shards import Shard
from harvestlab.workflow.job import Job
from harvestlab.workflow.records import made_by


def main(job: Job, shard: dict[str, Any]) -> None:
    write_raw(job.outputs[0], Shard(**shard).simulate(), made_by(job))
