"""The coexistence equilibrium of a community, and its local stability."""

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats, checked_matrices
from harvestlab._errors import InputError
from harvestlab._labels import in_one_order
from harvestlab._simd import fastest_build
from harvestlab.competition import _elimination
from harvestlab.competition._dynamics import MAX_SPECIES, checked_rates

SINGULAR = "alpha is singular, so the community has no single equilibrium"


def equilibrium(alpha: ArrayLike) -> Floats:
    """The densities x at which all species stand still, so that alpha x = 1.

    Parameters
    ----------
    alpha : array_like, shape (..., S, S)
        `alpha[i, j]` is the effect of species j on species i, and positive means harm. For carrying
        capacities K, divide each row by its species' K. Labels are matched to the matrix's rows.

    Returns
    -------
    ndarray, shape (..., S)
        NaN where `alpha` is singular. A community is feasible if all are positive.

    Examples
    --------
    >>> from harvestlab import competition
    >>> competition.equilibrium([[1, 0.5], [0.25, 1]]).round(3).tolist()
    [0.571, 0.857]
    """
    (alpha,), _ = in_one_order(alpha=alpha)
    return unchecked_equilibrium(checked_matrices("alpha", alpha, max_species=MAX_SPECIES))


def unchecked_equilibrium(alpha: Floats) -> Floats:
    species = alpha.shape[-1]
    densities = np.empty(alpha.shape[:-1])
    matrices = np.ascontiguousarray(alpha).reshape(-1, species, species)
    fastest_build(_elimination).solve_for_ones(matrices, densities.reshape(-1, species))
    return densities


def spectral_radius(alpha: ArrayLike, *, growth_rate: ArrayLike = 1.75) -> Floats:
    """The largest eigenvalue modulus of the Jacobian I - diag(r x) alpha. Below 1 is stable.

    Parameters
    ----------
    alpha : array_like, shape (..., S, S)
        `alpha[i, j]` is the effect of species j on species i, and positive means harm. For carrying
        capacities K, divide each row by its species' K. Labels are matched to the matrix's rows.
    growth_rate : float or array_like, shape (S,)
        r, for all species or for each.

    Examples
    --------
    >>> from harvestlab import competition
    >>> float(competition.spectral_radius([[1.0]], growth_rate=1.75))
    0.75
    """
    (alpha, growth_rate), _ = in_one_order(alpha=alpha, growth_rate=growth_rate)
    matrices = checked_matrices("alpha", alpha, max_species=MAX_SPECIES)
    rate = checked_rates(growth_rate, matrices.shape[-1], at_least=0)
    with np.errstate(all="ignore"):
        densities = unchecked_equilibrium(matrices)
        jacobian = np.eye(matrices.shape[-1]) - (rate * densities)[..., None] * matrices
    if not np.isfinite(jacobian).all():
        raise InputError(SINGULAR)
    return np.asarray(np.abs(np.linalg.eigvals(jacobian)).max(axis=-1))
