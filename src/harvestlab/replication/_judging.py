"""Judges a claim by what an experiment of the paper's size would show. See docs/audit.md."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from harvestlab.replication._comparison import LEVEL, Z_AT_LEVEL, Z_OF_OUR_ERROR, verdict_of
from harvestlab.replication._estimates import Estimate
from harvestlab.replication._findings import Finding, Verdict, untestable_claim

Z_ONE_SIDED = 1.645  # 19 times in 20
BEST_FIRST: list[Verdict] = ["agrees", "inconclusive", "differs"]
UNDECIDED = "Our own sampling error covers the deciding bound."


class Check(NamedTuple):
    """`excess` is how far the result lies beyond its bound, in our own standard errors."""

    verdict: Verdict
    why: str = ""
    excess: float = math.nan

    @property
    def badness(self) -> tuple[int, float]:
        excess = -math.inf if math.isnan(self.excess) else self.excess
        return BEST_FIRST.index(self.verdict), excess


UNTESTABLE = Check("untestable")


def exactly(holds: object, *numbers: float) -> Check:
    """For a result without sampling error. It is untestable if one of its `numbers` is NaN."""
    if any(map(math.isnan, numbers)):
        return UNTESTABLE
    return Check("agrees" if holds else "differs")


def every(checks: Iterable[Check]) -> Check:
    """The worst of them."""
    return _best_first(checks)[-1]


def some(checks: Iterable[Check]) -> Check:
    """The best of them."""
    return _best_first(checks)[0]


def _best_first(checks: Iterable[Check]) -> list[Check]:
    """A claim that lacks one of its parts is untestable as a whole."""
    parts = list(checks)
    if not parts or any(check.verdict == "untestable" for check in parts):
        return [UNTESTABLE]
    return sorted(parts, key=lambda check: check.badness)


def either_way(first: Check, second: Check, doubt: str) -> Check:
    """For a claim tested in two ways, when we cannot tell which way the paper meant."""
    worse = every([first, second])
    if first.verdict == second.verdict or worse.verdict == "untestable":
        return worse
    return Check("inconclusive", doubt)


def _check(excess: float, estimate: Estimate, why_not: str = "") -> Check:
    error = estimate.error(estimate.replicates)
    verdict = verdict_of(excess, error)
    why = {"differs": why_not, "inconclusive": UNDECIDED}.get(verdict, "")
    return Check(verdict, why, excess / error if error else math.nan)


@dataclass(frozen=True)
class Judge:
    """The bounds depend on the paper's `size` alone. More replicates of ours only sharpen them.

    A claim of an effect needs one that such an experiment would show 19 times in 20. A claim of a
    limit fails only if such an experiment would contradict it 19 times in 20.
    """

    size: int

    def rises(self, effect: Estimate) -> Check:
        if effect.value == effect.variance == 0:
            return Check("differs", "There is no effect at all.")
        why_not = "An experiment of the paper's size could not be relied on to show this."
        if effect.value < -Z_OF_OUR_ERROR * effect.error(effect.replicates):
            why_not = "An effect goes the other way."
        return _check(self._slack(effect) - effect.value, effect, why_not)

    def falls(self, effect: Estimate) -> Check:
        return self.rises(effect * -1)

    def changes(self, effect: Estimate) -> Check:
        return self.rises(effect * math.copysign(1, effect.value))

    def within(self, estimate: Estimate, low: float = -math.inf, high: float = math.inf) -> Check:
        beyond = max(low - estimate.value, estimate.value - high)
        return _check(beyond - self._slack(estimate), estimate)

    def no_effect(self, effect: Estimate) -> Check:
        """The limit is the smallest effect that such an experiment would call significant."""
        significant = Z_AT_LEVEL * effect.error(self.size)
        return self.within(effect, -significant, significant)

    def never(self, rate: Estimate) -> Check:
        """A single case contradicts it. The square root steadies the error of so rare a count."""
        highest = 1 - LEVEL ** (1 / self.size)
        if math.isnan(rate.value):
            return UNTESTABLE
        root = Estimate(math.sqrt(max(rate.value, 0)), 1 / 4, rate.replicates)
        return _check(root.value - math.sqrt(highest), root)

    def always(self, rate: Estimate) -> Check:
        return self.never(Estimate(1 - rate.value, rate.variance, rate.replicates))

    def _slack(self, estimate: Estimate) -> float:
        return Z_ONE_SIDED * estimate.error(self.size)


def claim(
    item: str,
    statement: str,
    check: Check,
    evidence: str,
    *,
    carries: str = "",
    uninformative: str = "",
    reworded: str = "",
    ours: float = math.nan,
) -> Finding:
    """A verbal claim, with the numbers that decide it. Without those numbers it is untestable.

    `carries` names a conclusion. `uninformative` says why the row stays out of the tallies, and
    `reworded` how its predicate was changed after its result had been seen.
    """
    if check.verdict == "untestable":
        reason = "These settings do not give the numbers it needs."
        return untestable_claim(item, statement, reason, carries)
    notes = [
        evidence,
        check.why,
        uninformative and f"Not counted: {uninformative}.",
        reworded and f"Reworded after its result was seen: {reworded}.",
    ]
    return Finding(
        "claim",
        item,
        statement,
        check.verdict,
        " ".join(filter(None, notes)),
        ours=ours,
        distance=round(check.excess, 2),
        informative=not uninformative,
        conclusion=carries,
    )
