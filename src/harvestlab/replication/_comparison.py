"""Decides whether published numbers could have come from our model. See docs/audit.md."""

import math
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from statistics import NormalDist
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.replication._findings import Finding, Verdict
from harvestlab.replication._published import PublishedNumber
from harvestlab.replication._resampling import EXPERIMENTS
from harvestlab.replication._verdicts import (
    LEVEL,
    SMALLEST_P,
    Z_AT_LEVEL,
    advice_on_replicates,
    verdict_of,
)

# The variance of a 5% point estimated from n draws is about this over n, in squared SDs.
QUANTILE_VARIANCE = 6.0
NO_SUCH_NUMBER = "These settings give no such number."


@dataclass(frozen=True)
class Comparison:
    """A published number beside its value in each simulated experiment of the paper's size.

    `Scorecard.compare_table` makes these for means and frequencies. Make your own for any other
    statistic, and give them to `Scorecard.add_number` or `add_table`.

    Parameters
    ----------
    published
        The paper's number.
    simulated
        The statistic in each of a `Resampler`'s experiments, or NaN where one gives none.
    our_replicates
        How many of ours those were drawn from.
    ours
        Our own value. By default it is the experiments' median, which suits a statistic that
        grows with the sample, or their mean for a frequency.
    note
        Stands beside the verdict.
    out_of
        For a frequency, the value that stands for all replicates: 100 for a percentage.
    skewed
        Measures the distance by the square root, as suits a deviance or a variance.

    Examples
    --------
    >>> from harvestlab.replication import Resampler
    >>> import pandas as pd
    >>> runs = pd.DataFrame({"replicate": range(500), "catch": np.arange(500) / 50})
    >>> medians = [e["catch"].median() for e in Resampler(count=50).experiments(runs, 100)]
    >>> number = PublishedNumber("Results", "Median catch", "", "9.1", paper_replicates=100)
    >>> Comparison(number, medians, our_replicates=500).distance > 3
    True
    """

    published: PublishedNumber
    simulated: ArrayLike
    our_replicates: float
    _: KW_ONLY
    ours: float | None = None
    note: str = ""
    out_of: float | None = None
    skewed: bool = False

    def __post_init__(self) -> None:
        number = self.published
        if self.out_of is not None and not 0 <= number.value <= self.out_of:
            raise InputError(
                f"{number._place}: a frequency out of {self.out_of:g} cannot be "
                f"{number._compared_text}"
            )
        if number.paper_replicates is None and 0 < self.our_replicates < math.inf:
            raise InputError(f"{number._place}: say how many replicates the paper ran")

    @classmethod
    def exact(cls, published: PublishedNumber, ours: float) -> Self:
        """For a result without chance. It agrees if it rounds to the published number."""
        return cls(published, np.full(EXPERIMENTS, ours), math.inf)

    @classmethod
    def left_out(cls, published: PublishedNumber, reason: str, ours: float | None = None) -> Self:
        """For a number that cannot be tested. It is listed with the reason, and counts nowhere."""
        return cls(published, [math.nan], 0, ours=ours, note=reason)

    @cached_property
    def distance(self) -> float:
        """The published number less ours, in standard errors. NaN if it cannot be tested."""
        if not self._testable:
            return math.nan
        return float(self._distances(np.array(self.published.value)))

    @cached_property
    def _values(self) -> Floats:
        return np.asarray(self.simulated, dtype=float)

    @cached_property
    def _our_value(self) -> float:
        if not np.isfinite(self._values).any():
            return math.nan
        if self.ours is not None:
            return self.ours
        return float(np.nanmean(self._values) if self.out_of else np.nanmedian(self._values))

    @property
    def _testable(self) -> bool:
        return not math.isnan(self._our_value)

    @cached_property
    def _printed(self) -> Floats:
        return self.published._as_printed(self._values)

    @property
    def _own_variance(self) -> float:
        """The share of the simulated experiments' variance that is our own sampling error."""
        return 1 / (1 + self.our_replicates / (self.published.paper_replicates or 1))

    def _distances(self, printed: Floats) -> Floats:
        """Signed, and in standard errors. It is zero where an experiment gave no estimate."""
        if self.out_of:
            return self._deviance_roots(printed / self.out_of, self.published._unit / self.out_of)
        scale = _square_root if self.skewed else np.asarray
        ours, half = scale(self._printed), self.published._unit / 2
        middle = np.nanmean(self._printed)
        rounding = (scale(middle + half) - scale(middle - half)) ** 2 / 12
        gaps = (scale(printed) - np.nanmean(ours)) / np.sqrt(np.nanvar(ours) + rounding)
        return np.asarray(np.nan_to_num(gaps))

    def _deviance_roots(self, shares: Floats, unit: float) -> Floats:
        """Signed roots of the binomial deviance between these shares and ours."""
        ours = self._our_value / (self.out_of or 1)
        # Of the shares that round to the printed one, the nearest to ours.
        theirs = np.clip(ours, shares - unit / 2, shares + unit / 2)
        sizes = self.published.paper_replicates or 1, self.our_replicates
        pooled = (sizes[0] * theirs + sizes[1] * ours) / sum(sizes)
        deviance = 2 * sum(
            size * (_divergence(share, pooled) + _divergence(1 - share, 1 - pooled))
            for size, share in zip(sizes, (theirs, ours), strict=True)
        )
        return np.asarray(np.sign(theirs - ours) * np.sqrt(np.maximum(deviance, 0)))

    def _verdict(self, printed: Floats) -> Verdict:
        """By how far out the published number lies among the experiments, as a normal score."""
        value = self.published.value
        tail = min(float(np.mean(printed <= value)), float(np.mean(printed >= value)), 0.999)
        z = -NormalDist().inv_cdf(max(tail, 0.5 / len(printed)))
        if tail == 0:  # beyond them all, where only its distance can say how far
            z = max(z, abs(self.distance))
        error = math.sqrt(self._own_variance + QUANTILE_VARIANCE / len(printed))
        return verdict_of(z - Z_AT_LEVEL, error)

    def _finding(self) -> Finding:
        number = self.published
        notes = [number.note, self.note]
        if number.corrected:
            notes.insert(0, f"Published as {number.text}.")
        verdict: Verdict = "untestable"
        ours = low = high = distance = math.nan
        if self._testable:
            printed = self._printed[np.isfinite(self._printed)]
            low = float(np.quantile(printed, LEVEL / 2, method="lower"))
            high = float(np.quantile(printed, 1 - LEVEL / 2, method="higher"))
            verdict, distance = self._verdict(printed), round(self.distance, 2)
            ours = self._our_value
            if number.role == "p-value" and ours < SMALLEST_P:
                ours, notes = math.nan, [*notes, f"Ours is below {SMALLEST_P}."]
        elif not self.our_replicates and self.ours is not None:
            ours = self.ours
        elif not any(notes):
            notes.append(NO_SUCH_NUMBER)
        # A zero that our model all but cannot miss says nothing.
        is_certain_zero = number.value == 0 and high == 0
        return Finding(
            "number",
            number.where,
            ", ".join(filter(None, [number.row, number.column])),
            verdict,
            " ".join(filter(None, notes)),
            published=number._compared_text,
            ours=round(ours, max(6, number._decimals + 1)),
            low=low,
            high=high,
            distance=distance,
            sample_size=number.paper_replicates or math.nan,
            row=number.row,
            column=number.column,
            informative=self._testable and not number.derived and not is_certain_zero,
            role=number.role,
            corrected_from=number.text if number.corrected else "",
            advice=self._advice if verdict == "inconclusive" else "",
        )

    @property
    def _advice(self) -> str:
        return advice_on_replicates(self.our_replicates, self.published.paper_replicates or 0)


def _square_root(values: ArrayLike) -> Floats:
    return np.asarray(np.sqrt(np.maximum(values, 0)))


def _divergence(share: Floats | float, expected: Floats) -> Floats:
    with np.errstate(all="ignore"):
        return np.asarray(np.where(share > 0, share * np.log(share / expected), 0.0))
