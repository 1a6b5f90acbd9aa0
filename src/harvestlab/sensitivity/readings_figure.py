"""A specification curve: the allowed readings in order, over their choices and verdicts."""

import textwrap

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from harvestlab._arrays import Floats
from harvestlab._drawing import style
from harvestlab.replication import select
from harvestlab.sensitivity.exploring import Explorer
from harvestlab.study.open_choices import OpenChoice
from harvestlab.study.setting_words import in_words

OUTCOMES = {
    "agrees": ("Holds", style.BLUE),
    "inconclusive": ("Undecided", "#BBBBBB"),
    "differs": ("Fails, at least in part", style.YELLOW),
    "untestable": ("Undecided: no result", "white"),
}
CURVE_INCHES, CHOICE_INCHES, CONCLUSION_INCHES = 1.8, 0.17, 0.34


def draw_readings(explorer: Explorer, outcomes: pd.DataFrame, count: int) -> Figure:
    curves = _curves(explorer, outcomes).reindex(range(count))
    order = np.sqrt((curves**2).mean(axis=1)).sort_values(kind="stable").index.to_numpy()
    labels, shades = _choice_rows(explorer, explorer.points(count)[order])
    verdicts = select(outcomes, kind="conclusion").pivot_table(
        "verdict", "quantity", "draw", "first", sort=False
    )
    verdicts = verdicts[(verdicts.fillna("untestable") != "untestable").any(axis=1)]
    heights = [CURVE_INCHES, CHOICE_INCHES * len(labels), CONCLUSION_INCHES * len(verdicts)]
    figure, (top, middle, bottom) = style.panels(3, 1, height=sum(heights) + 1.9, sharex=True)
    top.get_gridspec().set_height_ratios(heights)  # type: ignore[union-attr]

    _draw_curves(top, curves.iloc[order], explorer.paper.info.readings_ordered_by)
    _draw_grid(middle, shades, labels, cmap="Greys", vmin=-0.15, vmax=1)
    codes = verdicts.reindex(columns=order).fillna("untestable").map(list(OUTCOMES).index)
    colours = ListedColormap([colour for _, colour in OUTCOMES.values()])
    statements = [textwrap.fill(text, 56) for text in verdicts.index]
    _draw_grid(bottom, codes.to_numpy(), statements, cmap=colours, vmin=0, vmax=len(OUTCOMES) - 1)
    bottom.set_xlabel("Allowed readings, in order")
    style.letter_panels(
        [top, middle, bottom], ["Result", "Choices, from light to dark as listed", "Conclusions"]
    )
    patches = [Patch(fc=colour, ec=style.GREY, label=label) for label, colour in OUTCOMES.values()]
    style.legend_below(figure, patches)
    return figure


def _curves(explorer: Explorer, outcomes: pd.DataFrame) -> pd.DataFrame:
    """By draw: each table's distance or, for a paper without tables, the number of one claim."""
    if explorer.paper.info.published_tables:
        tables = select(outcomes, kind="table")
        return tables.pivot_table("distance", "draw", "item", sort=False, dropna=False)
    return select(outcomes, kind="claim").pivot_table("ours", "draw", "quantity")


def _draw_curves(panel: Axes, curves: pd.DataFrame, label: str | None) -> None:
    places = np.arange(len(curves)) + 0.5
    for marker, (name, values) in zip(style.MARKERS, curves.items(), strict=False):
        panel.plot(places, values, marker, ms=2, label=str(name))
    if label is None:
        panel.axhline(1, color=style.GREY, lw=0.8, ls="--", label="A good fit")
        style.log_axis(panel.yaxis)
        low, high = panel.get_ylim()
        ticks = [tick for tick in (0.2, 0.5, 1, 2, 5, 10, 20, 50) if low <= tick <= high]
        panel.set_yticks(ticks)
        panel.legend(loc="center right", bbox_to_anchor=(-0.16, 0.5), fontsize=7)
    panel.set_ylabel(label or "Distance from the published\ntable, in standard errors")


def _choice_rows(explorer: Explorer, points: Floats) -> tuple[list[str], Floats]:
    columns = iter(points.T)
    rows = [
        row
        for name, choice in explorer.choices.items()
        for row in _rows_of(name, choice, [next(columns) for _ in range(choice.dimensions)])
    ]
    return [label for label, _ in rows], np.array([shades for _, shades in rows])


def _rows_of(name: str, choice: OpenChoice, shares: list[Floats]) -> list[tuple[str, Floats]]:
    if choice.range:
        low, high = (np.atleast_1d(end)[choice.range.varying] for end in choice.extremes())
        return [
            (f"{name}: {in_words(float(a))} to {in_words(float(b))}", along)
            for a, b, along in zip(low, high, shares, strict=True)
        ]
    options = list(dict.fromkeys(map(in_words, choice.extremes())))
    if len(options) == 1:
        return []
    places = np.array(
        [options.index(in_words(choice.at(np.array([share])))) for share in shares[0]]
    )
    return [(f"{name}: {', '.join(options)}", places / (len(options) - 1))]


def _draw_grid(panel: Axes, cells: Floats, labels: list[str], **colours: object) -> None:
    panel.pcolormesh(cells, rasterized=True, **colours)  # type: ignore[arg-type]
    panel.hlines(range(1, len(labels)), 0, cells.shape[1], color="white", lw=1.5)
    panel.set_yticks(np.arange(len(labels)) + 0.5, labels, fontsize=7)
    panel.invert_yaxis()
    panel.tick_params(axis="y", length=0)
