"""Counts the allowed readings in which each result holds, and finds the choices it hinges on."""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import chi2_contingency

from harvestlab._arrays import Flags, Floats
from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.open_choices import owners, reading_at
from harvestlab._settings import setting_text
from harvestlab.audit.exploring import Explorer

VERDICTS = ["agrees", "differs", "inconclusive", "untestable"]
KEY = ["paper", "kind", "item", "quantity"]
COLUMNS = {
    "readings": ["paper", "draw", "setting", "value"],
    "outcomes": ["paper", "draw", "kind", "item", "quantity", "verdict", "distance", "note"],
    "robustness": [*KEY, *VERDICTS[:3], "hinges_on", "untestable", "found_by_search"],
}
HINGE_LEVEL = 0.01  # for each result, over all the choices
RANGE_BINS = 3
NEAREST_SHARE = 0.125  # of the readings, which stand in for holding if none does


def readings(explorer: Explorer, count: int) -> pd.DataFrame:
    return pd.DataFrame(
        {"paper": explorer.paper.name, "draw": draw, "setting": key, "value": setting_text(value)}
        for draw, point in enumerate(explorer.points(count))
        for key, value in reading_at(explorer.choices, point).items()
    )


def robustness(
    explorer: Explorer, explored: pd.DataFrame, count: int, found_by_search: Collection[str] = ()
) -> pd.DataFrame:
    """`found_by_search` names the conclusions that hold in an allowed reading, but in no drawn one.

    A reading that gave no result at all counts as untestable.
    """
    points, rows = explorer.points(count), []

    def hinges(outcomes: pd.DataFrame, holds: pd.Series) -> list[str]:
        return hinges_on(explorer, points[outcomes["draw"].to_numpy(dtype=int)], holds.to_numpy())

    for key, outcomes in explored[explored["kind"] != "missing"].groupby(KEY, sort=False):
        counts = {verdict: len(select(outcomes, verdict=verdict)) for verdict in VERDICTS[:3]}
        decided = outcomes[outcomes["verdict"].isin(VERDICTS[:2])]
        settings = hinges(decided, decided["verdict"] == "agrees")
        if was_found := key[-1] in found_by_search:
            distances = outcomes["distance"]
            settings = hinges(outcomes, distances <= distances.quantile(NEAREST_SHARE))
        if any(counts.values()):
            others = {"untestable": count - sum(counts.values()), "found_by_search": was_found}
            rows.append(
                dict(zip(KEY, key, strict=True)) | counts | {"hinges_on": settings} | others
            )
    table = pd.DataFrame(rows, columns=COLUMNS["robustness"])
    return table.assign(
        hinges_on=[
            " ".join(_with_its_claims(explorer, explored, row, table))
            for row in table.to_dict("records")
        ]
    )


def _with_its_claims(
    explorer: Explorer, explored: pd.DataFrame, row: Mapping[Any, Any], table: pd.DataFrame
) -> list[str]:
    """A conclusion that goes both ways also hinges on what its claims do."""
    settings = list(row["hinges_on"])
    for key, conclusion in explorer.paper.info.conclusions.items():
        if conclusion.statement == row["quantity"] and row["agrees"] and row["differs"]:
            claims = table[table["quantity"].isin(select(explored, conclusion=key)["quantity"])]
            settings += [name for names in claims["hinges_on"] for name in names]
    return list(dict.fromkeys(settings))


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
