"""What a job is told to do, and the record that it leaves of having done it."""

import json
import resource
import sys
import time
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from harvestlab._files.raw import Columns
from harvestlab._files.writing import write_text
from harvestlab._pipeline.paths import Paths
from harvestlab._pipeline.records import hashes
from harvestlab._pipeline.shards import Shard
from harvestlab._simd import instruction_set


@dataclass(frozen=True)
class Order:
    """See harvestlab._pipeline.job. `reads` and `writes` are relative to the `output` folder."""

    name: str
    modules: list[str]  # the program, and then those that it loads by name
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

    def carry_out(self) -> None:
        paths = self.paths
        read = hashes(paths, (paths.output / name for name in self.reads))
        import_module(self.modules[0]).main(self, **self.made_by["arguments"])
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        cost = {
            "cpu_seconds": round(time.process_time(), 2),
            "peak_mb": round(peak / (1024**2 if sys.platform == "darwin" else 1024)),
            "instruction_set": instruction_set(),
        }
        wrote = hashes(paths, (paths.output / name for name in self.writes))
        record = {"made_by": self.made_by, "read": read, "wrote": wrote, "cost": cost}
        write_text(paths.record(self.name), json.dumps(record, indent=1) + "\n")
        print(json.dumps(cost))
