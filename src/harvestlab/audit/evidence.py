"""What the words in a claim mean in numbers: "higher", "rises", "no effect" and "never"."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from harvestlab.audit.comparison import LEVEL, Z_AT_LEVEL


@dataclass(frozen=True)
class Estimate:
    """A mean over replicates, with the variance of a single replicate.

    Differences treat estimates as independent. They often share communities, which makes
    "higher" a little harder to show and "no effect" a little easier.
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

    def __format__(self, spec: str) -> str:
        return format(round(self.value, 9) + 0.0, spec or ".3f")

    def _margin(self, replicates: float) -> float:
        return Z_AT_LEVEL * math.sqrt(self.variance / replicates)

    @property
    def positive(self) -> bool:
        """Above zero by more than our own sampling error."""
        return self.value > self._margin(self.replicates)

    @property
    def negative(self) -> bool:
        return self.value < -self._margin(self.replicates)

    def exceeds(self, other: Self) -> bool:
        return (self - other).positive

    def negligible(self, paper_size: int) -> bool:
        """Too small for an experiment of the paper's size to tell from zero."""
        return abs(self.value) <= self._margin(paper_size)


def estimates(rows: pd.DataFrame, column: str) -> list[Estimate]:
    """One per row: a proportion, unless the table has the column's `*_variance`."""
    values = rows[column]
    variances = rows.get(f"{column}_variance", values * (1 - values))
    return [Estimate(*parts) for parts in zip(values, variances, rows["replicates"], strict=True)]


def average(rows: pd.DataFrame, column: str) -> Estimate:
    return Estimate.combine(estimates(rows, column), [1 / len(rows) for _ in rows.index])


def trend(rows: pd.DataFrame, column: str, along: str) -> Estimate:
    """The least-squares slope of one column along another."""
    if rows[along].nunique() < 2:
        return Estimate.combine([], [])
    centred = rows[along].to_numpy(dtype=float) - rows[along].mean()
    return Estimate.combine(estimates(rows, column), centred / np.sum(centred**2))


def could_go_unseen(probability: float, paper_size: int) -> bool:
    """Could an experiment of the paper's size well have had no such case? Decides "never"."""
    return bool((1 - probability) ** paper_size >= LEVEL)


def listed(values: Iterable[float | Estimate], spec: str = ".3f") -> str:
    return ", ".join(format(value, spec) for value in values)
