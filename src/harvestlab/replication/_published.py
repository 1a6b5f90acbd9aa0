"""A paper's own numbers, as its pages print them."""

import re
import unicodedata
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from itertools import accumulate
from pathlib import Path
from typing import get_args

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.grids import read_grid
from harvestlab._files.numbers import MINUS_SIGNS, decimal_mark, is_blank, parse_number, to_number
from harvestlab._phrases import nearest
from harvestlab.replication._findings import Role

# A comment, or the line by which Excel is told the delimiter.
SKIPPED_LINES = ("#", "sep=")
ENDINGS = " %*†‡§"  # a unit or a footnote's mark, after the number
PLAIN_NUMBER = re.compile(r"<?[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def printed_decimals(text: str) -> int:
    """2 for "0.20" or "<0.01", and -2 for "1.5e3"."""
    return -int(Decimal(text.lstrip("<")).as_tuple().exponent)


@dataclass(frozen=True)
class PublishedNumber:
    """One number that a paper prints. `PublishedTable.number` makes these.

    Parameters
    ----------
    where
        Such as "Table 1" or "Results".
    row, column
        What it is. The column may be empty.
    text
        As printed, since "0.20" and "<0.01" say how it was rounded.
    paper_replicates
        How many the paper ran for it. None for a result without chance.
    corrected
        What to compare with instead, if the page is provably wrong. Say why in `note`.
    derived
        It follows from other printed numbers, so tallies and joint tests leave it out.
    role
        "p-value", "degrees of freedom", "slope" or "standard error", which are shown apart.

    Examples
    --------
    >>> PublishedNumber("Results", "Mean catch", "", "0.20", paper_replicates=200).value
    0.2
    """

    where: str
    row: str
    column: str
    text: str
    paper_replicates: int | None = None
    _: KW_ONLY
    corrected: str | None = None
    note: str = ""
    derived: bool = False
    role: Role = ""

    def __post_init__(self) -> None:
        text = self._compared_text
        if not isinstance(text, str) or not PLAIN_NUMBER.fullmatch(text):
            raise InputError(f"{self._place}: {text!r} should be a number as text, such as '0.20'")
        if self.role not in get_args(Role):
            raise InputError(f"{self._place}: unknown role{nearest(self.role, get_args(Role))}")

    @property
    def value(self) -> float:
        """After any correction. A bound such as "<0.01" counts as zero, as does all below it."""
        return 0.0 if self._compared_text.startswith("<") else float(self._compared_text)

    @property
    def _place(self) -> str:
        return ", ".join(filter(None, [self.where, self.row, self.column]))

    @property
    def _compared_text(self) -> str:
        return self.corrected or self.text

    @property
    def _decimals(self) -> int:
        return printed_decimals(self._compared_text)

    @property
    def _unit(self) -> float:
        """The value of the last printed digit's place, such as 0.01 for "0.20"."""
        return 10.0**-self._decimals

    def _as_printed(self, values: Floats) -> Floats:
        """What the paper would have printed for these values."""
        # Round-off must not decide which way an exact half goes.
        units = np.floor(np.round(values / self._unit, 7) + 0.5)
        rounded = np.round(units * self._unit, max(10, self._decimals))
        if self._compared_text.startswith("<"):
            return np.where(values < float(self._compared_text[1:]), 0.0, rounded)
        return np.asarray(rounded)


class PublishedTable:
    """A CSV file of a paper's numbers, laid out as on the page.

    Type each number with the page's own digits. A dash or an empty cell holds no number, and a
    line that starts with # is a comment. A label or heading that spans several cells is written
    once, in the first. Several labels or headings are joined by a comma and a space.

    Parameters
    ----------
    path
        The file.
    title
        Its name in the paper, such as "Table 1" or "Results".
    paper_replicates
        How many the paper ran for each number. None for results without chance.
    label_columns, heading_rows
        How many columns label the rows, and how many rows head the columns.

    Attributes
    ----------
    rows, columns
        The labels and the headings, in the page's order.

    Examples
    --------
    >>> from tempfile import mkdtemp
    >>> path = Path(mkdtemp(), "table1.csv")
    >>> _ = path.write_text("Harvest rate,Calm,Noisy\\n0.1,0,2.5\\n0.2,12,31.0\\n")
    >>> table = PublishedTable(path, "Table 1", paper_replicates=200)
    >>> table["0.2", "Noisy"], table.number("0.2", "Noisy").value
    ('31.0', 31.0)
    """

    def __init__(
        self,
        path: str | Path,
        title: str,
        *,
        paper_replicates: int | None = None,
        label_columns: int = 1,
        heading_rows: int = 1,
    ) -> None:
        self.title, self.paper_replicates, self._path = title, paper_replicates, Path(path)
        grid = read_grid(self._path)
        if not grid.delimiter:
            raise InputError(f"{path}: save it as CSV, since a workbook stores 0.20 as 0.2")
        lines = {
            number: list(map(str, row))
            for number, row in grid.rows.items()
            if not str(row[0]).startswith(SKIPPED_LINES)
        }
        width = max(map(len, lines.values()), default=0)
        if len(lines) <= heading_rows or width <= label_columns:
            raise InputError(f"{path}: needs headings, and then rows of a label and its numbers")
        cells = [row + [""] * (width - len(row)) for row in lines.values()]
        headings = zip(*(row[label_columns:] for row in cells[:heading_rows]), strict=True)
        self._labels = _spread([tuple(row[:label_columns]) for row in cells[heading_rows:]])
        self._headings = _spread(list(headings))
        self.rows, self.columns = self._names(self._labels), self._names(self._headings)
        self._line_of = dict(zip(self.rows, list(lines)[heading_rows:], strict=True))
        self._cells = {
            (row, column): text
            for row, line in zip(self.rows, cells[heading_rows:], strict=True)
            for column, text in zip(self.columns, line[label_columns:], strict=True)
        }
        usual = None if grid.delimiter == ";" else "."
        self._mark = decimal_mark(map(_bare, self._cells.values()), unless_shown=usual)

    def __getitem__(self, place: tuple[str, str]) -> str:
        """The number at a row and column as plain text, or "" if the cell holds none."""
        row, column = map(str, place)
        for kind, name, known in (("row", row, self.rows), ("column", column, self.columns)):
            if name not in known:
                raise InputError(f"{self._path}: has no {kind} {name!r}{nearest(name, known)}")
        text = self._cells[row, column]
        if is_blank(text) or text.translate(MINUS_SIGNS) == "-":
            return ""
        try:
            value = to_number(_bare(text), self._mark)
        except ValueError as error:
            where = f"{self._path}, line {self._line_of[row]}, column {column!r}"
            raise InputError(f"{where}: {error}") from None
        bound = "<" if text.startswith("<") else ""
        return bound + _with_printed_digits(value, _bare(text))

    def number(self, row: str, column: str | None = None) -> PublishedNumber:
        """The number at a row and column. If there is only one column, it need not be named."""
        if column is None and len(self.columns) > 1:
            raise InputError(f"{self._path}: name one of its columns, {', '.join(self.columns)}")
        text = self[row, self.columns[0] if column is None else column]
        return PublishedNumber(self.title, str(row), column or "", text, self.paper_replicates)

    def _names(self, labels: list[tuple[str, ...]]) -> list[str]:
        names = [", ".join(filter(None, parts)) for parts in labels]
        if "" in names:
            raise InputError(
                f"{self._path}: a row has no label, or a column no heading. If labels take several "
                "columns, or headings several rows, give label_columns or heading_rows. Start a "
                "title's line with #, and delete any empty column"
            )
        if twice := [name for name in names if names.count(name) > 1]:
            raise InputError(
                f"{self._path}: {twice[0]!r} names two rows or columns. If it takes more than one "
                "label or heading to tell them apart, give label_columns or heading_rows"
            )
        return names


def _spread(labels: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """Fills the blanks that a label starts with from the label before it."""

    def filled(before: tuple[str, ...], label: tuple[str, ...]) -> tuple[str, ...]:
        blanks = next((place for place, part in enumerate(label) if part), 0)
        return before[:blanks] + label[blanks:]

    return list(accumulate(labels, filled))


def _bare(text: str) -> str:
    return text.removeprefix("<").rstrip(ENDINGS).strip()


def _with_printed_digits(value: float, text: str) -> str:
    """The same digits, whatever the decimal mark, the minus sign or the thousands' separator."""
    mark = next(mark for mark, found in parse_number(text).items() if found == value)
    plain = unicodedata.normalize("NFKC", text).translate(MINUS_SIGNS)
    return re.sub(rf"[^-\deE{mark}]", "", plain).replace(mark, ".")
