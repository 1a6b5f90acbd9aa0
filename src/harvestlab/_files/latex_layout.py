"""Lays a table out for an A4 page, with no LaTeX package but booktabs and longtable.

Text wraps and the type shrinks until the table fits the text's width. Failing that, it reaches into
both margins. Failing that too, its columns are dealt over several tables.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from harvestlab._files.latex_text import FALLBACK, latex_text, letters, width

TEXT_WIDTH = 345  # points, in LaTeX's article class
PAGE_WIDTH = 483  # A4 with margins of 2 cm
HALF_PAGE = 27  # ems of the smaller type
LONGEST_WORD = 11  # ems. A longer word may break anywhere, and a narrower column never wraps.
WRAPPED_COLUMN = 9  # ems, at least
HEADING_LINES = 4
CELL_LINES = 30  # a cell cannot run over the end of a page


@dataclass(frozen=True)
class Style:
    """In points. Computer Modern's small sizes are wider than their name says, hence `em`."""

    size: int
    em: float
    gap: int
    room: int


WIDE = Style(8, 8.55, 6, PAGE_WIDTH)
STYLES = (
    Style(10, 10, 12, TEXT_WIDTH),
    Style(9, 9.3, 8, TEXT_WIDTH),
    Style(8, 8.55, 6, TEXT_WIDTH),
    WIDE,
    Style(7, 8.15, 5, PAGE_WIDTH),
)


@dataclass(frozen=True)
class Column:
    """Widths are in ems."""

    heading: str
    cells: Sequence[str]
    has_numbers: bool

    @cached_property
    def unwrapped(self) -> float:
        return max(map(width, set(self.cells)), default=0)

    @cached_property
    def narrowest(self) -> float:
        texts = {self.heading, *self.cells}
        word = max(width(piece) for text in texts for piece in _pieces(text))
        heading = min(width(self.heading) / HEADING_LINES, WRAPPED_COLUMN)
        if self.unwrapped <= LONGEST_WORD:
            return max(word, heading, self.unwrapped)
        return max(word, WRAPPED_COLUMN, min(self.unwrapped / CELL_LINES, HALF_PAGE))


def longtables(columns: Sequence[Column], caption: str) -> str:
    for style in STYLES:
        if _spare(columns, style) >= 0:
            return _longtable(columns, caption, style)
    return "\n".join(
        _longtable(part, f"{caption} (Further columns.)" if index else caption, WIDE)
        for index, part in enumerate(_parts(columns))
    )


def _pieces(text: str) -> list[str]:
    """The text, cut wherever a line may end. A symbol such as a_ij stays whole."""
    return [
        piece
        for word in re.split(r"(?<= )|(?<=\w{3}[_/])", "".join(letters(text)))
        for piece in (letters(word) if width(word) > LONGEST_WORD else [word])
    ]


def _spare(columns: Sequence[Column], style: Style) -> float:
    """The ems left over when every column is at its narrowest."""
    points = style.room - style.gap * (len(columns) - 1) - 1  # one is for rounding
    return points / style.em - sum(column.narrowest for column in columns)


def _parts(columns: Sequence[Column]) -> Iterator[list[Column]]:
    """As few tables as will fit, each led by the columns that tell the rows apart."""
    labels = _labels(columns)
    rest = columns[len(labels) :]
    labels = labels or [_row_numbers(len(columns[0].cells))]
    part: list[Column] = []
    for column in rest:
        if part and _spare([*labels, *part, column], WIDE) < 0:
            yield [*labels, *part]
            part = []
        part.append(column)
    yield [*labels, *part]


def _labels(columns: Sequence[Column]) -> Sequence[Column]:
    """The leading columns that name each row, or none if they would fill half the page."""
    rows = len(columns[0].cells)
    for count in range(1, len(columns)):
        labels = columns[:count]
        if _spare(labels, WIDE) < HALF_PAGE:
            break
        if len(set(zip(*(label.cells for label in labels), strict=True))) == rows:
            return labels
    return []


def _row_numbers(rows: int) -> Column:
    return Column("Row", [str(row + 1) for row in range(rows)], has_numbers=True)


def _widths(columns: Sequence[Column], style: Style) -> list[float]:
    """Spare room goes to cells that would wrap, and what is left to headings that would."""
    widths, spare = [column.narrowest for column in columns], _spare(columns, style)
    for wishes in ([c.unwrapped for c in columns], [width(c.heading) for c in columns]):
        # The smallest wish comes first, and none takes more than an equal share.
        wanting = sorted((wish - widths[i], i) for i, wish in enumerate(wishes) if wish > widths[i])
        for served, (_, i) in enumerate(wanting):
            granted = min(wishes[i], widths[i] + spare / (len(wanting) - served))
            spare -= granted - widths[i]
            widths[i] = granted
    return widths


def _wrapped(text: str) -> str:
    spelt = [latex_text(piece) for piece in _pieces(text) if piece]
    marked = [piece if piece.endswith(" ") else rf"{piece}\allowbreak{{}}" for piece in spelt[:-1]]
    return "".join([*marked, *spelt[-1:]])


def _set(column: Column, ems: float, style: Style) -> tuple[str, list[str]]:
    """The column's type, and its heading and cells in LaTeX."""
    points = f"{ems * style.em:.1f}pt"
    if column.unwrapped > ems:
        kind = f"p{{{points}}}"
        cells = [rf"\raggedright {_wrapped(cell)}" if cell else "" for cell in column.cells]
    else:
        kind = "r" if column.has_numbers else "l"
        cells = list(map(latex_text, column.cells))
    if width(column.heading) <= ems:
        return kind, [latex_text(column.heading), *cells]
    ragged = r"\raggedleft" if kind == "r" else r"\raggedright"
    return kind, [rf"\parbox[b]{{{points}}}{{{ragged} {_wrapped(column.heading)}\strut}}", *cells]


def _longtable(columns: Sequence[Column], caption: str, style: Style) -> str:
    widths = _widths(columns, style)
    set_columns = [_set(column, ems, style) for column, ems in zip(columns, widths, strict=True)]
    kinds = "".join(kind for kind, _ in set_columns)
    end = r" \tabularnewline" if "p" in kinds else r" \\"  # \raggedright takes \\ for itself
    rows = zip(*(cells for _, cells in set_columns), strict=True)
    head, *body = (" & ".join(row) + end for row in rows)
    table = "\n".join(
        [
            rf"\begin{{longtable}}{{@{{}}{kinds}@{{}}}}",
            rf"\caption*{{\normalsize {_wrapped(caption)}}} \\",
            *(r"\toprule", head, r"\midrule", r"\endfirsthead"),
            *(r"\toprule", head, r"\midrule", r"\endhead"),
            *body,
            r"\bottomrule",
            r"\end{longtable}",
        ]
    )
    return "\n".join(
        [
            r"\begingroup",
            rf"\fontsize{{{style.size}}}{{{style.size + 2}}}\selectfont",
            rf"\setlength{{\tabcolsep}}{{{style.gap / 2:g}pt}}",
            r"\setlength{\LTcapwidth}{\linewidth}",
            r"\setlength{\LTleft}{0pt plus 1fill minus 1fill}\setlength{\LTright}{\LTleft}",
            *([FALLBACK] if r"\unicode" in table else []),
            table,
            "\\endgroup\n",
        ]
    )
