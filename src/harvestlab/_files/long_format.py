"""Turns a table with a row for each pair of species into one with a row for each species."""

import shlex
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.headed_table import Origins
from harvestlab._files.headers import LINES_ABOVE_HEADER, NAME_COLUMN, NumberedRows, label
from harvestlab._files.numbers import Cell, is_blank, is_number
from harvestlab._names import ACTING, AFFECTED, exact_positions, name_key, positions, role_of

EFFECT = ("effect", "alpha")
# The user's --column: the heading of the "affected" species, the "acting" one or the "effect".
# It is None for a command that has no such option.
Roles = Mapping[str, str] | None


@dataclass(frozen=True)
class Widened:
    """`origins` has the row, column and heading in the file of each cell of the new table."""

    headings: list[str]
    rows: NumberedRows
    origins: Origins


def long_header(rows: NumberedRows) -> int | None:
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


def pair_columns(
    headings: list[str], rows: NumberedRows, roles: Roles = None
) -> tuple[int, int] | None:
    """The two columns of names, if the table is in long format."""
    chosen = {role: exact_positions(name, headings)[0] for role, name in (roles or {}).items()}
    if "affected" in chosen and "acting" in chosen:
        return chosen["affected"], chosen["acting"]
    names = {}
    for index, heading in enumerate(headings):
        texts = [name_key(text) for row in rows.values() if (text := label(_cell(row, index)))]
        may_be_numbered = positions(heading, AFFECTED + ACTING) and len(rows) > len(headings)
        if heading and texts and (may_be_numbered or not any(map(is_number, texts))):
            names[index] = set(texts)
    repeating = [index for index in names if len(names[index]) < len(rows)]
    pairs = [(a, b) for a, b in combinations(repeating, 2) if names[a] & names[b]]
    # Two species, without their effects on themselves, repeat no name.
    if len(rows) == 2 and not repeating:
        pairs = [(a, b) for a, b in combinations(names, 2) if names[a] == names[b]]
    if not pairs:
        return None
    pair = min(pairs, key=lambda pair: len(names[pair[0]] ^ names[pair[1]]))  # the most alike
    if len(repeating) == len(names):
        return pair
    # A column that names every row differently suggests an ordinary table. The pair's headings may
    # say otherwise, unless those names head columns too.
    headed = {_role(headings[index], roles) for index in pair} == {"affected", "acting"}
    along_top = set(map(name_key, headings))
    is_square = any(len(found) == len(rows) and found <= along_top for found in names.values())
    return pair if headed and not is_square else None


def widen(
    path: Path,
    headings: list[str],
    rows: NumberedRows,
    pair: tuple[int, int],
    expected: Iterable[str],
    roles: Roles,
) -> Widened:
    """An `expected` column describes the affected species. One other holds the effects."""
    affected, acting = _oriented(path, headings, pair, roles)
    traits = sorted({i for name in expected for i in positions(name, headings)} - set(pair))
    value = _effect_column(path, headings, rows, [*pair, *traits], roles)
    traits = [trait for trait in traits if trait != value]
    if unused := [h for i, h in enumerate(headings) if h and i not in (*pair, *traits, value)]:
        warnings.warn(f"{path}: columns not used: {', '.join(unused)}", stacklevel=2)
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
            raise InputError(
                f"{path}, row {number}: this pair is already in row {row_of[key]}. Keep one row "
                "for each pair, such as those of one site or year"
            )

    table = Widened([NAME_COLUMN, *(headings[i] for i in traits), *names.values()], {}, {})
    for index, (key_i, name) in enumerate(names.items()):
        for key_j, other in names.items():
            if (key_i, key_j) not in row_of:
                even = "a species with itself" if key_i == key_j else "if the effect is 0"
                raise InputError(
                    f"{path}: no row gives the effect of {other!r} on {name!r}. Long format needs "
                    f"one for every pair, even {even}, and one spelling of each name"
                    + _name_used_once(names, row_of)
                )
        own = [row_of[key_i, key_j] for key_j in names]
        sources = [
            (min(own), affected),
            *((_trait_row(path, headings, rows, own, trait), trait) for trait in traits),
            *((number, value) for number in own),
        ]
        table.rows[min(own)] = [_cell(rows[number], column) for number, column in sources]
        for place, (number, column) in enumerate(sources):
            table.origins[index, place] = number, column, headings[column]
    return table


def _name_used_once(names: dict[str, str], row_of: dict[tuple[str, str], int]) -> str:
    """The end of a message, which points to a name that is probably misspelt."""
    for key, name in names.items():
        numbers = [number for pair, number in row_of.items() for one in pair if one == key]
        if len(numbers) == 1:
            return f". Only row {numbers[0]} has {name!r}"
    return ""


def _cell(row: list[Cell], column: int) -> Cell:
    return row[column] if column < len(row) else ""


def _role(heading: str, roles: Roles) -> str | None:
    """What the user says of a column counts before what its heading says."""
    said = {role for role, name in (roles or {}).items() if positions(name, [heading])}
    if said:
        return said.pop()
    return None if {"affected", "acting"} & set(roles or {}) else role_of(heading)


def _oriented(
    path: Path, headings: list[str], pair: tuple[int, int], roles: Roles
) -> tuple[int, int]:
    """The affected species' column, and then the acting one's."""
    first, second = (headings[index] for index in pair)
    for role, heading in (roles or {}).items():
        if role != "effect" and not positions(heading, [first, second]):
            raise InputError(
                f"{path}: --column names {heading!r} as the {role} species, but the species of "
                f"each pair seem to be in {first!r} and {second!r}"
            )
    first_role, second_role = _role(first, roles), _role(second, roles)
    if first_role == second_role:
        remedy = "Head them 'affected' and 'acting'"
        if roles is not None:
            remedy += f", or give {column_option('affected', first)},"
        warnings.warn(
            f"{path}: taking {first!r} for the matrix's rows, the affected species, and {second!r} "
            f"for its columns. {remedy} to say which is which",
            stacklevel=2,
        )
    elif first_role == "acting" or second_role == "affected":
        return pair[1], pair[0]
    return pair


def column_option(role: str, heading: str) -> str:
    """As it would be typed."""
    return f"--column {shlex.quote(f'{role}={heading}')}"


def _effect_column(
    path: Path, headings: list[str], rows: NumberedRows, taken: list[int], roles: Roles
) -> int:
    for number, row in rows.items():
        if len(row) > len(headings):
            raise InputError(f"{path}, row {number}: {label(row[-1])!r} has no heading")
    if roles and "effect" in roles:
        return exact_positions(roles["effect"], headings)[0]
    free = [index for index, heading in enumerate(headings) if heading and index not in taken]
    numeric = [i for i in free if any(is_number(_cell(row, i)) for row in rows.values())]
    headed = [index for index in numeric if positions(headings[index], EFFECT)]
    for candidates in (numeric, headed):
        if len(candidates) == 1:
            return candidates[0]
    found = ", ".join(repr(headings[index]) for index in numeric) or "none"
    remedy = "Head that one column 'effect'"
    if roles is not None and numeric:
        remedy += ", or name it with --column effect=HEADING"
    raise InputError(f"{path}: long format needs one column of effects, but has {found}. {remedy}")


def _trait_row(
    path: Path, headings: list[str], rows: NumberedRows, own: list[int], column: int
) -> int:
    """A row that gives a species' trait. Its other rows may repeat it or leave it out."""
    given = [number for number in own if not is_blank(_cell(rows[number], column))] or own[:1]
    for number in given[1:]:
        if rows[number][column] != rows[given[0]][column]:
            raise InputError(
                f"{path}, row {number}, column {headings[column]!r}: differs from row "
                f"{given[0]}, which is about the same species"
            )
    return given[0]
