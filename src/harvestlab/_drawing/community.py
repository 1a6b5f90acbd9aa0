"""Draws a community's densities, and the rates of management that lose a species."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from harvestlab._arrays import Flags, Floats
from harvestlab._drawing import style
from harvestlab.competition._management import ACTIONS, Impact

OFFSETS = (-0.2, 0, 0.2)  # so that the symbols in a species' row do not hide each other


def community_figure(
    labels: Sequence[str], alive: Flags, densities: Floats, impacts: Sequence[Impact]
) -> Figure:
    """`densities` and `impacts` are those of the species that are `alive`."""
    height = 1.6 + 0.25 * len(labels)
    figure, axes = style.panels(1, 2 if impacts else 1, height=height, sharey=True)
    places = np.flatnonzero(alive)
    axes[0].barh(places, np.nan_to_num(densities, posinf=0, neginf=0), color=style.SKY)
    for place in np.flatnonzero(~alive).tolist():
        axes[0].text(0, place, " not among the survivors", va="center", color=style.GREY)
    axes[0].set_xlim(left=0)
    axes[0].set_yticks(range(len(labels)), labels)
    axes[0].set(xlabel="Unmanaged equilibrium density", ylim=(len(labels) - 0.4, -0.6))
    if impacts:
        for action, marker, offset in zip(ACTIONS, style.MARKERS, OFFSETS, strict=False):
            rates = np.array(
                [i.smallest_rate for i in impacts if i.management == action], dtype=float
            )
            axes[1].plot(rates, places + offset, marker, label=action.capitalize())
        axes[1].set(xlabel="Smallest rate on this target that loses a species", xlim=(-0.03, 1.03))
        note = "No symbol means that no rate up to 1 does"
        if any(impact.unbounded_rate is not None for impact in impacts):
            note += ", or that densities grow without limit"
        style.legend_below(figure, axes[1], title=note)
    return figure
