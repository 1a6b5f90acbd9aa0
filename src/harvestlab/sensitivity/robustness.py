"""Counts the allowed readings in which each result holds, and finds the choices it depends on."""

import json
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import chi2_contingency, mannwhitneyu

from harvestlab._arrays import Flags, Floats
from harvestlab._settings import setting_text
from harvestlab.replication import select
from harvestlab.sensitivity.exploring import Explorer
from harvestlab.study.open_choices import owners, reading_at

TESTED_VERDICTS = ["agrees", "differs", "inconclusive"]
KEY = ["paper", "kind", "item", "quantity"]
COLUMNS = {
    "readings": ["paper", "draw", "setting", "value"],
    "outcomes": ["paper", "draw", "kind", "item", "quantity", "verdict", "distance", "note"],
    "robustness": [
        *KEY,
        *TESTED_VERDICTS,
        "hinges_on",
        "untestable",
        "found_by_search",
        "simulations",
    ],
}
HINGE_LEVEL = 0.01  # for each result, over all the choices
NEAREST_SHARE = 0.125  # if a result holds in no reading, this share of the nearest stand in

# By simulation, the settings that it sees.
Inputs = dict[str, dict[str, Any]]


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

    A reading that gave no result at all counts as untestable. `simulations` says how many different
    simulations lie behind a row, which can be far fewer than the readings.
    """
    points, rows = explorer.points(count), []
    inputs = [_simulation_inputs(explorer, point) for point in points]

    for key, outcomes in explored[explored["kind"] != "missing"].groupby(KEY, sort=False):
        counts = {verdict: len(select(outcomes, verdict=verdict)) for verdict in TESTED_VERDICTS}
        if not any(counts.values()):
            continue
        rests_on = outcomes["simulations"].iloc[0].split() or list(inputs[0])
        was_found = key[-1] in found_by_search
        if was_found:
            holds = outcomes["distance"] <= outcomes["distance"].quantile(NEAREST_SHARE)
        else:
            outcomes = outcomes[outcomes["verdict"].isin(["agrees", "differs"])]
            holds = outcomes["verdict"] == "agrees"
        found = hinges_on(explorer, points[outcomes["draw"].to_numpy(dtype=int)], holds.to_numpy())
        # An even design ties some choices to combinations of others, which would get the blame.
        settings = [name for name in found if _can_matter(name, rests_on, inputs[0])]
        simulated = {json.dumps([given[name] for name in rests_on]) for given in inputs}
        rows.append(
            {
                **dict(zip(KEY, key, strict=True)),
                **counts,
                "hinges_on": " ".join(settings),
                "untestable": count - sum(counts.values()),
                "found_by_search": was_found,
                "simulations": len(simulated),
            }
        )
    return pd.DataFrame(rows, columns=COLUMNS["robustness"])


def _simulation_inputs(explorer: Explorer, point: Floats) -> Inputs:
    reading = explorer.paper.headline
    paper = explorer.paper.with_only(reading, reading_at(explorer.choices, point))
    return {shard.simulation: shard.settings for shard in paper.all_shards()}


def _can_matter(setting: str, simulations: Collection[str], inputs: Inputs) -> bool:
    """Not if only other simulations see it. One that none sees belongs to the analysis."""
    seeing = {name for name, settings in inputs.items() if setting in settings}
    return not seeing or not seeing.isdisjoint(simulations)


def hinges_on(explorer: Explorer, points: Floats, holds: Flags) -> list[str]:
    """The settings that holding or failing goes with, by more than chance. Strongest first."""
    if holds.all() or not holds.any():
        return []
    names, found = owners(explorer.choices), []
    for name, shares in zip(names, points.T, strict=True):
        options = explorer.choices[name].options
        if options:
            p = chi2_contingency(pd.crosstab(np.floor(shares * len(options)), holds)).pvalue
        else:
            p = mannwhitneyu(shares[holds], shares[~holds]).pvalue
        if p < HINGE_LEVEL / len(names):
            found.append((round(np.log(p + 1e-300), 6), name))
    return list(dict.fromkeys(name for _, name in sorted(found)))
