"""A shard: a range of replicates of one simulation, and all that its content depends on."""

import hashlib
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from harvestlab._errors import InputError
from harvestlab._files.raw import Columns, Rows, read_raw, read_raw_origin
from harvestlab._settings import Strict, validated
from harvestlab.replication._simulation import blocks


class Shard(Strict):
    """Neither the reading nor the total of replicates is part of it, so runs can share shards."""

    paper: str
    experiment: str
    simulation: str
    settings_class: str
    settings: dict[str, Any]
    seed: int
    start: int
    stop: int

    @property
    def name(self) -> str:
        digest = hashlib.sha256(self.model_dump_json().encode()).hexdigest()[:12]
        return f"{self.simulation}-{self.start}-{self.stop}-{digest}"

    def simulate(self) -> Iterator[Rows]:
        package = f"harvestlab.papers.{self.paper}"
        model = getattr(import_module(f"{package}.settings"), self.settings_class)
        simulation = getattr(import_module(f"{package}.simulate"), self.simulation)
        settings = validated(model, self.settings, self.paper)
        stream_name = f"{self.paper}.{self.experiment}"
        for block in blocks(self.seed, stream_name, range(self.start, self.stop)):
            yield from simulation(settings, block)

    def read(self, path: Path) -> dict[str, Columns]:
        if read_raw_origin(path).get("arguments") != {"shard": self.model_dump(mode="json")}:
            raise InputError(f"{path} was made with other settings. Delete it and run again.")
        return read_raw(path)
