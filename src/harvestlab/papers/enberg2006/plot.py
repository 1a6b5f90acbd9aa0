"""Figs. 1 to 4, with the symbols that the paper's captions describe."""

from collections.abc import Iterator
from itertools import cycle, product
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.special import expit

from harvestlab.replication import Results, style

from .design import COMMUNITIES, TABULATED_MANAGEMENTS, TARGETS
from .settings import Settings

MANAGEMENT_TITLES = ["Harvest", "Harvest with bycatch", "Stocking"]
FIG1_PANELS = [
    ("stable", "any_lost", "Probability of any loss"),
    ("unstable", "species_lost", "Mean number of species lost"),
    ("stable", "most_lost", "Probability of losing\nthe most abundant species"),
    ("unstable", "most_lost", "Probability of losing\nthe most abundant species"),
    ("stable", "least_lost", "Probability of losing\nthe least abundant species"),
    ("unstable", "least_lost", "Probability of losing\nthe least abundant species"),
]


def _half_interval(cells: pd.DataFrame, column: str) -> pd.Series:
    variance = cells.get(f"{column}_variance", cells[column] * (1 - cells[column]))
    return 1.96 * (variance / cells["replicates"]) ** 0.5


def fig1(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(3, 2, height=6.6, sharex=True)
    looks = list(zip(results.settings.harvest_levels, cycle(style.MARKERS), cycle(style.LINES)))
    for panel, (community, loss, label) in zip(axes, FIG1_PANELS, strict=True):
        for rate, marker, line in looks:
            cells = results.rows("noise", community=community, harvest=rate)
            error = _half_interval(cells, loss)
            panel.errorbar(
                cells["noise"],
                cells[loss],
                error,
                marker=marker,
                ls=line,
                capsize=2,
                label=f"{rate:g}",
            )
        panel.set(ylabel=label, xticks=results.settings.noise_levels)
    for panel in axes[-2:]:
        panel.set_xlabel("Strength of environmental noise, w")
    style.letter_panels(axes, [f"{panel[0].capitalize()} communities" for panel in FIG1_PANELS])
    title = "Harvest rate on the most abundant species. Bars are 95% confidence intervals."
    style.legend_below(figure, axes[0], title=title)
    return figure


def _by_management(results: Results[Settings], label: str) -> tuple[Figure, list[Axes]]:
    figure, axes = style.panels(1, 3, height=3.1, sharey=True)
    style.letter_panels(axes, MANAGEMENT_TITLES)
    for panel in axes:
        panel.set(xlabel="Initial number of species", xticks=results.settings.species)
    axes[0].set_ylabel(label)
    return figure, axes


def _series(axes: list[Axes]) -> Iterator[tuple[Axes, dict[str, str], dict[str, Any]]]:
    """Squares are stable, circles unstable; open is the least abundant target, black the most."""
    for panel, management in zip(axes, TABULATED_MANAGEMENTS, strict=True):
        for community, target in product(COMMUNITIES, TARGETS):
            look = {
                "marker": "s" if community == "stable" else "o",
                "color": style.BLUE if community == "stable" else style.ORANGE,
                "linestyle": "--" if target == "least" else "-",
                "markerfacecolor": "white" if target == "least" else "black",
                "markersize": 6.3 if target == "least" else 3.8,  # so neither hides the other
                "markeredgecolor": "black",
                "markeredgewidth": 0.8,
                "label": f"{community.capitalize()} community, {target} abundant target",
            }
            yield panel, {"management": management, "community": community, "target": target}, look


def fig2(results: Results[Settings]) -> Figure:
    figure, axes = _by_management(results, "Relative change in community size")
    for panel, treatment, look in _series(axes):
        cells = results.rows("extinctions", **treatment)
        size = cells["species"]
        error = _half_interval(cells, "species_lost") / size
        change = -cells["species_lost"] / size
        panel.plot(size, change, **look | {"markersize": 0.6 * look["markersize"]})
        # At our replicates an interval is smaller than a symbol, so it is a band as well.
        panel.fill_between(
            size, change - error, change + error, color=look["color"], alpha=0.35, lw=0
        )
    style.legend_below(figure, axes[0], columns=2, title="Bands are 95% confidence intervals")
    return figure


def _regression_figure(results: Results[Settings], response: str, label: str) -> Figure:
    figure, axes = _by_management(results, label)
    sizes = np.linspace(results.settings.species[0], results.settings.species[-1])
    for panel, treatment, look in _series(axes):
        cells = results.rows("extinctions", **treatment)
        line = results.rows("table2", response=response, **treatment).iloc[0]
        panel.plot(sizes, expit(line["intercept"] + line["slope"] * sizes), markevery=[], **look)
        points = look | {"linestyle": "", "label": None, "zorder": 3}
        panel.plot(cells["species"], cells[f"{response}_lost"], **points)
    axes[0].set_ylim(-0.04, 1.04)
    title = "Symbols are shares of the simulated communities, and lines are logistic regressions"
    style.legend_below(figure, axes[0], columns=2, title=title)
    return figure


def fig3(results: Results[Settings]) -> Figure:
    return _regression_figure(results, "target", "Probability of losing the target")


def fig4(results: Results[Settings]) -> Figure:
    return _regression_figure(results, "non_target", "Probability of losing a non-target")
