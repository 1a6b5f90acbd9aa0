"""Every species' traits, from the trait-based ladder or from a list with gaps to fill."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._scenario import Scenario, Species

METABOLISM_PER_INTAKE = 0.2


@dataclass(frozen=True)
class Traits:
    """One value per species, with the meanings of `Species`."""

    asymptotic_size: Floats
    maturation_size: Floats
    beta: Floats
    sigma: Floats
    max_recruitment: Floats
    max_intake_coef: Floats
    metabolism_coef: Floats
    search_coef: Floats
    background_mortality: Floats
    knife_edge_size: Floats
    catchability: Floats


def resource_exponent(scenario: Scenario) -> float:
    return scenario.resource_exponent or 2 + scenario.search_exponent - scenario.intake_exponent


def target_of(scenario: Scenario, asymptotic_sizes: Sequence[float] | Floats) -> int:
    """The largest species, unless the scenario names another."""
    index, count = scenario.target_index, len(asymptotic_sizes)
    if index is not None and index >= count:
        raise InputError(f"target_index: should be from 0 to {count - 1} (it is {index})")
    return int(np.argmax(asymptotic_sizes)) if index is None else index


def _search_coef(scenario: Scenario, intake: float, beta: float, sigma: float) -> float:
    """The gamma at which fish reach the design feeding level on the resource alone."""
    level, tilt = scenario.design_feeding_level, resource_exponent(scenario) - 2
    food = scenario.resource_capacity_coef * math.sqrt(2 * math.pi) * sigma * beta**tilt
    return float(intake * level / ((1 - level) * food * math.exp(tilt**2 * sigma**2 / 2)))


def _max_recruitment(scenario: Scenario, sizes: Floats) -> Floats:
    """The recruitment that keeps the community's spectrum near a power law."""
    n, p, q = scenario.intake_exponent, scenario.metabolism_exponent, scenario.search_exponent
    intake, egg = scenario.design_feeding_level * scenario.max_intake_coef, scenario.egg_size
    surplus = scenario.assimilation * intake - scenario.metabolism_coef
    egg_growth = scenario.assimilation * intake * egg**n - scenario.metabolism_coef * egg**p
    if min(surplus, egg_growth) <= 0:
        raise InputError(
            "metabolism_coef: is more than fish assimilate at the design feeding level"
        )
    spread = math.exp((2 * n * (q - 1) - q**2 + 1) * scenario.sigma**2 / 2)
    mortality = intake * scenario.beta ** (2 * n - q - 1) * spread / surplus
    rung = math.log10(sizes[-1] / sizes[0]) / (len(sizes) - 1)
    return np.asarray(
        scenario.recruitment_scale * rung * egg_growth * sizes ** (2 * n - q - 2 + mortality)
    )


def _trait_based_species(scenario: Scenario) -> list[Species]:
    """Species evenly spaced in log asymptotic size, and otherwise alike but for the target."""
    sizes = np.geomspace(
        scenario.min_asymptotic_size, scenario.max_asymptotic_size, scenario.n_species
    )
    target, intake = target_of(scenario, sizes), scenario.max_intake_coef
    shared = {
        "beta": scenario.beta,
        "sigma": scenario.sigma,
        "max_intake_coef": intake,
        "metabolism_coef": scenario.metabolism_coef,
        "search_coef": _search_coef(scenario, intake, scenario.beta, scenario.sigma),
        "knife_edge_size": scenario.knife_edge_size,
    }
    beta, sigma = scenario.target_beta or scenario.beta, scenario.target_sigma or scenario.sigma
    own = shared | {"beta": beta, "sigma": sigma}
    if scenario.recompute_search_coef:
        own["search_coef"] = _search_coef(scenario, intake, beta, sigma)
    return [
        Species(
            asymptotic_size=size,
            maturation_size=scenario.maturation_ratio * size,
            max_recruitment=recruits,
            **(own if index == target else shared),
        )
        for index, (size, recruits) in enumerate(
            zip(sizes, _max_recruitment(scenario, sizes), strict=True)
        )
    ]


def traits_of(scenario: Scenario, species: Sequence[Species] | None = None) -> Traits:
    listed = _trait_based_species(scenario) if species is None else species
    rows = [_with_gaps_filled(scenario, one) for one in listed]
    return Traits(
        **{name: np.array([row[name] for row in rows]) for name in Traits.__annotations__}
    )


def _with_gaps_filled(scenario: Scenario, species: Species) -> dict[str, float]:
    size, useful = species.asymptotic_size, scenario.assimilation * scenario.design_feeding_level
    intake = species.max_intake_coef or 3 * (species.growth_rate_k or 0) * size ** (1 / 3) / useful
    derived = {
        "max_recruitment": math.inf,
        "max_intake_coef": intake,
        "metabolism_coef": METABOLISM_PER_INTAKE * intake,
        "search_coef": _search_coef(scenario, intake, species.beta, species.sigma),
        "background_mortality": scenario.background_mortality_coef
        * size ** (scenario.intake_exponent - 1),
        "knife_edge_size": species.maturation_size,
    }
    # A scenario's own knife edge is for every species.
    chosen = scenario.model_dump(include={"knife_edge_size"}, exclude_unset=True)
    return derived | species.model_dump(exclude_none=True) | chosen
