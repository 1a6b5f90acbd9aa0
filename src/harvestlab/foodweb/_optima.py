"""Both optima for a batch of webs that coexist unfished."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._simd import fastest_build
from harvestlab.foodweb import _coexistence, _enumeration, _multistart
from harvestlab.foodweb._structure import is_saddle

MAX_SPECIES = 14
SCATTERED_STARTS = 64
NEAR = 0.01  # two climbs have met once each abundance differs by less than this share
# Multiples of these, less their whole parts, spread evenly without needing a seed.
PRIME_ROOTS = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43])


@dataclass(frozen=True)
class Webs:
    """`interactions[w, i, j]` is a_ij of Eq. 1, the effect of j on i. The rest are (webs, S).

    `cost` is per unit of fishing mortality, c / q. All arrays are contiguous.
    """

    interactions: Floats
    growth_rate: Floats
    price: Floats
    cost: Floats

    @cached_property
    def unfished(self) -> Floats:
        return unfished_abundances(self.interactions, self.growth_rate)


@dataclass(frozen=True)
class Harvests:
    """An equilibrium of each web, under the fishing mortalities q e."""

    webs: Webs
    mortality: Floats
    abundance: Floats

    @property
    def revenue(self) -> Floats:
        """Y of Eq. 5."""
        margin = self.webs.price * self.abundance - self.webs.cost
        return np.asarray((margin * self.mortality).sum(axis=1))

    @property
    def invasion_rate(self) -> Floats:
        """Growth without fishing (Eq. 8). An extinction is intentional if this is positive."""
        effects = self.webs.interactions * self.abundance[:, None, :]
        return np.asarray(self.webs.growth_rate + effects.sum(axis=2))


def unfished_abundances(interactions: Floats, growth_rate: Floats) -> Floats:
    """n** of Eq. 9, or NaN where a web is singular."""
    abundance = np.empty(growth_rate.shape)
    _coexistence.unfished_abundances(interactions, growth_rate, abundance)
    return abundance


def maximise_revenue(webs: Webs, *, ties_keep_species: bool) -> Harvests:
    """The exact global maximum among equilibria that are not saddles."""
    count = len(webs.price)
    mortality, abundance = np.empty(webs.price.shape), np.empty(webs.price.shape)
    unsolved, excluded = np.arange(count), np.zeros((count, 1), dtype=np.int64)
    while unsolved.size:
        interactions = webs.interactions[unsolved]
        shape = interactions.shape[:2]
        rates, stocks, case = np.empty(shape), np.empty(shape), np.empty(shape[0], dtype=np.int64)
        _enumeration.best_cases(
            interactions,
            webs.growth_rate[unsolved],
            webs.price[unsolved],
            webs.cost[unsolved],
            webs.unfished[unsolved],
            excluded,
            ties_keep_species,
            rates,
            stocks,
            case,
        )
        mortality[unsolved], abundance[unsolved] = rates, stocks
        # A web whose best case is a saddle is solved again without that case. Case 0 is no fishing.
        again = (case != 0) & is_saddle(interactions, stocks)
        unsolved, excluded = unsolved[again], np.column_stack([excluded, case])[again]
    return Harvests(webs, mortality, abundance)


def conserve_species(webs: Webs, *, penalty_weight: float = 1.0, near: float = NEAR) -> Harvests:
    """The best peak of Eq. 9 that the starts find. They are the same for every web."""
    uniform = np.outer(np.arange(1.0, SCATTERED_STARTS + 1), PRIME_ROOTS) % 1
    mortality, abundance = np.empty(webs.price.shape), np.empty(webs.price.shape)
    fastest_build(_multistart).best_peaks(
        webs.interactions,
        webs.growth_rate,
        webs.price,
        webs.cost,
        penalty_weight,
        uniform,
        near,
        mortality,
        abundance,
    )
    return Harvests(webs, mortality, abundance)
