"""Draws each species' yield curve, above what its fishing does to every species' SSB."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from harvestlab._drawing import style
from harvestlab._drawing.species_lines import (
    Look,
    draw_legend,
    legend_height,
    looks_and_legend,
    species_to_name,
)
from harvestlab.spectrum._yields.question import Yields

COLUMNS = 4
TODAY: Look = {"color": style.GREY, "lw": 0.8}
FLOOR: Look = {"color": style.BLACK, "lw": 0.8, "ls": ":"}
SSB_RANGE = (1, 1e8)  # the most that is shown, in % of unfished


def draw_yields(found: Yields, labels: list[str], floor: float) -> Figure:
    """If there are more species than line styles, those with the highest curves are drawn."""
    species = np.arange(len(labels))
    heights = found.yield_curves[species, :, species].max(axis=1)
    named = species_to_name(heights)
    looks, legend = looks_and_legend(labels, named)
    legend += [("Today's F", TODAY), (f"Floor, {100 * floor:g}%", FLOOR)]
    fished = [index for index in named if heights[index] > 0] or named[:1]
    rows = math.ceil(len(fished) / COLUMNS)
    columns = math.ceil(len(fished) / rows)
    height = 0.7 + 3.1 * rows + legend_height(legend)
    figure, axes = style.panels(2 * rows, columns, height=height)
    for place in range(rows * columns):
        row, column = divmod(place, columns)
        above, below = (axes[(2 * row + half) * columns + column] for half in (0, 1))
        if place >= len(fished):
            above.set_visible(False)
            below.set_visible(False)
            continue
        _draw_species(above, below, found, fished[place], looks, floor)
        above.set_title(labels[fished[place]], fontweight="bold")
        if column == 0:
            above.set_ylabel("Its yield, g per year")
            below.set_ylabel("SSB, % of unfished")
    draw_legend(figure, legend)
    return figure


def _draw_species(
    above: Axes, below: Axes, found: Yields, fished: int, looks: list[Look], floor: float
) -> None:
    own = looks[fished] | {"lw": 2, "zorder": 3}
    above.plot(found.f, found.yield_curves[fished, :, fished], marker=".", **own)
    above.set_ylim(bottom=0)
    above.yaxis.set_major_formatter(lambda value, _: f"{value:.3g}".replace("e+", "e"))
    above.tick_params(labelbottom=False)
    unfished = np.where(found.unfished_ssb > 0, found.unfished_ssb, np.nan)
    percent = 100 * found.ssb_curves / unfished
    for index, look in enumerate(looks):
        below.plot(
            found.f, percent[fished, :, index], **(own if index == fished else look | {"lw": 1})
        )
    # One scale for all panels, so that they can be compared.
    shown = np.clip(np.nan_to_num(percent, nan=100), *SSB_RANGE)
    bottom = min(shown.min(), 10)
    if floor > 0:
        bottom = min(bottom, 100 * floor)
    below.set_ylim(bottom / 1.3, 1.3 * max(shown.max(), 100))
    style.log_axis(below.yaxis)
    below.axhline(100 * floor, **FLOOR)
    below.set_xlabel("Its F, per year")
    for panel in (above, below):
        panel.axvline(found.current.f[fished], **TODAY)
        panel.set_xlim(-0.03 * found.f[-1], 1.03 * found.f[-1])
