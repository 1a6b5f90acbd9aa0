"""Simulates one shard of replicates."""

from pathlib import Path

from harvestlab._files.raw import write_raw
from harvestlab._jobs.running import run
from harvestlab._pipeline.simulation import Shard


def simulate(shard: str, output: str) -> None:
    write_raw(Path(output), Shard.model_validate_json(shard).simulate())


if __name__ == "__main__":
    run(simulate)
