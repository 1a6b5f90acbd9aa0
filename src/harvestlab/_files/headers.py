"""Tells a table's header from its titles and footnotes, and matches names as people vary them."""

import re
import unicodedata
import warnings
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.numbers import Cell, readings

NAME_COLUMN = "species"
LINES_ABOVE_HEADER = 50

Rows = dict[int, list[Cell]]


def label(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else cell


def name_key(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().strip()


def _loose_key(name: str) -> str:
    """Blind to punctuation too: R turns "Blue ling" into "Blue.ling", and "1" into "X1"."""
    return re.sub(r"^x(?=\d)", "", re.sub(r"[\W_]", "", name_key(name))) or name_key(name)


def positions(name: str, among: Sequence[str]) -> list[int]:
    """Where a name stands, matched loosely only if it stands nowhere more exactly."""
    for key in (name_key, _loose_key):
        if found := [index for index, other in enumerate(among) if key(other) == key(name)]:
            return found
    return []


def split_header(path: Path, rows: Rows, expected: Iterable[str]) -> tuple[int, list[str], Rows]:
    """The header's row number, its headings, and the rows of species below it."""
    header = _find_header(path, rows, expected)
    body = {number: row for number, row in rows.items() if number > header}
    for number, row in reversed(list(body.items())):
        if label(row[0]).startswith("#") and not any(map(readings, row)):
            del body[number]
        elif len(row) == 1 and not readings(row[0]) and number == max(body):
            warnings.warn(f"{path}, row {number}: skipped as a footnote: {row[0]!r}", stacklevel=2)
            del body[number]
    headings = list(map(label, rows[header]))
    return header, [""] * _lacks_corner(headings, body) + headings, body


def _find_header(path: Path, rows: Rows, expected: Iterable[str]) -> int:
    """The row with the most known headings and later rows' names; else the one above the data."""
    known = {_loose_key(heading) for heading in (NAME_COLUMN, *expected)}
    likeness = {}
    for number, row in reversed(rows.items()):
        cells = [label(cell) for cell in row if cell != ""]
        named = {_loose_key(cell) for cell in cells} & known
        # Numbers make a header only as the names of all the rows below it.
        numbers = [cell for cell in cells if readings(cell)]
        is_data = len(set(map(_loose_key, numbers)) & known) < len(numbers)
        likeness[number] = 0 if is_data or len(row) < 2 else len(named)
        # A row's name is its first cell, or the text after its row number.
        known |= {_loose_key(cells[0]), *(_loose_key(c) for c in cells[1:2] if not readings(c))}
    opening = list(rows)[:LINES_ABOVE_HEADER]
    header = max(opening, key=likeness.__getitem__)
    if likeness[header]:
        return header
    for above, number in pairwise(opening):
        if (
            len(rows[above]) > 1
            and not any(map(readings, rows[above]))
            and any(map(readings, rows[number]))
        ):
            return above
    raise InputError(
        f"{path}: found no header that names the species or the columns, with numbers below it"
    )


def _lacks_corner(headings: list[str], body: Rows) -> bool:
    """R's write.table gives its row names no heading, not even an empty one."""
    if not headings[0] or not body or any(len(row) != len(headings) + 1 for row in body.values()):
        return False
    firsts = [label(row[0]) for row in body.values()]
    if positions(NAME_COLUMN, headings):
        return firsts == [str(number + 1) for number in range(len(firsts))]
    return all(positions(name, headings) for name in firsts) or not any(map(readings, firsts))
