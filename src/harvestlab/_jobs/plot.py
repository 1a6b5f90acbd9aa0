"""Draws a paper's figures, and writes the captions that `snakemake --report` shows."""

import re
from typing import Any

from harvestlab._drawing.style import save, use_style
from harvestlab._files.writing import write_text
from harvestlab._jobs.order import Order
from harvestlab._pipeline.analysis import read_results
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import stage


def main(order: Order, paper: dict[str, Any], with_pdf: bool) -> None:
    config, paths = PaperConfig(**paper), order.paths
    info, by_reading = config.info, read_results(paths.analysed(config.name), config)
    use_style()
    for file, (name, reading) in config.figures().items():
        figure = getattr(stage(config.name, "plot"), name)(by_reading[reading])
        number = f", Fig. {name[3:]} regenerated" if re.fullmatch(r"fig\d+", name) else ""
        title = f"{info.short_title}{number}: {reading} reading"
        save(figure, paths.figure(config.name, file), title=title, with_pdf=with_pdf)
    for name, output in (info.tables | info.figures).items():
        write_text(paths.caption(config.name, name), f"{output.caption}\n")
