"""Draws random webs until enough of them coexist without fishing."""

from collections.abc import Callable
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._sampling import Candidates, sample_until
from harvestlab.foodweb import _coexistence
from harvestlab.foodweb._optima import unfished_abundances
from harvestlab.foodweb._structure import stability


def draw_coexisting(
    rng: np.random.Generator,
    count: int,
    draw_interactions: Callable[[int], Floats],
    *,
    basal: int,
    climb_step: float,
    climb_tries: int,
    drop_saddles: bool,
    mutation: Literal["additive", "proportional"] = "additive",
    basal_start: float | None = None,
) -> tuple[Floats, Floats]:
    """Interactions, and growth rates from U(0, 1) that are negative after the `basal` species.

    With a `climb_step` of zero, rates that fail are redrawn along with their interactions.
    `basal_start` replaces the basal species' random rates. An additive mutation is refused if it
    leaves a rate at a size of 1 or more, so a start well above 1 moves only by proportional ones.
    """

    def draw(candidates: int) -> Candidates:
        interactions = draw_interactions(candidates)
        growth_rate = rng.random(interactions.shape[:2])
        growth_rate[:, basal:] *= -1
        if basal_start is not None:
            growth_rate[:, :basal] = basal_start
        # No climb can save a consumer without food.
        fed = np.flatnonzero((interactions[:, basal:].max(axis=2) > 0).all(axis=1))
        a, r = interactions[fed], growth_rate[fed]
        if climb_step:
            proportional = mutation == "proportional"
            _coexistence.climb(a, r, climb_step, climb_tries, proportional, rng.bit_generator)
        abundance = unfished_abundances(a, r)
        coexists = np.asarray((abundance > 0).all(axis=1))
        if drop_saddles:
            coexists[coexists] = stability(a[coexists], abundance[coexists]) != "saddle"
        accepted = np.zeros(candidates, dtype=bool)
        accepted[fed], growth_rate[fed] = coexists, r
        return accepted, {"interactions": interactions, "growth_rate": growth_rate}

    arrays = sample_until(count, draw, what="food webs that coexist").arrays
    return arrays["interactions"], arrays["growth_rate"]
