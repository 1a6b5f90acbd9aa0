"""Writes the sensitivity run's tables. The rows of papers that were not rerun stay as they are."""

import io
import re
from collections.abc import Mapping, Sequence

import pandas as pd

from harvestlab._files.tables import csv_text, latex, markdown, write_csv
from harvestlab._files.writing import write_text
from harvestlab.sensitivity.origin import other_papers, write_origin
from harvestlab.study.config import Config, load_config
from harvestlab.study.paths import LONG_SENSITIVITY_TABLES

CAPTIONS = {
    "choices": "One choice changed at a time. A table's distance is the root mean square of its "
    "cells' distances from the published ones, and is 1 or less where they agree. A negative shift "
    "is towards the published table.",
    "flips": "How many other seeds gave another verdict, and whether any two gave opposite ones: "
    "every table, and whatever else changed.",
    "robustness": "In how many allowed readings each result holds, and the choices that decide "
    "it. The counts depend on the ranges that we chose, and are not probabilities.",
    "closest": "For each table, and each conclusion that no drawn reading shows, the closest "
    "allowed reading that a search found, run again at full size on a fresh seed. It is fitted.",
    "closest_cells": "Each table under its closest allowed reading, beside the published one.",
    "readings": "The settings of each allowed reading.",
    "outcomes": "The verdicts on tables and conclusions under each allowed reading.",
}


def store_tables(
    config: Config, tables: Mapping[str, Sequence[pd.DataFrame]], captions: Mapping[str, str]
) -> None:
    """`tables` holds, for each table, the new rows of the papers in `config`."""
    paths, others = config.paths, other_papers(config)
    order = list(dict.fromkeys([*load_config({}).papers, *others, *config.papers]))
    written = []
    for name, parts in tables.items():
        path = paths.table("sensitivity", name)
        pieces = [_as_cells(csv_text(part)) for part in parts]
        if others and path.exists():
            stored = _as_cells(path.read_text(encoding="utf-8"))
            pieces.append(stored[stored["paper"].isin(others)])
        table = pd.concat(pieces).fillna("")
        table = table.sort_values("paper", key=lambda names: names.map(order.index), kind="stable")
        write_csv(path, table)
        written.append(path)
        if name not in LONG_SENSITIVITY_TABLES:
            shown = table.map(_number_if_long)
            write_text(path.with_suffix(".md"), f"{captions[name]}\n\n{markdown(shown)}")
            write_text(path.with_suffix(".tex"), latex(shown, captions[name]))
            written.append(path.with_suffix(".md"))
    write_origin(config, written, order)


def _as_cells(text: str) -> pd.DataFrame:
    """As text, so that storing a row again cannot change it."""
    return pd.read_csv(io.StringIO(text), dtype=str, keep_default_na=False)


def _number_if_long(cell: str) -> str | float:
    """Numbers are shortened for reading. A short one keeps its form, such as 0.20."""
    is_decimal = re.fullmatch(r"-?\d+\.\d+(e[-+]\d+)?", cell)
    return float(cell) if is_decimal and len(cell.lstrip("-0.")) > 5 else cell
