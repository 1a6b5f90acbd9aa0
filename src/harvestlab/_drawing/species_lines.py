"""Gives each species of a mizer model a line style, and the figure a legend of them."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from harvestlab._arrays import Floats
from harvestlab._drawing import style

Look = dict[str, Any]
Legend = list[tuple[str, Look]]

LOOKS: list[Look] = [
    {"color": colour, "ls": line} for line in style.LINES for colour in style.COLOURS
]
UNNAMED: Look = {"color": style.PALE, "zorder": 1}
LEGEND_COLUMNS = 5
LEGEND_ROW_INCHES = 0.17


def species_to_name(importance: Floats) -> list[int]:
    """As many of the most important as there are line styles, in the model's order."""
    return sorted(np.argsort(-importance, kind="stable")[: len(LOOKS)].tolist())


def looks_and_legend(labels: list[str], named: list[int]) -> tuple[list[Look], Legend]:
    """Every species' look, and the legend's entries. Those that are not named look alike."""
    looks = [LOOKS[named.index(i)] if i in named else UNNAMED for i in range(len(labels))]
    legend = [(labels[index], looks[index]) for index in named]
    if len(labels) > len(named):
        legend.append(("Other species", UNNAMED))
    return looks, legend


def legend_height(legend: Legend) -> float:
    return LEGEND_ROW_INCHES * (len(legend) // LEGEND_COLUMNS)


def draw_legend(figure: Figure, legend: Legend) -> None:
    handles = [Line2D([], [], label=label, **look) for label, look in legend]
    style.legend_below(figure, handles, columns=LEGEND_COLUMNS)
