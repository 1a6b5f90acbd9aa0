"""Counts the allowed readings in which each result holds, and finds the choices it hinges on."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import chi2_contingency

from harvestlab._arrays import Flags, Floats
from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.open_choices import owners, reading_at
from harvestlab._settings import setting_text
from harvestlab.audit.conclusions import joint_outcome
from harvestlab.audit.exploring import Explorer

VERDICTS = ["agrees", "differs", "inconclusive", "untestable"]
KEY = ["paper", "kind", "item", "quantity"]
COLUMNS = {
    "readings": ["paper", "draw", "setting", "value"],
    "outcomes": ["paper", "draw", "kind", "item", "quantity", "verdict", "distance", "note"],
    "robustness": [*KEY, *VERDICTS[:3], "hinges_on", "untestable"],
}
HINGE_LEVEL = 0.01  # for each result, over all the choices
RANGE_BINS = 3


def readings(explorer: Explorer, count: int) -> pd.DataFrame:
    return pd.DataFrame(
        {"paper": explorer.paper.name, "draw": draw, "setting": key, "value": setting_text(value)}
        for draw, point in enumerate(explorer.points(count))
        for key, value in reading_at(explorer.choices, point).items()
    )


def with_conclusions(explorer: Explorer, explored: pd.DataFrame) -> pd.DataFrame:
    """Adds a row for each conclusion under each draw."""
    rows = [
        {"paper": explorer.paper.name, "kind": "conclusion", "item": conclusion.source}
        | {"quantity": conclusion.statement, "draw": draw, "verdict": joint_outcome(verdicts)}
        for key, conclusion in explorer.paper.info.conclusions.items()
        for draw, verdicts in select(explored, conclusion=key).groupby("draw")["verdict"]
    ]
    return pd.concat([pd.DataFrame(rows), explored], ignore_index=True)


def robustness(explorer: Explorer, outcomes: pd.DataFrame, count: int) -> pd.DataFrame:
    """A reading that gave no result at all counts as untestable."""
    return pd.DataFrame(_counts(explorer, outcomes[outcomes["kind"] != "missing"], count))


def _counts(explorer: Explorer, outcomes: pd.DataFrame, count: int) -> Iterator[dict[str, Any]]:
    points = explorer.points(count)
    for key, rows in outcomes.groupby(KEY, sort=False):
        counts = {verdict: len(select(rows, verdict=verdict)) for verdict in VERDICTS[:3]}
        if any(counts.values()):
            decided = rows[rows["verdict"].isin(VERDICTS[:2])]
            holds = (decided["verdict"] == "agrees").to_numpy()
            hinges = hinges_on(explorer, points[decided["draw"].to_numpy(dtype=int)], holds)
            yield (
                dict(zip(KEY, key, strict=True))
                | counts
                | {
                    "hinges_on": " ".join(hinges),
                    "untestable": count - sum(counts.values()),
                }
            )


def hinges_on(explorer: Explorer, points: Floats, holds: Flags) -> list[str]:
    """The settings that holding or failing goes with, by more than chance. Strongest first."""
    if holds.all() or not holds.any():
        return []
    names, found = owners(explorer.choices), []
    for name, shares in zip(names, points.T, strict=True):
        options = explorer.choices[name].options
        groups = np.floor(shares * (len(options) if options else RANGE_BINS))
        p = float(chi2_contingency(pd.crosstab(groups, holds)).pvalue)
        found += [(round(np.log(p + 1e-300), 6), name)] * (p < HINGE_LEVEL / len(names))
    return list(dict.fromkeys(name for _, name in sorted(found)))
