"""A user's table with one row per species, which may hold a matrix of them."""

import re
import warnings
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.grids import Grid, read_grid
from harvestlab._files.headed_table import HeadedTable
from harvestlab._files.headers import (
    LINES_ABOVE_HEADER,
    NAME_COLUMN,
    NumberedRows,
    label,
    split_header,
)
from harvestlab._files.long_format import Roles, column_option, long_header, pair_columns, widen
from harvestlab._files.numbers import is_blank, is_number
from harvestlab._names import exact_positions, name_key, positions, role_of
from harvestlab._phrases import nearest


class Sheet(HeadedTable):
    """`expected` are the headings that the caller knows, which tell the header from a title.

    They also help to choose among a workbook's sheets, as does `holds_matrix`. Only a table that
    holds a matrix may be in long format. `roles` are the user's --column, if the command has it.
    """

    def __init__(
        self,
        path: Path,
        expected: Iterable[str] = (),
        *,
        max_species: int,
        encoding: str | None = None,
        holds_matrix: bool = False,
        roles: Roles = None,
    ) -> None:
        self._expected, self._holds_matrix, self._roles = list(expected), holds_matrix, roles
        grid = read_grid(
            path, encoding, lambda grid: _suitability(grid, self._expected, holds_matrix, roles)
        )
        header = long_header(grid.rows) if holds_matrix else None
        if roles:
            header = _header_with(path, grid.rows, list(roles.values()))
        header, headings, rows = split_header(path, grid.rows, self._expected, header)
        origins = None
        if holds_matrix and (pair := pair_columns(headings, rows, roles)):
            wide = widen(path, headings, rows, pair, self._expected, roles)
            headings, rows, origins = wide.headings, wide.rows, wide.origins
        if not rows:
            raise InputError(f"{path}: has no row of species under its header")
        if len(rows) > max_species:
            raise InputError(
                f"{path}: has {len(rows)} rows of species; the limit is {max_species}"
                + (self._if_long_format() if origins is None else "")
            )
        super().__init__(path, header, headings, rows, grid, origins)
        self._rows_are_acting = False
        self._species_columns: list[int] = []
        names_column = self._choose_names_column(roles if origins is None else None)
        self.names = self._find_names(names_column, may_have_empty_columns=grid.delimiter != " ")

    def _if_long_format(self) -> str:
        """The end of a message about a table that may be in long format, though not seen to be."""
        if self._roles is None:
            return ""
        return (
            ". If each row is a pair of species, name their columns with "
            "--column affected=HEADING --column acting=HEADING"
        )

    def _choose_names_column(self, roles: Roles) -> int | None:
        if roles and "effect" in roles:
            raise InputError(
                f"{self.path}: --column effect is for long format, but no two columns name a pair "
                f"of species{self._if_long_format()}"
            )
        if roles:
            ((role, heading),) = roles.items()
            self._rows_are_acting = role == "acting"
            return self.require(heading)
        column = self.find(NAME_COLUMN)
        if column is None:
            column = next(filter(self._holds_names, self.filled_columns()[:2]), None)
        if self._holds_matrix and column is not None:
            self._warn_if_acting(column)
        return column

    def _warn_if_acting(self, column: int) -> None:
        """A pivoted table says in its corner which species of each pair runs down the side."""
        heading = self.headings[column]
        if role_of(heading) != "acting" or len(set(self.texts(column))) < len(self.row_numbers):
            return
        remedy = "swap the rows and columns. If not, head them 'species'"
        if self._roles is not None:
            acting, affected = column_option("acting", heading), column_option("affected", heading)
            remedy = f"give {acting}. If not, give {affected}"
        warnings.warn(
            f"{self.header_place}: the rows are headed {heading!r}, but are taken as the affected "
            f"species. If each row holds that species' effects on the others, {remedy}",
            stacklevel=2,
        )

    def _find_names(self, column: int | None, *, may_have_empty_columns: bool) -> list[str]:
        filled = self.filled_columns()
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
        for names in (
            along_top,
            [heading for heading in along_top if not positions(heading, self._expected)],
            [heading for heading in along_top if heading not in self._expected],
        ):
            if len(names) == len(self.row_numbers):
                return names
        raise InputError(
            f"{self.path}: needs a column {NAME_COLUMN!r} with a name in each row"
            + self._if_long_format()
        )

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
                    f"of names, such as 'focal' and 'neighbour'{self._if_long_format()}"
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
        """The column under any one of a trait's headings, unless it is a species' own."""
        of_species = {c for name in self.names for c in exact_positions(name, self.headings)}
        found = sorted(
            {
                column
                for heading in headings
                for column in positions(heading, self.headings)
                if column not in of_species and not self._holds_words(column)
            }
        )
        self._used.update(found)
        if len(found) > 1:
            both = " and ".join(repr(self.headings[column]) for column in found)
            raise InputError(f"{self.header_place}: {both} mean the same; keep one")
        return found[0] if found else None

    def require_trait(self, *headings: str) -> int:
        if (column := self.find_trait(*headings)) is not None:
            return column
        for heading in headings:
            # A column of words is taken, so that the fault in its first cell is named.
            if not positions(heading, self.names) and (column := self.find(heading)) is not None:
                return column
        spare = [heading for heading in self.unused if not positions(heading, self.names)]
        raise InputError(
            f"{self.header_place}: has no column {' or '.join(map(repr, headings))}"
            + nearest(headings[0], spare)
        )

    def set_aside(self, *headings: str) -> None:
        """Traits that another command would read, and that are no sign of a missing row."""
        found = [self.headings[c] for h in headings if (c := self.find_trait(h)) is not None]
        if found:
            warnings.warn(f"{self.path}: columns not used: {', '.join(found)}", stacklevel=2)

    def _holds_words(self, column: int) -> bool:
        """Such as "fast" and "slow", which are a note and no faulty numbers."""
        given = [text for text in self.texts(column) if not is_blank(text)]
        return bool(given) and all(re.fullmatch(r"[^\d#]+", text) for text in given)

    def species_columns(self) -> list[int]:
        """The column named after each row's species. Find all other columns first."""
        if self._species_columns:
            return self._species_columns
        columns: list[int] = []
        for row, name in enumerate(self.names):
            taken, offered = set(self._used), self.unused
            found = exact_positions(name, self.headings)
            column = found[0] if len(found) == 1 else self.find(name)
            if column is None:
                spare = [heading for heading in offered if not positions(heading, self.names)]
                raise InputError(
                    f"{self.place(row)}: no column is named {name!r}{nearest(name, spare)}. The "
                    "matrix must be square, with a row and a column for each species"
                )
            if column in taken:
                raise InputError(
                    f"{self.place(row)}: the column {self.headings[column]!r} already has "
                    f"another meaning. Give {name!r} a column of its own"
                )
            self._used.add(column)
            columns.append(column)
        self._species_columns = columns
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
        return np.ascontiguousarray(matrix.T) if self._rows_are_acting else matrix


def _header_with(path: Path, rows: NumberedRows, headings: Sequence[str]) -> int:
    """The number of the first row that has all these headings."""
    opening = {number: list(map(label, rows[number])) for number in list(rows)[:LINES_ABOVE_HEADER]}
    for number, cells in opening.items():
        if len(cells) > 1 and all(positions(heading, cells) for heading in headings):
            return number
    fullest = max(opening.values(), key=lambda row: sum(bool(positions(h, row)) for h in headings))
    missing = next((h for h in headings if not positions(h, fullest)), headings[0])
    words = [cell for row in opening.values() for cell in row]
    raise InputError(f"{path}: has no column {missing!r}{nearest(missing, words)}")


def _suitability(
    grid: Grid, expected: Sequence[str], holds_matrix: bool, roles: Roles
) -> tuple[int, int]:
    """Whether a sheet is the matrix that is wanted, and how many expected headings it has."""
    expected = [*expected, *(roles or {}).values()]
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
