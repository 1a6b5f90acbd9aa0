"""A user's table with one row per species: columns by name, and each fault's place."""

import math
import warnings
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.grids import Grid, read_grid
from harvestlab._files.headers import NAME_COLUMN, label, name_key, positions, split_header
from harvestlab._files.long_format import long_header, pair_columns, widen
from harvestlab._files.numbers import decimal_mark, is_blank, readings, to_number
from harvestlab._settings import nearest


class Sheet:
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
        self.path, self._expected = path, list(expected)
        grid = read_grid(path, encoding, lambda grid: _fit(grid, self._expected, holds_matrix))
        header = long_header(grid.rows) if holds_matrix else None
        self._header_row, self.headings, rows = split_header(
            path, grid.rows, self._expected, header
        )
        self._origins: dict[tuple[int, int], tuple[int, str]] = {}
        if holds_matrix and (pair := pair_columns(self.headings, rows)):
            wide = widen(path, self.headings, rows, pair, self._expected)
            self.headings, rows, self._origins = wide.headings, wide.rows, wide.origins
        if not rows:
            raise InputError(f"{path}: has no row of species under its header")
        if len(rows) > max_species:
            raise InputError(f"{path}: has {len(rows)} rows of species; the limit is {max_species}")
        self.row_numbers = list(rows)
        width = max(len(self.headings), *map(len, rows.values()))
        self.headings += [""] * (width - len(self.headings))
        self._columns = list(zip_longest(*rows.values(), [""] * width, fillvalue=""))
        self._used = {index for index, heading in enumerate(self.headings) if not heading}
        self.names = self._find_names(may_have_empty_columns=grid.delimiter != " ")
        cells = [cell for row in rows.values() for cell in row]
        # Without other evidence, 1.234 is a decimal unless the file could have decimal commas.
        commas = any("," in cell and readings(cell) for cell in cells if isinstance(cell, str))
        points = grid.delimiter not in (";", "\t") and not commas
        self._mark = decimal_mark(cells, unless_shown="." if points else None)

    def _texts(self, column: int) -> list[str]:
        return [self.text(row, column) for row in range(len(self.row_numbers))]

    def _find_names(self, *, may_have_empty_columns: bool) -> list[str]:
        filled = [index for index in range(len(self.headings)) if any(self._texts(index))]
        headed = [index for index in filled if self.headings[index]]
        column = self.find(NAME_COLUMN)
        if column is None:
            column = next(filter(self._holds_names, filled[:2]), None)
        for index in filled:
            if index > min(headed, default=index) and index not in (*headed, column):
                row = next(row for row, text in enumerate(self._texts(index)) if text)
                raise InputError(
                    f"{self.place(row, index)}: {self.text(row, index)!r} has no heading. "
                    "Does a name or a decimal comma contain the separator?"
                )
        if column is not None:
            self._used.add(column)
            return self._distinct_names(column)
        if len(self.headings) > len(filled) and not may_have_empty_columns:
            raise InputError(
                f"{self.path}, row {self._header_row}: has {len(self.headings)} headings over "
                f"{len(filled)} columns. Put a name with a space in quotes"
            )
        along_top = [self.headings[index] for index in headed]
        for names in (along_top, [h for h in along_top if not positions(h, self._expected)]):
            if len(names) == len(self.row_numbers):
                return names
        raise InputError(f"{self.path}: needs a column {NAME_COLUMN!r} with a name in each row")

    def _holds_names(self, column: int) -> bool:
        """Numbers are names only if they head columns too."""
        texts = [text for text in self._texts(column) if text]
        return not any(map(readings, texts)) or all(positions(t, self.headings) for t in texts)

    def _distinct_names(self, column: int) -> list[str]:
        names = self._texts(column)
        rows: dict[str, int] = {}
        for row, name in enumerate(names):
            if not name:
                raise InputError(f"{self.place(row, column)}: the species has no name")
            if name_key(name) in rows:
                raise InputError(
                    f"{self.place(row, column)}: {name!r} is already in row {rows[name_key(name)]}"
                )
            rows[name_key(name)] = self.row_numbers[row]
        return names

    def place(self, row: int, column: int | None = None) -> str:
        if column is None:
            return f"{self.path}, row {self.row_numbers[row]}"
        as_read = self.row_numbers[row], self.headings[column]
        number, heading = self._origins.get((row, column), as_read)
        return f"{self.path}, row {number}, column {repr(heading) if heading else column + 1}"

    def find(self, heading: str) -> int | None:
        """The column of that name, which then counts as used."""
        found = positions(heading, self.headings)
        if len(found) > 1:
            columns = " and ".join(str(index + 1) for index in found)
            raise InputError(
                f"{self.path}, row {self._header_row}: columns {columns} are both {heading!r}"
            )
        self._used.update(found)
        return found[0] if found else None

    def find_trait(self, *headings: str) -> int | None:
        """The column under any one of a trait's headings, unless a species has that name."""
        free = [heading for heading in headings if not positions(heading, self.names)]
        found = [column for heading in free if (column := self.find(heading)) is not None]
        if len(found) > 1:
            both = " and ".join(repr(self.headings[column]) for column in found)
            raise InputError(f"{self.path}, row {self._header_row}: {both} mean the same; keep one")
        return found[0] if found else None

    def require(self, heading: str) -> int:
        if (column := self.find(heading)) is None:
            raise InputError(
                f"{self.path}, row {self._header_row}: has no column {heading!r}"
                f"{nearest(heading, self.unused)}"
            )
        return column

    @property
    def unused(self) -> list[str]:
        return [heading for index, heading in enumerate(self.headings) if index not in self._used]

    def warn_of_unused(self) -> None:
        if self.unused:
            warnings.warn(f"{self.path}: columns not used: {', '.join(self.unused)}", stacklevel=2)

    def text(self, row: int, column: int) -> str:
        return label(self._columns[column][row])

    def number(
        self,
        row: int,
        column: int,
        *,
        at_least: float = -math.inf,
        above: float = -math.inf,
        at_most: float = math.inf,
    ) -> float:
        try:
            value = to_number(self._columns[column][row], self._mark)
        except ValueError as error:
            raise InputError(f"{self.place(row, column)}: {error}") from None
        for wrong, rule in (
            (value < at_least, f"at least {at_least:g}"),
            (value <= above, f"above {above:g}"),
            (value > at_most, f"at most {at_most:g}"),
        ):
            if wrong:
                raise InputError(f"{self.place(row, column)}: is {value:g}, but must be {rule}")
        return value

    def numbers(self, column: int, **bounds: float) -> Floats:
        return np.array([self.number(row, column, **bounds) for row in range(len(self.names))])

    def optional_numbers(self, column: int | None, **bounds: float) -> Floats:
        """NaN where a cell is blank, and throughout if there is no such column."""
        return np.array(
            [
                math.nan
                if column is None or is_blank(self.text(row, column))
                else self.number(row, column, **bounds)
                for row in range(len(self.names))
            ]
        )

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
            if column not in self._used and any(map(readings, self._columns[column])):
                raise InputError(
                    f"{self.path}, row {self._header_row}: the column {heading!r} has no row, "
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
        or (len(rows) == len(headings) - known and all(map(readings, names)))
        or pair_columns(headings, rows) is not None
    )
    return holds_matrix and is_matrix, known
