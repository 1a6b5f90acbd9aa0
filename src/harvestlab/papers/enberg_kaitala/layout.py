"""Table 1, laid out as the paper prints it, with the control added."""

import numpy as np
import pandas as pd

from harvestlab.replication import Results

from .design import CONTROL, HEADINGS, MANAGED
from .settings import Settings


def control_percents(results: Results[Settings], action: str) -> pd.Series:
    """By community size, the cascades of unmanaged runs, counted as Table 1 counts them."""
    if results.settings.cascade == "non_target":  # the control then needs that action's target
        rows = results.rows("paired", management=action, extent="all")
        return 100 * rows.set_index("species")["control_non_target"]
    return results.rows("table1", management="none").set_index("species")["percent"]


def table1(results: Results[Settings]) -> pd.DataFrame:
    columns = {"Initial community size": np.array(results.settings.species)}
    for action, extent in MANAGED:
        rows = results.rows("table1", management=action, extent=extent)
        columns[HEADINGS[action, extent]] = rows["percent"].to_numpy()
    if results.settings.cascade == "non_target":
        for action in ("harvest", "stocking"):
            columns[f"Control for {action}"] = control_percents(results, action).to_numpy()
    else:
        columns[HEADINGS[CONTROL]] = control_percents(results, "harvest").to_numpy()
    return pd.DataFrame(columns)
