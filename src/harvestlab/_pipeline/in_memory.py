"""Simulates and analyses one reading without files, a shard at a time."""

from collections.abc import Iterator

from harvestlab._files.raw import pack, unpack
from harvestlab._pipeline.outline import stage
from harvestlab._pipeline.results import Results, Tables, as_tables
from harvestlab._pipeline.study import Study
from harvestlab._settings import Strict


def compute(study: Study, reading: str) -> Results[Strict]:
    def shards(experiment: str) -> Iterator[Tables]:
        for replicates in study.shards(experiment):
            shard = study.shard(reading, experiment, replicates)
            yield as_tables(unpack(pack(shard.simulate())))

    settings = study.settings(reading)
    return Results(settings, stage(study.paper, "analyse").analyse(settings, shards))
