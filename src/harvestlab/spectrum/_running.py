"""Runs a community for years, and judges whether it settled without fishing."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._rates import State
from harvestlab.spectrum._traits import target_of

SETTLING_YEARS = 20
SETTLED_WITHIN = 0.05  # the range of SSB over those years, as a share of its last value

Progress = Callable[[float], object]


class Run:
    """Advances a state a year at a time, and reports each stretch."""

    def __init__(
        self, community: Community, state: State, target: int, progress: Progress | None
    ) -> None:
        self.community, self.state, self.target, self.progress = community, state, target, progress

    def steps(self, years: float) -> int:
        return round(years / self.community.scenario.dt)

    def advance(self, steps: int, fishing: Floats | float = 0.0, stop_at: float = -1) -> Floats:
        """The target's SSB after each step, until the steps are done or it falls to `stop_at`."""
        stretch = self.steps(1) if self.progress else max(steps, 1)
        pieces = [np.empty(0)]
        for done in range(0, steps, stretch):
            ssb = self.community.advance(
                self.state,
                min(stretch, steps - done),
                fishing=fishing,
                target=self.target,
                stop_at=stop_at,
            )
            if not np.isfinite(ssb[-1]):
                raise InputError(
                    "the community grew without limit: check the rates and their units"
                )
            pieces.append(ssb)
            if self.progress:
                self.progress(len(ssb) * self.community.scenario.dt)
            if ssb[-1] <= stop_at:
                break
        return np.concatenate(pieces)


@dataclass(frozen=True)
class Pristine:
    """The end of the unfished years, which scenarios that differ only in fishing can share."""

    community: Community
    state: State
    target: int
    ssb: Floats
    eggs_per_recruit: float


def settle(community: Community, progress: Progress | None = None) -> Pristine:
    target = target_of(community.scenario, community.life.asymptotic_size)
    run = Run(community, community.initial_state(), target, progress)
    start = community.spawning_biomass(run.state)[target]
    ssb = run.advance(run.steps(community.scenario.burn_in_years))
    return Pristine(
        community, run.state, target, np.append(start, ssb), community.eggs_per_recruit(target)
    )


def judge(pristine: Pristine) -> tuple[str | None, float]:
    """A status that rules out plain recovery times, if any, and the drift. Every step counts."""
    window = round(SETTLING_YEARS / pristine.community.scenario.dt)
    recent, last = pristine.ssb[-window - 1 :], pristine.ssb[-1]
    if last <= np.finfo(float).tiny:
        return "not viable", 1.0
    drift = float(np.ptp(recent) / last)
    if drift <= SETTLED_WITHIN:
        return None, drift
    if pristine.eggs_per_recruit < 1 and (np.diff(recent) < 0).all():
        return "not viable", drift
    return "unsettled", drift
