"""The competition model in plain NumPy: what the kernels compute, written to be read.

Nothing that a user runs comes here. The tests hold the kernels to these equations. "EFR" is Enberg,
Fowler & Ranta (2006), with one patch, and "EK" is Enberg & Kaitala, with several.

`alpha[n, i, j]` is the effect of species j on species i in community n. Every carrying capacity K
is 1. The random series of EFR's Eq. 2 and EK's Eq. 5 need no kernel, and are in `_series.py`.
"""

import numpy as np

from harvestlab._arrays import Floats, Ints
from harvestlab.competition._dynamics import Communities, Forcing


def simulate(
    alpha: Floats,
    start: Floats,
    *,
    growth_rate: float = 1.75,
    harvest: Floats | float = 0.0,
    steps: int = 1000,
    threshold: float = 1e-6,
) -> Floats:
    """EFR's Eq. 1: N_i <- (1 - h_i) N_i exp(r (1 - sum_j alpha_ij N_j))

    Densities are (community, species). One that falls to the threshold is lost for good.
    """
    density = np.array(start, dtype=float)
    for _ in range(steps):
        crowding = np.einsum("nij,nj->ni", alpha, density)
        density *= (1 - harvest) * np.exp(growth_rate * (1 - crowding))
        density[density <= threshold] = 0
    return density


def equilibrium(alpha: Floats) -> Floats:
    """Without harvest, Eq. 1 stands still where sum_j alpha_ij N_j = 1 for every species."""
    return np.asarray(np.linalg.solve(alpha, np.ones(alpha.shape[-1])))


def spectral_radius(alpha: Floats, growth_rate: float) -> Floats:
    """Of Eq. 1's Jacobian at that equilibrium, delta_ij - r N_i alpha_ij. Below 1 is stable."""
    jacobian = np.eye(alpha.shape[-1]) - growth_rate * equilibrium(alpha)[..., None] * alpha
    return np.asarray(np.abs(np.linalg.eigvals(jacobian)).max(axis=-1))


def draw_feasible(
    rng: np.random.Generator,
    candidates: int,
    *,
    species: int,
    growth_rate: float,
    radius_between: tuple[float, float],
) -> tuple[Floats, Ints]:
    """The matrices accepted among so many candidates, and their places among them.

    A candidate has ones on its diagonal and uniform numbers elsewhere. It is accepted if its
    equilibrium is positive and its spectral radius lies in the range.
    """
    alpha = np.where(np.eye(species), 1, rng.random((candidates, species, species)))
    feasible = np.flatnonzero((equilibrium(alpha) > 0).all(axis=1))
    radius = spectral_radius(alpha[feasible], growth_rate)
    lowest, highest = radius_between
    accepted = feasible[(lowest < radius) & (radius < highest)]
    return alpha[accepted], accepted


def dispersal(distance: Floats, emigration: float, distance_decay: float) -> Floats:
    """The share of patch q that is in patch p a step later, as [p, q].

    EK's Eq. 2 keeps 1 - m at home. Their Eq. 3 sends to p a share
    m exp(-c d_pq) / sum_j exp(-c d_jq), where j is every patch but q.
    """
    at_home = np.eye(len(distance), dtype=bool)
    weight = np.where(at_home, 0, np.exp(-distance_decay * distance))
    return np.where(at_home, 1 - emigration, emigration * weight / weight.sum(axis=0))


def project(
    communities: Communities,
    *,
    growth_rate: float,
    steps: int,
    threshold: float,
    harvest: Floats | float = 0.0,
    addition: Floats | float = 0.0,
    forcing: Forcing | None = None,
) -> Floats:
    """EK's Eqs. 1, 2 and 4. Densities are (community, patch, species)."""
    density = communities.density.copy()
    effect_on = np.ascontiguousarray(communities.alpha.transpose(0, 2, 1))
    for step in range(steps):
        # Eq. 1: growth within each patch.
        density *= np.exp(growth_rate * (1 - density @ effect_on))
        # Eq. 2: those that stay, and those that arrive.
        if density.shape[1] > 1:
            density = np.matmul(communities.dispersal, density)
        # Management at a constant rate, as in EFR's Eq. 1.
        if np.any(harvest) or np.any(addition):
            density = density * (1 - harvest) + addition
        # Eq. 4's factor 1 + h or 1 - h, which changes each step. EFR's noise acts in the same way.
        if forcing:
            change = forcing.swing * forcing.series[:, None, step]
            if forcing.additive:
                density = np.maximum(density + change, 0)
            else:
                density = density * (1 + change)
        # A species is lost if its total over all patches falls to the threshold.
        is_extant = np.einsum("nps->ns", density) > threshold
        density *= is_extant[:, None]
    return density
