"""Gathers what the report shows, and fills its template."""

import base64
import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd

from harvestlab._files.tables import as_text, text_rows
from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.config import Config
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paths import Paths
from harvestlab.audit import sensitivity
from harvestlab.audit.scorecard import (
    assumptions,
    read_scorecard,
    verdicts_by_paper,
    verdicts_by_table,
)
from harvestlab.audit.sensitivity_origin import current_papers

Page = dict[str, Any]


def render_report(config: Config) -> str:
    paths = config.paths
    scorecard = read_scorecard(paths.scorecard)
    varied = _sensitivity(config)
    flips = varied.pop("counts", pd.DataFrame(columns=[*sensitivity.KEY, "flips", "other_seeds"]))
    scorecard = scorecard.merge(flips[[*sensitivity.KEY, "flips", "other_seeds"]], how="left")
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"number": lambda value: as_text(value, 4), "embedded": _embedded}
    return environment.get_template("report.html").render(
        by_paper=text_rows(verdicts_by_paper(scorecard)),
        by_table=text_rows(verdicts_by_table(scorecard)),
        overview=paths.overview,
        papers=[_paper(paths, p, select(scorecard, paper=p.name)) for p in config.papers.values()],
        scorecard=scorecard.to_dict("records"),
        sensitivity=varied,
    )


def _embedded(image: Path) -> str:
    return "data:image/png;base64," + base64.b64encode(image.read_bytes()).decode()


def _read_rows(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.reader(file))


def _paper(paths: Paths, paper: PaperConfig, scorecard: pd.DataFrame) -> Page:
    return {
        "name": paper.name,
        "outline": paper.info,
        "seed": paper.seed,
        "settings": paths.settings(paper.name).read_text(encoding="utf-8"),
        "readings": [
            _reading(paths, paper, name, select(scorecard, reading=name))
            for name in paper.active_readings
        ],
        "own_tables": {name: _read_rows(paths.table(paper.name, name)) for name in paper.tables()},
        "assumptions": text_rows(assumptions(paper)),
        "errata": select(scorecard, kind="erratum").to_dict("records"),
    }


def _reading(paths: Paths, paper: PaperConfig, reading: str, scorecard: pd.DataFrame) -> Page:
    tables = list(_published_tables(scorecard))
    numbers = select(scorecard, kind="number")
    return {
        "name": reading,
        "departures": paper.readings[reading],
        "tables": tables,
        "numbers": numbers[~numbers["item"].isin([t["test"]["item"] for t in tables])].to_dict(
            "records"
        ),
        "figures": {
            name: paths.figure(paper.name, file)
            for file, (name, drawn) in paper.figures().items()
            if drawn == reading
        },
        "claims": select(scorecard, kind="claim").to_dict("records"),
        "missing": select(scorecard, kind="missing").to_dict("records"),
    }


def _published_tables(scorecard: pd.DataFrame) -> Iterator[Page]:
    for test in select(scorecard, kind="table").to_dict("records"):
        cells = select(scorecard, kind="number", item=test["item"])
        fullest = cells["row"].value_counts(sort=False).idxmax()
        yield {
            "test": test,
            "parts": select(scorecard, kind="column", item=test["item"]).to_dict("records"),
            "rows": cells["row"].unique(),
            "columns": pd.concat([select(cells, row=fullest), cells])["column"].unique(),
            "cells": {(cell["row"], cell["column"]): cell for cell in cells.to_dict("records")},
            "corrections": cells[cells["note"].str.startswith("Printed as")].to_dict("records"),
        }


def _sensitivity(config: Config) -> Page:
    paths = config.paths
    if not paths.sensitivity_figure.exists():
        return {"state": "absent"}
    if current_papers(config) != list(config.papers):
        return {"state": "stale"}
    flips = pd.read_csv(paths.table("sensitivity", "flips"))
    return {
        "state": "current",
        "figure": paths.sensitivity_figure,
        "choices_caption": sensitivity.CHOICES_CAPTION,
        "choices": _read_rows(paths.table("sensitivity", "choices")),
        "flips_caption": sensitivity.FLIPS_CAPTION,
        "flips": text_rows(flips[flips["kind"].isin(["table", "claim"])]),
        "counts": flips,
    }
