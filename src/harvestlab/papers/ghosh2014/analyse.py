"""Gathers the reference points, and counts what the random systems did."""

import pandas as pd

from harvestlab.papers.ghosh2014.settings import Settings
from harvestlab.replication._tables import Tally, mean_and_variance
from harvestlab.study.analysis import Shards, Tables

DECIMALS = 6  # what the search for a flat peak converges to


def analyse(settings: Settings, shards: Shards) -> Tables:
    if settings.scope == "text":
        (found,) = shards("stocks")
        return found
    (found,) = shards("predators")
    rounded = {name: found[name].round(DECIMALS) for name in ("reference_points", "cycles")}
    return found | rounded | {"random_systems": _random_systems(shards)}


def _random_systems(shards: Shards) -> pd.DataFrame:
    outcomes = Tally()
    for shard in shards("random_systems"):
        outcomes.add(shard["outcomes"])
    counts = outcomes.counts
    peaks = {
        f"peak_{state}": counts["stability"] == state
        for state in ("stable", "unstable", "boundary")
    }
    return mean_and_variance(counts, ["model", "fished"], cycles_end=counts["cycles_end"], **peaks)
