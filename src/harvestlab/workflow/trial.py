"""Tries a user's own paper on a few replicates, so that a fault in it shows before any job."""

import io
import warnings
from contextlib import redirect_stdout
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.hashing import fingerprint
from harvestlab._files.writing import write_text
from harvestlab.replication._errors import MissingRowsError
from harvestlab.study.faults import blaming_the_paper, cause_of
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.randomness import check_randomness
from harvestlab.workflow.plan import PaperPlan
from harvestlab.workflow.snakemake_files import FOLDER

FEW_REPLICATES = 20
# More replicates would not mend these.
PLAIN_FAULTS = (InputError, AttributeError, ImportError, NameError, SyntaxError, TypeError)


def try_own_paper(plan: PaperPlan) -> None:
    """Once for each state of its files and settings."""
    paper = plan.paper
    if paper.folder.is_shipped:
        return
    if plan.paths.output.resolve().is_relative_to(paper.folder.path.resolve()):
        raise InputError(
            f"the results would go inside the paper's own folder, {paper.location}. Run from the "
            "folder above it, or choose another with --config output=FOLDER"
        )
    passed = Path(FOLDER, "tried", fingerprint([job.as_json() for job in plan.jobs]))
    if passed.exists():
        return
    defaults = plan.config.default_readings(plan.name)
    try:
        _try(paper, dict.fromkeys(paper.replicates, FEW_REPLICATES), defaults)
    except InputError as error:
        cause = error.__cause__ or error
        if isinstance(cause, PLAIN_FAULTS) and not isinstance(cause, MissingRowsError):
            raise
        # The analysis may need more, as a regression on rare events does.
        _try(paper, plan.config.reruns[plan.name].screening_replicates, defaults)
    write_text(passed, "")


def _try(paper: PaperConfig, at_most: dict[str, int], default_readings: dict[str, str]) -> None:
    counts = {name: min(n, at_most.get(name, n)) for name, n in paper.replicates.items()}
    try:
        with blaming_the_paper(), redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            _every_step(paper.model_copy(update={"replicates": counts}), default_readings)
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{paper.location}: a trial run failed: {cause_of(error)}") from error


def _every_step(paper: PaperConfig, default_readings: dict[str, str]) -> None:
    # Slow to import, and most runs need no trial.
    from harvestlab.audit.scorecard import score_errata, score_reading
    from harvestlab.study.analysis import analyse_reading, draw_figure, laid_out

    check_randomness(paper)
    by_reading = {name: analyse_reading(paper, name) for name in paper.active_readings}
    for name, results in by_reading.items():
        default = default_readings.get(name)
        score_reading(paper, name, results, default_reading=default, experiments=FEW_REPLICATES)
        for table in results.tables.keys() & paper.info.tables:
            laid_out(paper, table, results)
    score_errata(paper)
    for figure, reading in paper.figures().values():
        draw_figure(paper, figure, by_reading[reading])
    for check in paper.info.checks:
        paper.folder.function("checks", check)
