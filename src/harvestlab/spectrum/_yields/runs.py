"""Runs a model under many sets of fishing mortalities F, across cores and vector lanes."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._simd import fastest_build
from harvestlab.spectrum import _batches
from harvestlab.spectrum._limits import steps_in_a_year
from harvestlab.spectrum._mizer.layout import preferences_of, rates_of
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._rates import Rates
from harvestlab.spectrum._round_off import nudged, visibly_apart

SETTLED_WITHIN = 0.01  # the range of a species' SSB over the last years, as a share of its mean
SETTLING_YEARS = 10  # or the years of the mean, if those are more
DIED_OUT_BELOW = 1e-6  # of a species' SSB at the start

Report = Callable[[float], object]  # is told what share of some work is done so far


@dataclass(frozen=True, eq=False)
class LongRun:
    """One run, by species. `swing` is the SSB's range over the last years, over its mean."""

    f: Floats
    yields: Floats
    ssb: Floats
    swing: Floats

    @property
    def settled(self) -> bool:
        return bool(self.swing.max() <= SETTLED_WITHIN)


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def size_patterns(model: Model, effort: Floats) -> tuple[Floats, Floats]:
    """Today's F by species, and the pattern over sizes that an F scales, whose top is 1.

    A species that today's effort spares takes the pattern of an effort of 1 on every gear.
    """
    catch_rate = model._arrays.catch_rate
    today = np.einsum("g,gik->ik", effort, catch_rate)
    pattern = np.where(today.any(axis=1, keepdims=True), today, catch_rate.sum(axis=0))
    top = pattern.max(axis=1, keepdims=True)
    return today.max(axis=1), pattern / np.where(top > 0, top, 1)


class Runs:
    """Every run starts from the model's own start, and is made only once.

    `caught` lists the species that some gear catches. The F of any other stays 0.
    """

    def __init__(self, model: Model, effort: Floats, years: int, mean_of: int, dt: float) -> None:
        self.rates, self.species = rates_of(model), model.species
        self.years, self.mean_of, self.dt = years, mean_of, dt
        self.last_years = min(max(mean_of - 1, SETTLING_YEARS), years)
        self.current_f, self._pattern = size_patterns(model, effort)
        self.caught: list[int] = np.flatnonzero(self._pattern.any(axis=1)).tolist()
        self._steps_in_a_year, self._preferences = steps_in_a_year(dt), preferences_of(model)
        mass = self.rates.grid.sizes * self.rates.grid.widths
        self._weights = np.array([self._pattern * mass, model._arrays.maturity * mass])
        self.first_ssb: Floats = (self.rates.start.fish * self._weights[1]).sum(axis=1)
        self._kernel = fastest_build(_batches)
        self._made: dict[bytes, LongRun] = {}

    @property
    def made(self) -> list[LongRun]:
        """In the order in which they were asked for, whichever core finished first."""
        return list(self._made.values())

    def at(self, f: Floats) -> LongRun:
        return self.at_each([f])[0]

    def at_each(self, fs: Iterable[Floats], progress: Report | None = None) -> list[LongRun]:
        wanted = [np.array(f, dtype=float) for f in fs]
        new = {f.tobytes(): f for f in wanted if f.tobytes() not in self._made}
        outcomes = self._run(self.rates, list(new.values()), progress)
        self._made.update(zip(new, outcomes, strict=True))
        return [self._made[f.tobytes()] for f in wanted]

    def changing_one(
        self, f: Floats, values: Floats, progress: Report | None = None
    ) -> list[list[LongRun]]:
        """For each species, the runs in which it alone takes each of its row of `values`."""
        trials = np.tile(f, (*values.shape, 1))
        for species in self.caught:
            trials[species, :, species] = values[species]
        outcomes, count = self.at_each(trials.reshape(-1, len(f)), progress), values.shape[1]
        return [outcomes[start : start + count] for start in range(0, len(outcomes), count)]

    def decided_by_round_off(self, outcome: LongRun) -> bool:
        (again,) = self._run(replace(self.rates, start=nudged(self.rates.start)), [outcome.f])
        return bool(visibly_apart(outcome.ssb, again.ssb).any())

    def _run(self, rates: Rates, fs: list[Floats], progress: Report | None = None) -> list[LongRun]:
        size = self._kernel.RUNS_AT_ONCE
        batches = [np.array(fs[start : start + size]) for start in range(0, len(fs), size)]
        outcomes, pool = [], ThreadPoolExecutor(usable_cores())
        try:
            for finished in pool.map(partial(self._run_batch, rates), batches):
                outcomes += finished
                if progress:
                    progress(len(outcomes) / len(fs))
        finally:
            pool.shutdown(cancel_futures=True)  # or an interrupt would wait for them all
        return outcomes

    def _run_batch(self, rates: Rates, fs: Floats) -> list[LongRun]:
        totals = np.empty((len(fs), len(self._weights), self.last_years + 1, len(self.species)))
        self._kernel.Batch(rates, self._preferences, self.dt).run(
            fs[:, :, None] * self._pattern, self.years, self._steps_in_a_year, self._weights, totals
        )
        return [self._outcome(f, *yearly) for f, yearly in zip(fs, totals, strict=True)]

    def _outcome(self, f: Floats, fishable: Floats, ssb: Floats) -> LongRun:
        if not (np.isfinite(fishable).all() and np.isfinite(ssb).all()):
            fishing = ", ".join(f"{v:.3g} for {n}" for n, v in zip(self.species, f, strict=True))
            raise InputError(
                f"the community grew without limit at an F of {fishing}: check the rates and "
                "their units"
            )
        alive = ssb.max(axis=0) > DIED_OUT_BELOW * self.first_ssb
        swing = np.divide(np.ptp(ssb, axis=0), ssb.mean(axis=0), out=np.zeros(len(f)), where=alive)
        counted = slice(-self.mean_of, None)
        return LongRun(f, f * fishable[counted].mean(axis=0), ssb[counted].mean(axis=0), swing)
