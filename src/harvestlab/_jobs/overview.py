"""Draws the overview of every published number."""

from harvestlab._drawing.style import save, use_style
from harvestlab._jobs.running import run
from harvestlab._pipeline.audit import Audit
from harvestlab.audit.overview import draw_overview
from harvestlab.audit.scorecard import read_scorecard


def overview(job: str) -> None:
    audit = Audit.model_validate_json(job)
    use_style()
    figure = draw_overview(read_scorecard(audit.scorecard_file))
    save(figure, audit.overview_figure, title="How far each published number lies from ours")


if __name__ == "__main__":
    run(overview)
