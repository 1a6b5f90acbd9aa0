"""Finds stocks that could be held at any size, so that revenue would have no maximum."""

from itertools import product

import numpy as np

from harvestlab._arrays import Flags, Floats


def unlimited_species(interactions: Floats, growth_rate: Floats) -> Flags:
    """The species that grow without limit in some sub-web, if any.

    That takes an equilibrium (n >= 0, r + A n >= 0) and a way out of it that never slows
    anyone's growth (v >= 0, A v >= 0). Signs rule most sub-webs out; the rest need solving.
    """
    species = len(growth_rate)
    unlimited = np.zeros(species, dtype=bool)
    at_best = np.where(np.eye(species, dtype=bool), interactions, interactions.clip(0))
    if np.linalg.eigvals(at_best).real.max() < -1e-9 * np.abs(interactions).max():
        return unlimited  # self-limitation outweighs every benefit, even if nobody is harmed
    for choice in sorted(product([False, True], repeat=species), key=sum)[1:]:
        extant = np.array(choice)
        a, r = interactions[np.ix_(extant, extant)], growth_rate[extant]
        starving = (r < 0) & ~(a > 0).any(axis=1)
        if starving.any() or not _could_rise(a):
            continue
        rising = _rising_without_limit(a, r)
        if rising is not None:
            unlimited[extant] = rising
            break
    return unlimited


def _could_rise(interactions: Floats) -> bool:
    """A species cannot rise if it harms one that no rising species helps."""
    rising = np.ones(len(interactions), dtype=bool)
    while True:
        unhelped = ~(interactions[:, rising] > 0).any(axis=1)
        checked = rising & (interactions[unhelped] < 0).any(axis=0)
        if not checked.any():
            return bool(rising.any())
        rising &= ~checked


def _rising_without_limit(interactions: Floats, growth_rate: Floats) -> Flags | None:
    """The species with v > 0, if a linear program finds both n and v."""
    from scipy.optimize import linprog  # slow to import, and seldom needed

    size = len(growth_rate)
    scale = np.abs(interactions).max(axis=1, keepdims=True)
    scale[scale == 0] = 1
    effects, rates = interactions / scale, growth_rate / scale[:, 0]
    # A v >= 0 with sum(v) >= 1, and then r + A n >= 0.
    if _is_impossible(np.vstack([effects, np.ones(size)]), np.append(np.zeros(size), 1)):
        return None
    if _is_impossible(effects, -rates):
        return None
    found = linprog(
        np.zeros(2 * size),
        A_ub=-np.kron(np.eye(2), effects),
        b_ub=np.concatenate([rates, np.zeros(size)]),
        A_eq=np.repeat([[0.0, 1.0]], size, axis=1),
        b_eq=np.ones(1),
    )
    return None if found.x is None else np.asarray(found.x[size:] > 1e-9)


def _is_impossible(matrix: Floats, least: Floats) -> bool:
    """True if no x >= 0 comes near to matrix @ x >= least. It is far quicker than an LP."""
    from scipy.optimize import nnls

    try:
        _, shortfall = nnls(np.hstack([matrix, -np.eye(len(matrix))]), least)
    except RuntimeError:  # it did not converge
        return False
    return bool(shortfall > 1e-5 * max(1, np.abs(least).max()))
