"""Searches the allowed readings for a table, or for the conclusions that no draw shows."""

from typing import Any

from harvestlab._files.tables import write_csv
from harvestlab._jobs.order import Order
from harvestlab.audit.exploring import explorer_of, read_explored


def main(
    order: Order,
    paper: dict[str, Any],
    reruns: dict[str, Any],
    table: str | None,
    batches: list[str],
) -> None:
    explorer = explorer_of(paper, reruns)
    explored = read_explored(order.paths.output / name for name in batches)
    found = (
        explorer.closest_to_table(table, explored)
        if table
        else explorer.closest_to_conclusions(explored)
    )
    write_csv(order.first_output, found)
