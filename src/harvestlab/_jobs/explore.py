"""Scores a batch of the readings that a paper's text allows."""

from typing import Any

import pandas as pd

from harvestlab._files.tables import write_csv
from harvestlab._jobs.order import Order
from harvestlab.audit.exploring import explorer_of


def main(
    order: Order, paper: dict[str, Any], reruns: dict[str, Any], start: int, stop: int
) -> None:
    write_csv(order.first_output, pd.concat(explorer_of(paper, reruns).explore(range(start, stop))))
