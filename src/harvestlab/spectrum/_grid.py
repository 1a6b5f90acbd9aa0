"""The size bins of fish, and of the resource that reaches below them."""

import math
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Flags, Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._scenario import Scenario

HEADROOM = 1.1  # the largest bin, over the largest asymptotic size
RESOURCE_BINS_PER_FISH_BIN = 0.3


@dataclass(frozen=True)
class SizeGrid:
    """Each bin's lower edge and width. The fish bins (w) are the last of all the bins (x)."""

    all_sizes: Floats
    all_widths: Floats
    fish_bins: int

    @property
    def sizes(self) -> Floats:
        return self.all_sizes[-self.fish_bins :]

    @property
    def widths(self) -> Floats:
        return self.all_widths[-self.fish_bins :]


def reaches(size: Floats | float, edge: Floats | float) -> Flags:
    """size >= edge, such that round-off cannot decide a bin that lies on the edge."""
    return np.asarray(size >= edge * (1 - 1e-12))


def make_grid(scenario: Scenario, largest_fish: float) -> SizeGrid:
    egg, largest = scenario.egg_size, scenario.max_size or HEADROOM * largest_fish
    if reaches(largest_fish, largest):
        raise InputError(f"max_size: should be above the largest asymptotic size, {largest_fish:g}")
    fish = np.geomspace(egg, largest, scenario.n_bins)
    last_resource = egg - (fish[1] - fish[0])
    if last_resource <= 0:
        needed = math.floor(math.log2(largest / egg)) + 2
        raise InputError(f"n_bins: a bin may at most double in size, which needs {needed} or more")
    if scenario.resource_min_size >= last_resource:
        raise InputError(f"resource_min_size: should be below {last_resource:.3g}")
    count = math.ceil(RESOURCE_BINS_PER_FISH_BIN * scenario.n_bins - 1e-9)
    sizes = np.concatenate([np.geomspace(scenario.resource_min_size, last_resource, count), fish])
    return SizeGrid(sizes, np.append(np.diff(sizes), sizes[-1] - sizes[-2]), scenario.n_bins)
