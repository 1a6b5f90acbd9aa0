"""Draws a single stock's growth and its yield against effort."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from harvestlab.replication import style
from harvestlab.stock import Stock


def stock_figure(stock: Stock) -> Figure:
    figure, axes = style.panels(1, 2, height=3.0)
    draw_growth(axes[0], stock)
    draw_yield(axes[1], stock)
    style.letter_panels(axes, ["Growth", "Stock and yield"])
    return figure


def draw_growth(panel: Axes, stock: Stock) -> None:
    """Net growth against stock, unfished and at the effort of the MSY."""
    peak, sizes = stock.reference_points(), np.linspace(0, 1.04 * stock.carrying_capacity, 300)
    if stock.allee_form == "unscaled":
        sizes = sizes[1:]  # its growth jumps to zero at extinction
    fished = stock.surplus(sizes) - stock.catchability * peak.effort_at_msy * sizes
    panel.axhline(0, color=style.GREY, lw=0.7)
    panel.plot(sizes, stock.surplus(sizes), label="Unfished")
    panel.plot(sizes, fished, "--", label="At the effort of the MSY")
    for unstable, stable, colour in (
        (stock.allee_threshold or 0, stock.carrying_capacity, style.BLUE),
        (peak.minimum_start, peak.stock_at_msy, style.ORANGE),
    ):
        panel.plot([unstable], [0], "o", color=colour, mfc="white")
        panel.plot([stable], [0], "o", color=colour)
    panel.plot([], [], "o", color=style.GREY, label="Stable equilibrium")
    panel.plot([], [], "o", color=style.GREY, mfc="white", label="Unstable equilibrium")
    panel.set(xlabel="Stock, x", ylabel="Net growth, dx/dt")
    panel.legend(loc="lower left")


def draw_yield(panel: Axes, stock: Stock) -> None:
    peak = stock.reference_points()
    # Crowded towards the collapse, where a fold turns sharply.
    efforts = peak.effort_at_collapse * (1 - np.linspace(1, 1e-4, 200) ** 2)
    steady = [found for found in map(stock.under_effort, efforts) if found]
    panel.plot(efforts, [found.stock for found in steady], label="Stock")
    if stock.allee_threshold:
        lower = [found.minimum_start for found in steady]
        panel.plot(efforts, lower, ":", color=style.BLUE, label="Threshold")
    panel.plot(efforts, [found.catch for found in steady], "--", color=style.ORANGE, label="Yield")
    label = f"MSY {peak.msy:.4g} at effort {peak.effort_at_msy:.4g}"
    panel.plot(peak.effort_at_msy, peak.msy, "D", color=style.BLACK, label=label)
    panel.set(xlabel="Effort, e", ylabel="Equilibrium stock and yield")
    panel.set_ylim(0, 1.42 * max(stock.carrying_capacity, peak.msy))
    panel.legend(loc="upper center", ncols=2, columnspacing=1, borderaxespad=0)
