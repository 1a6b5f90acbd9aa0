"""Draws a mizer model's biomass and yield over the years, and its final spectra."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from harvestlab._arrays import Floats
from harvestlab._drawing import style
from harvestlab._drawing.species_lines import (
    Look,
    draw_legend,
    legend_height,
    looks_and_legend,
    species_to_name,
)
from harvestlab.spectrum._mizer.running import Projection

RESOURCE = {"color": style.GREY, "lw": 2.2}
DECADES = 8  # how far below its largest value a panel reaches


def draw_projection(found: Projection, labels: list[str]) -> Figure:
    """If there are more species than line styles, those with most biomass are named."""
    looks, legend = looks_and_legend(labels, species_to_name(found.biomass[-1]))
    legend.append(("Resource", RESOURCE))
    figure, (biomass, catch, spectra) = style.panels(1, 3, height=2.9 + legend_height(legend))
    _draw_lines(biomass, found.years, found.biomass.T, looks)
    _draw_lines(catch, found.years, found.yields.T, looks)
    resource = found.resource[-1, -len(found.sizes) :]
    per_log_size = np.vstack([found.spectra[-1], resource]) * found.sizes**2
    _draw_lines(spectra, found.sizes, per_log_size, [*looks, RESOURCE])
    style.log_axis(spectra.xaxis)
    biomass.set(xlabel="Year", ylabel="Biomass, g")
    catch.set(xlabel="Year", ylabel="Yield, g per year", xlim=biomass.get_xlim())
    spectra.set(xlabel="Body mass, g", ylabel="Biomass per log size, g")
    titles = ["Biomass", "Yield", f"Spectra in year {found.years[-1]:g}"]
    style.letter_panels([biomass, catch, spectra], titles)
    draw_legend(figure, legend)
    return figure


def _draw_lines(panel: Axes, x: Floats, lines: Floats, looks: list[Look]) -> None:
    """On a log scale, where zero is a gap."""
    if not lines.any():
        panel.text(0.5, 0.5, "None", transform=panel.transAxes, ha="center", color=style.GREY)
        panel.set_yticks([])
        return
    for values, look in zip(lines, looks, strict=True):
        # A lone value between gaps would otherwise not show.
        shown = np.pad(values > 0, 1)
        lone = shown[1:-1] & ~shown[:-2] & ~shown[2:]
        panel.plot(x, np.where(values > 0, values, np.nan), marker=".", markevery=lone, **look)
    style.log_axis(panel.yaxis)
    top, bottom = np.log10(lines.max()), np.log10(lines[lines > 0].min())
    panel.set_ylim(10 ** np.floor(max(bottom, top - DECADES)), 10 ** np.ceil(top + 0.1))
