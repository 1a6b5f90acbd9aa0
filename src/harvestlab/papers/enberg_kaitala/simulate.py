"""Assembles communities by simulation, and runs every scenario from the state they reached."""

from collections.abc import Iterator

import numpy as np

from harvestlab.competition._assembly import draw_survivors
from harvestlab.competition._dynamics import Communities, Forcing, project
from harvestlab.competition._patches import Landscape
from harvestlab.competition._series import unit_series
from harvestlab.replication import Batch, Rows

from .design import CONTROL, MANAGED, SCENARIOS
from .settings import Simulation

# By action and extent, the target species and the (1 ± h) of Eq. 4.
Scenarios = dict[tuple[str, str], tuple[np.ndarray, Forcing | None]]
Counts = np.typing.NDArray[np.int8]


def management(settings: Simulation, batch: Batch) -> Iterator[Rows]:
    landscape = Landscape(
        settings.patches,
        settings.emigration,
        settings.distance_decay,
        settings.layout,
        settings.layout_size,
    )
    for species in settings.species:
        communities, draws = draw_survivors(
            batch.random("assembly", species),
            batch.size,
            species=species,
            landscape=landscape,
            growth_rate=settings.growth_rate,
            steps=settings.assembly_steps,
            threshold=settings.threshold,
            start=settings.start_density,
        )
        yield Rows("sampling", species=species, draws=draws)
        scenarios: Scenarios = {CONTROL: (np.zeros((batch.size, 1, species), dtype=bool), None)}
        for action in ("harvest", "stocking"):
            scenarios |= interventions(settings, batch.random(action, species), communities, action)
        runs = {}
        for action, extent in SCENARIOS:
            is_target, forcing = scenarios[action, extent]
            final = project(
                communities,
                growth_rate=settings.growth_rate,
                steps=settings.management_steps,
                threshold=settings.threshold,
                forcing=forcing,
                hold_equilibrium=False,
            )
            lost = np.asarray((final == 0).all(axis=1, keepdims=True))
            runs[action, extent] = lost, is_target
            yield Rows(
                "outcomes",
                species=species,
                replicate=batch.replicate_numbers,
                management=action,
                extent=extent,
                species_lost=_count(lost),
                others_lost=_count(lost & ~is_target),
            )
        lost_unmanaged, _ = runs[CONTROL]
        for action, extent in MANAGED:
            paired = pair_with_control(*runs[action, extent], lost_unmanaged)
            yield Rows("pairs", species=species, management=action, extent=extent, **paired)


def pair_with_control(
    lost: np.ndarray, is_target: np.ndarray, lost_unmanaged: np.ndarray
) -> dict[str, Counts]:
    """Each run's losses, beside those of the same community unmanaged, with the same target."""
    return {
        "others_lost": _count(lost & ~is_target),
        "target_lost": _count(lost & is_target),
        "control_others_lost": _count(lost_unmanaged & ~is_target),
        "control_target_lost": _count(lost_unmanaged & is_target),
        "lost_only_if_managed": _count(lost & ~lost_unmanaged),
    }


def _count(species: np.ndarray) -> Counts:
    return np.asarray(species.sum(axis=(1, 2), dtype=np.int8))


def interventions(
    settings: Simulation, rng: np.random.Generator, communities: Communities, action: str
) -> Scenarios:
    """One patch and all patches get the same target, and the same series of rates."""
    count, patches, species = communities.density.shape
    harvesting = action == "harvest"
    is_target = {
        "most": communities.most_abundant(),
        "least": communities.least_abundant(),
        "random": communities.mark(np.asarray(rng.integers(species, size=count))),
    }[settings.harvest_target if harvesting else settings.stocking_target]
    one_patch = np.arange(patches)[:, None] == rng.integers(patches, size=(count, 1, 1))
    lowest, highest = settings.harvest_range if harvesting else settings.stocking_range
    series = unit_series(
        rng,
        count,
        settings.management_steps,
        autocorrelation=settings.autocorrelation,
        bounding=settings.bounding,
    )
    rates = lowest + (highest - lowest) * series

    def forcing(managed: np.ndarray) -> Forcing:
        if not harvesting:
            additive = settings.stocking_rule == "additive"
            return Forcing(rates, managed.astype(float), additive=additive)
        if settings.harvest_rule == "quota":  # a share of the density at which management began
            return Forcing(rates, managed * -communities.density, additive=True)
        return Forcing(rates, -managed.astype(float))

    return {
        (action, "one"): (is_target, forcing(is_target & one_patch)),
        (action, "all"): (is_target, forcing(is_target & np.ones_like(one_patch))),
    }
