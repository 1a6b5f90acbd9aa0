"""Draws a paper's figures, and writes the captions that `snakemake --report` shows."""

import re

from harvestlab._drawing.style import save, use_style
from harvestlab._files.writing import write_text
from harvestlab._jobs.running import run
from harvestlab._pipeline.outline import stage
from harvestlab._pipeline.study import Study
from harvestlab._pipeline.summary import read_summary


def plot(job: str) -> None:
    study = Study.model_validate_json(job)
    outline, by_reading = study.outline, read_summary(study)
    use_style()
    for (name, reading), path in study.figure_files().items():
        figure = getattr(stage(study.paper, "plot"), name)(by_reading[reading])
        number = f", Fig. {name[3:]} regenerated" if re.fullmatch(r"fig\d+", name) else ""
        save(figure, path, title=f"{outline.short_title}{number}: {reading} reading")
    for name, output in (outline.tables | outline.figures).items():
        write_text(study.caption_file(name), f"{output.caption}\n")


if __name__ == "__main__":
    run(plot)
