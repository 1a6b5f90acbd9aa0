"""Our own figures, since our copy has none of the paper's."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from harvestlab.replication import Results, style

from .closure_drawing import draw_spectra, draw_ssb
from .design import RECOMPUTED, TIMED, UNCHANGED
from .settings import Settings

TIMES = {
    "t50": ("o", style.BLUE, "To 50% of the unfished spawning stock"),
    "t80": ("s", style.ORANGE, "To 80%"),
}
SWEEPS = [
    ("species", "", "Number of species", "Community"),
    ("size", "", "Target's asymptotic size, kg", "Body size"),
    ("bycatch", "", "Bycatch, share of the target's F", "Bycatch"),
    ("beta", RECOMPUTED, "Target's predator-prey mass ratio, β", f"Prey size, {RECOMPUTED}"),
    ("beta", UNCHANGED, "Target's predator-prey mass ratio, β", f"Prey size, {UNCHANGED}"),
]


def trajectory(results: Results[Settings]) -> Figure:
    figure, (panel,) = style.panels(1, 1, height=3.0)
    course = results.rows("trajectory")
    draw_ssb(panel, course["year"].to_numpy(), course["ssb_ratio"].to_numpy())
    return figure


def spectra(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(1, 2, height=3.2)
    table = results.rows("spectra").query("size >= 1")  # smaller fish hardly change
    last = table["year"].max()
    moments = {-1: "Pristine", 0: "At closure"} | {
        y: f"After {y} years" for y in (last // 5, last) if y > 0
    }
    for panel, whose in zip(axes, ("target", "community"), strict=True):
        by_year = table.pivot(index="size", columns="year", values=whose)
        drawn = {label: by_year[year].to_numpy() for year, label in moments.items() if year <= last}
        draw_spectra(panel, by_year.index.to_numpy(), drawn)
    style.letter_panels(axes, ["Target species", "Whole community"])
    style.legend_below(figure, axes[0])
    return figure


def departure(results: Results[Settings]) -> Figure:
    figure, (panel,) = style.panels(1, 1, height=3.3)
    density = results.rows("spectra").pivot(index="size", columns="year", values="community")
    density = density[(density > 0).all(axis=1)]
    change = np.log2(density.div(density[-1], axis=0).drop(columns=-1).to_numpy())
    if change.size:
        years, sizes = density.columns[1:], density.index
        mesh = panel.pcolormesh(
            years, sizes, change, cmap="RdBu_r", vmin=-1, vmax=1, rasterized=True
        )
        bar = figure.colorbar(
            mesh, extend="both", label="Community density over pristine", pad=0.02
        )
        bar.set_ticks(
            np.log2([0.5, 0.7, 1, 1.4, 2]).tolist(), labels=["0.5", "0.7", "1", "1.4", "2"]
        )
        style.log_axis(panel.yaxis)
    panel.set(xlabel="Years since closure", ylabel="Body mass, g")
    return figure


def _draw_times(panel: Axes, runs: pd.DataFrame, x: pd.Series, longest: float, line: str) -> None:
    timed = runs["status"].isin(TIMED)
    for column, (marker, colour, label) in TIMES.items():
        panel.plot(x, runs[column], marker=marker, ls=line, color=colour, ms=3.5, lw=1, label=label)
    beyond = x[timed & runs["t80"].isna()]
    look = {"color": style.ORANGE, "mfc": "white", "label": f"80% not reached in {longest:g} years"}
    panel.plot(beyond, np.full(len(beyond), longest), "^", **look)  # type: ignore[arg-type]
    for place, status in zip(x[~timed], runs["status"][~timed], strict=True):
        panel.plot(place, 0.03 * longest, "x", color=style.GREY)
        panel.text(place, 0.08 * longest, status, rotation=90, ha="center", color=style.GREY)
    panel.set_ylim(0, 1.05 * longest)


def recovery_times(results: Results[Settings]) -> Figure:
    figure, axes = style.panels(2, 3, height=5.9, sharey=True)
    longest = results.settings.closure_years
    for panel, (experiment, variant, label, _) in zip(axes, SWEEPS, strict=False):
        runs = results.rows("recovery", experiment=experiment, variant=variant)
        _draw_times(panel, runs, runs["value"], longest, "-")
        panel.set_xlabel(label)
        if experiment in ("size", "beta"):
            style.log_axis(panel.xaxis)
        if experiment == "size":
            panel.set_xticks(runs["value"], [f"{grams / 1000:g}" for grams in runs["value"]])
    pulses = results.rows("recovery", experiment="pulse").reset_index()
    _draw_times(axes[-1], pulses, pulses.index.to_series(), longest, "")
    axes[-1].set_xticks(
        pulses.index, pulses["variant"], rotation=50, ha="right", rotation_mode="anchor", size=7
    )
    for panel in axes[::3]:
        panel.set_ylabel("Years from closure")
    style.letter_panels(axes, [*(sweep[-1] for sweep in SWEEPS), "Fishing pulse"])
    style.legend_below(figure, axes[0])
    return figure
