"""The paper's three families of random food webs."""

import numpy as np

from harvestlab.foodweb._assembly import draw_coexisting
from harvestlab.foodweb._optima import Webs
from harvestlab.foodweb._structure import feeding_links, trophic_levels

from .design import BASAL_SPECIES, SPECIES
from .settings import SixSpecies, ThreeLevels, TwoPrey, WithCosts

CHAIN_SELF_LIMITATION = 0.1
LOWEST_CHAIN_CONVERSION = 0.8


def two_prey(settings: TwoPrey, rng: np.random.Generator, count: int, column: str) -> Webs:
    """Table 1: two prey and their predator."""

    def interactions(candidates: int) -> np.ndarray:
        attack1, attack2, forth, back, crowding = rng.random((5, candidates))
        a = np.zeros((candidates, 3, 3))
        a[:, 0, 0] = a[:, 1, 1] = -1
        a[:, 2, 0], a[:, 2, 1], a[:, 0, 2], a[:, 1, 2] = attack1, attack2, -attack1, -attack2
        if column in ("ii", "v"):
            a[:, 0, 1] = -forth
            a[:, 1, 0] = -forth if settings.weak_competition == "symmetric" else -back
        if column == "iii":
            a[:, 0, 1] = a[:, 1, 0] = -1 - forth * (settings.strong_competition_limit - 1)
        if column in ("iv", "v"):
            a[:, 2, 2] = -crowding
        if settings.prey_limitation == "random":
            own = rng.random((candidates, 2))
            a[:, [0, 1], [0, 1]] = -own
            # Weak competition stays below both prey's own limitation, and strong above both.
            scale = own.max(axis=1) if column == "iii" else own.min(axis=1)
            a[:, [0, 1], [1, 0]] *= scale[:, None]
        return a

    a, r = draw_coexisting(
        rng,
        count,
        interactions,
        basal=2,
        climb_step=0,
        climb_tries=settings.climb_tries,
        drop_saddles=settings.drop_saddles,
    )
    return Webs(a, r, price=rng.random(r.shape) * [1, 1, 10], cost=np.zeros(r.shape))


def three_levels(settings: ThreeLevels, rng: np.random.Generator, count: int, column: str) -> Webs:
    """Table 2: a food chain, with omnivory in columns ii and iv."""
    links = [(0, 1), (1, 2)]
    if column in ("ii", "iv"):
        links.append((0, 2))

    def interactions(candidates: int) -> np.ndarray:
        a = np.zeros((candidates, 3, 3))
        a[:, 0, 0] = -1
        for prey, predator in links:
            attack = rng.random(candidates)
            a[:, prey, predator] = -attack
            a[:, predator, prey] = attack * rng.uniform(LOWEST_CHAIN_CONVERSION, 1, candidates)
        if column in ("iii", "iv"):
            limited = {"fixed": [], "random_consumers": [1, 2], "random": [0, 1, 2]}[
                settings.chain_self_limitation
            ]
            a[:, 1, 1] = a[:, 2, 2] = -CHAIN_SELF_LIMITATION
            a[:, limited, limited] = -rng.random((candidates, len(limited)))
        if settings.chain_basal_limitation == "random":
            a[:, 0, 0] = -rng.random(candidates)
        return a

    a, r = draw_coexisting(
        rng,
        count,
        interactions,
        basal=1,
        climb_step=settings.chain_climb_step,
        climb_tries=settings.climb_tries,
        drop_saddles=settings.drop_saddles,
    )
    price = rng.random(r.shape) * [1, *settings.chain_price_limits]
    price[:, 0] = 1  # the text fixes the bottom level's
    return Webs(a, r, price, cost=np.zeros(r.shape))


def six_species(settings: SixSpecies, rng: np.random.Generator, count: int, part: str) -> Webs:
    """Table 3: consumers limit themselves in parts B and C, and fishing has a cost in C."""
    basal, consumers = range(BASAL_SPECIES), range(BASAL_SPECIES, SPECIES)
    with_costs = settings if isinstance(settings, WithCosts) and part == "C" else None
    random_basal = bool(with_costs and with_costs.cost_basal_limitation == "random")
    could_eat = np.tri(SPECIES, k=-1, dtype=bool) & (np.arange(SPECIES) >= BASAL_SPECIES)[:, None]

    def interactions(candidates: int) -> np.ndarray:
        strength, chance = rng.random((2, candidates, SPECIES, SPECIES))
        gains = strength * (could_eat & (chance < settings.link_probability))
        a: np.ndarray = gains - gains.swapaxes(1, 2)
        a[:, basal, basal] = -strength[:, basal, basal] if random_basal else -1
        compete = chance[:, 0, 1] < settings.competition_probability
        a[:, 0, 1] = a[:, 1, 0] = -strength[:, 0, 1] * compete
        if part != "A":
            a[:, consumers, consumers] = -strength[:, consumers, consumers]
        return a

    a, r = draw_coexisting(
        rng,
        count,
        interactions,
        basal=BASAL_SPECIES,
        basal_start=settings.basal_start,
        mutation=settings.mutation,
        climb_step=settings.climb_step,
        climb_tries=settings.climb_tries,
        # Only weakly limited basal species can make a saddle, and the text has none.
        drop_saddles=settings.drop_saddles or random_basal,
    )
    highest_price = _highest_prices(settings, a)
    if with_costs and with_costs.cost_price_limits:
        highest_price = np.repeat(with_costs.cost_price_limits, [len(basal), len(consumers)])
    price = rng.random(r.shape) * highest_price
    cost = rng.random(r.shape) if part == "C" else np.zeros(r.shape)
    return Webs(a, r, price, cost)


def _highest_prices(settings: SixSpecies, interactions: np.ndarray) -> np.ndarray:
    limits = np.cumprod([1.0] + [settings.price_base] * (SPECIES - 1))
    limits = settings.price_unit * limits.clip(0, settings.price_cap or np.inf)
    if settings.price_rule == "by_number":
        return np.asarray(limits)
    return np.asarray(limits[trophic_levels(feeding_links(interactions)) - 1])
