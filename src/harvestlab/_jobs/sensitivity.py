"""Gathers the sensitivity run into its tables and figures."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pandas as pd

from harvestlab._drawing.style import save, use_style
from harvestlab._files.tables import latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab._jobs.order import Order
from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.config import Config, load_config
from harvestlab._pipeline.paths import LONG_SENSITIVITY_TABLES
from harvestlab.audit import robustness
from harvestlab.audit import sensitivity as compare
from harvestlab.audit.closest import CLOSEST_COLUMNS, closest_tables
from harvestlab.audit.exploring import Explorer, read_explored
from harvestlab.audit.readings_figure import draw_readings
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.sensitivity_figure import draw_choices
from harvestlab.audit.sensitivity_origin import write_origin

# By paper, and then by the kind of job that wrote them.
Files = dict[str, dict[str, list[str]]]


def main(order: Order, config: dict[str, Any], files: Files) -> None:
    paths, settings = order.paths, load_config(config).placed(order.paths.output)
    use_style()
    captions = dict(compare.CAPTIONS)
    parts: defaultdict[str, list[pd.DataFrame]] = defaultdict(list)
    for name, table in [*_one_at_a_time(settings, files), *_all_together(settings, files)]:
        parts[name].append(table)
    for paper in settings.papers.values():
        for (name, check), file in zip(
            paper.info.checks.items(), files[paper.name]["check"], strict=True
        ):
            parts[name], captions[name] = [pd.read_csv(paths.output / file)], check.caption
    for name, caption in captions.items():
        path = paths.table("sensitivity", name)
        columns = (robustness.COLUMNS | CLOSEST_COLUMNS).get(name)
        table = pd.concat(parts[name] or [pd.DataFrame(columns=columns)])
        table = table[columns] if columns else table
        write_csv(path, table)
        if name not in LONG_SENSITIVITY_TABLES:
            write_text(path.with_suffix(".md"), f"{caption}\n\n{markdown(table)}")
            write_text(path.with_suffix(".tex"), latex(table, caption))
    tables = [
        paths.output / name for name in order.writes if name.endswith((".csv", ".md", ".tex"))
    ]
    write_origin(settings, tables)


def _one_at_a_time(config: Config, files: Files) -> Iterator[tuple[str, pd.DataFrame]]:
    paths = config.paths
    main_run = pd.concat(read_scorecard(paths.table(name, "scorecard")) for name in config.papers)
    reruns = [read_scorecard(paths.output / name) for own in files.values() for name in own["vary"]]
    choices = compare.choices(main_run, reruns)
    title = "How far each table moves when one choice is changed"
    with_pdf = config.general.pdf_figures
    save(draw_choices(choices), paths.sensitivity_figure, title=title, with_pdf=with_pdf)
    yield "choices", choices
    yield "flips", compare.flips(main_run, reruns)


def _all_together(config: Config, files: Files) -> Iterator[tuple[str, pd.DataFrame]]:
    paths, count = config.paths, config.general.allowed_readings
    for name, paper in config.papers.items():
        if not files[name]["explore"]:
            continue
        reruns = config.reruns[name]
        explorer = Explorer(paper, reruns.choices, reruns.screening_replicates)
        explored = read_explored(paths.output / file for file in files[name]["explore"])
        searched = pd.concat(read_scorecard(paths.output / file) for file in files[name]["refine"])
        found = set(select(searched, kind="conclusion", verdict="agrees")["quantity"])
        yield "readings", robustness.readings(explorer, count)
        yield "outcomes", explored[explored["kind"] != "claim"]
        yield "robustness", robustness.robustness(explorer, explored, count, found)
        yield from closest_tables(searched, count).items()
        title = f"{paper.info.short_title}: {count} readings that the text allows"
        figure, with_pdf = draw_readings(explorer, explored, count), config.general.pdf_figures
        save(figure, paths.readings_figure(name), title=title, with_pdf=with_pdf)
