"""The two experiments: management without noise (Table 2), and harvest with it (Table 1)."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from harvestlab._arrays import Flags, Floats, Ints
from harvestlab._files.raw import Rows, rows
from harvestlab._pipeline.random_streams import Block
from harvestlab.competition._assembly import draw_feasible
from harvestlab.competition._dynamics import Communities, Forcing, project
from harvestlab.competition._series import environmental_noise
from harvestlab.papers.enberg2006.design import COMMUNITIES, MANAGEMENTS, TARGETS
from harvestlab.papers.enberg2006.settings import Simulation


def management(settings: Simulation, block: Block) -> Iterator[Rows]:
    """Every management of every target, each applied to the same communities."""
    for community, species in product(COMMUNITIES, settings.species):
        drawn, draws = _draw(settings, block, community, species)
        place: dict[str, str | int] = {"community": community, "species": species}
        yield rows("sampling", **place, draws=draws)
        for action, target in product(MANAGEMENTS, TARGETS):
            is_target = _mark(drawn, target)
            harvest, addition = _rates(settings, action, is_target, drawn.density)
            lost = _project(settings)(drawn, harvest=harvest, addition=addition) == 0
            yield rows(
                "outcomes",
                **place,
                replicate=block.replicates,
                management=action,
                target=target,
                target_lost=lost[is_target],
                others_lost=(lost & ~is_target).sum(axis=(1, 2), dtype=np.int8),
            )


def noise(settings: Simulation, block: Block) -> Iterator[Rows]:
    """The most abundant species is harvested; all cells share communities and noise series."""
    species = settings.noise_species
    for community in COMMUNITIES:
        drawn, _ = _draw(settings, block, community, species)
        most, least = _mark(drawn, "most"), _mark(drawn, "least")
        series = environmental_noise(
            block.rng("noise", community),
            (block.size, settings.steps, 1 if settings.noise_sharing == "shared" else species),
            autocorrelation=settings.noise_autocorrelation,
            spread=settings.noise_spread,
        )
        for strength, rate in product(settings.noise_levels, settings.harvest_levels):
            forcing = Forcing(series, strength) if strength else None
            lost = _project(settings)(drawn, harvest=rate * most, forcing=forcing) == 0
            yield rows(
                "outcomes",
                community=community,
                replicate=block.replicates,
                noise=strength,
                harvest=rate,
                most_lost=lost[most],
                least_lost=lost[least],
                species_lost=lost.sum(axis=(1, 2), dtype=np.int8),
            )


def _draw(
    settings: Simulation, block: Block, community: str, species: int
) -> tuple[Communities, Ints]:
    radius = (-math.inf, 1.0) if community == "stable" else (settings.unstable_radius, math.inf)
    return draw_feasible(
        block.rng(community, species),
        block.size,
        species=species,
        growth_rate=settings.growth_rate,
        radius_between=radius,
    )


def _project(settings: Simulation) -> partial[Floats]:
    return partial(
        project,
        growth_rate=settings.growth_rate,
        steps=settings.steps,
        threshold=settings.threshold,
        hold_equilibrium=settings.hold_equilibrium,
    )


def _mark(communities: Communities, target: str) -> Flags:
    return communities.most_abundant() if target == "most" else communities.least_abundant()


def _rates(
    settings: Simulation, action: str, is_target: Flags, equilibrium: Floats
) -> tuple[Floats | float, Floats | float]:
    """The management ratio h of Eq. 1, and the fixed density added each step."""
    if action == "harvest":
        return np.where(is_target, settings.harvest_rate, 0.0), 0.0
    if action == "bycatch":
        # Species are drawn in no particular order, so the first is an arbitrary one.
        first = np.arange(is_target.shape[-1]) == 0
        main_catch = is_target if settings.bycatch_main_catch == "target" else first
        return np.where(main_catch, settings.harvest_rate, settings.bycatch_rate), 0.0
    if action == "stocking":
        return np.where(is_target, -settings.stocking_rate, 0.0), 0.0
    return 0.0, settings.stocking_rate * equilibrium * is_target
