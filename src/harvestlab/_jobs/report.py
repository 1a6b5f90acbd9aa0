"""Writes the reviewer's report."""

from typing import Any

from harvestlab._files.writing import write_text
from harvestlab._jobs.order import Order
from harvestlab._pipeline.config import load_config
from harvestlab.audit.report import render_report


def main(order: Order, config: dict[str, Any]) -> None:
    write_text(order.paths.report, render_report(load_config(config).placed(order.paths.output)))
