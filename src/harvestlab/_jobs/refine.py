"""Searches the allowed readings for the one closest to a published table."""

import json
from typing import Any

from harvestlab._files.tables import write_csv
from harvestlab._jobs.order import Order
from harvestlab.audit.exploring import explorer_of, read_explored


def main(
    order: Order, paper: dict[str, Any], reruns: dict[str, Any], table: str, batches: list[str]
) -> None:
    explored = read_explored(order.paths.output / name for name in batches)
    settings, confirmed = explorer_of(paper, reruns).closest(table, explored)
    write_csv(order.first_output, confirmed.assign(settings=json.dumps(settings)))
