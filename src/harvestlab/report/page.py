"""Gathers what the report shows, and fills its template."""

import base64
import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd

from harvestlab._files.tables import as_text, text_rows
from harvestlab.audit import tallies
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.replication import select
from harvestlab.report import summaries
from harvestlab.report.joint_tables import read_conclusions
from harvestlab.report.side_by_side import shown, side_by_side
from harvestlab.sensitivity import one_at_a_time as sensitivity
from harvestlab.sensitivity.origin import current_papers, current_table
from harvestlab.study.config import Config
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import reading_label
from harvestlab.study.paths import SENSITIVITY_TABLES

Page = dict[str, Any]
CLOSEST = "closest allowed"


def render_report(config: Config) -> str:
    paths, current = config.paths, current_papers(config)
    scorecard, conclusions = read_scorecard(paths.scorecard), read_conclusions(paths)
    varied = {name: current_table(config, name) for name in SENSITIVITY_TABLES}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "number": lambda value: as_text(value, 3),
        "shown": shown,
        "label": reading_label,
        "embedded": _embedded,
        "rows": text_rows,
        "records": lambda table: table.to_dict("records"),
    }
    environment.globals |= {
        "select": select,
        "summaries": summaries,
        "tallies": tallies,
        "titles": config.titles,
        "paths": paths,
    }
    return environment.get_template("report.html").render(
        scorecard=scorecard,
        conclusions=conclusions,
        papers=[
            _paper(config, paper, select(scorecard, paper=name), varied if name in current else {})
            for name, paper in config.papers.items()
        ],
        varied=varied,
        captions=sensitivity.CAPTIONS,
        has_sensitivity=paths.sensitivity_origin.exists(),
        current=current,
        stale=[
            paper.info.short_title for name, paper in config.papers.items() if name not in current
        ],
    )


def _embedded(image: Path) -> str:
    return "data:image/png;base64," + base64.b64encode(image.read_bytes()).decode()


def _read_rows(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    # A p-value is stored as 0 where it is too small for a floating-point number.
    return [header] + [
        [
            "<1e-300" if (name, cell) == ("p", "0") else cell
            for name, cell in zip(header, row, strict=True)
        ]
        for row in rows
    ]


def _paper(
    config: Config, paper: PaperConfig, scorecard: pd.DataFrame, varied: dict[str, pd.DataFrame]
) -> Page:
    """`varied` holds the sensitivity run's tables, if they are current for this paper."""
    paths, name = config.paths, paper.name
    own = {table: select(rows, paper=name) for table, rows in varied.items()}
    numbers = select(scorecard, kind="number")
    return {
        "name": name,
        "config": paper,
        "info": paper.info,
        "scorecard": scorecard,
        "varied": own,
        "open_choices": config.reruns[name].choices,
        "readings_drawn": config.general.allowed_readings,
        "settings": paths.settings(name).read_text(encoding="utf-8"),
        "tables": list(_published_tables(scorecard, own.get("closest_cells", pd.DataFrame()))),
        "quoted": numbers[~numbers["item"].isin(select(scorecard, kind="table")["item"])],
        "fitted_readings": [
            reading
            for reading, shipped in config.default_readings(name).items()
            if paper.info.is_fitted(shipped)
        ],
        "checks": {
            check.caption: pd.read_csv(paths.table("sensitivity", key)).drop(columns="paper")
            for key, check in (paper.info.checks.items() if own else ())
        },
        "own_tables": {table: _read_rows(paths.table(name, table)) for table in paper.tables()},
    }


def _published_tables(scorecard: pd.DataFrame, closest: pd.DataFrame) -> Iterator[Page]:
    for item, tests in select(scorecard, kind="table").groupby("item", sort=False):
        cells = select(scorecard, kind="number", item=item)
        by_reading = {str(name): rows for name, rows in cells.groupby("reading", sort=False)}
        first = next(iter(by_reading.values()))
        if len(nearest := select(closest, item=item)):
            by_reading[CLOSEST] = nearest.astype({"row": str}).merge(
                first[["row", "column", "role"]]
            )
        yield side_by_side(by_reading) | {
            "item": item,
            "tests": tests.to_dict("records"),
            "remarks": list(_remarks(first)),
        }


def _remarks(cells: pd.DataFrame) -> Iterator[str]:
    """On the cells that we corrected or could not compare. A whole column gets one remark."""
    remarked = cells[(cells["corrected_from"] != "") | (cells["verdict"] == "untestable")]
    for (column, note), alike in remarked.groupby(["column", "note"], sort=False):
        if len(alike) == len(select(cells, column=column)):
            yield f"{column}: {note}"
        else:
            yield f"{column}, row {'; '.join(alike['row'])}: {note}"
