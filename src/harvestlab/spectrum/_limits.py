"""What a run may cost, and which durations a time step can represent."""

import math
import warnings

from harvestlab._errors import InputError
from harvestlab.spectrum._rates import Rates

MAX_STEPS = 1_000_000
MAX_OPERATIONS = 5e11  # multiplications, which take up to a few minutes
OPERATIONS_TO_MOVE_A_BIN = 30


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
