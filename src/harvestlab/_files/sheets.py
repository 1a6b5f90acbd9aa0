"""A user's table with one row per species, which may hold a matrix of them."""

import re
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.columns import Columns
from harvestlab._files.grids import Grid, read_grid
from harvestlab._files.headers import NAME_COLUMN, label, split_header
from harvestlab._files.long_format import long_header, pair_columns, widen
from harvestlab._files.numbers import is_blank, is_number
from harvestlab._names import name_key, positions
from harvestlab._settings import nearest


class Sheet(Columns):
    """`expected` are the headings that the caller knows, which tell the header from a title.

    They also help to choose among a workbook's sheets, as does `holds_matrix`. Only a table that
    holds a matrix may be in long format.
    """

    def __init__(
        self,
        path: Path,
        expected: Iterable[str] = (),
        *,
        max_species: int,
        encoding: str | None = None,
        holds_matrix: bool = False,
    ) -> None:
        self._expected, self._holds_matrix = list(expected), holds_matrix
        grid = read_grid(path, encoding, lambda grid: _fit(grid, self._expected, holds_matrix))
        header = long_header(grid.rows) if holds_matrix else None
        header, headings, rows = split_header(path, grid.rows, self._expected, header)
        origins = None
        if holds_matrix and (pair := pair_columns(headings, rows)):
            wide = widen(path, headings, rows, pair, self._expected)
            headings, rows, origins = wide.headings, wide.rows, wide.origins
        if not rows:
            raise InputError(f"{path}: has no row of species under its header")
        if len(rows) > max_species:
            raise InputError(f"{path}: has {len(rows)} rows of species; the limit is {max_species}")
        super().__init__(path, header, headings, rows, grid.delimiter, origins)
        self.names = self._find_names(may_have_empty_columns=grid.delimiter != " ")

    def _find_names(self, *, may_have_empty_columns: bool) -> list[str]:
        filled, column = self.filled_columns(), self.find(NAME_COLUMN)
        if column is None:
            column = next(filter(self._holds_names, filled[:2]), None)
        self.refuse_unheaded(column)
        if column is not None:
            self._used.add(column)
            return self._distinct_names(column)
        if len(self.headings) > len(filled) and not may_have_empty_columns:
            raise InputError(
                f"{self.header_place}: has {len(self.headings)} headings over "
                f"{len(filled)} columns. Put a name with a space in quotes"
            )
        along_top = [self.headings[index] for index in filled if self.headings[index]]
        for names in (along_top, [h for h in along_top if not positions(h, self._expected)]):
            if len(names) == len(self.row_numbers):
                return names
        raise InputError(f"{self.path}: needs a column {NAME_COLUMN!r} with a name in each row")

    def _holds_names(self, column: int) -> bool:
        """Numbers are names only if they head columns too."""
        texts = [text for text in self.texts(column) if text]
        return not any(map(is_number, texts)) or all(positions(t, self.headings) for t in texts)

    def _distinct_names(self, column: int) -> list[str]:
        names = self.texts(column)
        rows: dict[str, int] = {}
        for row, name in enumerate(names):
            if not name:
                raise InputError(f"{self.place(row, column)}: the species has no name")
            if name_key(name) in rows and self._lacks_partners(names):
                raise InputError(
                    f"{self.place(row, column)}: {name!r} comes again, as in long format, but no "
                    "column names the other species of each pair. Long format needs two columns "
                    "of names, such as 'focal' and 'neighbour'"
                )
            if name_key(name) in rows:
                raise InputError(
                    f"{self.place(row, column)}: {name!r} is already in row {rows[name_key(name)]}"
                )
            rows[name_key(name)] = self.row_numbers[row]
        return names

    def _lacks_partners(self, names: list[str]) -> bool:
        return self._holds_matrix and not any(positions(n, self.headings) for n in names if n)

    def find_trait(self, *headings: str) -> int | None:
        """The column under any one of a trait's headings, unless a species has that name."""
        free = [heading for heading in headings if not positions(heading, self.names)]
        free = [h for h in free if not any(map(self._holds_words, positions(h, self.headings)))]
        found = [column for heading in free if (column := self.find(heading)) is not None]
        if len(found) > 1:
            both = " and ".join(repr(self.headings[column]) for column in found)
            raise InputError(f"{self.header_place}: {both} mean the same; keep one")
        return found[0] if found else None

    def _holds_words(self, column: int) -> bool:
        """Such as "fast" and "slow", which are a note and no faulty numbers."""
        given = [text for text in self.texts(column) if not is_blank(text)]
        return bool(given) and all(re.fullmatch(r"[^\d#]+", text) for text in given)

    def species_columns(self) -> list[int]:
        """The column named after each row's species."""
        columns: list[int] = []
        for row, name in enumerate(self.names):
            taken, offered = set(self._used), self.unused
            column = self.find(name)
            if column is None:
                spare = [heading for heading in offered if not positions(heading, self.names)]
                raise InputError(
                    f"{self.place(row)}: no column is named {name!r}{nearest(name, spare)}. The "
                    "matrix must be square, with a row and a column for each species"
                )
            if column in taken:
                raise InputError(
                    f"{self.place(row)}: the column {self.headings[column]!r} already has "
                    f"another meaning; rename {name!r}"
                )
            columns.append(column)
        return columns

    def matrix(self, **bounds: float) -> Floats:
        """The species columns, in the order of the rows. Find all other columns first."""
        matrix = np.column_stack(
            [self.numbers(column, **bounds) for column in self.species_columns()]
        )
        for column, heading in enumerate(self.headings):
            # A column of numbers that is left over may be a species whose row is missing.
            if column not in self._used and any(map(is_number, self._columns[column])):
                raise InputError(
                    f"{self.header_place}: the column {heading!r} has no row, "
                    "so the matrix is not square. Add that row, or correct or remove the column"
                )
        self.warn_of_unused()
        return matrix


def _fit(grid: Grid, expected: Sequence[str], holds_matrix: bool) -> tuple[int, int]:
    """Whether a sheet is the matrix that is wanted, and how many expected headings it has."""
    try:
        with warnings.catch_warnings(action="ignore"):
            _, headings, rows = split_header(Path(), grid.rows, expected, long_header(grid.rows))
    except InputError:
        return 0, 0
    known = sum(bool(positions(heading, headings)) for heading in expected)
    names = {name_key(label(cell)) for row in rows.values() for cell in row[:2] if cell != ""}
    is_matrix = (
        any(name_key(heading) in names for heading in headings)
        or (len(rows) == len(headings) - known and all(map(is_number, names)))
        or pair_columns(headings, rows) is not None
    )
    return holds_matrix and is_matrix, known
