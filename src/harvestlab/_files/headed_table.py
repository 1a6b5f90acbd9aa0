"""The cells under a user's header: columns by name, numbers in bounds, and each fault's place."""

import math
import warnings
from itertools import zip_longest
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.grids import Grid
from harvestlab._files.headers import NumberedRows, label
from harvestlab._files.numbers import decimal_mark, is_blank, is_number, to_number
from harvestlab._names import positions
from harvestlab._phrases import nearest

Origins = dict[tuple[int, int], tuple[int, int, str]]


class HeadedTable:
    """Rows and columns count from 0. `origins` has the place in the file of any cell that moved."""

    def __init__(
        self,
        path: Path,
        header_row: int,
        headings: list[str],
        rows: NumberedRows,
        grid: Grid,
        origins: Origins | None = None,
    ) -> None:
        self.path, self.row_numbers, self._origins = path, list(rows), origins or {}
        self.header_place = f"{path}, row {header_row}" if header_row else str(path)
        width = max([len(headings), *map(len, rows.values())])
        self.headings = headings + [""] * (width - len(headings))
        self._columns = list(zip_longest(*rows.values(), [""] * width, fillvalue=""))
        self._used = {index for index, heading in enumerate(self.headings) if not heading}
        self._without_value = grid.without_value
        cells = [cell for row in rows.values() for cell in row]
        # Without other evidence, 1.234 is a decimal unless the file could have decimal commas.
        commas = any("," in cell and is_number(cell) for cell in cells if isinstance(cell, str))
        points = grid.delimiter not in (";", "\t") and not commas
        self._mark = decimal_mark(cells, unless_shown="." if points else None)

    def place(self, row: int, column: int | None = None) -> str:
        if column is None:
            return f"{self.path}, row {self.row_numbers[row]}"
        number, _, heading = self._origin(row, column)
        return f"{self.path}, row {number}, column {repr(heading) if heading else column + 1}"

    def _origin(self, row: int, column: int) -> tuple[int, int, str]:
        as_read = self.row_numbers[row], column, self.headings[column]
        return self._origins.get((row, column), as_read)

    def is_missing(self, row: int, column: int) -> bool:
        """Empty or NA, so that a default may stand in. A formula without a value is refused."""
        self._refuse_formula(row, column)
        return is_blank(self.text(row, column))

    def _refuse_formula(self, row: int, column: int) -> None:
        if cause := self._without_value.get(self._origin(row, column)[:2]):
            raise InputError(f"{self.place(row, column)}: {cause}")

    def find(self, heading: str) -> int | None:
        """The column of that name, which then counts as used."""
        found = positions(heading, self.headings)
        if len(found) > 1:
            columns = " and ".join(str(index + 1) for index in found)
            raise InputError(
                f"{self.header_place}: columns {columns} are both {heading!r}; rename one"
            )
        self._used.update(found)
        return found[0] if found else None

    def require(self, heading: str) -> int:
        if (column := self.find(heading)) is None:
            raise InputError(
                f"{self.header_place}: has no column {heading!r}{nearest(heading, self.unused)}"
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

    def texts(self, column: int) -> list[str]:
        return [self.text(row, column) for row in range(len(self.row_numbers))]

    def filled_columns(self) -> list[int]:
        return [index for index in range(len(self.headings)) if any(self.texts(index))]

    def refuse_unheaded(self, key_column: int | None) -> None:
        """Only the key, and row numbers on the left, may do without a heading."""
        filled = self.filled_columns()
        headed = [index for index in filled if self.headings[index]]
        for index in filled:
            if index > min(headed, default=index) and index not in (*headed, key_column):
                row = next(row for row, text in enumerate(self.texts(index)) if text)
                raise InputError(
                    f"{self.place(row, index)}: {self.text(row, index)!r} has no heading. "
                    "Does a name or a decimal comma contain the separator?"
                )

    def number(
        self,
        row: int,
        column: int,
        *,
        at_least: float = -math.inf,
        above: float = -math.inf,
        at_most: float = math.inf,
    ) -> float:
        self._refuse_formula(row, column)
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
        return np.array(
            [self.number(row, column, **bounds) for row in range(len(self.row_numbers))]
        )

    def optional_numbers(self, column: int | None, **bounds: float) -> Floats:
        """NaN where a cell is blank, and throughout if there is no such column."""
        return np.array(
            [
                math.nan
                if column is None or self.is_missing(row, column)
                else self.number(row, column, **bounds)
                for row in range(len(self.row_numbers))
            ]
        )
