"""Searches for the F of all species that give the greatest total, with or without a floor."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.spectrum._yields.runs import LongRun, Report, Runs

STARTS = 8
MAX_ITERATIONS = 60
TOLERANCE = 1e-7  # of the total
PROBE = 1e-6  # of the largest F
ABOVE_THE_FLOOR = 1e-5  # a climb aims this much higher, since it ends a hair outside its limits
SAME_PEAK = 1e-3  # of the total
TINY = 1e-300


@dataclass(frozen=True)
class Climbs:
    """How many climbs were made, and the total of each that came to a peak."""

    count: int
    totals: list[float]


def starts_from(known: Sequence[Floats], caught: list[int], max_f: float) -> list[Floats]:
    """The known policies and the two ends of the range, made up to STARTS with scattered ones."""
    can_fish = np.isin(np.arange(len(known[0])), caught)
    scattered = max_f * np.random.default_rng(0).random((STARTS, len(can_fish))) ** 2
    wanted = [*known, max_f * can_fish, max_f / 20 * can_fish, *scattered]
    starts = [np.where(can_fish, np.minimum(f, max_f), 0.0) for f in wanted]
    return list({f.tobytes(): f for f in starts}.values())[:STARTS]


@dataclass(frozen=True)
class Search:
    """`least_ssb` is each species' floor in grams, or 0 for none. `grid` ends at the largest F."""

    runs: Runs
    prices: Floats
    grid: Floats
    least_ssb: Floats

    def total(self, outcome: LongRun) -> float:
        return float((self.prices * outcome.yields).sum())

    def allows(self, outcome: LongRun) -> bool:
        return bool(outcome.f.max() <= self.grid[-1] and (outcome.ssb >= self.least_ssb).all())

    def best(self) -> LongRun:
        """Of every run so far, whatever it was made for. The unfished one is always allowed."""
        return max(filter(self.allows, self.runs.made), key=self.total)

    def climb_from(self, starts: list[Floats], progress: Report) -> Climbs:
        """Then tries each species' whole range at the best point, and climbs on if that pays."""
        ends = []
        for start in starts:
            ends.append(self._climb(start))
            progress(len(ends) / (len(starts) + 1))
        best = self.best()
        self.runs.changing_one(best.f, np.tile(self.grid, (len(best.f), 1)))
        if self.best() is not best:
            ends.append(self._climb(self.best().f))
        # A climb that ran out of iterations at the best total has still reached a peak.
        summit = (1 - SAME_PEAK) * self.total(self.best())
        totals = [
            self.total(end)
            for end, finished in ends
            if self.allows(end) and (finished or self.total(end) >= summit)
        ]
        return Climbs(len(ends), totals)

    def _climb(self, start: Floats) -> tuple[LongRun, bool]:
        """By SciPy's SLSQP, on F as a share of the largest. Says whether it came to an end."""
        from scipy.optimize import minimize  # slow to import

        scale = max(map(self.total, self.runs.made)) or 1.0
        floored = self.least_ssb > 0

        def loss(outcome: LongRun) -> float:
            return -self.total(outcome) / scale

        def room(outcome: LongRun) -> Floats:
            """In logarithms, so that a stock that has collapsed still shows the way back."""
            ssb, least = outcome.ssb[floored], self.least_ssb[floored]
            return np.log(ssb + TINY) - np.log(least) - ABOVE_THE_FLOOR

        limit: Any = {
            "type": "ineq",
            "fun": lambda x: room(self._run_at(x)),
            "jac": lambda x: self._slopes(room, x),
        }
        options: Any = {"maxiter": MAX_ITERATIONS, "ftol": TOLERANCE}
        found = minimize(  # type: ignore[call-overload]
            lambda x: loss(self._run_at(x)),
            start[self.runs.caught] / self.grid[-1],
            jac=lambda x: self._slopes(loss, x),
            method="SLSQP",
            bounds=[(0, 1)] * len(self.runs.caught),
            constraints=[limit] if floored.any() else [],
            options=options,
        )
        return self._run_at(found.x), bool(found.success)

    def _run_at(self, x: Floats) -> LongRun:
        outcomes, _ = self._probed(x)
        return outcomes[0]

    def _probed(self, x: Floats) -> tuple[list[LongRun], Floats]:
        """The run at x, then one a little to the side for each species, and how far each is.

        Slopes are nearly always wanted next, and together the runs fill the lanes.
        """
        x = np.clip(np.round(x, 10), 0, 1) + 0.0  # so that a bound is met exactly, and 0 is not -0
        sides = np.where(x + PROBE <= 1, PROBE, -PROBE)
        fs = np.zeros((len(x) + 1, len(self.prices)))
        fs[:, self.runs.caught] = self.grid[-1] * np.vstack([x, x + np.diag(sides)])
        return self.runs.at_each(fs), sides

    def _slopes(self, measure: Callable[[LongRun], Floats | float], x: Floats) -> Floats:
        (middle, *beside), sides = self._probed(x)
        changes = np.array([measure(outcome) - measure(middle) for outcome in beside])
        return np.ascontiguousarray(changes.T / sides)
