"""Assembles communities by simulation, and runs every scenario from the state they reached."""

from collections.abc import Iterator

import numpy as np

from harvestlab._arrays import Flags
from harvestlab._files.raw import Rows, rows
from harvestlab.competition._assembly import draw_survivors
from harvestlab.competition._dynamics import Communities, Forcing, project
from harvestlab.competition._patches import Landscape
from harvestlab.competition._series import unit_series
from harvestlab.papers.enberg_kaitala.design import CONTROL, MANAGED, SCENARIOS
from harvestlab.papers.enberg_kaitala.settings import Simulation
from harvestlab.replication._simulation import Block

Counts = np.typing.NDArray[np.int8]


def management(settings: Simulation, block: Block) -> Iterator[Rows]:
    landscape = Landscape(
        settings.patches,
        settings.emigration,
        settings.distance_decay,
        settings.layout,
        settings.layout_size,
    )
    for species in settings.species:
        communities, draws = draw_survivors(
            block.rng("assembly", species),
            block.size,
            species=species,
            landscape=landscape,
            growth_rate=settings.growth_rate,
            steps=settings.assembly_steps,
            threshold=settings.threshold,
            start=settings.start_density,
        )
        yield rows("sampling", species=species, draws=draws)
        runs = {}
        for action, extent in SCENARIOS:
            # Both extents of an action get the same stream, and so the same target and series.
            rng = block.rng(action, species)
            is_target, forcing = intervention(settings, rng, communities, action, extent)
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
            yield rows(
                "outcomes",
                species=species,
                replicate=block.replicates,
                management=action,
                extent=extent,
                species_lost=_count(lost),
                others_lost=_count(lost & ~is_target),
            )
        lost_unmanaged, _ = runs[CONTROL]
        for action, extent in MANAGED:
            paired = pair_with_control(*runs[action, extent], lost_unmanaged)
            yield rows("pairs", species=species, management=action, extent=extent, **paired)


def pair_with_control(lost: Flags, is_target: Flags, lost_unmanaged: Flags) -> dict[str, Counts]:
    """Each run's losses, beside those of the same community unmanaged, with the same target."""
    return {
        "others_lost": _count(lost & ~is_target),
        "target_lost": _count(lost & is_target),
        "control_others_lost": _count(lost_unmanaged & ~is_target),
        "control_target_lost": _count(lost_unmanaged & is_target),
        "lost_only_if_managed": _count(lost & ~lost_unmanaged),
    }


def _count(species: Flags) -> Counts:
    return np.asarray(species.sum(axis=(1, 2), dtype=np.int8))


def intervention(
    settings: Simulation,
    rng: np.random.Generator,
    communities: Communities,
    action: str,
    extent: str,
) -> tuple[Flags, Forcing | None]:
    """The target species, and the (1 ± h) of Eq. 4."""
    count, patches, species = communities.density.shape
    if action == "none":
        return np.zeros((count, 1, species), dtype=bool), None
    harvesting = action == "harvest"
    is_target = {
        "most": communities.most_abundant(),
        "least": communities.least_abundant(),
        "random": communities.mark(np.asarray(rng.integers(species, size=count))),
    }[settings.harvest_target if harvesting else settings.stocking_target]
    one_patch = np.arange(patches)[:, None] == rng.integers(patches, size=(count, 1, 1))
    managed = is_target & (one_patch | (extent == "all"))
    lowest, highest = settings.harvest_range if harvesting else settings.stocking_range
    series = unit_series(
        rng,
        count,
        settings.management_steps,
        autocorrelation=settings.autocorrelation,
        bounding=settings.bounding,
    )
    rates = lowest + (highest - lowest) * series
    if not harvesting:
        return is_target, Forcing(rates, managed * 1.0, settings.stocking_rule == "additive")
    if settings.harvest_rule == "quota":  # a share of the density at which management began
        return is_target, Forcing(rates, managed * -communities.density, additive=True)
    return is_target, Forcing(rates, managed * -1.0)
