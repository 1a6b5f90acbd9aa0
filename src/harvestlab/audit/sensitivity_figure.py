"""The sensitivity table as a grid of shifts."""

import textwrap

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.colors import SymLogNorm
from matplotlib.figure import Figure

from harvestlab._drawing import style
from harvestlab._pipeline.paper_folder import paper_info

ROW_INCHES = 0.16
HEADING_ROWS = 3
VERBS = {"alternative": "", "departure adopted": "adopt ", "departure dropped": "drop, so "}


def draw_choices(choices: pd.DataFrame) -> Figure:
    """Papers without a published number have no distance, and appear only in the table."""
    moves = choices.dropna(subset="distance_before")
    changed = moves["change"].map(VERBS) + moves["setting"] + " = " + moves["value"]
    moves = moves.assign(
        label=[textwrap.shorten(text, 60) for text in moves["reading"] + ": " + changed]
    )
    papers = dict(list(moves.groupby("paper", sort=False)))
    heights = [rows["label"].nunique() for rows in papers.values()] or [1]
    total = 0.9 + ROW_INCHES * (sum(heights) + HEADING_ROWS * len(heights))
    figure, axes = style.panels(len(heights), 1, height=total)
    axes[0].get_gridspec().set_height_ratios(heights)  # type: ignore[union-attr]
    for panel, (paper, rows) in zip(axes, papers.items(), strict=False):
        flipped = rows["verdict_before"].isin(["agrees", "differs"]) & (
            rows["verdict_before"] != rows["verdict_after"]
        )
        text = rows["shift"].map(lambda shift: f"{shift:+.1f}" if abs(shift) >= 0.05 else "0")
        cells = rows.assign(text=text + np.where(flipped, "*", ""))
        grid = cells.pivot_table(["shift", "text"], "label", "item", "first", sort=False)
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
        panel.set_title(paper_info(str(paper)).short_title, fontweight="bold")
        panel.tick_params(length=0, labelsize=7, labelrotation=0, labeltop=True, labelbottom=False)
    figure.supxlabel(
        "Change in distance, in standard errors. Negative (blue) is towards the published table,\n"
        "positive (red) away from it. A star marks a changed verdict.",
        fontsize=8,
    )
    return figure
