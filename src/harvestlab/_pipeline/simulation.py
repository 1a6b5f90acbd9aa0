"""Simulates one shard: a range of replicates of one experiment."""

from collections.abc import Iterator
from typing import Any

from harvestlab._files.raw import Rows
from harvestlab._pipeline.blocks import blocks
from harvestlab._pipeline.outline import stage
from harvestlab._settings import Strict, validated


class Shard(Strict):
    """All that a shard's content depends on. The total number of replicates is not part of it."""

    paper: str
    experiment: str
    settings: dict[str, Any]
    seed: int
    start: int
    stop: int

    def simulate(self) -> Iterator[Rows]:
        settings = validated(stage(self.paper, "settings").Simulation, self.settings, self.paper)
        experiment = getattr(stage(self.paper, "simulate"), self.experiment)
        stream_name = f"{self.paper}.{self.experiment}"
        for block in blocks(self.seed, stream_name, range(self.start, self.stop)):
            yield from experiment(settings, block)
