"""Decides whether published numbers could have come from our model. See docs/audit.md."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import NormalDist
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.replication._findings import Finding, Published, Verdict

LEVEL = 0.05
Z_AT_LEVEL = 1.96
# Our own error gets a 99% interval, so that two seeds all but never give opposite verdicts.
Z_OF_OUR_ERROR = 2.576
# The variance of a 5% point estimated from n draws is about this over n, in squared SDs.
QUANTILE_VARIANCE = 6.0
SMALLEST_P = 0.001


def verdict_of(excess: float, error: float) -> Verdict:
    """From how far a statistic lies beyond its bound, and the standard error of that."""
    if math.isnan(excess) or math.isnan(error):
        return "untestable"
    if abs(excess) < Z_OF_OUR_ERROR * error:
        return "inconclusive"
    return "differs" if excess > 0 else "agrees"


def p_text(p: float) -> str:
    return f"p < {SMALLEST_P}" if p < SMALLEST_P else f"p = {p:.2g}"


@dataclass(frozen=True)
class Comparison:
    """A published number, with its value in each simulated experiment of the paper's size.

    Those were drawn from our `replicates`, and are NaN where one gives no estimate. For a
    frequency, `whole` is the value that stands for all replicates: 100, if it is a percentage.
    `ours` defaults to the experiments' mean for a frequency, and otherwise to their median, which
    suits statistics that grow with sample size. A `skewed` number, such as a deviance, is measured
    by its square root.
    """

    published: Published
    simulated: Floats
    replicates: float
    ours: float | None = None
    note: str = ""
    whole: float | None = None
    skewed: bool = False

    def __post_init__(self) -> None:
        number = self.published
        if self.whole is not None and not 0 <= number.value <= self.whole:
            place = ", ".join(filter(None, [number.item, number.row, number.column]))
            raise InputError(
                f"{place}: a frequency out of {self.whole:g} cannot be {number.compared_text}"
            )

    @cached_property
    def our_value(self) -> float:
        if not np.isfinite(self.simulated).any():
            return math.nan
        if self.ours is not None:
            return self.ours
        return float(np.nanmean(self.simulated) if self.whole else np.nanmedian(self.simulated))

    @property
    def testable(self) -> bool:
        return not math.isnan(self.our_value)

    @cached_property
    def printed(self) -> Floats:
        return self.published.as_printed(self.simulated)

    @property
    def own_variance(self) -> float:
        """The share of the simulated experiments' variance that is our own sampling error."""
        return 1 / (1 + self.replicates / (self.published.sample_size or 1))

    def distances(self, printed: Floats) -> Floats:
        """Signed, and in standard errors. It is zero where an experiment gave no estimate."""
        if self.whole:
            return self._deviance_roots(printed / self.whole, self.published.unit / self.whole)
        scale = (lambda values: np.sqrt(np.maximum(values, 0))) if self.skewed else np.asarray
        ours, half = scale(self.printed), self.published.unit / 2
        middle = np.nanmean(self.printed)
        rounding = (scale(middle + half) - scale(middle - half)) ** 2 / 12
        gaps = (scale(printed) - np.nanmean(ours)) / np.sqrt(np.nanvar(ours) + rounding)
        return np.asarray(np.nan_to_num(gaps))

    def _deviance_roots(self, shares: Floats, unit: float) -> Floats:
        """Of the test that the paper's share and ours are one. No resampling enters it."""
        ours = self.our_value / (self.whole or 1)
        theirs = np.clip(ours, shares - unit / 2, shares + unit / 2)  # the kindest unrounding
        sizes = self.published.sample_size or 1, self.replicates
        pooled = (sizes[0] * theirs + sizes[1] * ours) / sum(sizes)
        deviance = 2 * sum(
            size * (_divergence(share, pooled) + _divergence(1 - share, 1 - pooled))
            for size, share in zip(sizes, (theirs, ours), strict=True)
        )
        return np.asarray(np.sign(theirs - ours) * np.sqrt(np.maximum(deviance, 0)))

    @cached_property
    def distance(self) -> float:
        return float(self.distances(np.array(self.published.value)))

    def _verdict(self, printed: Floats) -> Verdict:
        value = self.published.value
        tail = min(float(np.mean(printed <= value)), float(np.mean(printed >= value)), 0.999)
        z = -NormalDist().inv_cdf(max(tail, 0.5 / len(printed)))
        z = z if tail else max(z, abs(self.distance))
        error = math.sqrt(self.own_variance + QUANTILE_VARIANCE / len(printed))
        return verdict_of(z - Z_AT_LEVEL, error)

    def finding(self) -> Finding:
        number = self.published
        notes = [number.reason, self.note]
        if number.corrected:
            notes.insert(0, f"Published as {number.text}.")
        verdict: Verdict = "untestable"
        ours = low = high = distance = math.nan
        if self.testable:
            printed = self.printed[np.isfinite(self.printed)]
            low = float(np.quantile(printed, LEVEL / 2, method="lower"))
            high = float(np.quantile(printed, 1 - LEVEL / 2, method="higher"))
            verdict, distance = self._verdict(printed), round(self.distance, 2)
            ours = self.our_value
            if number.role == "p-value" and ours < SMALLEST_P:
                ours, notes = math.nan, [*notes, f"Ours is below {SMALLEST_P}."]
        elif not any(notes):
            notes.append("These settings give no such number.")
        return Finding(
            "number",
            number.item,
            ", ".join(filter(None, [number.row, number.column])),
            verdict,
            " ".join(filter(None, notes)),
            published=number.compared_text,
            ours=round(ours, 6),
            low=low,
            high=high,
            distance=distance,
            sample_size=number.sample_size or math.nan,
            row=number.row,
            column=number.column,
            # A zero that our model all but cannot miss says nothing.
            informative=self.testable and not number.derived and not number.value == high == 0,
            role=number.role,
            corrected_from=number.text if number.corrected else "",
        )


def _divergence(share: Floats | float, expected: Floats) -> Floats:
    with np.errstate(all="ignore"):
        return np.asarray(np.where(share > 0, share * np.log(share / expected), 0.0))


def not_compared(published: Published, reason: str = "") -> Comparison:
    return Comparison(published, np.array([math.nan]), 0, note=reason)


def joint_test(
    cells: Sequence[Comparison],
    quantity: str = "whole table",
    kind: Literal["table", "column"] = "table",
    note: str = "",
) -> Finding:
    """Are the cells together farther from our model than its own experiments are?

    The cells must come from the same simulated experiments, so that the p-value allows for
    their correlation. Derived cells are left out, as they would count their evidence twice.
    """
    item = cells[0].published.item
    tested = [cell for cell in cells if cell.testable and not cell.published.derived]
    if not tested:
        reason = cells[0].note or "These settings give none of its cells."
        return Finding(kind, item, quantity, "untestable", reason)
    published = np.array([cell.distance for cell in tested])
    simulated = np.array([cell.distances(cell.printed) for cell in tested])
    length, lengths = math.hypot(*published), np.sqrt(np.sum(simulated**2, axis=0))

    # Our own error moves the model, and so the table's distance, as an experiment's error would.
    along = np.sum(published[:, None] * simulated, axis=0) / (length or 1)
    own_variance = max(cell.own_variance for cell in tested) * max(1, along.var())
    error = math.sqrt(own_variance + lengths.var() * QUANTILE_VARIANCE / len(lengths))
    p, least, most = (
        (1 + int(np.sum(lengths >= length + shift - 1e-9))) / (1 + len(lengths))
        for shift in (0, Z_OF_OUR_ERROR * error, -Z_OF_OUR_ERROR * error)
    )
    verdict = verdict_of(length - float(np.quantile(lengths, 1 - LEVEL)), error)
    result = p_text(p)
    if verdict == "inconclusive":
        result += f", but our own error allows {max(least, SMALLEST_P):.2g} to {most:.2g}"
    return Finding(
        kind,
        item,
        quantity,
        verdict,
        f"Joint test of {len(tested)} cells: {result}. {note}".strip(),
        ours=round(p, 4),
        low=LEVEL,
        high=1.0,
        distance=round(length / math.sqrt(len(tested)), 2),
        informative=True,
    )
