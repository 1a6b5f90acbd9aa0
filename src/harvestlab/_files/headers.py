"""Tells a table's header from its titles and footnotes."""

import re
import warnings
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.numbers import Cell, is_blank, is_number
from harvestlab._names import is_counting, loose_key, positions

NAME_COLUMN = "species"
LINES_ABOVE_HEADER = 50

NumberedRows = dict[int, list[Cell]]


def label(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else cell


def split_header(
    path: Path, rows: NumberedRows, expected: Iterable[str], header: int | None = None
) -> tuple[int, list[str], NumberedRows]:
    """The header's row number, its headings, and the rows of species below it.

    `header` is that number, if it is known. A bare square of numbers gets the headings
    "species 1", "species 2" and so on.
    """
    known = {loose_key(heading) for heading in (NAME_COLUMN, *expected)}
    uncommented = {number: row for number, row in rows.items() if not _is_comment(row)}
    # Some programs write the header itself as a comment.
    header = header or _find_header(uncommented, known) or _find_header(rows, known)
    if (not header or header not in uncommented) and (square := _square(uncommented)):
        above = max((number for number in rows if number < min(square)), default=0)
        names = _names_in_comment(rows.get(header or above, []), len(square))
        if not names and (header or (above and len(rows[above]) > 1)):
            message = f"{path}, row {header or above}: not {len(square)} names, so it is skipped"
            warnings.warn(message, stacklevel=2)
        return header or above, names or [f"species {n + 1}" for n in range(len(square))], square
    if not (header := header or _default_header(uncommented)):
        raise InputError(
            f"{path}: found no header that names the species or the columns, with numbers below "
            "it. Only a square of numbers can do without one. Put each species' name or code both "
            "above its column and at the start of its row"
        )
    headings, body = list(map(label, rows[header])), {}
    for number, row in rows.items():
        if number > header and (number in uncommented or row[0] in headings[1:]):
            body[number] = row
        elif number > header and any(map(is_number, row)):
            warnings.warn(f"{path}, row {number}: skipped as a comment: {row[0]!r}", stacklevel=2)
    for number, row in reversed(list(body.items())):
        if len(row) > 1 or is_number(row[0]):
            break
        warnings.warn(f"{path}, row {number}: skipped as a footnote: {row[0]!r}", stacklevel=2)
        del body[number]
    if header not in uncommented and all(row[0] != headings[0] for row in body.values()):
        headings[0] = headings[0].lstrip("# ")
    if _lacks_corner(headings, body):
        headings.insert(0, "")
    return header, headings, body


def _is_comment(row: list[Cell]) -> bool:
    return label(row[0]).startswith("#")


def _square(rows: NumberedRows) -> NumberedRows:
    """The rows of numbers, if they are a square with only titles and footnotes around it."""
    found = {number: row for number, row in rows.items() if all(map(is_number, row))}
    rest = [row for number, row in rows.items() if number > min(found, default=0)]
    is_unbroken = sum(len(row) > 1 for row in rest) == len(found) - 1
    return found if is_unbroken and all(len(row) == len(found) for row in found.values()) else {}


def _names_in_comment(row: list[Cell], species: int) -> list[str]:
    """NumPy writes a header after a #, and with whatever separator its caller typed."""
    if not row or not _is_comment(row):
        return []
    cells = [name for cell in row if (name := label(cell))]
    cells[0] = cells[0].lstrip("# ")
    line = " ".join(cells)
    for names in (cells, re.split(r"\s*[,;|]\s*", line), line.split()):
        if len(names := [name.rstrip(",;") for name in names if name]) == species:
            return names
    return []


def _possible_names(row: list[Cell]) -> set[str]:
    """A row's first cell, and the text after what may be a row number."""
    first, *rest = (label(cell) for cell in row if cell != "")
    return {loose_key(first), *(loose_key(cell) for cell in rest[:1] if not is_number(cell))}


def _find_header(rows: NumberedRows, known: set[str]) -> int | None:
    """The row with the most known headings and later rows' names; else the one above the data."""
    names = {number: _possible_names(row) for number, row in rows.items()}

    def likeness(number: int) -> int:
        headings = known.union(*(found for later, found in names.items() if later > number))
        cells = [label(cell) for cell in rows[number] if cell != ""]
        numbers = [cell for cell in cells if is_number(cell) or is_blank(cell)]
        # Numbers make a header only if each is the name of another row below.
        is_data = len(set(map(loose_key, numbers)) & headings) < len(numbers)
        return 0 if is_data or len(rows[number]) < 2 else len(set(map(loose_key, cells)) & headings)

    opening = list(rows)[:LINES_ABOVE_HEADER]
    if opening and likeness(best := max(opening, key=likeness)):
        return best
    for above, below in pairwise(opening):
        is_words = len(rows[above]) > 1 and not any(map(is_number, rows[above]))
        if is_words and any(map(is_number, rows[below])):
            return above
    return None


def _default_header(rows: NumberedRows) -> int | None:
    """pandas heads the columns of an unnamed square 0, 1, 2 and so on."""
    for number, row in rows.items():
        if len(row) > 1 and list(map(label, row)) == [str(n) for n in range(len(row))]:
            below = {later: cells for later, cells in rows.items() if later > number}
            return number if len(_square(below)) == len(row) else None
    return None


def _lacks_corner(headings: list[str], body: NumberedRows) -> bool:
    """R's write.table gives its row names no heading, not even an empty one."""
    if not headings[0] or not body or any(len(row) != len(headings) + 1 for row in body.values()):
        return False
    firsts = [label(row[0]) for row in body.values()]
    are_row_numbers = firsts == [str(number + 1) for number in range(len(firsts))]
    if positions(NAME_COLUMN, headings):
        return are_row_numbers
    # Among integers alone, the cell too many may be half of a number with a decimal comma.
    integers = all(re.fullmatch(r"-?\d+", label(cell)) for row in body.values() for cell in row)
    if are_row_numbers and (is_counting(headings) or not integers):
        return True
    return all(positions(name, headings) for name in firsts) or not any(map(is_number, firsts))
