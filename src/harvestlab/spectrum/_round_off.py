"""Finds out whether round-off decides a run, by running it again from all but the same start."""

import numpy as np

from harvestlab._arrays import Flags, Floats
from harvestlab.spectrum._rates import State

NUDGE = 1e-14  # about what two correct programs differ by after a few steps
VISIBLE = 1e-4  # a difference that shows in a table's four figures
SWING = 0.01
TURNS = 4


def nudged(start: State) -> State:
    return State(start.fish * (1 + NUDGE), start.resource.copy())


def keeps_swinging(series: Floats) -> bool:
    """Whether any column turns between rising and falling again and again, as in chaos."""
    for values in series.T:
        changes = np.diff(values)
        directions = np.sign(changes[np.abs(changes) > SWING * values[:-1]])
        if np.count_nonzero(np.diff(directions)) >= TURNS:
            return True
    return False


def visibly_apart(values: Floats, others: Floats) -> Flags:
    """A species that has died out to the end of the floating-point range does not count."""
    gap = np.abs(values - others)
    return np.asarray((gap > VISIBLE * np.maximum(values, others)) & (gap > 1e-290))
