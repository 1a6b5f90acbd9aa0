"""The limits of a run: its cost, the size of its rates, and the durations that its step allows."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from harvestlab._errors import InputError
from harvestlab.spectrum._rates import Rates

MAX_STEPS = 1_000_000
MAX_RECORDED = 50_000_000  # years, times species, times bins
MAX_OPERATIONS = 5e11  # multiplications, which take up to a few minutes
OPERATIONS_TO_MOVE_A_BIN = 30


@contextmanager
def refusing_overflow() -> Iterator[None]:
    """For working out a community's rates from its traits."""
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            yield
    except ArithmeticError:
        raise InputError("these exponents and sizes give rates too large to compute") from None


def check_steps(years: float, dt: float) -> None:
    if (steps := years / dt) > MAX_STEPS:
        raise InputError(
            f"dt: the run could take {steps:,.0f} steps, and the limit is {MAX_STEPS:,}"
        )


def check_work(rates: Rates, years: float, dt: float, limit: float = MAX_OPERATIONS) -> None:
    (diets, species), bins = rates.feeding.interaction.shape, rates.grid.fish_bins
    feeding = 2 * diets * (len(rates.grid.all_sizes) + species)
    operations = years / dt * bins * (feeding + OPERATIONS_TO_MOVE_A_BIN * species)
    if operations > limit:
        raise InputError(
            f"the run could take {operations:.2g} operations, and the limit is "
            f"{limit:.0e}; ask for fewer years or bins, or a longer dt"
        )


def steps_in_a_year(dt: float) -> int:
    if not math.isclose(steps := round(1 / dt), 1 / dt, rel_tol=1e-9):
        raise InputError(
            f"dt: should divide a year into whole steps, as {1 / max(steps, 1):.12g} does "
            f"(it is {dt:.12g})"
        )
    return steps


def check_duration(key: str, years: float, dt: float) -> None:
    """Refuses one that rounds to no step at all, and names any other rounding."""
    taken = round(years / dt) * dt
    if years and not taken:
        raise InputError(
            f"{key}: {years:g} years round to no step at a dt of {dt:g}; lengthen it, or shorten dt"
        )
    if not math.isclose(taken, years):
        warnings.warn(
            f"{key}: {years:g} years are not a whole number of steps of {dt:g}, "
            f"so {taken:g} years are run",
            stacklevel=2,
        )
