"""Simulates one shard of replicates."""

from typing import Any

from harvestlab._files.raw import write_raw
from harvestlab._jobs.order import Order
from harvestlab._pipeline.shards import Shard


def main(order: Order, shard: dict[str, Any]) -> None:
    wanted = Shard(**shard)
    write_raw(order.paths.shard(wanted.paper, wanted.name), wanted.simulate(), order.made_by)
