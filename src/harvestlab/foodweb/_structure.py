"""Who eats whom, trophic levels and stability, for a batch of webs."""

import numpy as np
from numpy.typing import NDArray

from harvestlab._arrays import Flags, Floats, Ints

NEGLIGIBLE = 1e-11  # of the community matrix's largest entry


def feeding_links(interactions: Floats) -> Flags:
    """True at [..., i, j] if i eats j: it gains from j, and j does not gain from it."""
    return np.asarray((interactions > 0) & (interactions.swapaxes(-1, -2) <= 0))


def among(links: Flags, extant: Flags) -> Flags:
    return np.asarray(links & extant[..., :, None] & extant[..., None, :])


def trophic_levels(links: Flags) -> Ints:
    """One more than the longest food chain below a species. A loop is followed for S - 1 links."""
    levels = np.ones(links.shape[:-1], dtype=np.int64)
    for _ in range(links.shape[-1] - 1):
        levels = 1 + (links * levels[..., None, :]).max(axis=-1)
    return levels


def has_loop(links: Flags, levels: Ints) -> bool:
    """If so, some species eats one that is no lower, and levels mean nothing."""
    return bool((links & (levels[:, None] <= levels)).any())


def top_predators(links: Flags) -> Flags:
    """Consumers that nothing eats."""
    return np.logical_and(links.any(axis=-1), ~links.any(axis=-2))


def stability(interactions: Floats, abundance: Floats) -> NDArray[np.str_]:
    """Of the survivors' equilibrium (Eq. 3): stable, neutral, an unstable focus or a saddle."""
    extant = abundance > 0
    # a_ij n_j has the eigenvalues of Eq. 3's n_i a_ij, and does not depend on the stocks' units.
    community = extant[..., :, None] * interactions * abundance[..., None, :]
    scale = np.abs(community).max(axis=(-1, -2), keepdims=True)
    # Each extinct species gets an eigenvalue of -1, which decides nothing.
    extinct = np.eye(abundance.shape[-1]) * ~extant[..., None, :]
    roots = np.linalg.eigvals(community / np.where(scale > 0, scale, 1) - extinct)
    growing = roots.real > NEGLIGIBLE
    return np.select(
        [
            (growing & (roots.imag == 0)).any(axis=-1),
            growing.any(axis=-1),
            (roots.real > -NEGLIGIBLE).any(axis=-1),
        ],
        ["saddle", "unstable focus", "neutral"],
        default="stable",
    )


def is_saddle(interactions: Floats, abundance: Floats) -> Flags:
    """Most webs need no eigenvalues.

    If each species' own limitation outweighs its row of a_ij + a_ji, in which a predator's gain
    cancels its prey's loss, no departure from any equilibrium can grow (Gershgorin and Lyapunov).
    """
    mutual = interactions + interactions.swapaxes(1, 2)
    in_doubt = (np.abs(mutual).sum(axis=2) > -2 * mutual.diagonal(axis1=1, axis2=2)).any(axis=1)
    saddle = np.zeros(len(interactions), dtype=bool)
    if in_doubt.any():
        saddle[in_doubt] = stability(interactions[in_doubt], abundance[in_doubt]) == "saddle"
    return saddle
