"""Writes result tables as CSV, Markdown and LaTeX."""

import csv
import io
import math
import re
from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from harvestlab._files.latex_layout import Column, longtables
from harvestlab._files.writing import write_text

SIGNIFICANT_DIGITS = 6
DIGITS_FOR_READING = 4


def as_text(value: object, digits: int = SIGNIFICANT_DIGITS) -> str:
    """A cell at a stated precision, so that the last bits of a float never reach a file."""
    if not isinstance(value, float):
        return "" if value is None else str(value)
    if math.isnan(value):
        return ""
    # Rounded twice, so that round-off cannot decide a tie such as 0.1234565.
    without_round_off = float(f"{value:.11g}")
    rounded = float(f"{without_round_off:.{digits}g}") + 0.0  # the sum turns -0 into 0
    return f"{rounded:.{max(digits, 7)}g}"  # with no exponent below ten million


def text_rows(table: pd.DataFrame, digits: int = DIGITS_FOR_READING) -> list[list[str]]:
    """The header and every row, as text."""
    body = [[as_text(cell, digits) for cell in row] for row in table.itertuples(index=False)]
    return [[str(name) for name in table.columns], *body]


def _is_number(text: str) -> bool:
    return re.fullmatch(r"-?\d[\d.]*(e[-+]?\d+)?", text) is not None


def csv_text(table: pd.DataFrame) -> str:
    content = io.StringIO()
    csv.writer(content, lineterminator="\n").writerows(
        # The apostrophe stops a spreadsheet from running text as a formula.
        [f"'{c}" if c.startswith(("=", "+", "-", "@")) and not _is_number(c) else c for c in row]
        for row in text_rows(table, SIGNIFICANT_DIGITS)
    )
    return content.getvalue()


def write_csv(path: Path, table: pd.DataFrame) -> None:
    write_text(path, csv_text(table))


def markdown_text(text: str) -> str:
    return re.sub(r"[\\|<*\[`$]|&(?=#?\w+;)", r"\\\g<0>", text).replace("\n", " ")


def markdown(table: pd.DataFrame) -> str:
    header, *body = (list(map(markdown_text, row)) for row in text_rows(table))
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *body))


def latex(table: pd.DataFrame, caption: str) -> str:
    columns = [
        Column(heading, cells, has_numbers=any(map(_is_number, cells)))
        for heading, *cells in zip(*text_rows(table), strict=True)
    ]
    return longtables(columns, caption)


def write_exports(path: Path, caption: str, by_reading: Mapping[str, pd.DataFrame]) -> None:
    """The Markdown and LaTeX exports of the CSV at `path`, with one table per reading."""
    sections = (f"## Reading: {name}\n\n{markdown(table)}" for name, table in by_reading.items())
    write_text(path.with_suffix(".md"), "\n".join([f"{markdown_text(caption)}\n", *sections]))
    tables = (latex(table, f"{caption} Reading: {name}.") for name, table in by_reading.items())
    write_text(path.with_suffix(".tex"), "\n".join(["% Needs booktabs and longtable.", *tables]))


def write_sections(
    path: Path, title: str, sections: Mapping[str, pd.DataFrame], ending: str = ""
) -> None:
    """As `write_exports`, with a table for each section that has rows."""
    filled = {heading: table for heading, table in sections.items() if len(table)}
    parts = [f"## {heading}\n\n{markdown(table)}" for heading, table in filled.items()]
    write_text(path.with_suffix(".md"), "\n".join([f"# {markdown_text(title)}\n", *parts]) + ending)
    tables = [latex(table, f"{title}. {heading}.") for heading, table in filled.items()]
    write_text(path.with_suffix(".tex"), "\n".join(tables))
