"""Counts extinctions and cascades."""

import pandas as pd

from harvestlab.replication import Simulated, Tally, means

from .settings import Settings

CELL = ["species", "management", "extent"]


def _losses(outcomes: pd.DataFrame) -> dict[str, pd.Series]:
    """The three things that a cascade could mean."""
    return {
        "any": outcomes["species_lost"] > 0,
        "two_or_more": outcomes["species_lost"] >= 2,
        "non_target": outcomes["others_lost"] > 0,
    }


def like_for_like(pairs: pd.DataFrame) -> pd.DataFrame:
    """The same three, in managed runs and in their controls, from a tally of such pairs.

    A target that dies out unmanaged is counted in neither. Stocking rescues most such targets,
    and that would hide what it does to the other species.
    """
    others, control = pairs["others_lost"], pairs["control_others_lost"]
    target_killed = pairs["target_lost"] > pairs["control_target_lost"]
    managed = _losses(pd.DataFrame({"species_lost": others + target_killed, "others_lost": others}))
    unmanaged = _losses(pd.DataFrame({"species_lost": control, "others_lost": control}))
    managed["others_only"] = (others > 0) & (pairs["target_lost"] == 0)
    unmanaged["others_only"] = (control > 0) & (pairs["control_target_lost"] == 0)
    return means(
        pairs,
        CELL,
        **managed,
        **{f"control_{name}": loss for name, loss in unmanaged.items()},
        control_target=pairs["control_target_lost"] > 0,
        only_if_managed=pairs["lost_only_if_managed"] > 0,
    )


def analyse(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    outcomes, pairs, patterns, sampling = Tally(), Tally(), Tally(), Tally()
    for shard in simulated.shards("management"):
        found = shard["outcomes"]
        outcomes.add(found.drop(columns="replicate"))
        pairs.add(shard["pairs"])
        sampling.add(shard["sampling"])
        cascades = found.assign(cascade=_losses(found)[settings.cascade])
        patterns.add_whole_replicates(
            cascades, by=["species"], scenario=CELL[1:], outcomes=["cascade"]
        )

    extinctions = means(outcomes.counts, CELL, **_losses(outcomes.counts))
    table1 = extinctions[CELL].assign(
        percent=100 * extinctions[settings.cascade], replicates=extinctions["replicates"]
    )
    remaining = outcomes.counts.assign(
        remaining=outcomes.counts["species"] - outcomes.counts["species_lost"]
    )
    return {
        "paired": like_for_like(pairs.counts),
        "table1": table1,
        "extinctions": extinctions,
        "remaining": remaining.groupby([*CELL, "remaining"], as_index=False)[["count"]].sum(),
        "sampling": _acceptance(sampling.counts),
        "patterns": patterns.counts,
    }


def _acceptance(sampling: pd.DataFrame) -> pd.DataFrame:
    """The share of random communities accepted, from a tally of the draws that each one took."""
    totals = sampling.assign(
        replicates=sampling["count"], draws=sampling["draws"] * sampling["count"]
    )
    totals = totals.groupby("species", as_index=False)[["replicates", "draws"]].sum()
    return totals.assign(acceptance=totals["replicates"] / totals["draws"])
