"""Shows that rival readings fit Table 1 as well as the fitted one, and where others fail."""

from typing import Any

import numpy as np
import pandas as pd

from harvestlab.replication import Rerunner

from .score import table1_cells

# All were found by looking at the table, and share these fitted values.
SHARED = {"emigration": 0.01, "threshold": 1e-3, "stocking_rule": "additive"}
RIVALS: dict[str, dict[str, Any]] = {
    "Random target; any loss counts": {"harvest_target": "random", "cascade": "any"},
    "Quota; any loss counts": {"harvest_rule": "quota", "cascade": "any"},
    "Quota; a non-target's loss counts": {"harvest_rule": "quota", "cascade": "non_target"},
    "Harvest as described; a non-target's loss counts": {"cascade": "non_target"},
}
HARDEST_CELL = ("4 species", "Harvest, all patches")


def rivals(paper: Rerunner) -> pd.DataFrame:
    rows = []
    for name, departures in RIVALS.items():
        results, scorecard = paper.results(**SHARED | departures), paper.scorecard("rivals")
        cells = list(table1_cells(results, scorecard.resampler))
        (hardest,) = (c for c in cells if (c.published.row, c.published.column) == HARDEST_CELL)
        verdict, p = scorecard.add_table(cells)
        verdict_without, p_without = scorecard.add_table(c for c in cells if c is not hardest)
        misfit = np.nansum([cell.distance**2 for cell in cells])
        rows.append(
            {
                "reading": name,
                "verdict": verdict,
                "p": p,
                "percent_in_cell": hardest.ours,
                "cells_share_of_misfit": round(hardest.distance**2 / misfit, 2),
                "verdict_without_cell": verdict_without,
                "p_without_cell": p_without,
            }
        )
    return pd.DataFrame(rows)
