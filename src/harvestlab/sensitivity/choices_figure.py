"""One paper's changes of a single choice, as a grid of how far each moves each table."""

import textwrap

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.colors import SymLogNorm
from matplotlib.figure import Figure

from harvestlab._drawing import style
from harvestlab.study.paper_info import reading_label

ROW_INCHES = 0.16
VERBS = {"alternative": "", "departure adopted": "adopt ", "departure dropped": "drop, so "}


def draw_choices(choices: pd.DataFrame) -> Figure:
    moves = choices.dropna(subset="distance_before")
    if moves.empty:
        figure, (panel,) = style.panels(1, 1, height=0.7)
        panel.text(0, 0.5, "No changed choice can be measured against a published number.")
        panel.set_axis_off()
        return figure
    changed = moves["change"].map(VERBS) + moves["setting"] + " = " + moves["value"]
    readings = moves["reading"].map(reading_label)
    labels = [textwrap.shorten(text, 64) for text in readings + ": " + changed]
    flipped = moves["verdict_before"].isin(["agrees", "differs"]) & (
        moves["verdict_before"] != moves["verdict_after"]
    )
    text = moves["shift"].map(lambda shift: f"{shift:+.1f}" if abs(shift) >= 0.05 else "0")
    cells = moves.assign(label=labels, text=text + np.where(flipped, "*", ""))
    grid = cells.pivot_table(["shift", "text"], "label", "item", "first", sort=False)
    figure, (panel,) = style.panels(1, 1, height=1.1 + ROW_INCHES * len(grid))
    sns.heatmap(
        grid["shift"].astype(float),
        annot=grid["text"],
        fmt="",
        annot_kws={"size": 7},
        cmap="RdBu_r",
        norm=SymLogNorm(1, vmin=-30, vmax=30),
        cbar=False,
        linewidths=0.5,
        xticklabels=True,
        yticklabels=True,
        ax=panel,
    )
    panel.set(xlabel="", ylabel="")
    panel.tick_params(length=0, labelsize=7, labelrotation=0, labeltop=True, labelbottom=False)
    figure.supxlabel(
        "Change in distance, in standard errors. Negative (blue) is towards the published table,\n"
        "positive (red) away from it. A star marks a changed verdict.",
        fontsize=8,
    )
    return figure
