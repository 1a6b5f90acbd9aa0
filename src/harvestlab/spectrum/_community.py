"""A community's rates together with the kernel that steps them."""

import math

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._simd import fastest_build
from harvestlab.spectrum import _stepping
from harvestlab.spectrum._grid import reaches
from harvestlab.spectrum._rates import Rates, State
from harvestlab.spectrum._scenario import Scenario


class Community:
    """A closure fishes each species from its `knife_edge_size`, scaled by its `catchability`."""

    def __init__(
        self,
        scenario: Scenario,
        rates: Rates,
        *,
        knife_edge_size: Floats,
        catchability: Floats | float = 1.0,
    ) -> None:
        self.scenario, self.rates, self.grid, self.life = scenario, rates, rates.grid, rates.life
        self.knife_edge_size, self.catchability = knife_edge_size, catchability
        self.mature = reaches(self.grid.sizes, self.life.maturation_size[:, None])
        self.mass = self.grid.sizes * self.grid.widths  # turns numbers per gram into biomass
        self.stepper: _stepping.Stepper = fastest_build(_stepping).Stepper(rates, scenario.dt)

    def initial_state(self) -> State:
        return self.rates.start.copy()

    def spawning_biomass(self, state: State) -> Floats:
        """The paper's SSB: all fish at or above their maturation size."""
        return np.asarray((state.fish * self.mature * self.mass).sum(axis=1))

    def eggs_per_recruit(self, species: int) -> float:
        """Over an unfished life at the latest step's rates. Below 1, a species is dying out."""
        if self.life.constant_recruitment is not None:
            return math.inf  # its recruits need no eggs
        life, bins = self.life, slice(self.life.egg_bin[species], None)
        energy = np.asarray(self.stepper.energy)[self.rates.feeding.diet[species], bins]
        share, widths = life.spawning_share[species, bins], self.grid.widths[bins]
        growth = (1 - share) * energy
        deaths = (self.predation_mortality() + life.background_mortality)[species, bins]
        years_in_bin = widths / np.maximum(growth + deaths * widths, 1e-200)
        arriving = np.cumprod(np.append(1, (growth * years_in_bin / widths)[:-1]))
        return float(np.sum(arriving * years_in_bin * share * energy) * life.eggs_per_gram[species])

    def predation_mortality(self) -> Floats:
        """On each species and bin, at the start of the latest step."""
        stop = len(self.grid.all_sizes)
        by_diet = np.asarray(self.stepper.predation)[:, stop - self.grid.fish_bins : stop]
        return np.asarray(self.rates.feeding.interaction.T @ by_diet)

    def advance(
        self, state: State, steps: int, *, fishing: Floats | float, target: int, stop_at: float = -1
    ) -> Floats:
        """Changes `state`, and returns the target's SSB after each step until it is `stop_at`."""
        mortality = self.life.background_mortality + fishing
        weights, ssb = self.mature[target] * self.mass, np.empty(steps)
        done = self.stepper.advance(
            state.fish, state.resource, mortality, target, weights, stop_at, ssb
        )
        return ssb[:done]

    def catch(self, state: State, steps: int, fishing: Floats) -> Floats:
        """Changes `state`, and returns the grams of each species that those steps' fishing took."""
        mortality, fish_years = self.life.background_mortality + fishing, np.zeros_like(state.fish)
        self.stepper.advance(
            state.fish,
            state.resource,
            mortality,
            target=0,  # any, since no SSB is wanted here
            weights=self.mass,
            stop_at=-np.inf,
            ssb=np.empty(steps),
            fish_years=fish_years,
        )
        return np.asarray((fish_years * fishing * self.mass).sum(axis=1))
