"""Fig. 1, with the unmanaged control added."""

from itertools import product
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from harvestlab.replication import Results, style

from .design import CONTROL
from .settings import Settings

BAR_WIDTH = 0.27


def fig1(results: Results[Settings]) -> Figure:
    sizes = results.settings.species
    figure, axes = style.panels(2, len(sizes), height=4.9, sharey="row")
    places = list(product(("harvest", "stocking"), sizes))
    for panel, (action, species) in zip(axes, places, strict=True):
        remaining, totals = np.arange(1, species), []
        bars: list[tuple[tuple[str, str], str, dict[str, Any]]] = [
            ((action, "one"), "One patch", {"facecolor": style.SKY, "hatch": "/////"}),
            ((action, "all"), "All patches", {"facecolor": style.ORANGE}),
            (CONTROL, "Unmanaged control", {"facecolor": "white"}),
        ]
        for offset, ((management, extent), label, look) in enumerate(bars, start=-1):
            cell = results.rows("remaining", species=species, management=management, extent=extent)
            percent = 100 * cell.set_index("remaining")["count"] / cell["count"].sum()
            heights = percent.reindex(remaining, fill_value=0)
            x = remaining + offset * BAR_WIDTH
            panel.bar(x, heights, BAR_WIDTH, label=label, edgecolor="black", lw=0.5, **look)
            totals.append(100 - percent.get(species, 0))
        summary = (
            f"Runs with any loss\nOne patch: {totals[0]:.1f}%\nAll patches: {totals[1]:.1f}%\n"
            f"Unmanaged: {totals[2]:.1f}%"
        )
        panel.text(0.04, 0.97, summary, transform=panel.transAxes, va="top", fontsize=7.5)
        panel.set(xticks=remaining, xlabel="Species left")
        panel.margins(y=0.2)
    for panel in axes[:: len(sizes)]:
        panel.set_ylabel("Share of runs, %")
    style.letter_panels(axes, [f"{action.capitalize()}, {size} species" for action, size in places])
    title = "Only runs that lost a species are drawn. Stocking can rescue the rarest species."
    style.legend_below(figure, axes[0], title=title)
    return figure
