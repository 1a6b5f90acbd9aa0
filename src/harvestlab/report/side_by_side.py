"""Lays a published table beside the same table under each reading."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab.replication import select
from harvestlab.replication._published import printed_decimals
from harvestlab.report.evidence import Evidence
from harvestlab.study.paper_info import TableInfo

MOST_NUMBERS_ACROSS = 15
CLOSEST = "fitted within what the text allows"

Cell = dict[Any, Any]  # a row of the scorecard


def shown(cell: Mapping[Any, Any]) -> str:
    """Our number to the paper's own digits, with one more for a small whole number."""
    ours, published = cell["ours"], str(cell["published"])
    if cell["verdict"] == "untestable" and math.isnan(ours):
        return "–"
    if cell["role"] == "p-value" and (math.isnan(ours) or ours < 0.01):  # a tiny one is not stored
        return "<0.01"
    decimals = max(0, printed_decimals(published))
    if decimals == 0 and abs(ours) < 10 and ours != round(ours):
        decimals = 1
    return f"{round(ours, decimals) + 0.0:.{decimals}f}".replace("-", "−")


@dataclass(frozen=True)
class SideBySide:
    """`cells` holds ours by row and column, and then by reading.

    The columns come in `groups` that are narrow enough to print.
    """

    item: str
    info: TableInfo
    readings: list[str]
    rows: list[str]
    groups: list[list[str]]
    cells: dict[tuple[str, str], dict[str, Cell]]
    tests: list[Cell]
    remarks: list[str]

    @property
    def key(self) -> dict[str, str]:
        """The meanings to give under the table. A whole row's stands beside that row."""
        labels = [row for row in self.rows if row not in self.info.labels]
        labels += [column for group in self.groups for column in group]
        return {part: words for label in labels for part, words in self.meanings(label).items()}

    def meanings(self, label: str) -> dict[str, str]:
        """Of a row's or column's whole label, or else of its parts between commas."""
        known = self.info.labels
        parts = [label] if label in known else label.split(", ")
        return {part: known[part] for part in parts if part in known}


def side_by_side(found: Evidence, item: str) -> SideBySide:
    numbers = select(found.scorecard, kind="number")
    if item not in set(numbers["item"]):
        raise InputError(unknown_name("published table", item, list(numbers["item"].unique())))
    numbers = select(numbers, item=item)
    if (numbers["role"] != "degrees of freedom").any():
        numbers = numbers[numbers["role"] != "degrees of freedom"]  # the same under every reading
    readings = list(numbers["reading"].unique())
    cells: dict[tuple[str, str], dict[str, Cell]] = {}
    for cell in numbers.to_dict("records"):
        cells.setdefault((cell["row"], cell["column"]), {})[cell["reading"]] = cell
    for cell in found.varied("closest_cells", item=item).to_dict("records"):
        if beside := cells.get((cell["row"], cell["column"])):
            beside[CLOSEST] = next(iter(beside.values())) | {"note": ""} | _our_side(cell)

    fullest = numbers["row"].value_counts(sort=False).idxmax()
    columns = pd.concat([numbers[numbers["row"] == fullest], numbers])["column"].unique()
    per_group = max(1, MOST_NUMBERS_ACROSS // (1 + len(readings)))
    groups = np.array_split(np.array(columns), math.ceil(len(columns) / per_group))
    return SideBySide(
        item,
        found.info.published_tables.get(item, TableInfo()),
        readings,
        list(numbers["row"].unique()),
        [group.tolist() for group in groups],
        cells,
        found.rows(kind="table", item=item),
        list(_remarks(select(numbers, reading=readings[0]))),
    )


def _our_side(cell: Cell) -> Cell:
    return {key: cell[key] for key in ("ours", "low", "high", "verdict")}


def _remarks(cells: pd.DataFrame) -> Iterator[str]:
    """On the cells that we corrected or could not compare. A whole column gets one remark."""
    remarked = cells[(cells["corrected_from"] != "") | (cells["verdict"] == "untestable")]
    for (column, note), alike in remarked.groupby(["column", "note"], sort=False):
        rows = "" if len(alike) == len(select(cells, column=column)) else "; ".join(alike["row"])
        place = ", row ".join(filter(None, [str(column), rows]))
        yield f"{place}: {note}" if place else str(note)
