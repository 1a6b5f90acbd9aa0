"""Simulates one shard of replicates."""

from typing import Any

from harvestlab._files.raw import write_raw
from harvestlab._jobs.order import Order
from harvestlab._pipeline.shards import Shard


def main(order: Order, shard: dict[str, Any]) -> None:
    write_raw(order.first_output, Shard(**shard).simulate(), order.made_by)
