"""The pulse: a spell of fishing at the start of a closure, meant to hasten recovery."""

import math
import warnings

import numpy as np

from harvestlab._arrays import Flags, Floats
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._grid import reaches
from harvestlab.spectrum._scenario import Scenario


def _pulse_species(scenario: Scenario, community: Community, target: int) -> Flags:
    largest = community.life.asymptotic_size
    other, large = np.arange(len(largest)) != target, reaches(largest, scenario.forage_size)
    fished = {
        "non_target": other,
        "large": other & large,
        "forage": other & ~large,
        "all": np.ones_like(other),
    }
    return np.asarray(fished[scenario.pulse_species])


def pulse_mortality(scenario: Scenario, community: Community, target: int) -> Floats:
    """By species and bin."""
    sizes, fished = community.grid.sizes, _pulse_species(scenario, community, target)
    too_large = reaches(sizes, scenario.pulse_max_size or math.inf)
    caught = reaches(sizes, scenario.pulse_knife_edge_size) & ~too_large
    return np.asarray(scenario.pulse_effort * fished[:, None] * caught)


def warn_of_empty_pulse(scenario: Scenario, community: Community, target: int) -> None:
    bins = np.arange(community.grid.fish_bins)
    with_fish = (community.life.egg_bin[:, None] <= bins) & (
        bins < community.rates.occupied_bins()[:, None]
    )
    smallest, largest = scenario.pulse_knife_edge_size, scenario.pulse_max_size
    if not scenario.pulse_effort:
        given = scenario.model_fields_set
        if "pulse_effort" in given or not any(key.startswith("pulse_") for key in given):
            return
        cause = "pulse_effort is not given, and so is 0"
    elif not scenario.pulse_years:
        cause = "pulse_years is 0"
    elif (with_fish & (pulse_mortality(scenario, community, target) > 0)).any():
        return
    elif largest is not None and largest <= smallest:
        cause = f"pulse_max_size, {largest:g}, is not above pulse_knife_edge_size, {smallest:g}"
    elif not _pulse_species(scenario, community, target).any():
        cause = f"pulse_species is {scenario.pulse_species}, which selects no species"
        if scenario.pulse_species in ("large", "forage"):
            cause += f" at a forage_size of {scenario.forage_size:g}"
    else:
        sizes = f"{smallest:g} g or more" if largest is None else f"{smallest:g} to {largest:g} g"
        cause = f"its species have no size bin of {sizes}"
    warnings.warn(
        f"the pulse catches nothing, so the times are those without one: {cause}", stacklevel=2
    )
