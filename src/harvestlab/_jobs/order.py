"""What a job is told to do."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harvestlab._files.raw import Columns
from harvestlab._pipeline.paths import Paths
from harvestlab._pipeline.shards import Shard


@dataclass(frozen=True)
class Order:
    """See harvestlab._pipeline.job. `reads` and `writes` are relative to the `output` folder."""

    name: str
    program: str
    output: str
    made_by: dict[str, Any]
    reads: list[str]
    writes: list[str]

    @property
    def paths(self) -> Paths:
        return Paths(Path(self.output))

    @property
    def first_output(self) -> Path:
        return Path(self.output, self.writes[0])

    def open_shard(self, shard: Shard) -> dict[str, Columns]:
        return shard.read(self.paths.shard(shard.paper, shard.name))
