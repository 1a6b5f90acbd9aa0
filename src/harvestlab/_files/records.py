"""A user's table whose rows are not one for each species, such as gears or years."""

from collections.abc import Sequence
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.grids import read_grid
from harvestlab._files.headers import label, positions, split_header
from harvestlab._files.numbers import Cell, decimal_mark, readings, to_number
from harvestlab._settings import nearest


class Records:
    """`key` heads the column that says what each row is about. `others` may stand beside it."""

    def __init__(self, path: Path, key: str, others: Sequence[str], encoding: str | None) -> None:
        expected = [key, *others]
        grid = read_grid(path, encoding, lambda grid: (_headings_in(grid.rows, expected),))
        header, self.headings, rows = split_header(path, grid.rows, expected)
        self.path, self.row_numbers, self._rows = path, list(rows), list(rows.values())
        if len(found := positions(key, self.headings)) != 1:
            hint = "" if found else nearest(key, self.headings)
            raise InputError(f"{path}, row {header}: needs one column {key!r}{hint}")
        if not rows:
            raise InputError(f"{path}: has no row under its header")
        self.key_column = found[0]
        first = next(column for column, heading in enumerate(self.headings) if heading)
        for row, cells in enumerate(self._rows):
            for column, cell in enumerate(cells[first:], start=first):
                if cell != "" and not any(self.headings[column : column + 1]):
                    raise InputError(f"{self.place(row)}: {label(cell)!r} has no heading")
        numbers = [cell for cells in self._rows for cell in cells if readings(cell)]
        may_have_commas = grid.delimiter in (";", "\t") or "," in "".join(map(label, numbers))
        self._mark = decimal_mark(numbers, unless_shown=None if may_have_commas else ".")

    def place(self, row: int, column: int | None = None) -> str:
        where = "" if column is None else f", column {self.headings[column]!r}"
        return f"{self.path}, row {self.row_numbers[row]}{where}"

    def _cell(self, row: int, column: int) -> Cell:
        return self._rows[row][column] if column < len(self._rows[row]) else ""

    def text(self, row: int, column: int) -> str:
        return label(self._cell(row, column))

    def number(self, row: int, column: int) -> float:
        try:
            return to_number(self._cell(row, column), self._mark)
        except ValueError as error:
            raise InputError(f"{self.place(row, column)}: {error}") from None


def _headings_in(rows: dict[int, list[Cell]], expected: Sequence[str]) -> int:
    """The most that any of a sheet's first rows has."""
    opening = (list(map(label, row)) for row in list(rows.values())[:10])
    return max((sum(bool(positions(name, row)) for name in expected) for row in opening), default=0)
