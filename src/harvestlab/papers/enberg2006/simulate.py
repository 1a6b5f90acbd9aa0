"""The two experiments: management without noise (Table 2), and harvest with it (Table 1).

Stable and unstable communities are simulated apart, so that readings can share the stable ones.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from harvestlab.competition._assembly import draw_feasible
from harvestlab.competition._dynamics import Communities, Forcing, project
from harvestlab.competition._series import environmental_noise
from harvestlab.replication import Batch, Rows

from .design import ARBITRARY_BYCATCH, MANAGEMENTS, TARGETS
from .settings import Dynamics, Management, Noise, Unstable


def _management(community: str, settings: Management, batch: Batch) -> Iterator[Rows]:
    """Every management of every target, each applied to the same communities."""
    for species in settings.species:
        drawn, draws = _draw(settings, batch, community, species)
        place: dict[str, str | int] = {"community": community, "species": species}
        yield Rows("sampling", **place, draws=draws)
        # Species are drawn in no particular order, so the first is an arbitrary one.
        arbitrary = _lost_under(settings, drawn, "bycatch", np.asarray(np.arange(species) == 0))
        for action, target in product([*MANAGEMENTS, ARBITRARY_BYCATCH], TARGETS):
            is_target = drawn.most_abundant() if target == "most" else drawn.least_abundant()
            if action == ARBITRARY_BYCATCH:
                lost = arbitrary
            else:
                lost = _lost_under(settings, drawn, action, is_target)
            yield Rows(
                "outcomes",
                **place,
                replicate=batch.replicate_numbers,
                management=action,
                target=target,
                target_lost=lost[is_target],
                others_lost=(lost & ~is_target).sum(axis=(1, 2), dtype=np.int8),
            )


def _noise(community: str, settings: Noise, batch: Batch) -> Iterator[Rows]:
    """The most abundant species is harvested; all cells share communities and noise series."""
    species = settings.noise_species
    drawn, _ = _draw(settings, batch, community, species)
    most, least = drawn.most_abundant(), drawn.least_abundant()
    series = environmental_noise(
        batch.random("noise", community),
        (batch.size, settings.steps, 1 if settings.noise_sharing == "shared" else species),
        autocorrelation=settings.noise_autocorrelation,
        spread=settings.noise_spread,
    )
    # Shared noise scales all species alike, so without a nudge only round-off would dislodge them.
    offsets = settings.nudge * batch.random("nudge", community).standard_normal(drawn.density.shape)
    nudged = replace(drawn, density=drawn.density * (1 + offsets))
    for strength, rate in product(settings.noise_levels, settings.harvest_levels):
        start, forcing = (nudged, Forcing(series, strength)) if strength else (drawn, None)
        lost = _lost(settings, start, rate * most, forcing=forcing)
        yield Rows(
            "outcomes",
            community=community,
            replicate=batch.replicate_numbers,
            noise=strength,
            harvest=rate,
            most_lost=lost[most],
            least_lost=lost[least],
            species_lost=lost.sum(axis=(1, 2), dtype=np.int8),
        )


stable_management = partial(_management, "stable")
unstable_management = partial(_management, "unstable")
stable_noise = partial(_noise, "stable")
unstable_noise = partial(_noise, "unstable")


def _draw(
    settings: Dynamics, batch: Batch, community: str, species: int
) -> tuple[Communities, np.ndarray]:
    radius = (-math.inf, 1.0)
    if isinstance(settings, Unstable):
        radius = (settings.unstable_radius, math.inf)
    return draw_feasible(
        batch.random(community, species),
        batch.size,
        species=species,
        growth_rate=settings.growth_rate,
        radius_between=radius,
        skew=settings.competition_skew,
    )


def _lost(
    settings: Dynamics,
    start: Communities,
    harvest: np.ndarray,
    *,
    addition: np.ndarray | float = 0.0,
    forcing: Forcing | None = None,
) -> np.ndarray:
    """Which species die out. `harvest` is the h of Eq. 1, and `addition` is added each step."""
    final = project(
        start,
        growth_rate=settings.growth_rate,
        steps=settings.steps,
        threshold=settings.threshold,
        harvest=harvest,
        addition=addition,
        forcing=forcing,
        hold_equilibrium=settings.hold_equilibrium,
    )
    return np.asarray(final == 0)


def _lost_under(
    settings: Management, drawn: Communities, action: str, is_target: np.ndarray
) -> np.ndarray:
    if action == "fixed_stocking":
        addition = settings.stocking_rate * drawn.density * is_target
        return _lost(settings, drawn, np.zeros(is_target.shape), addition=addition)
    on_target, on_others = {
        "harvest": (settings.harvest_rate, 0.0),
        "bycatch": (settings.harvest_rate, settings.bycatch_rate),
        "stocking": (-settings.stocking_rate, 0.0),
    }[action]
    return _lost(settings, drawn, np.where(is_target, on_target, on_others))
