"""One figure of each published number's distance from ours, less those that no tally counts."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from harvestlab._drawing import style
from harvestlab.replication import select
from harvestlab.replication._verdicts import Z_AT_LEVEL
from harvestlab.study.paper_info import reading_label

TICKS = (2, 5, 10, 30, 100, 300, 1000)
LOOKS = {
    "agrees": ("o", style.BLUE),
    "inconclusive": ("s", style.GREY),
    "differs": ("x", style.ORANGE),
}
GOLDEN_RATIO = (1 + 5**0.5) / 2


def draw_overview(scorecard: pd.DataFrame, titles: Mapping[str, str]) -> Figure:
    numbers = select(scorecard, kind="number", informative=True)
    strips = list(numbers.groupby(["paper", "reading"], sort=False))
    figure, (panel,) = style.panels(1, 1, height=1.2 + 0.42 * len(strips))
    panel.axvspan(
        -Z_AT_LEVEL, Z_AT_LEVEL, color=style.PALE, lw=0, label="Within 1.96 standard errors"
    )
    labels = []
    for place, ((paper, reading), strip) in enumerate(strips):
        # Spread evenly across the strip, so that equal distances do not hide each other.
        height = place + 0.7 * (np.arange(len(strip)) * GOLDEN_RATIO + 0.5) % 0.7 - 0.35
        for verdict, (marker, colour) in LOOKS.items():
            shown = (strip["verdict"] == verdict).to_numpy()
            label = verdict.capitalize() if place == 0 else None
            panel.plot(
                strip["distance"][shown],
                height[shown],
                marker,
                color=colour,
                ms=2.6,
                mew=0.7,
                mfc="none",
                label=label,
            )
        differing = f"{(strip['verdict'] == 'differs').sum()} of {len(strip)} differ"
        labels.append(f"{titles[str(paper)]}\n{reading_label(str(reading))}: {differing}")
        panel.axhline(place + 0.5, color=style.PALE, lw=0.6)
    reach = 1.3 * max([10, *numbers["distance"].abs()])
    ticks = [sign * tick for tick in TICKS if tick < reach for sign in (-1, 1)] + [0]
    panel.set_xscale("asinh", linear_width=2)
    panel.set_xticks(ticks, [f"{tick}".replace("-", "−") for tick in ticks])
    panel.set_yticks(range(len(strips)), labels)
    panel.minorticks_off()
    panel.set(xlim=(-reach, reach), ylim=(len(strips) - 0.5, -0.5))
    panel.set_xlabel("Published less regenerated, in standard errors (compressed beyond 2)")
    style.legend_below(figure, panel, title="Agreement under a fitted reading confirms nothing")
    return figure
