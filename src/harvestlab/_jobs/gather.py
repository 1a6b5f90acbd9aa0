"""Joins the papers' scorecards into one, and judges their conclusions."""

from typing import Any

from harvestlab._jobs.order import Order
from harvestlab._pipeline.config import load_config
from harvestlab.audit.scorecard_files import write_joint_tables


def main(order: Order, config: dict[str, Any]) -> None:
    write_joint_tables(load_config(config).placed(order.paths.output))
