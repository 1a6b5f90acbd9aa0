"""Draws the overview of every published number."""

from typing import Any

from harvestlab._drawing.style import save, use_style
from harvestlab._jobs.order import Order
from harvestlab.audit.overview import draw_overview
from harvestlab.audit.scorecard import read_scorecard


def main(order: Order, config: dict[str, Any]) -> None:
    use_style()
    figure = draw_overview(read_scorecard(order.paths.scorecard))
    title = "How far each informative published number lies from ours"
    save(figure, order.paths.overview, title=title, with_pdf=config["pdf_figures"])
