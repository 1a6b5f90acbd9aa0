"""Turns a table with a row for each pair of species into one with a row for each species."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.columns import Origins
from harvestlab._files.headers import LINES_ABOVE_HEADER, NAME_COLUMN, Rows, label
from harvestlab._files.numbers import Cell, is_blank, is_number
from harvestlab._names import name_key, positions

# Headings that show which of a pair is the matrix's row, and which its column.
AFFECTED = ("focal", "affected", "recipient", "receiver", "target", "to", "row", "i", "Var1")
ACTING = ("neighbour", "neighbor", "competitor", "source", "from", "column", "col", "j", "Var2")


@dataclass(frozen=True)
class Widened:
    """`origins` has the row and heading in the file of each (row, column) of the new table."""

    headings: list[str]
    rows: Rows
    origins: Origins


def long_header(rows: Rows) -> int | None:
    """The header's row number, if the table is in long format.

    Its rows are full of species' names, so they would pass for the header of a matrix.
    """
    found = None
    for number, row in list(rows.items())[:LINES_ABOVE_HEADER]:
        words = [label(cell) for cell in row if cell != ""]
        if any(is_number(word) or is_blank(word) for word in words):
            if found:
                break
        elif len(set(words)) == len(words) >= 3:
            found = number
    below = {number: row for number, row in rows.items() if found and number > found}
    return found if found and pair_columns(list(map(label, rows[found])), below) else None


def pair_columns(headings: list[str], rows: Rows) -> tuple[int, int] | None:
    """The two columns of names, if the table is in long format."""
    names = {}
    for index, heading in enumerate(headings):
        texts = [name_key(text) for row in rows.values() if (text := label(_cell(row, index)))]
        may_be_numbered = _role(heading) and len(rows) > len(headings)
        if heading and texts and (may_be_numbered or not any(map(is_number, texts))):
            names[index] = texts
    if len(names) < 2:
        return None
    first, second, *_ = names
    # A column that names every row differently is that of an ordinary table.
    repeats = all(len(set(texts)) < len(rows) for texts in names.values())
    return (first, second) if repeats and set(names[first]) & set(names[second]) else None


def widen(
    path: Path, headings: list[str], rows: Rows, pair: tuple[int, int], expected: Iterable[str]
) -> Widened:
    """An `expected` column describes the affected species. One other holds the effects."""
    affected, acting = _oriented(path, headings, pair)
    traits = sorted({i for name in expected for i in positions(name, headings)} - set(pair))
    value = _value_column(path, headings, rows, taken=[*pair, *traits])
    names: dict[str, str] = {}
    for column in (affected, acting):
        for number, row in rows.items():
            if not (name := label(_cell(row, column))):
                raise InputError(f"{path}, row {number}, column {headings[column]!r}: has no name")
            names.setdefault(name_key(name), name)
    row_of: dict[tuple[str, str], int] = {}
    for number, row in rows.items():
        key = name_key(label(row[affected])), name_key(label(row[acting]))
        if row_of.setdefault(key, number) != number:
            raise InputError(f"{path}, row {number}: this pair is already in row {row_of[key]}")

    table = Widened([NAME_COLUMN, *(headings[i] for i in traits), *names.values()], {}, {})
    for index, (key_i, name) in enumerate(names.items()):
        for key_j, other in names.items():
            if (key_i, key_j) not in row_of:
                raise InputError(
                    f"{path}: no row gives the effect of {other!r} on {name!r}. Long format needs "
                    "one for every pair, even if the effect is 0, and one spelling of each name"
                )
        own = [row_of[key_i, key_j] for key_j in names]
        sources = [
            (min(own), affected),
            *((_trait_row(path, headings, rows, own, trait), trait) for trait in traits),
            *((number, value) for number in own),
        ]
        table.rows[min(own)] = [_cell(rows[number], column) for number, column in sources]
        for place, (number, column) in enumerate(sources):
            table.origins[index, place] = number, headings[column]
    return table


def _cell(row: list[Cell], column: int) -> Cell:
    return row[column] if column < len(row) else ""


def _role(heading: str) -> int:
    """1 for the affected species, -1 for the acting one, and 0 if the heading does not say."""
    return bool(positions(heading, AFFECTED)) - bool(positions(heading, ACTING))


def _oriented(path: Path, headings: list[str], pair: tuple[int, int]) -> tuple[int, int]:
    first, second = (headings[index] for index in pair)
    if _role(first) == _role(second):
        warnings.warn(
            f"{path}: taking {first!r} for the matrix's rows and {second!r} for its columns. "
            "Head them 'row' and 'column' to say which is which",
            stacklevel=2,
        )
    return pair if _role(first) >= _role(second) else (pair[1], pair[0])


def _value_column(path: Path, headings: list[str], rows: Rows, taken: list[int]) -> int:
    for number, row in rows.items():
        if len(row) > len(headings):
            raise InputError(f"{path}, row {number}: {label(row[-1])!r} has no heading")
    left = [
        index
        for index, heading in enumerate(headings)
        if heading and index not in taken and any(is_number(_cell(r, index)) for r in rows.values())
    ]
    if len(left) != 1:
        found = ", ".join(repr(headings[index]) for index in left) or "none"
        raise InputError(f"{path}: long format needs one column of effects, but has {found}")
    return left[0]


def _trait_row(path: Path, headings: list[str], rows: Rows, own: list[int], column: int) -> int:
    """A row that gives a species' trait. Its other rows may repeat it or leave it out."""
    given = [number for number in own if not is_blank(_cell(rows[number], column))] or own[:1]
    for number in given[1:]:
        if rows[number][column] != rows[given[0]][column]:
            raise InputError(
                f"{path}, row {number}, column {headings[column]!r}: differs from row "
                f"{given[0]}, which is about the same species"
            )
    return given[0]
