"""The one style of every figure, and a way of saving that gives the same bytes each time."""

import logging
from collections.abc import Sequence
from pathlib import Path
from string import ascii_lowercase
from typing import Literal

import matplotlib as mpl
import matplotlib.style
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager

from harvestlab._files.writing import written_whole

# Okabe and Ito's colour-blind-safe palette. Series differ by symbol or line as well.
BLUE, ORANGE, GREEN = "#0072B2", "#D55E00", "#009E73"
PINK, YELLOW, SKY = "#CC79A7", "#E69F00", "#56B4E9"
BLACK, GREY, PALE = "#222222", "#777777", "#E6E6E6"
COLOURS = (BLUE, ORANGE, GREEN, PINK, YELLOW, SKY)
MARKERS = ("o", "s", "^", "D", "v", "P")
LINES = ("-", "--", "-.", ":")

FAMILY = "DejaVu Sans"  # it ships with matplotlib, and so is the same everywhere
CJK_FONTS = ("Noto Sans CJK JP", "WenQuanYi Zen Hei", "Droid Sans Fallback", "Arial Unicode MS")

PAGE_WIDTH_INCHES = 7.2
DOTS_PER_INCH = 200
# Without this, each file would carry its date.
METADATA = {"pdf": {"CreationDate": None}, "svg": {"Date": None}, "png": {}}

Sharing = bool | Literal["row", "col"]


def use_style() -> None:
    """seaborn's "ticks" look, from matplotlib's copy, which spares each job seaborn's import."""
    matplotlib.style.use(["default", "seaborn-v0_8-ticks"])
    matplotlib.style.use(
        {
            "font.family": FAMILY,
            "font.size": 8,
            "axes.titlesize": 8.5,
            "axes.titlelocation": "left",
            "axes.linewidth": 0.7,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.prop_cycle": f"cycler(color={list(COLOURS)})",
            "lines.linewidth": 1.3,
            "lines.markersize": 4.5,
            **{f"{axis}tick.major.size": 3 for axis in "xy"},
            **{f"{axis}tick.minor.size": 1.5 for axis in "xy"},
            **{f"{axis}tick.major.width": 0.7 for axis in "xy"},
            **{f"{axis}tick.minor.width": 0.5 for axis in "xy"},
            "text.parse_math": False,  # a dollar sign in a species name is a dollar sign
            "pdf.fonttype": 42,
            "svg.hashsalt": "harvestlab",
        }
    )


def use_installed_fonts_too() -> None:
    """For users' names in Chinese, Japanese or Korean. The papers' figures keep to one font."""
    # Few such fonts have a bold face, and matplotlib would remark on it.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    installed = set(fontManager.get_font_names())
    mpl.rcParams["font.family"] = [FAMILY, *(name for name in CJK_FONTS if name in installed)]


def panels(
    rows: int, columns: int, *, height: float, sharex: Sharing = False, sharey: Sharing = False
) -> tuple[Figure, list[Axes]]:
    """A page-wide figure, and its panels row by row."""
    figure = Figure(figsize=(PAGE_WIDTH_INCHES, height), dpi=DOTS_PER_INCH, layout="constrained")
    FigureCanvasAgg(figure)
    grid = figure.subplots(rows, columns, sharex=sharex, sharey=sharey, squeeze=False)
    return figure, list(grid.flat)


def letter_panels(axes: Sequence[Axes], titles: Sequence[str]) -> None:
    for letter, panel, title in zip(ascii_lowercase, axes, titles, strict=False):
        panel.set_title(f"({letter}) {title}")


def legend_below(
    figure: Figure, source: Axes | Sequence[Artist], *, columns: int = 4, title: str | None = None
) -> None:
    """One legend for the whole figure, from a panel's labelled artists or from a list."""
    handles = source.get_legend_handles_labels()[0] if isinstance(source, Axes) else source
    figure.legend(handles=handles, loc="outside lower center", ncols=columns, title=title)


def log_axis(axis: mpl.axis.Axis) -> None:
    """Makes an axis logarithmic, with labels in plain text."""
    axis.axes.set(**{f"{axis.axis_name}scale": "log"})  # type: ignore[attr-defined]
    axis.set_major_formatter(lambda value, _: _plain_power(value))
    axis.set_minor_locator(mpl.ticker.NullLocator())


def _plain_power(value: float) -> str:
    if 0.001 <= value <= 10_000:
        return f"{value:g}"
    exponent = str(int(f"{value:e}".split("e")[1]))
    return "10" + exponent.translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def save(figure: Figure, path: Path, *, title: str, with_pdf: bool = True) -> None:
    figure.suptitle(title, x=0.006, ha="left", fontsize=8.5, fontweight="bold")
    # Laid out once, instead of again for every format.
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    for target in [path, path.with_suffix(".pdf")] if with_pdf else [path]:
        kind = target.suffix[1:].lower()
        with written_whole(target) as file:
            figure.savefig(file, format=kind, metadata=METADATA[kind])
