"""Analyses and scores one reading with one thing changed."""

from typing import Any

from harvestlab._files.tables import write_csv
from harvestlab._jobs.order import Order
from harvestlab._pipeline.analysis import analyse_reading
from harvestlab._pipeline.variants import Variant
from harvestlab.audit.scorecard import score_reading


def main(order: Order, variant: dict[str, Any]) -> None:
    rerun = Variant(**variant)
    paper, reading = rerun.paper, rerun.paper.headline
    scorecard = score_reading(paper, reading, analyse_reading(paper, reading, order.open_shard))
    what = rerun.model_dump(exclude={"paper"})
    write_csv(order.first_output, scorecard.assign(**what))
