"""Compares reruns, each with one choice or the seed changed, with the main run."""

import math
from collections.abc import Iterator, Sequence

import pandas as pd

from harvestlab.replication import select

KEY = ["paper", "reading", "kind", "item", "quantity"]
RERUN_COLUMNS = ["paper", "reading", "change", "setting", "value"]
MOVE_COLUMNS = [
    *("item", "distance_before", "distance_after", "shift"),
    *("verdict_before", "verdict_after", "note"),
]


def distances(scorecard: pd.DataFrame) -> dict[str, tuple[float, str]]:
    """Of one reading: each table's distance and verdict, and the same for its other numbers."""
    found = {}
    for item, numbers in select(scorecard, kind="number").groupby("item", sort=False):
        test, tested = select(scorecard, kind="table", item=item), select(numbers, informative=True)
        if len(test):
            found[str(item)] = test["distance"].item(), test["verdict"].item()
        elif len(tested):
            verdict = f"{(tested['verdict'] == 'agrees').sum()} of {len(tested)} agree"
            found[str(item)] = round(math.sqrt((tested["distance"] ** 2).mean()), 2), verdict
    return found


def _moves(before: pd.DataFrame, after: pd.DataFrame) -> Iterator[list[object]]:
    moved = distances(after)
    for item, (distance, verdict) in distances(before).items():
        new_distance, new_verdict = moved.get(item, (math.nan, "untestable"))
        shift = round(new_distance - distance, 2)
        yield [item, distance, new_distance, shift, verdict, new_verdict, ""]
    claims = select(before, kind="claim", informative=True).merge(
        after, on=KEY, suffixes=("", "_after")
    )
    flipped = claims[claims["verdict"] != claims["verdict_after"]]
    counts = [
        f"{(claims[column] == 'agrees').sum()} hold" for column in ("verdict", "verdict_after")
    ]
    note = "; ".join(flipped["quantity"] + " (now " + flipped["verdict_after"] + ")")
    yield ["Claims", math.nan, math.nan, math.nan, *counts, note]


def choices(main: pd.DataFrame, reruns: Sequence[pd.DataFrame]) -> pd.DataFrame:
    rows = []
    for rerun in reruns:
        what = rerun.iloc[0]
        if what["change"] != "seed":
            before = select(main, paper=what["paper"], reading=what["reading"])
            rows += [[*what[RERUN_COLUMNS], *move] for move in _moves(before, rerun)]
    return pd.DataFrame(rows, columns=[*RERUN_COLUMNS, *MOVE_COLUMNS])


def flips(main: pd.DataFrame, reruns: Sequence[pd.DataFrame]) -> pd.DataFrame:
    reseeded = [select(rerun, change="seed") for rerun in reruns]
    both = main.merge(pd.concat([main[:0], *reseeded]), on=KEY, suffixes=("", "_other"))
    both["flipped"] = both["verdict"] != both["verdict_other"]
    # Between any two of the seeds, this run's among them.
    for verdict in ("agrees", "differs"):
        both[verdict] = (both[["verdict", "verdict_other"]] == verdict).any(axis=1)
    counted = both.groupby([*KEY, "verdict"], sort=False, as_index=False).agg(
        flips=("flipped", "sum"),
        other_seeds=("flipped", "size"),
        agrees=("agrees", "any"),
        differs=("differs", "any"),
    )
    counted["reversed"] = counted.pop("agrees") & counted.pop("differs")
    return counted[(counted["flips"] > 0) | (counted["kind"] == "table")]
