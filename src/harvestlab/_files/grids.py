"""Reads the cells of a user's text table or workbook, however it was saved."""

import csv
import io
import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files import request
from harvestlab._files.numbers import Cell, is_number
from harvestlab._files.text import decode, read_bytes
from harvestlab._files.workbook_xml import NO_VALUE
from harvestlab._files.workbooks import Cells, is_named, is_workbook, read_sheets

DELIMITERS = ",;\t| "
MAX_ROWS = 12_000  # enough for every pair of 100 species
MAX_COLUMNS = 500
ROWS_TO_JUDGE = 50


@dataclass(frozen=True)
class Grid:
    """The rows that are not blank, by their number in the file.

    A workbook's formulas that have no value are empty in `rows`. `without_value` says why, by row
    number and column index.
    """

    rows: dict[int, list[Cell]]
    delimiter: str = ""
    without_value: dict[tuple[int, int], str] = field(default_factory=dict)


Suitability = Callable[[Grid], tuple[int, ...]]


def read_grid(
    path: Path, encoding: str | None = None, suitability: Suitability = lambda _: ()
) -> Grid:
    """Of several sheets, the one with the greatest `suitability`, and then with most numbers."""
    content = read_bytes(path)
    grid = (
        _best_sheet(path, content, suitability)
        if is_workbook(content)
        else _text(path, decode(path, content, encoding))
    )
    if not grid.rows:
        raise InputError(f"{path}: the file is empty")
    too_long = (len(grid.rows) if grid.delimiter else max(grid.rows)) > MAX_ROWS
    if too_long or max(map(len, grid.rows.values())) > MAX_COLUMNS:
        raise InputError(
            f"{path}: larger than the limit of {MAX_ROWS:,} rows and {MAX_COLUMNS} columns"
        )
    return grid


def is_table(path: Path, encoding: str | None) -> bool:
    """For a file that could not be read as settings."""
    try:
        with warnings.catch_warnings(action="ignore"):
            rows = read_grid(path, encoding).rows.values()
    except InputError:
        return False
    # YAML with a slip in it has numbers too, but they follow a key and its colon.
    keyed = any(str(row[0]).partition(" ")[0].endswith(":") for row in rows)
    return not keyed and any(is_number(cell) for row in rows for cell in row)


def _tidy(cell: object) -> Cell:
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return float(cell)
    text = re.sub(
        "[\N{ZERO WIDTH SPACE}\N{BYTE ORDER MARK}\N{WORD JOINER}]",
        "",
        "" if cell is None else str(cell),
    )
    return " ".join(text.split())


def _filled(rows: list[tuple[int, list[Cell]]]) -> dict[int, list[Cell]]:
    for _, cells in rows:
        while cells and cells[-1] == "":
            cells.pop()
    return {number: cells for number, cells in rows if cells}


def _count_numbers(rows: dict[int, list[Cell]]) -> int:
    return sum(is_number(cell) for row in rows.values() for cell in row)


def _split(text: str, delimiter: str) -> dict[int, list[Cell]]:
    if delimiter == " ":  # the space after a comment's mark separates nothing
        text = re.sub(r"(?m)^ *#+ +", "#", text)
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    return _filled([(number, list(map(_tidy, row))) for number, row in enumerate(reader, start=1)])


def _text(path: Path, text: str) -> Grid:
    opening = "\n".join(line[:20_000] for line in text.strip().splitlines()[:ROWS_TO_JUDGE])

    def numbers_found(delimiter: str) -> int:
        try:
            return _count_numbers(_split(opening, delimiter))
        except csv.Error:
            return -1

    # Spaces also stand inside names and numbers, so they separate only if nothing else does.
    delimiter = max(DELIMITERS[:-1], key=numbers_found)
    if numbers_found(delimiter) <= 0:
        delimiter = max((delimiter, " "), key=numbers_found)
    try:
        return Grid(_split(text, delimiter), delimiter)
    except csv.Error as error:
        raise InputError(f"{path}: not a table ({error}); look for an unclosed quote") from None


def _best_sheet(path: Path, content: bytes, suitability: Suitability) -> Grid:
    has_option = request.current.get() is not None  # Python's functions have no --sheet
    asked = request.current.get() or request.Request()
    # One more than the limits, to see whether a table goes on beyond them.
    sheets = read_sheets(
        path, content, asked.sheets, max_rows=MAX_ROWS + 1, max_columns=MAX_COLUMNS + 1
    )
    grids = {title: _grid_of(cells) for title, cells in sheets.items()}
    numbers = {
        title: _count_numbers(grid.rows) + len(grid.without_value) for title, grid in grids.items()
    }
    tables = [title for title in grids if numbers[title]] or list(grids)[:1]
    if not any(numbers.values()) and not asked.sheets:
        remedy = "name a hidden one with --sheet" if has_option else "unhide the one that has"
        raise InputError(f"{path}: no visible sheet has numbers; {remedy}")
    chosen = max(tables, key=lambda title: (*suitability(grids[title]), numbers[title]))
    asked.sheets_read.update(name for name in asked.sheets if is_named(chosen, name))
    if len(tables) > 1 and not asked.sheets:
        others = ", ".join(repr(title) for title in tables if title != chosen)
        remedy = "name it with --sheet" if has_option else "save it in a file of its own"
        warnings.warn(
            f"{path}: reading the sheet {chosen!r}, and not {others}. To read another, {remedy}",
            stacklevel=2,
        )
    _warn_of_formulas(path, grids[chosen])
    return grids[chosen]


def _grid_of(cells: Cells) -> Grid:
    rows, without_value = [], {}
    for number, row in enumerate(cells, start=1):
        if row.count("") == len(row):
            continue
        tidied = list(map(_tidy, row[: MAX_COLUMNS + 1]))
        for index, cell in enumerate(tidied):
            if isinstance(cell, str) and cell.startswith(NO_VALUE):
                without_value[number, index], tidied[index] = cell.removeprefix(NO_VALUE), ""
        rows.append((number, tidied))
    return Grid(_filled(rows), without_value=without_value)


def _warn_of_formulas(path: Path, grid: Grid) -> None:
    if grid.without_value:
        ((number, index), cause), *others = grid.without_value.items()
        more = f". Cells without a value: {len(others) + 1}" if others else ""
        warnings.warn(f"{path}, row {number}, column {index + 1}: {cause}{more}", stacklevel=2)
