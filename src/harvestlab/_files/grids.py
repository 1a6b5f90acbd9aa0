"""Reads the cells of a user's CSV or .xlsx file, however it was saved."""

import csv
import io
import re
import warnings
import zipfile
from dataclasses import dataclass
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.numbers import Cell, readings
from harvestlab._files.text import decode, read_bytes

DELIMITERS = ",;\t| "
MAX_ROWS = 2000
MAX_COLUMNS = 500
MAX_UNZIPPED_BYTES = 20_000_000
ROWS_TO_JUDGE = 50


@dataclass(frozen=True)
class Grid:
    """The rows that are not blank, by their number in the file."""

    rows: dict[int, list[Cell]]
    delimiter: str = ""


def read_grid(path: Path, encoding: str | None = None) -> Grid:
    content = read_bytes(path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{path}: an old or encrypted Excel file; save it as plain .xlsx or CSV")
    grid = (
        _workbook(path, content)
        if content.startswith(b"PK\x03\x04")
        else _text(path, decode(path, content, encoding))
    )
    if not grid.rows:
        raise InputError(f"{path}: the file is empty")
    if len(grid.rows) > MAX_ROWS or max(map(len, grid.rows.values())) > MAX_COLUMNS:
        raise InputError(
            f"{path}: larger than the limit of {MAX_ROWS} rows and {MAX_COLUMNS} columns"
        )
    return grid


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
    return sum(bool(readings(cell)) for row in rows.values() for cell in row)


def _split(text: str, delimiter: str) -> dict[int, list[Cell]]:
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


def _workbook(path: Path, content: bytes) -> Grid:
    import openpyxl  # slow to import

    try:
        unzipped = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
        if unzipped > MAX_UNZIPPED_BYTES:
            raise ValueError(f"it unpacks to more than {MAX_UNZIPPED_BYTES // 10**6} MB")
        with warnings.catch_warnings(action="ignore"):  # about styles, which we do not read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            sheets = {}
            for sheet in book.worksheets:
                values = sheet.iter_rows(1, MAX_ROWS + 1, 1, MAX_COLUMNS + 1, values_only=True)
                rows = [
                    (n, list(map(_tidy, row)))
                    for n, row in enumerate(values, start=1)
                    if any(c is not None for c in row)
                ]
                sheets[sheet.title] = _filled(rows)
    except Exception as error:  # a damaged workbook can fail in any way
        raise InputError(f"{path}: not a readable .xlsx workbook ({error})") from None
    numbers = {title: _count_numbers(rows) for title, rows in sheets.items()}
    chosen = max(numbers, key=numbers.__getitem__, default="")
    if others := [title for title in sheets if numbers[title] and title != chosen]:
        message = f"{path}: reading the sheet {chosen!r}, which has most numbers, and not {others}"
        warnings.warn(message, stacklevel=2)
    return Grid(sheets.get(chosen, {}))
