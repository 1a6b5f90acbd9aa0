"""Figs. 1 and 2 from the text, and one figure for each claim of the abstract."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from harvestlab.replication import Results, style

from .design import FISHED, TITLES, chain_name
from .settings import Settings
from .stock_drawing import draw_growth, draw_yield, stock_figure

LOST, ONLY_FISHED, SAFE = "#F6D9C4", "#56B4E9", "#CFE6F5"


def _draw_courses(panel: Axes, results: Results[Settings], model: str, policy: str) -> None:
    for start, course in results.rows("courses", model=model, policy=policy).groupby("start"):
        lives = results.value("outcomes", "final", model=model, policy=policy, start=start) > 0
        line, colour, label = (
            ("-", style.BLUE, "Persists") if lives else ("--", style.ORANGE, "Dies out")
        )
        if label in panel.get_legend_handles_labels()[1]:
            label = ""  # once in the legend is enough
        panel.plot(course["time"], course["stock"], line, color=colour, lw=1, label=label)
    panel.set(xlabel="Time", ylabel="Stock, x", ylim=(-2, 1.3 * results.settings.carrying_capacity))
    panel.legend(loc="upper right", ncols=2)


def fig1(results: Results[Settings]) -> Figure:
    return stock_figure(results.settings.stocks["logistic"])


def fig2(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(2, 2, height=5.6)
    draw_growth(axes[0], results.settings.stocks["allee"])
    draw_yield(axes[1], results.settings.stocks["allee"])
    _draw_courses(axes[2], results, "allee", "unfished")
    _draw_courses(axes[3], results, "allee", "msy_effort")
    for panel in axes[2:]:
        panel.set_xlim(0, 12 / results.settings.growth_rate)
    titles = [
        "Growth with an Allee effect",
        "Stock and yield",
        "Unfished",
        "At the effort of the MSY",
    ]
    style.letter_panels(axes, titles)
    return figure


def quota(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(1, 2, height=3.0, sharey=True)
    _draw_courses(axes[0], results, "logistic", "msy_effort")
    _draw_courses(axes[1], results, "logistic", "msy_quota")
    style.letter_panels(axes, ["MSY by constant effort, r/2q", "MSY by constant quota, rK/4"])
    return figure


def _draw_basin(panel: Axes, grid: pd.DataFrame, colours: list[str]) -> None:
    shades, top = ListedColormap(colours), len(colours) - 1
    panel.pcolormesh(
        grid.columns, grid.index, grid.astype(int), cmap=shades, vmin=0, vmax=top, rasterized=True
    )


def starting_stock(results: Results[Settings]) -> Figure:
    figure, (panel,) = style.panels(1, 1, height=3.4)
    stock, basin = results.settings.stocks["allee"], results.rows("stock_basin")
    _draw_basin(
        panel, basin.pivot(index="start", columns="effort", values="survives"), [LOST, SAFE]
    )
    peak = stock.reference_points()
    efforts = peak.effort_at_collapse * (1 - np.linspace(1, 0, 100) ** 2)
    steady = [found for found in map(stock.under_effort, efforts) if found]
    panel.plot(
        efforts, [found.stock for found in steady], color=style.BLACK, label="Stable equilibrium"
    )
    panel.plot(
        efforts,
        [found.minimum_start for found in steady],
        "--",
        color=style.BLACK,
        label="Threshold",
    )
    panel.axvline(peak.effort_at_msy, color=style.BLACK, ls=":", label="Effort of the MSY")
    panel.set(xlabel="Effort, e", ylabel="Starting stock")
    patches = [Patch(color=SAFE, label="Persists"), Patch(color=LOST, label="Dies out")]
    style.legend_below(figure, [*patches, *panel.get_legend_handles_labels()[0]], columns=5)
    return figure


def predator_basin(results: Results[Settings]) -> Figure:
    figure, (panel,) = style.panels(1, 1, height=3.6)
    basin = results.rows("predator_basin")
    points = results.rows("reference_points", model=chain_name(2))
    # Each fate is its colour's place in the list below.
    fates = basin.assign(
        fate=np.select([~basin["survives"], ~basin["survives_unfished"]], [0, 1], 2)
    )
    _draw_basin(
        panel,
        fates.pivot(index="predators", columns="start", values="fate"),
        [LOST, ONLY_FISHED, SAFE],
    )
    at_msy = points.set_index("quantity")["value"][["prey_at_msy", "stock_at_msy"]]
    panel.plot(*at_msy, "D", color=style.BLACK, label="State at the predator's MSY")
    alone = results.settings.stocks["allee"].reference_points().minimum_start
    panel.axvline(alone, color=style.BLACK, ls="--", label="Smallest start for the prey's own MSY")
    panel.set(xlabel="Starting prey", ylabel="Starting predators")
    patches = [
        Patch(color=SAFE, label="Reaches the predator's MSY"),
        Patch(color=ONLY_FISHED, label="Reaches it, but would die out unfished"),
        Patch(color=LOST, label="Dies out"),
    ]
    style.legend_below(figure, [*patches, *panel.get_legend_handles_labels()[0]], columns=2)
    return figure


def food_chains(results: Results[Settings]) -> Figure:
    lengths = [chain.levels for chain in results.settings.food_chains]
    figure, axes = style.panels(1, len(lengths), height=3.3, sharey=True)
    for panel, levels in zip(axes, lengths, strict=True):
        for level, marker in zip(range(1, levels + 1), style.MARKERS, strict=False):
            course = results.rows("chain_courses", levels=levels, level=level)
            label = f"Level {level}" if level > 1 else "Level 1 (prey)"
            panel.plot(
                course["effort"],
                course["final"],
                marker=marker,
                ms=3,
                markevery=(2 * level, 15),
                lw=1,
                label=label,
            )
        point = {"model": chain_name(levels), "quantity": "effort_at_msy"}
        effort = results.value("reference_points", "value", **point)
        panel.axvline(effort, color=style.BLACK, ls=":", lw=1, label="Effort of the MSY")
        panel.set_xlabel("Effort on the top level")
    axes[0].set_ylabel("Final size, starting from the unfished state")
    style.letter_panels(axes, [f"{levels} levels" for levels in lengths])
    style.legend_below(figure, axes[-1], columns=6)
    return figure


def _cases(
    results: Results[Settings], axes: list[Axes], label: str
) -> Iterator[tuple[Axes, dict[str, str]]]:
    cases = list(product(TITLES, FISHED))
    style.letter_panels(axes, [f"{TITLES[model]},\n{fished} fished" for model, fished in cases])
    for index, (panel, (model, fished)) in enumerate(zip(axes, cases, strict=True)):
        starts_a_row = index % len(FISHED) == 0
        panel.set(xlabel="Effort, e", ylabel=label if starts_a_row else "")
        yield panel, {"model": model, "fished": fished}


def _draw_branch(panel: Axes, scan: pd.DataFrame, column: str) -> None:
    for stable, line, label in (
        (True, "-", "Stable equilibrium"),
        (False, "--", "Unstable equilibrium"),
    ):
        shown = scan["stable"] == stable
        joined = shown | shown.shift(fill_value=False)  # so that the two lines meet
        panel.plot(scan["effort"], scan[column].where(joined), line, color=style.BLUE, label=label)


def bifurcations(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(2, 3, height=5.2, sharey=True)
    for panel, case in _cases(results, axes, "Prey"):
        scan = results.rows("bifurcations", **case)
        panel.fill_between(
            scan["effort"],
            scan["lowest"],
            scan["highest"],
            color=LOST,
            lw=0,
            label="Simulated range",
        )
        _draw_branch(panel, scan, "prey")
        hopf = results.value("cycles", "hopf_effort", **case)
        panel.axvline(hopf, color=style.BLACK, ls=":", lw=1, label="Cycles end (Hopf)")
    style.legend_below(figure, axes[0])
    return figure


def yield_stability(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(2, 3, height=5.2)
    for panel, case in _cases(results, axes, "Equilibrium yield"):
        _draw_branch(panel, results.rows("bifurcations", **case), "catch")
        peak = results.rows("cycles", **case).iloc[0]
        panel.plot(
            *peak[["effort_at_largest_yield", "largest_yield"]],
            "D",
            color=style.BLACK,
            label="Largest yield",
        )
        sample = results.rows("random_systems", **case).iloc[0]
        share = sample["peak_unstable"]
        state = "a species dies out" if peak["stability"] == "boundary" else peak["stability"]
        note = f"At the peak: {state}\nUnstable in {share:.0%} of random systems"
        panel.text(0.03, 0.99, note, transform=panel.transAxes, va="top", fontsize=7)
        panel.set_ylim(0, 1.35 * peak["largest_yield"])
    style.legend_below(figure, axes[0])
    return figure
