"""Reads a stock's parameters, and tells a series of catches from them."""

import warnings
from pathlib import Path
from typing import Any

from harvestlab._errors import InputError
from harvestlab._files.grids import Grid, is_table, read_grid
from harvestlab._files.headed_table import HeadedTable
from harvestlab._files.headers import LINES_ABOVE_HEADER, label, split_header
from harvestlab._files.mappings import parse_yaml, read_mapping
from harvestlab._files.numbers import is_blank, is_number
from harvestlab._files.text import decode, read_bytes
from harvestlab._names import positions

SYMBOLS = {
    "r": "growth_rate",
    "k": "carrying_capacity",
    "l": "allee_threshold",
    "q": "catchability",
}
KEYS = [*SYMBOLS.values(), "allee_form", "effort", "quota"]
FITS_NO_DATA = (
    "msy fits no data, such as a series of catches. It needs r and K, as options, as the headings "
    "of a table, or in YAML as in 'r: 0.4'"
)


def read_stock(file: Path, encoding: str | None) -> dict[str, Any]:
    """With each parameter under its full name."""
    try:
        given = list(read_mapping(file, encoding).items())
    except InputError:
        given = _from_records(file, encoding)
        if not given and is_table(file, encoding):
            given = _from_table(file, encoding)
        if not given:
            raise
    settings: dict[str, Any] = {}
    for key, boxed in given:
        value = _unboxed(boxed)
        if isinstance(value, list | dict) and _full_name(key) in SYMBOLS.values():
            raise InputError(f"{file}: {key!r} has {len(value)} values, but msy takes one stock")
        if isinstance(value, list | dict) or key.isdigit():
            raise InputError(f"{file}: {key!r} looks like a series, but {FITS_NO_DATA}")
        name = _full_name(key) or key
        if name in settings:
            raise InputError(f"{file}: {name} is given twice, the second time as {key!r}")
        if value is not None or name not in KEYS:
            settings[name] = value
    return settings


def _full_name(key: str) -> str | None:
    found = positions(SYMBOLS.get(key.lower(), key), KEYS)
    return KEYS[found[0]] if found else None


def _unboxed(value: object) -> object:
    """R's jsonlite writes a number as [0.4] and NULL as {}. pandas writes a row as {"0": 0.4}."""
    if isinstance(value, list | dict) and len(value) <= 1:
        value = next(iter(value.values() if isinstance(value, dict) else value), None)
    return None if isinstance(value, str) and is_blank(value) else value


def _from_records(file: Path, encoding: str | None) -> list[tuple[str, Any]]:
    """R and pandas may write JSON as a list with an object for each row. Empty if it is not so."""
    try:
        with warnings.catch_warnings(action="ignore"):
            rows = parse_yaml(decode(file, read_bytes(file), encoding), file)
    except InputError:
        return []
    if not (isinstance(rows, list) and rows and all(isinstance(row, dict) for row in rows)):
        return []
    return [(str(key), [row.get(key) for row in rows]) for key in rows[0]]


def _from_table(file: Path, encoding: str | None) -> list[tuple[str, Any]]:
    """The parameters head the columns of one row, or stand each before its value."""
    grid = read_grid(file, encoding, lambda grid: (_count_parameters(grid),))
    for number, row in list(grid.rows.items())[:LINES_ABOVE_HEADER]:
        headings = [label(cell).lstrip("# ") for cell in row]
        if sum(_full_name(heading) in SYMBOLS.values() for heading in headings) > 1:
            return _from_one_row(file, grid, number)
    rows = {number: row for number, row in grid.rows.items() if _full_name(label(row[0]))}
    if not any(_full_name(label(row[0])) in SYMBOLS.values() for row in rows.values()):
        raise InputError(f"{file}: looks like a table without r and K, but {FITS_NO_DATA}")
    if any(row[1:2] in (["="], ["<-"]) for row in rows.values()):
        raise InputError(f"{file}: write each parameter with a colon, as in 'r: 0.4'")
    table = HeadedTable(file, 0, ["", ""], rows, grid)
    skipped = [
        label(row[0])
        for number, row in grid.rows.items()
        if number not in rows and row[0] and any(map(is_number, row[1:]))
    ]
    if skipped:
        warnings.warn(f"{file}: rows not used: {', '.join(skipped)}", stacklevel=2)
    if any(is_number(cell) for row in rows.values() for cell in row[2:]):
        warnings.warn(f"{file}: only the first value of each parameter is used", stacklevel=2)
    return _values(table, [(table.text(row, 0), row, 1) for row in range(len(rows))])


def _from_one_row(file: Path, grid: Grid, header: int) -> list[tuple[str, Any]]:
    header, headings, rows = split_header(file, grid.rows, [], header)
    if len(rows) != 1:
        raise InputError(
            f"{file}: has {len(rows)} rows under its header, but msy takes one stock at a time"
        )
    table = HeadedTable(file, header, headings, rows, grid)
    table.refuse_unheaded(None)
    cells = [(heading, 0, table.require(heading)) for heading in headings if _full_name(heading)]
    table.warn_of_unused()
    return _values(table, cells)


def _values(table: HeadedTable, cells: list[tuple[str, int, int]]) -> list[tuple[str, Any]]:
    """Each cell is given by its parameter, row and column. Empty ones are left out."""
    values: list[tuple[str, Any]] = []
    for key, row, column in cells:
        if table.is_missing(row, column):
            warnings.warn(f"{table.place(row, column)}: has no value for {key}", stacklevel=2)
        else:
            read = table.text if _full_name(key) == "allee_form" else table.number
            values.append((key, read(row, column)))
    return values


def _count_parameters(grid: Grid) -> int:
    opening = list(grid.rows.values())[:LINES_ABOVE_HEADER]
    return len({_full_name(label(cell)) for row in opening for cell in row} - {None})
