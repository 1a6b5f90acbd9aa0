"""Draws a paper's figures."""

import re
from typing import Any

from harvestlab._drawing.style import save, use_style
from harvestlab.study.analysis import draw_figure, read_results
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import reading_label
from harvestlab.workflow.job import Job


def main(job: Job, paper: dict[str, Any], with_pdf: bool) -> None:
    config, paths = PaperConfig(**paper), job.paths
    info, by_reading = config.info, read_results(paths.analysed(config.name), config)
    use_style()
    for file, (name, reading) in config.figures().items():
        figure = draw_figure(config, name, by_reading[reading])
        number = f", Fig. {name[3:]} regenerated" if re.fullmatch(r"fig\d+", name) else ""
        title = f"{info.short_title}{number}: {reading_label(reading)}"
        save(figure, paths.figure(config.name, file), title=title, with_pdf=with_pdf)
