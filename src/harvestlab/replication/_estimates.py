"""Means over our replicates, with their variances, and the words that report them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike


@dataclass(frozen=True)
class Estimate:
    """A mean over replicates, with the variance of a single replicate.

    Differences treat estimates as independent. They often share communities, so this makes an
    effect a little harder to show, and its absence a little easier.
    """

    value: float
    variance: float
    replicates: float

    @classmethod
    def combine(cls, estimates: Sequence[Self], weights: Iterable[float]) -> Self:
        pairs = list(zip(estimates, weights, strict=True))
        if not pairs:
            return cls(math.nan, math.nan, math.nan)
        return cls(
            sum(weight * estimate.value for estimate, weight in pairs),
            sum(weight**2 * estimate.variance for estimate, weight in pairs),
            min(estimate.replicates for estimate in estimates),
        )

    def __sub__(self, other: Self) -> Self:
        return self.combine([self, other], [1, -1])

    def __mul__(self, factor: float) -> Self:
        return self.combine([self], [factor])

    def __format__(self, spec: str) -> str:
        return format(round(self.value, 9) + 0.0, spec)

    def error(self, replicates: float) -> float:
        """The standard error in an experiment of that size."""
        return math.sqrt(self.variance / replicates)


def share(value: float, replicates: float) -> Estimate:
    """Its variance has Jeffreys' half an observation, so that an unseen outcome is not certain."""
    smoothed = (value * replicates + 0.5) / (replicates + 1)
    return Estimate(value, smoothed * (1 - smoothed), replicates)


def ratio(counts: ArrayLike, above: ArrayLike, below: ArrayLike = 1) -> Estimate:
    """The ratio of two totals over the rows of a tally, with the delta method's variance."""
    weights, top, bottom = np.broadcast_arrays(
        *(np.asarray(x, float) for x in (counts, above, below))
    )
    replicates, total = weights.sum(), np.sum(weights * bottom)
    if not total:
        return Estimate.combine([], [])
    value = np.sum(weights * top) / total
    variance = np.sum(weights * (top - value * bottom) ** 2) * replicates / total**2
    return Estimate(float(value), float(variance), float(replicates))


def estimates(rows: pd.DataFrame, column: str) -> list[Estimate]:
    """One per row: a proportion, unless the table has the column's `*_variance`."""
    if f"{column}_variance" not in rows:
        return list(map(share, rows[column], rows["replicates"]))
    return list(map(Estimate, rows[column], rows[f"{column}_variance"], rows["replicates"]))


def average(rows: pd.DataFrame, column: str) -> Estimate:
    return Estimate.combine(estimates(rows, column), [1 / len(rows) for _ in rows.index])


def trend(rows: pd.DataFrame, column: str, along: str) -> Estimate:
    """The least-squares slope of one column along another."""
    if rows[along].nunique() < 2:
        return Estimate.combine([], [])
    centred = rows[along].to_numpy(dtype=float) - rows[along].mean()
    return Estimate.combine(estimates(rows, column), centred / np.sum(centred**2))


def _hundredths(value: Estimate | float, sign: str = "") -> str:
    """To two digits, or more where it would otherwise pass for 100."""
    size = round(100 * (value.value if isinstance(value, Estimate) else value), 9) + 0.0
    if not size or math.isnan(size):
        return f"{size:g}"
    gap = min(abs(size), round(10 * abs(100 - size), 9) or 100)
    decimals = 0 if not gap < 10 else min(3, 1 - math.floor(math.log10(gap)))
    return f"{size:{sign}.{decimals}f}"


def percent(value: Estimate | float) -> str:
    return f"{_hundredths(value)}%"


def points(value: Estimate | float) -> str:
    """A change in a share, in percentage points."""
    return f"{_hundredths(value, '+')} points"


def listed(texts: Iterable[str]) -> str:
    *first, last = [*texts] or ["none"]
    return f"{', '.join(first)} and {last}" if first else last
