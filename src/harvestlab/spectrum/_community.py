"""A community laid out on its grid: everything that stays the same from step to step."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from harvestlab._arrays import Floats, Ints
from harvestlab._errors import InputError
from harvestlab._simd import fastest_build
from harvestlab.spectrum import _stepping
from harvestlab.spectrum._grid import make_grid, reaches
from harvestlab.spectrum._scenario import Scenario
from harvestlab.spectrum._traits import Traits, resource_exponent

MAX_PREFERENCES = 20_000_000  # diets, times predator bins, times prey bins
STARTING_MORTALITY = 0.35  # shapes the spectrum that a run starts from
NEGLIGIBLE_PREFERENCE = 1e-150  # smaller ones would only slow the arithmetic down


@dataclass(frozen=True)
class State:
    """Numbers per gram: `fish` (N) is (species, fish bins), and `resource` (P) is (all bins,)."""

    fish: Floats
    resource: Floats

    def copy(self) -> Self:
        return type(self)(self.fish.copy(), self.resource.copy())


class Community:
    """`interaction[i, j]` (theta) scales how much predator i meets prey j."""

    def __init__(self, scenario: Scenario, traits: Traits, interaction: Floats) -> None:
        if reaches(scenario.egg_size, traits.maturation_size).any():
            smallest = traits.maturation_size.min()
            raise InputError(
                f"egg_size: should be below the smallest maturation size, {smallest:g}"
            )
        self.scenario, self.traits, self.interaction = scenario, traits, interaction
        self.grid = grid = make_grid(scenario, traits.asymptotic_size.max())
        self.outgrown = ~reaches(traits.asymptotic_size[:, None], grid.sizes)
        self.mature = reaches(grid.sizes, traits.maturation_size[:, None])
        self.mass = grid.sizes * grid.widths  # turns numbers per gram into biomass
        self.spawning_share = self._spawning_share()
        self.resource_capacity = (
            scenario.resource_capacity_coef
            * grid.all_sizes ** -resource_exponent(scenario)
            * reaches(scenario.resource_cutoff, grid.all_sizes)
        )
        self.diet, self.eaters = self._diets()
        self.stepper: _stepping.Stepper = self._stepper()

    def initial_state(self) -> State:
        scenario, sizes = self.scenario, self.traits.asymptotic_size[:, None]
        n, q = scenario.intake_exponent, scenario.search_exponent
        tilt = scenario.resource_min_size ** (2 + q - n - resource_exponent(scenario))
        height = scenario.resource_capacity_coef * tilt / 1000
        fish = (
            height
            * sizes ** (2 * n - q - 2 + STARTING_MORTALITY)
            * self.grid.sizes ** (-n - STARTING_MORTALITY)
        )
        return State(fish * ~self.outgrown, self.resource_capacity.copy())

    def spawning_biomass(self, state: State) -> Floats:
        """The paper's SSB: all fish at or above their maturation size."""
        return np.asarray((state.fish * self.mature * self.mass).sum(axis=1))

    def biomass(self, state: State) -> Floats:
        return np.asarray((state.fish * self.mass).sum(axis=1))

    def eggs_per_recruit(self, species: int) -> float:
        """Over an unfished life at the latest step's rates. Below 1, a species is dying out."""
        energy = np.asarray(self.stepper.energy)[self.diet[species]]
        share, widths = self.spawning_share[species], self.grid.widths
        growth = (1 - share) * energy
        deaths = self.predation_mortality()[species] + self.traits.background_mortality[species]
        years_in_bin = widths / np.maximum(growth + deaths * widths, 1e-200)
        arriving = np.cumprod(np.append(1, (growth * years_in_bin / widths)[:-1]))
        spawn = float(np.sum(arriving * years_in_bin * share * energy))
        return spawn * self.scenario.reproductive_efficiency / (2 * self.scenario.egg_size)

    def predation_mortality(self) -> Floats:
        """On each species and bin, at the start of the latest step."""
        stop = len(self.grid.all_sizes)
        by_diet = np.asarray(self.stepper.predation)[
            : len(self.eaters), stop - self.grid.fish_bins : stop
        ]
        return np.asarray(self.interaction[self.eaters].T @ by_diet)

    def advance(
        self, state: State, steps: int, *, fishing: Floats | float, target: int, stop_at: float = -1
    ) -> Floats:
        """Changes `state`, and returns the target's SSB after each step until it is `stop_at`."""
        mortality = np.zeros(state.fish.shape) + self.traits.background_mortality[:, None] + fishing
        weights, ssb = self.mature[target] * self.mass, np.empty(steps)
        done = self.stepper.advance(
            state.fish, state.resource, mortality, target, weights, stop_at, ssb
        )
        return ssb[:done]

    def _spawning_share(self) -> Floats:
        """psi: the share of spare energy that goes to eggs instead of growth."""
        sizes, maturation = self.grid.sizes, self.traits.maturation_size[:, None]
        allocation = (sizes / self.traits.asymptotic_size[:, None]) ** (
            1 - self.scenario.intake_exponent
        )
        share = allocation / (1 + (maturation / sizes) ** 10) * reaches(sizes, 0.1 * maturation)
        return np.where(self.outgrown, 1.0, np.minimum(share, 1.0))

    def _diets(self) -> tuple[Ints, Ints]:
        """Each species' diet, and one eater of each. Species with one diet feed as one."""
        t = self.traits
        feeding = [t.beta, t.sigma, t.search_coef, t.max_intake_coef, t.metabolism_coef]
        habits = np.column_stack([*feeding, self.interaction])
        _, eaters, diet = np.unique(habits, axis=0, return_index=True, return_inverse=True)
        if len(eaters) * self.grid.fish_bins * len(self.grid.all_sizes) > MAX_PREFERENCES:
            raise InputError(f"n_bins: too many for {len(eaters)} different diets")
        return diet.astype(np.int64), eaters.astype(np.int64)

    def _stepper(self) -> _stepping.Stepper:
        scenario, traits, grid, eaters = self.scenario, self.traits, self.grid, self.eaters
        beta, sigma = (trait[eaters, None, None] for trait in (traits.beta, traits.sigma))
        ratio = np.log(grid.sizes[:, None] / grid.all_sizes) - np.log(beta)
        preference = np.exp(-(ratio**2) / (2 * sigma**2)) * (grid.all_sizes < grid.sizes[:, None])
        preference[preference < NEGLIGIBLE_PREFERENCE] = 0
        stepper: _stepping.Stepper = fastest_build(_stepping).Stepper(
            dt=scenario.dt,
            sizes=grid.all_sizes,
            widths=grid.all_widths,
            diet=self.diet,
            interaction=self.interaction[eaters],
            preference=preference,
            search_volume=traits.search_coef[eaters, None] * grid.sizes**scenario.search_exponent,
            max_intake=traits.max_intake_coef[eaters, None] * grid.sizes**scenario.intake_exponent,
            metabolism=traits.metabolism_coef[eaters, None]
            * grid.sizes**scenario.metabolism_exponent,
            assimilation=scenario.assimilation,
            spawning_share=self.spawning_share,
            eggs_per_gram=scenario.reproductive_efficiency / (2 * scenario.egg_size),
            max_recruitment=traits.max_recruitment,
            resource_rate=scenario.resource_rate_coef
            * grid.all_sizes ** (scenario.intake_exponent - 1),
            resource_capacity=self.resource_capacity,
        )
        return stepper
