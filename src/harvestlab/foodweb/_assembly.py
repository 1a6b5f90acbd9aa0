"""Draws random webs until enough of them coexist without fishing."""

from collections.abc import Callable
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._sampling import Candidates, sample_until
from harvestlab.foodweb import _coexistence
from harvestlab.foodweb._optima import unfished_abundances
from harvestlab.foodweb._structure import is_saddle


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
    `basal_start` replaces the basal species' random rates.
    """
    tries = climb_tries if climb_step else 0
    proportional = mutation == "proportional"

    def draw(candidates: int) -> Candidates:
        interactions = np.ascontiguousarray(draw_interactions(candidates))
        growth_rate = rng.random(interactions.shape[:2])
        growth_rate[:, basal:] *= -1
        if basal_start is not None:
            growth_rate[:, :basal] = basal_start
        accepted = np.empty(candidates, dtype=bool)
        _coexistence.climb(
            interactions,
            growth_rate,
            basal,
            climb_step,
            tries,
            proportional,
            rng.bit_generator,
            accepted,
        )
        if drop_saddles:
            a, r = interactions[accepted], growth_rate[accepted]
            accepted[accepted] = ~is_saddle(a, unfished_abundances(a, r))
        return accepted, {"interactions": interactions, "growth_rate": growth_rate}

    arrays = sample_until(count, draw, what="food webs that coexist").arrays
    return arrays["interactions"], arrays["growth_rate"]
