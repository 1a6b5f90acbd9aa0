"""Gathers the reference points, and counts what the random systems did."""

import pandas as pd

from harvestlab.replication import Simulated, Tally, means

from .settings import Settings

DECIMALS = 6  # what the search for a flat peak converges to


def analyse(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    if settings.scope == "text":
        (found,) = simulated.shards("stocks")
        return found
    (found,) = simulated.shards("predators")
    rounded = {name: found[name].round(DECIMALS) for name in ("reference_points", "cycles")}
    return found | rounded | {"random_systems": _random_systems(simulated)}


def _random_systems(simulated: Simulated) -> pd.DataFrame:
    outcomes = Tally()
    for shard in simulated.shards("random_systems"):
        outcomes.add(shard["outcomes"])
    counts = outcomes.counts
    peaks = {
        f"peak_{state}": counts["stability"] == state
        for state in ("stable", "unstable", "boundary")
    }
    return means(counts, ["model", "fished"], cycles_end=counts["cycles_end"], **peaks)
