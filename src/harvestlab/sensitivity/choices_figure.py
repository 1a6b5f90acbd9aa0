"""One paper's changes of a single choice, as a grid of how far each moves each table."""

import textwrap

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.colors import SymLogNorm
from matplotlib.figure import Figure

from harvestlab._drawing import style
from harvestlab.study.paper_info import PaperInfo, reading_label

ROW_INCHES = 0.16


def draw_choices(choices: pd.DataFrame, info: PaperInfo) -> Figure:
    moves = choices.dropna(subset="distance_before")
    if moves.empty:
        figure, (panel,) = style.panels(1, 1, height=0.7)
        panel.text(0, 0.5, "No changed choice can be measured against a published number.")
        panel.set_axis_off()
        return figure
    changed = moves["setting"].map(info.name_of) + " = " + moves["value"].str.replace("_", " ")
    readings = moves["reading"].map(reading_label).str.capitalize()
    labels = [textwrap.shorten(text, 96) for text in readings + ", but " + changed]
    flipped = moves["verdict_before"].isin(["agrees", "differs"]) & (
        moves["verdict_before"] != moves["verdict_after"]
    )
    text = moves["shift"].map(lambda shift: f"{shift:+.1f}" if abs(shift) >= 0.05 else "0")
    cells = moves.assign(label=labels, text=text + np.where(flipped, "*", ""))
    grid = cells.pivot_table(["shift", "text"], "label", "item", "first", sort=False)
    figure, (panel,) = style.panels(1, 1, height=1.1 + ROW_INCHES * len(grid))
    panel.tick_params(labelsize=7)  # first, as seaborn lays the figure out while it draws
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
    panel.tick_params(length=0, labelrotation=0, labeltop=True, labelbottom=False)
    figure.supxlabel(
        "Change in the distance between our table and the published one, in standard errors.\n"
        "Negative (blue) is closer, and positive (red) further. A star marks a changed verdict.",
        fontsize=8,
    )
    return figure
