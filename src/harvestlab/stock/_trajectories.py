"""Runs a model through time: one start by SciPy, or a dense map of them by the compiled kernel."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.integrate import solve_ivp

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.stock import _runge_kutta
from harvestlab.stock._models import Model


def trajectory(
    model: Model,
    start: Floats,
    times: Floats,
    *,
    fishing: Floats | float = 0.0,
    quota: Floats | float = 0.0,
) -> Floats:
    """The state at each time. Once a quota exhausts a level, it is zero and the rest NaN."""

    def change(_: float, state: Floats) -> Floats:
        return np.asarray(state * (model.growth(state) - fishing) - quota)

    def exhausted(_: float, state: Floats) -> float:
        return float(np.where(quota, state, 1.0).min())

    exhausted.terminal = True  # type: ignore[attr-defined]
    span = (times[0], times[-1])
    events = exhausted if np.any(quota) else None
    solved = solve_ivp(change, span, start, "LSODA", times, events=events, rtol=1e-9, atol=1e-12)
    states = np.full((len(times), model.levels), np.where(quota, 0.0, np.nan))
    states[: len(solved.t)] = np.clip(solved.y, 0, None).T
    return states


@dataclass(frozen=True)
class Ranges:
    """Each level's least and greatest size at the end of each run, as (runs, levels)."""

    lowest: Floats
    highest: Floats


def final_ranges(
    model: Model,
    starts: Floats,
    fishing: Floats,
    *,
    duration: float,
    watched: float = 0.0,
    dt: float,
) -> Ranges:
    """Over the last `watched` of the `duration`. The arrays broadcast to (runs, levels)."""
    shape = np.broadcast_shapes(starts.shape, fishing.shape, (1, model.levels))
    lowest, highest = np.empty(shape), np.empty(shape)
    _runge_kutta.integrate(
        model.kernel_code,
        np.array(model.kernel_parameters, dtype=float),
        np.broadcast_to(starts, shape),
        np.broadcast_to(fishing, shape),
        dt,
        math.ceil(duration / dt),
        math.ceil(watched / dt),
        lowest,
        highest,
    )
    if not (np.isfinite(highest) & (lowest >= 0)).all():
        raise InputError(f"time_step: {dt:g} is too long for these rates, and a run broke down")
    return Ranges(lowest, highest)
