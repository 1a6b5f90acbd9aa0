"""Draws a food web by trophic level, with its fisheries and extinctions."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch

from harvestlab.foodweb._structure import has_loop
from harvestlab.replication import style

EXTANT: dict[str, Any] = {"facecolor": "#CFE6F5", "edgecolor": style.BLACK, "linestyle": "-"}
EXTINCT: dict[str, Any] = {"facecolor": "white", "edgecolor": style.GREY, "linestyle": ":"}
DOTTED = (0, (1, 1.6))
CLEARANCE = 0.3  # between a link and another species, in trophic levels


def _across(levels: np.ndarray) -> np.ndarray:
    """Spreads each level evenly, and staggers lone species so that links do not hide them."""
    x = np.empty(len(levels))
    for level in np.unique(levels):
        members = np.flatnonzero(levels == level)
        stagger = (0.3, -0.3, 0.05)[level % 3] if len(members) == 1 else 0.08 * (-1) ** level
        x[members] = (2 * np.arange(len(members)) + 1) / len(members) - 1
        if level > 1:
            x[members] += stagger
    return x


def _bend(places: list[tuple[float, float]], start: int, end: int) -> float:
    """The gentlest arc between two species that keeps clear of the others."""
    # As complex numbers, a product with 1j is a quarter turn, which points across the chord.
    points = np.array([complex(*place) for place in places])
    chord, along = points[end] - points[start], np.linspace(0, 1, 30)[:, None]

    def clearance(bend: float) -> float:
        arc = points[start] + chord * along * (1 - 2j * bend * (1 - along))
        nearest = np.abs(arc - np.delete(points, [start, end])).min(initial=CLEARANCE)
        leaves_the_panel = np.abs(arc.real).max() > 1.1
        return float(nearest - 1 if leaves_the_panel else nearest)

    return max((0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3, 0.4, -0.4), key=clearance)


def draw_web(
    panel: Axes,
    links: np.ndarray,
    levels: np.ndarray,
    *,
    extant: np.ndarray,
    fished: np.ndarray,
    labels: Sequence[str],
) -> None:
    """`links[i, j]` is True if i eats j. Each label must be short enough for a circle.

    A web with a feeding loop is drawn as a ring.
    """
    looped = has_loop(links, levels)
    if looped:
        turns = 2 * np.pi * np.arange(len(levels)) / len(levels)
        x, y, top = 0.9 * np.sin(turns), 2 + np.cos(turns), 3
    else:
        x, y, top = _across(levels), levels, levels.max()
    places = list(zip(x, y, strict=True))
    for eater, food in np.argwhere(links):
        alive = extant[eater] and extant[food]
        panel.add_patch(
            FancyArrowPatch(
                places[food],
                places[eater],
                arrowstyle="-",
                connectionstyle=f"arc3,rad={_bend(places, food, eater)}",
                color=style.BLACK if alive else style.GREY,
                linestyle="-" if alive else DOTTED,
                linewidth=0.9,
            )
        )
    for place, label, alive, is_fished in zip(places, labels, extant, fished, strict=True):
        panel.scatter(*place, s=170, linewidth=0.9, zorder=3, **(EXTANT if alive else EXTINCT))
        panel.annotate(label, place, ha="center", va="center_baseline", zorder=4)
        if is_fished:
            arrow = {"arrowstyle": "<|-", "color": style.ORANGE, "lw": 1.6, "shrinkB": 7}
            offset = (18 if place[0] >= 0 else -18, 14)
            panel.annotate("", place, offset, textcoords="offset points", arrowprops=arrow)
    for artist in (*panel.patches, *panel.texts):
        artist.set_in_layout(False)  # measuring them is slow, and they lie within the panel
    panel.set(xlim=(-1.15, 1.15), xticks=[], yticks=[] if looped else range(1, top + 1))
    panel.set_ylim(0.6, top + 0.6)
    panel.spines[["bottom", "left"]].set_visible(False)
    panel.tick_params(length=0)


def web_legend() -> list[Artist]:
    look: dict[str, Any] = {"markersize": 8, "markeredgewidth": 0.9, "marker": "o"}
    return [
        Line2D([], [], color=style.BLACK, lw=0.9, mfc=EXTANT["facecolor"], label="Extant", **look),
        Line2D([], [], color=style.GREY, ls=DOTTED, mfc="white", label="Extinct", **look),
        Line2D([0, 1], [0, 0], color=style.ORANGE, marker=">", ms=6, label="Fishery"),
    ]
