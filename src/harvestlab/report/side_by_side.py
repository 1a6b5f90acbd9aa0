"""Lays a published table beside the same table under each reading."""

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

MOST_NUMBERS_ACROSS = 12


def shown(cell: Mapping[Any, Any]) -> str:
    """Our number to the paper's own digits, with one more for a small whole number."""
    ours, published = cell["ours"], str(cell["published"])
    if cell["verdict"] == "untestable" and math.isnan(ours):
        return "–"
    if cell["role"] == "p-value" and not ours >= 0.01:
        return "<0.01"
    decimals = max(0, -int(Decimal(published.lstrip("<")).as_tuple().exponent))
    decimals += decimals == 0 and abs(ours) < 10 and ours != round(ours)
    return f"{round(ours, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def side_by_side(cells_by_reading: Mapping[str, pd.DataFrame]) -> dict[str, Any]:
    """The columns come in groups that are narrow enough to print."""
    first = next(iter(cells_by_reading.values()))
    first = first[first["role"] != "degrees of freedom"]  # the same under every reading
    fullest = first["row"].value_counts(sort=False).idxmax()
    columns = pd.concat([first[first["row"] == fullest], first])["column"].unique()
    per_group = max(1, MOST_NUMBERS_ACROSS // (1 + len(cells_by_reading)))
    return {
        "readings": list(cells_by_reading),
        "rows": first["row"].unique(),
        "groups": np.array_split(np.array(columns), math.ceil(len(columns) / per_group)),
        "published": {(c["row"], c["column"]): c["published"] for c in first.to_dict("records")},
        "ours": {
            (reading, str(cell["row"]), cell["column"]): cell | {"shown": shown(cell)}
            for reading, cells in cells_by_reading.items()
            for cell in cells.to_dict("records")
        },
    }
