"""Reports, for a table or a conclusion, the closest reading that the text allows."""

import json

import pandas as pd

from harvestlab._pipeline.analysis import select
from harvestlab.audit.summaries import in_words

CLOSEST_COLUMNS = {
    "closest": ["paper", "kind", "item", "result", "verdict", "p", "distance", "settings"],
    "closest_cells": [
        "paper",
        "item",
        "row",
        "column",
        "published",
        "ours",
        "low",
        "high",
        "verdict",
    ],
}


def closest_tables(confirmed: pd.DataFrame, count: int) -> dict[str, pd.DataFrame]:
    """From the confirmation of the best reading that a search of `count` draws led to."""
    results = {
        "agrees": "yes, by a fitted choice",
        "inconclusive": f"perhaps: the closest of {count} is borderline",
    }
    test = confirmed[confirmed["kind"].isin(["table", "conclusion"])]
    return {
        "closest": test.assign(
            result=[results.get(verdict, f"none of {count}") for verdict in test["verdict"]],
            item=test["item"].where(test["kind"] == "table", test["quantity"]),
            p=test["ours"],
            settings=[
                "; ".join(f"{key} {in_words(value)}" for key, value in json.loads(text).items())
                for text in test["settings"]
            ],
        ),
        "closest_cells": select(confirmed, kind="number"),
    }
