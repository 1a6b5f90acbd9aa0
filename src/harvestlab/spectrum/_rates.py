"""A community laid out on its grid: everything that stays the same from step to step.

Zhang's model and today's mizer differ only in how they fill these arrays.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from harvestlab._arrays import Floats, Ints
from harvestlab.spectrum._grid import SizeGrid
from harvestlab.spectrum._tiles import Tiles

STARTING_MORTALITY = 0.35  # shapes the spectrum that a run starts from, under both conventions


@dataclass(frozen=True)
class State:
    """Numbers per gram: `fish` (N) is (species, fish bins), and `resource` (P) is (all bins,)."""

    fish: Floats
    resource: Floats

    def copy(self) -> Self:
        return type(self)(self.fish.copy(), self.resource.copy())


@dataclass(frozen=True)
class Feeding:
    """Species with one `diet` feed as one. The other arrays are by diet, and then by fish bin."""

    diet: Ints
    by_predator: Tiles  # the preference of each fish bin for each of all bins
    by_prey: Tiles  # its transpose
    interaction: Floats  # theta, by diet and prey species
    resource_share: Floats  # rho
    prey_bins: Ints  # how many of all bins suffer the diet's predation
    search_volume: Floats
    outside_food: Floats
    max_intake: Floats
    metabolism: Floats
    assimilation: Floats  # alpha
    negligible: float  # less food or predation than this counts as none


@dataclass(frozen=True)
class Diffusion:
    """Chance in growth, which spreads fish over sizes."""

    rate: Floats  # D, by species and fish bin
    bins: Ints  # how many bins each species keeps; fish that pass the last are lost


@dataclass(frozen=True)
class Life:
    """By species, and then by fish bin."""

    asymptotic_size: Floats
    maturation_size: Floats
    egg_bin: Ints
    eggs_per_gram: Floats
    max_recruitment: Floats
    spawning_share: Floats  # psi: the share of spare energy that goes to eggs instead of growth
    background_mortality: Floats
    constant_recruitment: Floats | None = None  # in place of what the eggs would give
    diffusion: Diffusion | None = None


@dataclass(frozen=True)
class Rates:
    grid: SizeGrid
    feeding: Feeding
    life: Life
    resource_rate: Floats
    resource_capacity: Floats
    start: State
    constant_resource: bool = False

    def occupied_bins(self) -> Ints:
        """How far each species can get: fish stop in a bin where all their energy goes to eggs."""
        bins = np.arange(self.grid.fish_bins)
        largest = np.maximum(((self.start.fish > 0) * bins).max(axis=1), self.life.egg_bin)
        if self.life.diffusion is not None:
            return np.asarray(np.maximum(largest + 1, self.life.diffusion.bins))
        stops = (self.life.spawning_share == 1) & (bins >= largest[:, None])
        return np.asarray(np.where(stops, bins, bins[-1]).min(axis=1) + 1)

    def resource_bins(self) -> int:
        filled = np.abs(self.resource_capacity) + np.abs(self.start.resource)
        return len(np.trim_zeros(filled, "b"))
