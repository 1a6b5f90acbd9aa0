"""Finds the optima of random webs, and records who survives and who is fished."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from harvestlab.foodweb._optima import Harvests, Webs, conserve_species, maximise_revenue
from harvestlab.foodweb._structure import among, feeding_links, top_predators, trophic_levels
from harvestlab.replication import Batch, Rows

from . import webs as draw
from .bits import as_bits
from .design import COLUMNS
from .settings import AnyWeb, SixSpecies, ThreeLevels, TwoPrey


def two_prey(settings: TwoPrey, batch: Batch) -> Iterator[Rows]:
    for column in COLUMNS["table1"]:
        webs = draw.two_prey(settings, batch.random("table1", column), batch.size, column)
        yield _solutions(settings, webs, "table1", column)


def three_levels(settings: ThreeLevels, batch: Batch) -> Iterator[Rows]:
    for column in COLUMNS["table2"]:
        webs = draw.three_levels(settings, batch.random("table2", column), batch.size, column)
        yield _solutions(settings, webs, "table2", column)


def states(settings: AnyWeb, best: Harvests) -> np.typing.NDArray[np.int8]:
    """Each three-species optimum's place in design.state_names()."""
    # Each species is a digit in base 3: 0 if extinct, 1 if unfished, and 2 if fished.
    state = (best.abundance > 0).astype(np.int8) + (best.mortality > settings.exploited_above)
    return np.asarray(state @ [9, 3, 1], dtype=np.int8)


def _solutions(settings: AnyWeb, webs: Webs, table: str, column: str) -> Rows:
    best = best_harvests(settings, webs)
    on_purpose = _count((best.abundance <= 0) & (best.invasion_rate > 0))
    state = states(settings, best)
    return Rows("outcomes", table=table, column=column, state=state, intentional=on_purpose)


def _six_species(parts: str, settings: SixSpecies, batch: Batch) -> Iterator[Rows]:
    cut_off = settings.constrained_exploited_above
    if cut_off is None:
        cut_off = settings.exploited_above
    for part in parts:
        webs = draw.six_species(settings, batch.random(part), batch.size, part)
        best = best_harvests(settings, webs)
        conserving = conserve_species(webs, penalty_weight=settings.penalty_weight)
        extant, on_purpose = best.abundance > 0, best.invasion_rate > 0
        fished = best.mortality > settings.exploited_above
        fished_conserving = conserving.mortality > cut_off
        links = feeding_links(webs.interactions)
        remaining, levels = among(links, extant), trophic_levels(links)
        new_levels = levels if settings.trophic_levels == "original" else trophic_levels(remaining)
        is_highest = levels == levels.max(axis=1, keepdims=True)
        yield Rows(
            "outcomes",
            part=part,
            initial_levels=levels.max(axis=1).astype(np.int8),
            initial_links=_count(links),
            extant_species=_count(extant),
            extant_links=_count(remaining),
            exploited_species=_count(fished),
            exploited_levels=_levels_among(new_levels, fished),
            exploited_original_levels=_levels_among(levels, fished),
            constrained_exploited_species=_count(fished_conserving),
            constrained_exploited_levels=_levels_among(levels, fished_conserving),
            intentional=_count(~extant & on_purpose),
            unintentional=_count(~extant & ~on_purpose),
            unfished_top_predators=_count(top_predators(remaining) & ~fished),
            only_highest_fished=fished.any(axis=1) & ~(fished & ~is_highest).any(axis=1),
            top_predators=_count(top_predators(links)),
            banned_top_predators=_count(top_predators(links) & ~fished_conserving),
            revenue=best.revenue,
            constrained_revenue=conserving.revenue,
            link_bits=as_bits(links),
            extant_bits=as_bits(extant),
            intentional_bits=as_bits(~extant & on_purpose),
            fished_bits=as_bits(fished),
            constrained_fished_bits=as_bits(fished_conserving),
        )


without_costs = partial(_six_species, "AB")
with_costs = partial(_six_species, "C")


def best_harvests(settings: AnyWeb, webs: Webs) -> Harvests:
    return maximise_revenue(webs, ties_keep_species=settings.ties == "more_species")


def _count(flags: np.ndarray) -> np.typing.NDArray[np.int8]:
    return np.asarray(flags.reshape(len(flags), -1).sum(axis=1, dtype=np.int8))


def _levels_among(levels: np.ndarray, chosen: np.ndarray) -> np.typing.NDArray[np.int8]:
    at_level = levels[:, :, None] == np.arange(1, levels.shape[1] + 1)
    return _count(np.asarray((at_level & chosen[:, :, None]).any(axis=1)))
