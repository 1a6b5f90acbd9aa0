"""Sums up some papers' reruns in the tables and figures of the sensitivity run."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from harvestlab._drawing.style import save, use_style
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.replication import select
from harvestlab.sensitivity import one_at_a_time, robustness
from harvestlab.sensitivity.best_fit import CLOSEST_COLUMNS, closest_tables
from harvestlab.sensitivity.choices_figure import draw_choices
from harvestlab.sensitivity.exploring import Explorer, read_explored
from harvestlab.sensitivity.files import CAPTIONS, store_tables
from harvestlab.study.config import Config, load_config
from harvestlab.workflow.job import Job

NamedTables = Iterator[tuple[str, pd.DataFrame]]


def main(job: Job, config: dict[str, Any], files: dict[str, dict[str, list[str]]]) -> None:
    """`files` names the reruns' tables by paper, and then by the step that wrote them."""
    settings = load_config(config).placed(job.folder)
    use_style()
    columns, captions = robustness.COLUMNS | CLOSEST_COLUMNS, dict(CAPTIONS)
    tables = {name: [pd.DataFrame(columns=names)] for name, names in columns.items()}
    for paper, by_step in files.items():
        reruns = {step: [job.folder / name for name in names] for step, names in by_step.items()}
        found = list(_varied_singly(settings, paper, reruns))
        found += _varied_together(settings, paper, reruns)
        for path in reruns["check"]:
            captions[path.stem] = settings.papers[paper].info.checks[path.stem].caption
            found.append((path.stem, pd.read_csv(path)))
        for name, table in found:
            tables.setdefault(name, []).append(table[columns[name]] if name in columns else table)
    store_tables(settings, tables, captions)


def _varied_singly(config: Config, name: str, reruns: dict[str, list[Path]]) -> NamedTables:
    main_run = read_scorecard(config.paths.table(name, "scorecard"))
    variants = [
        rows
        for path in reruns["vary"]
        for _, rows in read_scorecard(path).groupby(["reading", "change", "value"], sort=False)
    ]
    choices = one_at_a_time.choices(main_run, variants)
    info, with_pdf = config.papers[name].info, config.general.pdf_figures
    title = f"{info.short_title}: one choice changed at a time"
    save(
        draw_choices(choices, info),
        config.paths.choices_figure(name),
        title=title,
        with_pdf=with_pdf,
    )
    yield "choices", choices
    yield "flips", one_at_a_time.flips(main_run, variants)


def _varied_together(config: Config, name: str, reruns: dict[str, list[Path]]) -> NamedTables:
    if not reruns["explore"]:
        return
    paper, wanted, count = config.papers[name], config.reruns[name], config.general.allowed_readings
    explorer = Explorer(paper, wanted.choices, wanted.screening_replicates)
    explored = read_explored(reruns["explore"])
    searched = pd.concat(map(read_scorecard, reruns["refine"]))
    found = set(select(searched, kind="conclusion", verdict="agrees")["quantity"])
    yield "readings", robustness.readings(explorer, count)
    yield "outcomes", explored[explored["kind"] != "claim"]
    yield "robustness", robustness.robustness(explorer, explored, count, found)
    headline = select(read_scorecard(config.paths.table(name, "scorecard")), reading=paper.headline)
    yield from closest_tables(searched, count, headline).items()
