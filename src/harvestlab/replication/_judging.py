"""Judges a claim by what an experiment of the paper's size would show. See docs/audit.md."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self

from harvestlab._errors import InputError
from harvestlab.replication._estimates import Estimate
from harvestlab.replication._findings import Verdict
from harvestlab.replication._verdicts import (
    LEVEL,
    Z_AT_LEVEL,
    Z_OF_OUR_ERROR,
    Z_ONE_SIDED,
    advice_on_replicates,
    verdict_of,
)

BEST_FIRST: list[Verdict] = ["agrees", "inconclusive", "differs"]
UNDECIDED = "Our own sampling error covers the deciding bound."


@dataclass(frozen=True)
class Check:
    """The result of testing a claim, from a `Judge` or from the methods here.

    Attributes
    ----------
    verdict
        "agrees", "differs", "inconclusive" or "untestable".

    Examples
    --------
    >>> Check.every([Check.holds(2 > 1), Check.holds(2 > 3)]).verdict
    'differs'
    """

    verdict: Verdict
    _why: str = ""
    _excess: float = math.nan  # beyond its bound, in our own standard errors
    _advice: str = ""

    def __bool__(self) -> bool:
        raise InputError("join checks with Check.every or Check.some, not with `and` or `or`")

    @classmethod
    def holds(cls, is_true: object, *numbers: float) -> Self:
        """For a result without chance. Give the `numbers` behind it: a NaN makes it untestable."""
        if any(map(math.isnan, numbers)):
            return cls("untestable")
        return cls("agrees" if is_true else "differs")

    @classmethod
    def every(cls, checks: Iterable[Self]) -> Self:
        """For a claim that needs all of these to hold: the worst of them."""
        return cls._best_first(checks)[-1]

    @classmethod
    def some(cls, checks: Iterable[Self]) -> Self:
        """For a claim that needs one of these to hold: the best of them."""
        return cls._best_first(checks)[0]

    @classmethod
    def either_way(cls, first: Self, second: Self, doubt: str) -> Self:
        """For a claim that could be meant in two ways. If they disagree, `doubt` says why."""
        worse = cls.every([first, second])
        if first.verdict == second.verdict or worse.verdict == "untestable":
            return worse
        return cls("inconclusive", doubt)

    @classmethod
    def _best_first(cls, checks: Iterable[Self]) -> list[Self]:
        """A claim that lacks one of its parts is untestable as a whole."""
        parts = list(checks)
        if not parts or any(check.verdict == "untestable" for check in parts):
            return [cls("untestable")]

        def badness(check: Self) -> tuple[int, float]:
            excess = -math.inf if math.isnan(check._excess) else check._excess
            return BEST_FIRST.index(check.verdict), excess

        return sorted(parts, key=badness)


@dataclass(frozen=True)
class Judge:
    """Tests an `Estimate` by what an experiment of the paper's size would show.

    A claim of an effect needs one that such an experiment would show 19 times in 20. A claim of a
    limit fails only if such an experiment would contradict it 19 times in 20. More replicates of
    ours sharpen a verdict, and never move those bounds.

    Parameters
    ----------
    paper_replicates
        How many the paper ran.

    Examples
    --------
    >>> heavy, light = Estimate.share(0.4, 2000), Estimate.share(0.1, 2000)
    >>> Judge(paper_replicates=200).rises(heavy - light).verdict
    'agrees'
    """

    paper_replicates: int

    def rises(self, effect: Estimate) -> Check:
        """The effect, such as a difference or a trend, is above zero."""
        if _checked(effect).value == effect.variance == 0:
            return Check("differs", "There is no effect at all.")
        why_not = "An experiment of the paper's size could not be relied on to show this."
        if effect.value < -Z_OF_OUR_ERROR * effect.error(effect.replicates):
            why_not = "An effect goes the other way."
        return self._check(self._slack(effect) - effect.value, effect, why_not)

    def falls(self, effect: Estimate) -> Check:
        """The effect is below zero."""
        return self.rises(effect * -1)

    def changes(self, effect: Estimate) -> Check:
        """The effect is not zero."""
        return self.rises(effect * math.copysign(1, _checked(effect).value))

    def no_effect(self, effect: Estimate) -> Check:
        """The effect is below the smallest that the paper's experiment would call significant."""
        significant = Z_AT_LEVEL * _checked(effect).error(self.paper_replicates)
        return self.within(effect, -significant, significant)

    def within(self, estimate: Estimate, low: float = -math.inf, high: float = math.inf) -> Check:
        """The estimate lies between the limits. "Most" is `within(share, low=0.5)`."""
        if _checked(estimate)._is_share and (low > 1 or 1 < high < math.inf):
            raise InputError("the estimate is a share, so its limits run from 0 to 1, not to 100")
        beyond = max(low - estimate.value, estimate.value - high)
        return self._check(beyond - self._slack(estimate), estimate)

    def never(self, share: Estimate) -> Check:
        """It happens in no replicate."""
        highest = 1 - LEVEL ** (1 / self.paper_replicates)
        if math.isnan(_checked(share).value):
            return Check("untestable")
        # The square root steadies the error of so rare a count.
        root = Estimate(math.sqrt(max(share.value, 0)), 1 / 4, share.replicates)
        return self._check(root.value - math.sqrt(highest), root)

    def always(self, share: Estimate) -> Check:
        """It happens in every replicate."""
        return self.never(replace(_checked(share), value=1 - share.value))

    def _slack(self, estimate: Estimate) -> float:
        return Z_ONE_SIDED * estimate.error(self.paper_replicates)

    def _check(self, excess: float, estimate: Estimate, why_not: str = "") -> Check:
        error = estimate.error(estimate.replicates)
        verdict, distance = verdict_of(excess, error), excess / error if error else math.nan
        if verdict == "inconclusive":
            advice = advice_on_replicates(estimate.replicates, self.paper_replicates)
            return Check(verdict, UNDECIDED, distance, advice)
        return Check(verdict, why_not if verdict == "differs" else "", distance)


def _checked(estimate: Estimate) -> Estimate:
    if not isinstance(estimate, Estimate):
        raise InputError(
            f"a Judge needs an Estimate, such as Estimate.mean(values), not a "
            f"{type(estimate).__name__}. For a result without chance, use Check.holds"
        )
    return estimate
