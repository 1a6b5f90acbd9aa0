"""Sets the reruns beside the main run, in two tables and a figure."""

from pathlib import Path

from harvestlab._drawing.style import save, use_style
from harvestlab._files.tables import latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab._jobs.running import run
from harvestlab._pipeline.audit import Audit
from harvestlab.audit import sensitivity as compare
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.sensitivity_figure import draw_choices


def sensitivity(job: str, *variant_files: str) -> None:
    audit = Audit.model_validate_json(job)
    main = read_scorecard(audit.scorecard_file)
    reruns = [read_scorecard(Path(path)) for path in variant_files]
    choices = compare.choices(main, reruns)
    for path, table, caption in (
        (audit.choices_file, choices, compare.CHOICES_CAPTION),
        (audit.flips_file, compare.flips(main, reruns), compare.FLIPS_CAPTION),
    ):
        write_csv(path, table)
        write_text(path.with_suffix(".md"), f"{caption}\n\n{markdown(table)}")
        write_text(path.with_suffix(".tex"), latex(table, caption))
    use_style()
    title = "How far each table moves when one choice is changed"
    save(draw_choices(choices), audit.sensitivity_figure, title=title)


if __name__ == "__main__":
    run(sensitivity)
