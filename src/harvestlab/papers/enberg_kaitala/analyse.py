"""Counts extinctions and cascades."""

import pandas as pd

from harvestlab._pipeline.analysis import Shards, Tables
from harvestlab._statistics.tally import Tally, acceptance, mean_and_variance, side_by_side
from harvestlab.papers.enberg_kaitala.settings import Settings

CELL = ["species", "management", "extent"]


def _losses(outcomes: pd.DataFrame) -> dict[str, pd.Series]:
    """The three things that a cascade could mean."""
    return {
        "any": outcomes["species_lost"] > 0,
        "two_or_more": outcomes["species_lost"] >= 2,
        "non_target": outcomes["others_lost"] > 0,
    }


def analyse(settings: Settings, shards: Shards) -> Tables:
    outcomes, patterns, sampling = Tally(), Tally(), Tally()
    for shard in shards("management"):
        found = shard["outcomes"]
        outcomes.add(found.drop(columns="replicate"))
        sampling.add(shard["sampling"])
        cascades = found.assign(cascade=_losses(found)[settings.cascade])
        patterns.add(side_by_side(cascades, keep=["species"], across=CELL[1:], values=["cascade"]))

    extinctions = mean_and_variance(outcomes.counts, CELL, **_losses(outcomes.counts))
    table1 = extinctions[CELL].assign(
        percent=100 * extinctions[settings.cascade], replicates=extinctions["replicates"]
    )
    remaining = outcomes.counts.assign(
        remaining=outcomes.counts["species"] - outcomes.counts["species_lost"]
    )
    others = outcomes.counts["others_lost"]
    only_others = (others > 0) & (others == outcomes.counts["species_lost"])
    return {
        "target_spared": mean_and_variance(outcomes.counts, CELL, others_lost=only_others),
        "table1": table1,
        "extinctions": extinctions,
        "remaining": remaining.groupby([*CELL, "remaining"], as_index=False)[["count"]].sum(),
        "sampling": acceptance(sampling.counts, ["species"]),
        "patterns": patterns.counts,
    }
