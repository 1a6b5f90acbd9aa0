"""Means over our replicates, with their variances."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from harvestlab._errors import InputError
from harvestlab.replication._tables import column_of


@dataclass(frozen=True)
class Estimate:
    """A mean over our replicates, which a `Judge` can test.

    Estimates can be added, subtracted, and multiplied by a number. That treats them as
    independent. For scenarios that share their replicates, `Estimate.mean(after - before)` of the
    paired values is sharper. An estimate without data is NaN, and makes a claim untestable.

    Attributes
    ----------
    value
        The mean.
    variance
        That of a single replicate.
    replicates
        How many of ours it rests on.

    Examples
    --------
    >>> fished, unfished = Estimate.mean([4, 6]), Estimate.mean([9, 11])
    >>> f"{fished - unfished:.1f}"
    '-5.0'
    """

    value: float
    variance: float
    replicates: float
    _is_share: bool = field(default=False, compare=False, repr=False)

    @classmethod
    def mean(cls, values: ArrayLike) -> Self:
        """From one value for each replicate. Yes-or-no values give a share, and NaN is left out."""
        given = np.asarray(values)
        if given.dtype == bool and given.size:
            return cls.share(float(given.mean()), given.size)
        known = ~np.isnan(given.astype(float))
        return cls.ratio(1, np.where(known, given, 0), known)

    @classmethod
    def share(cls, value: float, replicates: float) -> Self:
        """From the share of that many replicates in which something happened."""
        # Jeffreys' half an observation, so that an outcome that we never saw is not impossible.
        smoothed = (value * replicates + 0.5) / (replicates + 1)
        return cls(value, smoothed * (1 - smoothed), replicates, _is_share=True)

    @classmethod
    def ratio(cls, counts: ArrayLike, above: ArrayLike, below: ArrayLike = 1) -> Self:
        """The total of `above` over that of `below`, for rows that occur `counts` times."""
        weights, top, bottom = np.broadcast_arrays(
            *(np.asarray(x, float) for x in (counts, above, below))
        )
        replicates, total = weights.sum(), np.sum(weights * bottom)
        if not total:
            return cls._without_data()
        value = np.sum(weights * top) / total
        # By the delta method.
        variance = np.sum(weights * (top - value * bottom) ** 2) * replicates / total**2
        return cls(float(value), float(variance), float(replicates))

    @classmethod
    def each_row(cls, rows: pd.DataFrame, column: str) -> list[Self]:
        """One for each row of a table that `means` made."""
        values, replicates = column_of(rows, column), column_of(rows, "replicates")
        if f"{column}_variance" in rows:
            return list(map(cls, values, rows[f"{column}_variance"], replicates))
        if ((values < 0) | (values > 1)).any():
            raise InputError(f"{column!r} is no proportion, and the table lacks {column}_variance")
        return list(map(cls.share, values, replicates))

    @classmethod
    def average_of_rows(cls, rows: pd.DataFrame, column: str) -> Self:
        """The plain average over the rows of a table that `means` made."""
        return cls._combine(cls.each_row(rows, column), [1 / len(rows) for _ in rows.index])

    @classmethod
    def trend(cls, rows: pd.DataFrame, column: str, along: str) -> Self:
        """The least-squares slope of one column along another, in a table that `means` made."""
        if column_of(rows, along).nunique() < 2:
            return cls._without_data()
        centred = rows[along].to_numpy(dtype=float) - rows[along].mean()
        return cls._combine(cls.each_row(rows, column), centred / np.sum(centred**2))

    @classmethod
    def _without_data(cls) -> Self:
        return cls(math.nan, math.nan, math.nan)

    @classmethod
    def _combine(cls, estimates: Sequence[Self], weights: Iterable[float]) -> Self:
        pairs = list(zip(estimates, weights, strict=True))
        if not pairs:
            return cls._without_data()
        return cls(
            sum(weight * estimate.value for estimate, weight in pairs),
            sum(weight**2 * estimate.variance for estimate, weight in pairs),
            min(estimate.replicates for estimate in estimates),
        )

    def __add__(self, other: Self) -> Self:
        return self._combine([self, other], [1, 1])

    def __sub__(self, other: Self) -> Self:
        return self._combine([self, other], [1, -1])

    def __mul__(self, factor: float) -> Self:
        return self._combine([self], [factor])

    __rmul__ = __mul__

    def __format__(self, spec: str) -> str:
        return format(round(self.value, 9) + 0.0, spec or ".3g")

    def error(self, replicates: float) -> float:
        """The standard error in an experiment of that many replicates."""
        return math.sqrt(self.variance / replicates)
