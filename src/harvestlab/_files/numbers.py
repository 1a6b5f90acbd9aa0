"""Reads numbers as people write them, and refuses those that could mean two things."""

import math
import re
import unicodedata
from collections.abc import Iterable

Cell = str | float  # spreadsheets hand over numbers ready made

BLANKS = ("", "na", "n/a", "#n/a", "<na>", "nan", "null")
MINUS_SIGNS = dict.fromkeys(map(ord, "−–—\N{HYPHEN}\N{NON-BREAKING HYPHEN}"), "-")
# With the decimal mark filled in, these match 1234.5 or 1.2e3, and 1,234.5 or 1 234.5.
_PLAIN = r"[-+]?(\d+{mark}?\d*|{mark}\d+)([eE][-+]?\d+)?"
_GROUPED = r"[-+]?[1-9]\d{{0,2}}([{other} '\u2019]\d{{3}})+({mark}\d*)?"
PATTERNS = {
    mark: re.compile(f"{_PLAIN}|{_GROUPED}".format(mark=re.escape(mark), other=other), re.ASCII)
    for mark, other in ((".", ","), (",", "."))
}


def is_blank(cell: Cell) -> bool:
    """Empty, or marked as missing in the way of R, pandas or a spreadsheet."""
    return isinstance(cell, str) and cell.casefold() in BLANKS


def is_number(cell: Cell) -> bool:
    return bool(parse_number(cell))


def parse_number(cell: Cell) -> dict[str, float]:
    """The cell's value under each decimal mark that makes it a number."""
    if isinstance(cell, float):
        return dict.fromkeys(PATTERNS, cell)
    text = (cell if cell.isascii() else _in_plain_characters(cell)).strip()
    return {
        mark: float(re.sub(rf"[^-+\deE{mark}]", "", text).replace(",", "."))
        for mark, pattern in PATTERNS.items()
        if pattern.fullmatch(text)
    }


def _in_plain_characters(text: str) -> str:
    # NFKC would turn 10² into 102.
    return "".join(
        c if unicodedata.category(c) == "No" else unicodedata.normalize("NFKC", c) for c in text
    ).translate(MINUS_SIGNS)


def decimal_mark(cells: Iterable[Cell], *, unless_shown: str | None) -> str | None:
    """The mark that a table's unambiguous numbers use, or None if that cannot be told."""
    shown = {next(iter(found)) for found in map(parse_number, cells) if len(found) == 1}
    if not shown:
        return unless_shown
    return shown.pop() if len(shown) == 1 else None


def to_number(cell: Cell, mark: str | None) -> float:
    """Raises a ValueError that gives the cause."""
    found = parse_number(cell)
    if not found:
        raise ValueError(f"{cell!r} is not a number" if cell else "is empty, but needs a number")
    if len(set(found.values())) > 1 and mark is None:
        either = " or ".join(f"{value:g}" for value in found.values())
        raise ValueError(
            f"{cell!r} could be {either}; add a last zero if it is a decimal, or drop the mark"
        )
    value = found.get(mark or "", next(iter(found.values())))
    if not math.isfinite(value):
        raise ValueError(f"{cell!r} is not a finite number")
    return value
