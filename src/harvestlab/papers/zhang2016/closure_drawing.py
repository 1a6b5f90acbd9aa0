"""Draws the course of a fishery closure."""

import numpy as np
from matplotlib.axes import Axes

from harvestlab.replication import style

YEARS_BEFORE = 5  # of the unfished stock, drawn before fishing starts


def draw_ssb(panel: Axes, years: np.ndarray, ratio: np.ndarray) -> None:
    """`ratio` is the target's SSB over its pristine SSB."""
    panel.axvspan(years[0], 0, color=style.PALE, lw=0, label="Fishing")
    panel.plot(np.append(years[0] - YEARS_BEFORE, years), 100 * np.append(1, ratio), label="Target")
    for level, line in ((0.5, "--"), (0.8, ":")):
        reached = years[(years >= 0) & (ratio >= level)]
        when = f"after {reached[0]:.1f} years" if reached.size else "not reached"
        panel.axhline(100 * level, color=style.GREY, lw=0.8, ls=line, label=f"{level:.0%}: {when}")
    panel.set(xlabel="Years since closure", ylabel="Spawning stock, % of pristine")
    panel.set_ylim(bottom=0)
    panel.legend(loc="lower right")


def draw_without_closure(panel: Axes, years: np.ndarray, ratio: np.ndarray) -> None:
    """For a target that fishing does not deplete, or that dies out before fishing starts."""
    if len(years) == 1:
        note = "The target dies out unfished"
        panel.text(0.5, 0.5, note, transform=panel.transAxes, ha="center", color=style.GREY)
        panel.set(xticks=[], yticks=[])
        return
    panel.plot(years - years[0], 100 * ratio)
    panel.set(xlabel="Years of fishing", ylabel="Spawning stock, % of pristine")
    panel.set_ylim(bottom=0)


def draw_spectra(panel: Axes, sizes: np.ndarray, spectra: dict[str, np.ndarray]) -> None:
    """Each spectrum is numbers per gram, and is drawn as biomass per log size."""
    for index, (label, density) in enumerate(spectra.items()):
        biomass = np.where(density > 0, density * sizes**2, np.nan)
        panel.plot(sizes, biomass, ls=style.LINES[index % len(style.LINES)], label=label)
    style.log_axis(panel.xaxis)
    style.log_axis(panel.yaxis)
    panel.set(xlabel="Body mass, g", ylabel="Biomass per log size, g")
