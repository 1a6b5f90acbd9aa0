"""Analyses and scores some readings, each with one thing changed."""

from typing import Any

import pandas as pd

from harvestlab._files.raw import Columns
from harvestlab._files.tables import write_csv
from harvestlab.audit.scorecard import score_reading
from harvestlab.sensitivity.variants import Variant
from harvestlab.study.analysis import analyse_reading
from harvestlab.study.faults import under
from harvestlab.study.shards import Shard
from harvestlab.workflow.job import Job


def main(job: Job, variants: list[dict[str, Any]]) -> None:
    scorecards = [_score(job, Variant(**fields)) for fields in variants]
    write_csv(job.outputs[0], pd.concat(scorecards))


def _score(job: Job, variant: Variant) -> pd.DataFrame:
    paper, reading = variant.paper, variant.paper.headline

    def open_shard(shard: Shard) -> dict[str, Columns]:
        stored = job.paths.shard(shard.paper, shard.name)
        return shard.read(stored) if stored in job.inputs else shard.in_memory(paper.folder)

    with under(f"{variant.setting} = {variant.value}"):
        scorecard = score_reading(paper, reading, analyse_reading(paper, reading, open_shard))
    return scorecard.assign(**variant.model_dump(exclude={"paper"}))
