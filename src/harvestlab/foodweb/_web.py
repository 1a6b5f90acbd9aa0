"""One food web with checked inputs, and its optima."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import (
    Flags,
    Floats,
    Ints,
    checked_array,
    checked_matrices,
    checked_names,
    checked_number,
)
from harvestlab._errors import InputError
from harvestlab._labels import in_one_order
from harvestlab.foodweb._floor import maximise_above_floor
from harvestlab.foodweb._limits import unlimited_species
from harvestlab.foodweb._optima import (
    MAX_SPECIES,
    Harvests,
    Webs,
    conserve_species,
    maximise_revenue,
)
from harvestlab.foodweb._structure import feeding_links, stability, trophic_levels

LARGEST = 1e30


class FoodWeb:
    """dn_i/dt = n_i (r_i + sum_j a_ij n_j - q_i e_i), Eq. 1 of Matsuda & Abrams (2006).

    The web must coexist unfished, and no stock may be able to grow without limit.

    Parameters
    ----------
    interactions : array_like, shape (S, S)
        a_ij, the effect of species j on species i. Negative means harm. Labels are matched to the
        matrix's rows.
    growth_rate, price, cost, catchability : float or array_like, shape (S,)
        r, the price p per unit caught, the cost c per unit of effort, and q.
    names : sequence of str, optional
        The species, for messages.

    Examples
    --------
    >>> from harvestlab import foodweb
    >>> web = foodweb.FoodWeb([[-1, -0.5], [0.4, -0.1]], growth_rate=[1, -0.1], price=[4, 0])
    >>> web.unfished_abundances.round(3).tolist()
    [0.5, 1.0]
    """

    def __init__(
        self,
        interactions: ArrayLike,
        growth_rate: ArrayLike,
        price: ArrayLike,
        *,
        cost: ArrayLike = 0.0,
        catchability: ArrayLike = 1.0,
        names: Sequence[str] | None = None,
    ) -> None:
        (interactions, growth_rate, price, cost, catchability), names = in_one_order(
            names,
            interactions=interactions,
            growth_rate=growth_rate,
            price=price,
            cost=cost,
            catchability=catchability,
        )
        matrix = checked_matrices("interactions", interactions, max_species=MAX_SPECIES)
        species = matrix.shape[-1]

        def checked(name: str, values: ArrayLike, at_least: float) -> Floats:
            return checked_array(name, values, shape=(species,), at_least=at_least, at_most=LARGEST)

        self._names = np.array(checked_names(names, species), dtype=object)
        self._catchability = checked("catchability", catchability, 1 / LARGEST).copy()
        arrays = (
            checked_array(
                "interactions", matrix, shape=(species, species), at_least=-LARGEST, at_most=LARGEST
            ),
            checked("growth_rate", growth_rate, -LARGEST),
            checked("price", price, 0),
            checked("cost", cost, 0) / self._catchability,
        )
        # The kernels take a batch of webs, so this is a batch of one.
        self._webs = Webs(*(np.array(array[None], order="C") for array in arrays))
        self._check_equilibrium()

    @property
    def unfished_abundances(self) -> Floats:
        """The equilibrium without fishing."""
        return np.array(self._webs.unfished[0])

    @property
    def feeding_links(self) -> Flags:
        """True at [i, j] if species i eats species j."""
        return feeding_links(self._webs.interactions[0])

    @property
    def trophic_levels(self) -> Ints:
        """1 for a basal species, and otherwise one more than its highest prey."""
        return trophic_levels(self.feeding_links)

    def _check_equilibrium(self) -> None:
        unfished = self.unfished_abundances
        coexist = bool(((unfished > 0) & (unfished < LARGEST)).all())
        # In units of the unfished stocks, so that the tolerances suit any units.
        scaled = self._webs.interactions[0] * (unfished if coexist else 1)
        if (unlimited := unlimited_species(scaled, self._webs.growth_rate[0])).any():
            raise InputError(
                f"revenue is unbounded, because nothing limits the growth of "
                f"{', '.join(self._names[unlimited])}. Look for a missing negative effect on "
                "itself, or a consumer with a positive growth rate. Harm is negative here."
            )
        if not (np.abs(unfished) < LARGEST).all():
            raise InputError(
                "the web has no feasible equilibrium, because its interactions are singular. "
                "Look for two consumers with one diet and no negative effect on themselves."
            )
        if not coexist:
            short = zip(self._names[unfished <= 0], unfished[unfished <= 0], strict=True)
            raise InputError(
                "the web has no feasible equilibrium without fishing: it would need "
                + ", ".join(f"{name} at {abundance + 0:.3g}" for name, abundance in short)
                + ". Each cell is an effect on the row's species, and harm is negative here."
            )


@dataclass(frozen=True)
class Optimum:
    """An equilibrium under fishing. The arrays have one entry per species.

    `exact` is False for the best that a search found. `stability` is "stable", "neutral",
    "unstable focus" or "saddle". An extinct species with a positive invasion rate has to be
    removed on purpose; one with a negative rate dies out by itself.
    """

    revenue: float
    efforts: Floats
    abundances: Floats
    invasion_rates: Floats
    stability: str
    exact: bool


def _optimum(web: FoodWeb, found: Harvests, *, exact: bool) -> Optimum:
    return Optimum(
        float(found.revenue[0]) + 0.0,  # so that none is not -0
        found.mortality[0] / web._catchability,
        found.abundance[0],
        found.invasion_rate[0],
        str(stability(found.webs.interactions, found.abundance)[0]),
        exact,
    )


def unconstrained_optimum(web: FoodWeb) -> Optimum:
    """The global maximum of sustainable revenue (Eq. 5), when eradication is free and for good.

    Saddles are passed over. Of tied optima, the one with the most species is returned.

    Parameters
    ----------
    web : FoodWeb
        The web to be fished.

    Examples
    --------
    >>> from harvestlab import foodweb
    >>> web = foodweb.FoodWeb([[-1, -0.5], [0.4, -0.1]], growth_rate=[1, -0.1], price=[4, 0])
    >>> foodweb.unconstrained_optimum(web).abundances.round(3).tolist()
    [0.5, 0.0]
    """
    return _optimum(web, maximise_revenue(web._webs, ties_keep_species=True), exact=True)


def floored_optimum(web: FoodWeb, *, floor: float = 0.1) -> Optimum:
    """The global maximum of revenue with no stock below a floor.

    It depends on no unit of money or biomass. Of tied optima, the least fished is returned.

    Parameters
    ----------
    web : FoodWeb
        The web to be fished.
    floor : float
        The share of its unfished size that every stock must keep.

    Examples
    --------
    >>> from harvestlab import foodweb
    >>> web = foodweb.FoodWeb([[-1, -0.5], [0.4, -0.1]], growth_rate=[1, -0.1], price=[4, 0])
    >>> round(foodweb.floored_optimum(web, floor=0.1).revenue, 4)
    0.9025
    """
    share = checked_number("floor", floor, above=0, at_most=1)
    return _optimum(web, maximise_above_floor(web._webs, share), exact=True)


def constrained_optimum(web: FoodWeb, *, penalty_weight: float = 1.0) -> Optimum:
    """The best found maximum of Eq. 9, which penalises stocks near a tenth of their unfished size.

    Parameters
    ----------
    web : FoodWeb
        The web to be fished.
    penalty_weight : float
        In units of revenue, so the result depends on the currency. It is 1 in the paper. The
        penalty is not part of `revenue`.

    Examples
    --------
    >>> from harvestlab import foodweb
    >>> web = foodweb.FoodWeb([[-1, -0.5], [0.4, -0.1]], growth_rate=[1, -0.1], price=[4, 0])
    >>> bool(foodweb.constrained_optimum(web).abundances.min() > 0.1)
    True
    """
    weight = checked_number("penalty_weight", penalty_weight, above=0, at_most=LARGEST)
    return _optimum(web, conserve_species(web._webs, penalty_weight=weight), exact=False)
