"""Counts outcomes shard by shard. Whole numbers add up the same in any order."""

import numpy as np
import pandas as pd


class Tally:
    """How many replicates had each combination of values, in the column `count`."""

    def __init__(self) -> None:
        self.counts = pd.DataFrame()

    def add(self, outcomes: pd.DataFrame) -> None:
        new = outcomes.value_counts(sort=False).reset_index()
        both = pd.concat([self.counts, new]) if len(self.counts) else new
        self.counts = both.groupby(list(outcomes.columns))[["count"]].sum().reset_index()


def scenario_column(value: str, *scenario: object) -> str:
    return " ".join(map(str, (value, *scenario)))


def side_by_side(
    outcomes: pd.DataFrame, *, keep: list[str], across: list[str], values: list[str]
) -> pd.DataFrame:
    """One row per replicate, with a column for each of its outcomes in each scenario.

    The audit resamples such rows, because the scenarios share their communities.
    """
    wide = outcomes.pivot(index=[*keep, "replicate"], columns=across, values=values)
    wide.columns = pd.Index([scenario_column(*column) for column in wide.columns])
    return wide.reset_index().drop(columns="replicate")


def mean_and_variance(counts: pd.DataFrame, by: list[str], **values: pd.Series) -> pd.DataFrame:
    """Per group of a tally: `replicates`, each value's mean and, for a count, its `*_variance`."""
    powers = {
        f"{name}{power}": value.astype(np.int64) ** power * counts["count"]
        for name, value in values.items()
        for power in (1, 2)
    }
    sums = counts[[*by, "count"]].assign(**powers).groupby(by, as_index=False).sum()
    result = sums[by].assign(replicates=sums["count"])
    for name, value in values.items():
        result[name] = sums[f"{name}1"] / sums["count"]
        if value.dtype != bool:
            squares = sums[f"{name}2"] / sums["count"]
            result[f"{name}_variance"] = (squares - result[name] ** 2).clip(0)
    return result


def acceptance(counts: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """The share of random draws accepted, from a tally of the `draws` that each replicate took."""
    totals = counts[by].assign(replicates=counts["count"], draws=counts["draws"] * counts["count"])
    totals = totals.groupby(by, as_index=False).sum()
    return totals.assign(acceptance=totals["replicates"] / totals["draws"])
