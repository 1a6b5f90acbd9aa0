"""Sets the reruns beside the main run, in tables and a figure."""

from typing import Any

import pandas as pd

from harvestlab._drawing.style import save, use_style
from harvestlab._files.tables import latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab._jobs.order import Order
from harvestlab._pipeline.config import load_config
from harvestlab.audit import sensitivity as compare
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.sensitivity_figure import draw_choices
from harvestlab.audit.sensitivity_origin import write_origin


def main(order: Order, config: dict[str, Any], reruns: list[str]) -> None:
    paths, settings = order.paths, load_config(config).placed(order.paths.output)
    cards = pd.concat(read_scorecard(paths.table(name, "scorecard")) for name in settings.papers)
    others = [read_scorecard(paths.output / name) for name in reruns]
    choices = compare.choices(cards, others)
    for name, table, caption in (
        ("choices", choices, compare.CHOICES_CAPTION),
        ("flips", compare.flips(cards, others), compare.FLIPS_CAPTION),
    ):
        path = paths.table("sensitivity", name)
        write_csv(path, table)
        write_text(path.with_suffix(".md"), f"{caption}\n\n{markdown(table)}")
        write_text(path.with_suffix(".tex"), latex(table, caption))
    use_style()
    title = "How far each table moves when one choice is changed"
    with_pdf = settings.general.pdf_figures
    save(draw_choices(choices), paths.sensitivity_figure, title=title, with_pdf=with_pdf)
    write_origin(settings)
