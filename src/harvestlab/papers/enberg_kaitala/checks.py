"""Shows that Table 1 does not identify the fitted reading, and which cell is hardest to fit."""

from typing import Any

import pandas as pd

from harvestlab.papers.enberg_kaitala.score import table1_cells
from harvestlab.replication._comparison import joint_test
from harvestlab.replication._resampling import Experiments
from harvestlab.replication._simulation import random_stream
from harvestlab.study.analysis import analyse_reading
from harvestlab.study.paper_config import PaperConfig

# All were found by looking at the table, and share these two fitted values.
SHARED = {"emigration": 0.01, "threshold": 1e-3, "stocking_rule": "additive"}
RIVALS: dict[str, dict[str, Any]] = {
    "Random target; any loss counts": {"harvest_target": "random", "cascade": "any"},
    "Quota; any loss counts": {"harvest_rule": "quota", "cascade": "any"},
    "Quota; a non-target's loss counts": {"harvest_rule": "quota", "cascade": "non_target"},
    "Harvest as described; a non-target's loss counts": {"cascade": "non_target"},
}
SUSPECT = ("4 species", "Harvest, all patches")


def rivals(paper: PaperConfig) -> pd.DataFrame:
    rows = []
    for name, departures in RIVALS.items():
        changes = SHARED | departures
        results = analyse_reading(paper.with_only(paper.headline, changes), paper.headline)
        experiments = Experiments(random_stream(paper.seed, paper.name, "rivals"))
        cells = list(table1_cells(results, experiments))  # type: ignore[arg-type]
        (suspect,) = (c for c in cells if (c.published.row, c.published.column) == SUSPECT)
        whole, rest = joint_test(cells), joint_test([c for c in cells if c is not suspect])
        misfit = sum(cell.distance**2 for cell in cells if cell.testable)
        rows.append(
            {
                "reading": name,
                "verdict": whole.verdict,
                "p": whole.ours,
                "percent_in_cell": suspect.ours,
                "cells_share_of_misfit": round(suspect.distance**2 / misfit, 2),
                "verdict_without_cell": rest.verdict,
                "p_without_cell": rest.ours,
            }
        )
    return pd.DataFrame(rows)
