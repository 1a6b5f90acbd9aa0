"""A user's table whose rows are not one for each species, such as gears or years."""

from collections.abc import Sequence
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.grids import read_grid
from harvestlab._files.headed_table import HeadedTable
from harvestlab._files.headers import label, split_header
from harvestlab._files.numbers import Cell
from harvestlab._names import positions


class Records(HeadedTable):
    """`key` heads the column that says what each row is about. `others` may stand beside it.

    With `key_in_row_names`, a first column without a heading serves too, as R writes a matrix.
    """

    def __init__(
        self,
        path: Path,
        key: str,
        others: Sequence[str],
        encoding: str | None,
        *,
        key_in_row_names: bool = False,
    ) -> None:
        expected = [key, *others]
        grid = read_grid(path, encoding, lambda grid: (_headings_in(grid.rows, expected),))
        super().__init__(path, *split_header(path, grid.rows, expected), grid)
        first = next(iter(self.filled_columns()), 0)
        if key_in_row_names and not self.headings[first] and not positions(key, self.headings):
            self.headings[first] = key
        self.key_column = self.require(key)
        if not self.row_numbers:
            raise InputError(f"{path}: has no row under its header")
        self.refuse_unheaded(self.key_column)


def _headings_in(rows: dict[int, list[Cell]], expected: Sequence[str]) -> int:
    """The most that any of a sheet's first rows has."""
    opening = (list(map(label, row)) for row in list(rows.values())[:10])
    return max((sum(bool(positions(name, row)) for name in expected) for row in opening), default=0)
