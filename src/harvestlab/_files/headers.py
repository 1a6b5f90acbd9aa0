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
    known = {_loose_key(heading) for heading in (NAME_COLUMN, *expected)}
    uncommented = {number: row for number, row in rows.items() if not _is_comment(row)}
    # Some programs write the header itself as a comment.
    header = _find_header(uncommented, known) or _find_header(rows, known)
    if not header:
        raise InputError(
            f"{path}: found no header that names the species or the columns, with numbers below it"
        )
    headings, body = list(map(label, rows[header])), {}
    for number, row in rows.items():
        if number > header and (number in uncommented or row[0] in headings[1:]):
            body[number] = row
        elif number > header and any(map(readings, row)):
            warnings.warn(f"{path}, row {number}: skipped as a comment: {row[0]!r}", stacklevel=2)
    for number, row in reversed(list(body.items())):
        if len(row) > 1 or readings(row[0]):
            break
        warnings.warn(f"{path}, row {number}: skipped as a footnote: {row[0]!r}", stacklevel=2)
        del body[number]
    return header, [""] * _lacks_corner(headings, body) + headings, body


def _is_comment(row: list[Cell]) -> bool:
    return label(row[0]).startswith("#")


def _possible_names(row: list[Cell]) -> set[str]:
    """A row's first cell, and the text after what may be a row number."""
    first, *rest = (label(cell) for cell in row if cell != "")
    return {_loose_key(first), *(_loose_key(cell) for cell in rest[:1] if not readings(cell))}


def _find_header(rows: Rows, known: set[str]) -> int | None:
    """The row with the most known headings and later rows' names; else the one above the data."""
    names = {number: _possible_names(row) for number, row in rows.items()}

    def likeness(number: int) -> int:
        headings = known.union(*(found for later, found in names.items() if later > number))
        cells = [label(cell) for cell in rows[number] if cell != ""]
        numbers = [cell for cell in cells if readings(cell)]
        # Numbers make a header only if each is the name of another row below.
        is_data = len(set(map(_loose_key, numbers)) & headings) < len(numbers)
        return (
            0 if is_data or len(rows[number]) < 2 else len(set(map(_loose_key, cells)) & headings)
        )

    opening = list(rows)[:LINES_ABOVE_HEADER]
    if opening and likeness(best := max(opening, key=likeness)):
        return best
    for above, below in pairwise(opening):
        is_words = len(rows[above]) > 1 and not any(map(readings, rows[above]))
        if is_words and any(map(readings, rows[below])):
            return above
    return None


def _lacks_corner(headings: list[str], body: Rows) -> bool:
    """R's write.table gives its row names no heading, not even an empty one."""
    if not headings[0] or not body or any(len(row) != len(headings) + 1 for row in body.values()):
        return False
    firsts = [label(row[0]) for row in body.values()]
    if positions(NAME_COLUMN, headings):
        return firsts == [str(number + 1) for number in range(len(firsts))]
    return all(positions(name, headings) for name in firsts) or not any(map(readings, firsts))
