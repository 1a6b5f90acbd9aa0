"""Builds the community of a scenario as mizer 0.2 did, from a ladder of traits or from species."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats, checked_array, checked_count
from harvestlab._errors import InputError
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._grid import SizeGrid, make_grid, reaches
from harvestlab.spectrum._limits import refusing_overflow
from harvestlab.spectrum._rates import STARTING_MORTALITY, Feeding, Life, Rates, State
from harvestlab.spectrum._scenario import (
    MAX_SPECIES,
    SPECIES_LIST_DEFAULTS,
    Ladder,
    Scenario,
    Species,
)
from harvestlab.spectrum._tiles import tile_matrices
from harvestlab.spectrum._traits import Traits, resource_exponent, traits_of

MAX_PREFERENCES = 20_000_000  # diets, times predator bins, times prey bins
NEGLIGIBLE_PREFERENCE = 1e-150  # smaller ones would only slow the arithmetic down


def build_community(
    scenario: Scenario, species: Sequence[Species] | None = None, interaction: ArrayLike = 1.0
) -> Community:
    """`interaction[i, j]` (theta) scales how much predator i meets prey j."""
    if species is not None:
        scenario = for_species(scenario, len(species))
    with refusing_overflow():
        traits = traits_of(scenario, species)
        count = len(traits.beta)
        theta = checked_array("interaction", interaction, shape=(count, count), at_least=0)
        return Community(
            scenario,
            _rates(scenario, traits, theta),
            knife_edge_size=traits.knife_edge_size,
            catchability=traits.catchability,
        )


def for_species(scenario: Scenario, count: int) -> Scenario:
    """With the defaults that go with a list of species."""
    checked_count("the number of species", count, at_least=1, at_most=MAX_SPECIES)
    misplaced = scenario.model_fields_set & set(Ladder.model_fields)
    if scenario.n_species == count:
        misplaced.discard("n_species")
    if misplaced:
        raise InputError(
            f"{min(misplaced)}: builds a trait-based community, so cannot go with a species table"
        )
    return Scenario(**SPECIES_LIST_DEFAULTS | scenario.model_dump(exclude_unset=True))


def _rates(scenario: Scenario, traits: Traits, interaction: Floats) -> Rates:
    if reaches(scenario.egg_size, traits.maturation_size).any():
        smallest = traits.maturation_size.min()
        raise InputError(f"egg_size: should be below the smallest maturation size, {smallest:g}")
    grid = make_grid(scenario, traits.asymptotic_size.max())
    capacity = (
        scenario.resource_capacity_coef
        * grid.all_sizes ** -resource_exponent(scenario)
        * reaches(scenario.resource_cutoff, grid.all_sizes)
    )
    return Rates(
        grid,
        _feeding(scenario, traits, interaction, grid),
        _life(scenario, traits, grid.sizes),
        scenario.resource_rate_coef * grid.all_sizes ** (scenario.intake_exponent - 1),
        capacity,
        State(_first_fish(scenario, traits.asymptotic_size[:, None], grid.sizes), capacity),
    )


def _first_fish(scenario: Scenario, largest: Floats, sizes: Floats) -> Floats:
    n, q = scenario.intake_exponent, scenario.search_exponent
    tilt = scenario.resource_min_size ** (2 + q - n - resource_exponent(scenario))
    height = scenario.resource_capacity_coef * tilt / 1000
    fish = (
        height
        * largest ** (2 * n - q - 2 + STARTING_MORTALITY)
        * sizes ** (-n - STARTING_MORTALITY)
    )
    return np.asarray(fish * reaches(largest, sizes))


def _life(scenario: Scenario, traits: Traits, sizes: Floats) -> Life:
    largest, maturation = traits.asymptotic_size[:, None], traits.maturation_size[:, None]
    allocation = (sizes / largest) ** (1 - scenario.intake_exponent)
    share = allocation / (1 + (maturation / sizes) ** 10) * reaches(sizes, 0.1 * maturation)
    eggs_per_gram = scenario.reproductive_efficiency / (2 * scenario.egg_size)
    return Life(
        asymptotic_size=traits.asymptotic_size,
        maturation_size=traits.maturation_size,
        egg_bin=np.zeros(len(share), dtype=np.int64),
        eggs_per_gram=np.full(len(share), eggs_per_gram),
        max_recruitment=traits.max_recruitment,
        spawning_share=np.where(reaches(largest, sizes), np.minimum(share, 1.0), 1.0),
        background_mortality=np.repeat(traits.background_mortality[:, None], len(sizes), axis=1),
    )


def _feeding(scenario: Scenario, traits: Traits, interaction: Floats, grid: SizeGrid) -> Feeding:
    coefficients = [traits.search_coef, traits.max_intake_coef, traits.metabolism_coef]
    habits = np.column_stack([traits.beta, traits.sigma, *coefficients, interaction])
    _, eaters, diet = np.unique(habits, axis=0, return_index=True, return_inverse=True)
    sizes, prey, diets = grid.sizes, grid.all_sizes, len(eaters)
    if diets * len(sizes) * len(prey) > MAX_PREFERENCES:
        raise InputError(f"n_bins: too many for {diets} different diets")
    beta, sigma = (trait[eaters, None, None] for trait in (traits.beta, traits.sigma))
    ratio = np.log(sizes[:, None] / prey) - np.log(beta)
    preference = np.exp(-(ratio**2) / (2 * sigma**2)) * (prey < sizes[:, None])
    preference[preference < NEGLIGIBLE_PREFERENCE] = 0
    search, intake, metabolism = (coefficient[eaters, None] for coefficient in coefficients)
    return Feeding(
        diet=diet.astype(np.int64),
        by_predator=tile_matrices(preference),
        by_prey=tile_matrices(preference.swapaxes(1, 2)),
        interaction=interaction[eaters],
        resource_share=np.ones(diets),
        prey_bins=np.full(diets, len(prey)),
        search_volume=search * sizes**scenario.search_exponent,
        outside_food=np.zeros((diets, len(sizes))),
        max_intake=intake * sizes**scenario.intake_exponent,
        metabolism=metabolism * sizes**scenario.metabolism_exponent,
        assimilation=np.full(diets, scenario.assimilation),
        negligible=0.0,
    )
