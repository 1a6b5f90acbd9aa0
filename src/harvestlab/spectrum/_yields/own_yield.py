"""The F at which each species' own yield peaks: with the others at today's F, or all together."""

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.spectrum._yields.runs import LongRun, Report, Runs

# These three are shares of the largest F.
PRECISION = 1e-4
PROBE = 5e-4
LONGEST_MOVE = 1 / 8

MAX_ROUNDS = 60
SLOWEST_PACE = 0.05
NO_GAIN = 1e-4  # of a species' yield
NEGLIGIBLE_YIELD = 1e-12  # of all species' together


def own_yields(runs: Runs, f: Floats, values: Floats) -> Floats:
    """Each species' yield as it alone takes each F in its row of `values`."""
    by_species = runs.changing_one(f, values)
    return np.array([[run.yields[i] for run in row] for i, row in enumerate(by_species)])


def curve_peaks(runs: Runs, grid: Floats) -> Floats:
    """Closes in from the highest point of each curve, by halving the distance to each side."""
    species, max_f = np.arange(len(runs.species)), grid[-1]
    values, distance = np.tile(grid, (len(species), 1)), grid[1]
    while True:
        f = values[species, own_yields(runs, runs.current_f, values).argmax(axis=1)]
        if distance <= PRECISION * max_f:
            return np.asarray(f)
        distance /= 2
        values = np.clip(f[:, None] + [0, -distance, distance], 0, max_f)


def nash_equilibrium(runs: Runs, start: Floats, grid: Floats, progress: Report) -> LongRun | None:
    """All species move towards their own peaks at once, until none has anywhere to go.

    That might be a lesser peak, so each one's whole curve is then tried. Moves can circle without
    end, and then there is no answer. `progress` is called with the share of the rounds used.
    """
    f, max_f = start, grid[-1]
    pace, last_move = 1.0, np.zeros(len(f))
    for done in range(MAX_ROUNDS):
        progress(done / MAX_ROUNDS)
        move = _towards_peaks(runs, f, max_f)
        if np.abs(move).max() > PRECISION * max_f:
            pace = _next_pace(pace * last_move, move - last_move)
            f, last_move = np.clip(f + pace * move, 0, max_f), move
            continue
        f, last_move = np.clip(np.round(f + move, 12), 0, max_f), np.zeros(len(f))
        outcome, curves = runs.at(f), own_yields(runs, f, np.tile(grid, (len(f), 1)))
        enough = (1 + NO_GAIN) * outcome.yields + NEGLIGIBLE_YIELD * outcome.yields.sum()
        would_gain = curves.max(axis=1) > enough
        if not would_gain.any():
            return outcome
        f = np.where(would_gain, grid[curves.argmax(axis=1)], f)
    return None


def _next_pace(step: Floats, change_in_move: Floats) -> float:
    """The share of a move to make, by Barzilai and Borwein's rule, which damps any circling."""
    shrinkage = -float((step * change_in_move).sum())
    if shrinkage <= 0:
        return 1.0
    return float(np.clip(shrinkage / (change_in_move**2).sum(), SLOWEST_PACE, 1))


def _towards_peaks(runs: Runs, f: Floats, max_f: float) -> Floats:
    """Newton's step on each species' own yield, or a long step uphill where that is not concave."""
    probe, longest = PROBE * max_f, LONGEST_MOVE * max_f
    middle = np.clip(f, probe, max_f - probe)
    lower, central, upper = own_yields(runs, f, middle[:, None] + [-probe, 0, probe]).T
    curvature = (upper - 2 * central + lower) / probe**2
    slope = (upper - lower) / (2 * probe) + curvature * (f - middle)
    move = np.divide(-slope, curvature, out=longest * np.sign(slope), where=curvature < 0)
    move[central <= NEGLIGIBLE_YIELD * central.sum()] = 0
    return np.asarray(np.clip(f + np.clip(move, -longest, longest), 0, max_f) - f)
