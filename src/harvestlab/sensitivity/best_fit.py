"""Reports, for a table or a conclusion, the closest reading that the text allows."""

import json

import pandas as pd

from harvestlab.replication import select
from harvestlab.sensitivity.exploring import POINTS_PER_ROUND, SEARCH_WIDTHS
from harvestlab.study.setting_words import in_words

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


def closest_tables(
    confirmed: pd.DataFrame, count: int, headline: pd.DataFrame
) -> dict[str, pd.DataFrame]:
    """From the confirmation of the best reading that a search of `count` draws led to.

    `headline` is the scorecard of the headline reading, which needs no search if it agrees.
    """
    agreeing = set(select(headline, kind="table", verdict="agrees")["item"])
    searched = len(SEARCH_WIDTHS) * POINTS_PER_ROUND

    def result(kind: str, item: str, verdict: str) -> str:
        if kind == "table" and item in agreeing:
            return "yes, the headline reading"
        if verdict == "agrees":
            return "yes, by a fitted choice"
        if verdict == "inconclusive":
            return "perhaps: the closest that we found is borderline"
        return f"none of {count}, nor of {searched} more in a search"

    test = confirmed[confirmed["kind"].isin(["table", "conclusion"])]
    return {
        "closest": test.assign(
            result=list(map(result, test["kind"], test["item"], test["verdict"])),
            item=test["item"].where(test["kind"] == "table", test["quantity"]),
            p=test["ours"],
            settings=[
                "; ".join(f"{key} {in_words(value)}" for key, value in json.loads(text).items())
                for text in test["settings"]
            ],
        ),
        "closest_cells": select(confirmed, kind="number"),
    }
