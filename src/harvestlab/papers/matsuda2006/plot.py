"""Fig. 1, and the published frequencies against ours."""

from string import ascii_lowercase

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from harvestlab.foodweb._structure import trophic_levels
from harvestlab.replication import Results, style

from . import design, examples, published
from .bits import from_bits
from .layout import table3_column
from .settings import Settings
from .web_drawing import draw_web, web_legend

KINDS_OF_WEB = {
    "table1": {
        "i": "plain",
        "ii": "weak competition",
        "iii": "strong competition",
        "iv": "self-limited predator",
        "v": "as (ii) and (iv)",
    },
    "table2": {
        "i": "plain chain",
        "ii": "omnivory",
        "iii": "self-limited consumers",
        "iv": "as (ii) and (iii)",
    },
}
KINDS_BY_PART = {"A": "plain", "B": "self-limited consumers", "C": "as B, with fishing costs"}


def example_webs(results: Results[Settings]) -> dict[str, pd.Series]:
    """Of our webs that fit a panel's description, the first with the nearest revenue ratio."""
    chosen = {}
    for panel in examples.DESCRIPTIONS:
        alike, wanted = results.rows("examples", panel=panel), published.fig1_ratio(panel).value
        if len(alike):
            gaps = (100 * alike["ratio"] / design.RATIO_STEPS - wanted).abs()
            chosen[panel] = alike.iloc[int(gaps.argmin())]
    return chosen


def fig1(results: Results[Settings]) -> Figure:
    count, webs = len(examples.DESCRIPTIONS), example_webs(results)
    figure, axes = style.panels(2, count, height=5.3, sharey=True)
    highest = 1
    for index, (panel, description) in enumerate(examples.DESCRIPTIONS.items()):
        top, bottom = axes[index], axes[count + index]
        top.set_title(f"({panel})")
        letter = ascii_lowercase[count + index]
        if panel in webs:
            highest = max(highest, _draw_pair(top, bottom, webs[panel]))
            percent = 100 * webs[panel]["ratio"] / design.RATIO_STEPS
            bottom.set_title(f"({letter}) {percent:.0f}% of revenue")
        else:
            bottom.set_title(f"({letter})")
            for empty in (top, bottom):
                empty.set_xticks([])
                empty.text(0.5, 0.5, "We drew no\nsuch web", ha="center", transform=empty.transAxes)
        bottom.set_xlabel(f"Fishing: {description}", fontsize=7)
    axes[0].set(yticks=range(1, highest + 1), ylim=(0.6, highest + 0.6))
    axes[0].set_ylabel("Trophic level, unconstrained")
    axes[count].set_ylabel("Trophic level, constrained")
    note = "Our own webs, picked to fit what the text says of each of the paper's"
    style.legend_below(figure, web_legend(), title=note)
    return figure


def _draw_pair(top: Axes, bottom: Axes, web: pd.Series) -> int:
    """Returns the web's highest trophic level."""
    links = from_bits(web["link_bits"], design.SPECIES, design.SPECIES)
    extant, fished, fished_conserving = (
        from_bits(web[f"{name}_bits"], design.SPECIES)
        for name in ("extant", "fished", "constrained_fished")
    )
    levels, everyone = trophic_levels(links), np.ones_like(extant)
    labels = [str(number + 1) for number in range(design.SPECIES)]
    draw_web(top, links, levels, extant=extant, fished=fished, labels=labels)
    draw_web(bottom, links, levels, extant=everyone, fished=fished_conserving, labels=labels)
    return int(levels.max())


def _against(panel: Axes, series: dict[str, tuple[np.ndarray, np.ndarray]]) -> None:
    panel.axline((0, 0), slope=1, color=style.GREY, lw=0.7)
    for marker, (label, (printed, ours)) in zip(style.MARKERS, series.items(), strict=False):
        panel.plot(printed, ours, marker, mfc="none", mew=0.9, label=label)
    panel.set(xlim=(-4, 100), ylim=(-4, 100), xlabel="Published, % of webs")
    panel.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), handletextpad=0, labelspacing=0.2)


def frequencies(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(1, 3, height=3.8, sharey=True)
    for panel, (table, columns) in zip(axes, design.COLUMNS.items(), strict=False):
        series = {
            f"({column}) {KINDS_OF_WEB[table][column]}": (
                np.array(published.solution_percents(table, column)),
                results.rows(table, column=column)["percent"].to_numpy(),
            )
            for column in columns
        }
        _against(panel, series)
    parts = {
        f"{part}: {kind}": _table3_percents(results, part) for part, kind in KINDS_BY_PART.items()
    }
    _against(axes[2], parts)
    axes[0].set_ylabel("Ours, % of webs")
    note = "Each symbol is one cell of a table. On the line, ours equals the published value."
    figure.supxlabel(note, fontsize=8)
    style.letter_panels(
        axes, ["Table 1: two prey", "Table 2: three levels", "Table 3: six species"]
    )
    return figure


def _table3_percents(results: Results[Settings], part: str) -> tuple[np.ndarray, np.ndarray]:
    printed, ours = [], []
    for quantity in design.TABLE3_QUANTITIES:
        printed += published.table3_counts(part, quantity)
        ours += table3_column(results, part, quantity)[:-1]
    return np.array(printed, dtype=float) / 10, np.array(ours) / 10
