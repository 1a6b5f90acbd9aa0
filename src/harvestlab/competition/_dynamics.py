"""Advances communities through time, under harvest, stocking and noise."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import (
    Flags,
    Floats,
    Ints,
    checked_array,
    checked_count,
    checked_matrices,
    checked_number,
)
from harvestlab._errors import InputError
from harvestlab._labels import in_one_order
from harvestlab._simd import fastest_build
from harvestlab.competition import _ricker

MAX_SPECIES = 200
MAX_STEPS = 1_000_000
ROUND_OFF = 1e-13


@dataclass(frozen=True)
class Communities:
    """A batch of communities: `alpha` is (n, S, S) and `density` is (n, patches, S).

    `dispersal[n, p, q]` is the share of patch q's individuals that are in patch p a step later.
    """

    alpha: Floats
    density: Floats
    dispersal: Floats | float = 1.0

    def mark(self, chosen: Ints) -> Flags:
        """True at one chosen species of each community, as (n, 1, S)."""
        return np.asarray(np.arange(self.alpha.shape[-1]) == chosen[:, None, None])

    def most_abundant(self) -> Flags:
        return self.mark(self.density.sum(axis=1).argmax(axis=1))

    def least_abundant(self) -> Flags:
        return self.mark(self.density.sum(axis=1).argmin(axis=1))


@dataclass(frozen=True)
class Forcing:
    """Multiplies densities by `1 + swing * series` each step, or adds `swing * series`.

    Additive forcing floors each patch at zero, since it cannot take more than there is. `series` is
    (n, steps, 1), or (n, steps, S) for one series per species.
    """

    series: Floats
    swing: Floats | float
    additive: bool = False


def project(
    communities: Communities,
    *,
    growth_rate: Floats | float,
    steps: int,
    threshold: float,
    harvest: Floats | float = 0.0,
    addition: Floats | float = 0.0,
    forcing: Forcing | None = None,
    hold_equilibrium: bool = True,
    stop_at_loss: bool = False,
    allow_overflow: bool = False,
) -> Floats:
    """The final densities. `harvest`, `addition` and the swing broadcast to (n, patches, S).

    Round-off alone destroys many unstable communities that start at their equilibrium x. With
    `hold_equilibrium` their exponent is computed as -r alpha (N - x), which is the same in
    algebra but exactly zero at x. `stop_at_loss` abandons a community that has lost a species.
    `growth_rate` is one number, or one for each species. With `allow_overflow`, a community that
    grows without limit is NaN throughout, and is no error.
    """
    density = np.array(communities.density, dtype=np.float64)
    count, patches, species = density.shape
    alpha = np.broadcast_to(communities.alpha, (count, species, species))
    forcing = forcing or Forcing(np.empty((count, steps, 0)), 0.0)
    channels = forcing.series.shape[-1]
    if channels not in (0, 1, species):
        raise InputError(f"forcing has {channels} series for {species} species")

    # The kernel's exponent is r (room - alpha (N - centre)).
    centred = _is_at_equilibrium(alpha, density) if hold_equilibrium else False
    centre, room = np.where(centred, density, 0.0), np.where(centred, 0.0, 1.0)
    if isinstance(growth_rate, np.ndarray):
        # The kernel takes one rate, so each species' own goes into its row.
        alpha, room, growth_rate = alpha * growth_rate[:, None], room * growth_rate, 1.0
    fastest_build(_ricker).project(
        density,
        alpha,
        np.broadcast_to(communities.dispersal, (count, patches, patches)),
        *(
            np.broadcast_to(np.asarray(per_cell, dtype=np.float64), density.shape)
            for per_cell in (centre, room, 1.0 - harvest, addition, forcing.swing)
        ),
        np.broadcast_to(forcing.series, (count, steps, channels)),
        forcing.additive,
        growth_rate,
        steps,
        threshold,
        stop_at_loss,
    )
    if not np.isfinite(density).all():
        if not allow_overflow:
            raise InputError("densities grew without limit: check alpha and the growth rate")
        density[~np.isfinite(density).all(axis=(1, 2))] = np.nan
    return density


def _is_at_equilibrium(alpha: Floats, density: Floats) -> Flags:
    # Summed species by species, because a BLAS product's rounding depends on the CPU.
    with np.errstate(all="ignore"):
        room = np.ones_like(density)
        for j in range(alpha.shape[-1]):
            room -= alpha[:, None, :, j] * density[:, :, j, None]
    return np.asarray((np.abs(room) <= ROUND_OFF).all(axis=-1, keepdims=True))


def checked_rates(growth_rate: ArrayLike, species: int, **bounds: float) -> Floats | float:
    """One number if all species share it."""
    rates = checked_array("growth_rate", growth_rate, shape=(species,), **bounds)
    return float(rates[0]) if (rates == rates[0]).all() else rates


def simulate(
    alpha: ArrayLike,
    start: ArrayLike,
    *,
    growth_rate: ArrayLike = 1.75,
    harvest: ArrayLike = 0.0,
    steps: int = 1000,
    threshold: float = 1e-6,
) -> Floats:
    """Final densities under N <- (1 - h) N exp(r (1 - alpha N)), Eq. 1 of Enberg et al. (2006).

    An undisturbed community that starts at its equilibrium stays there, even if it is unstable.

    Parameters
    ----------
    alpha : array_like, shape (..., S, S)
        `alpha[i, j]` is the effect of species j on species i, and positive means harm. For carrying
        capacities K, divide each row by its species' K. Labels are matched to the matrix's rows.
    start : array_like, shape (..., S)
        The first densities.
    growth_rate : float or array_like, shape (S,)
        r, for all species or for each.
    harvest : array_like
        h, the share removed each step, which is negative for stocking. It broadcasts to `start`.
    steps : int
        How many steps to take.
    threshold : float
        A density at or below this becomes zero.

    Examples
    --------
    >>> from harvestlab import competition
    >>> competition.simulate([[1, 0.5], [0.5, 1]], [0.1, 0.1], harvest=[0.9, 0]).round(3).tolist()
    [0.0, 1.0]
    """
    (alpha, start, growth_rate, harvest), _ = in_one_order(
        alpha=alpha, start=start, growth_rate=growth_rate, harvest=harvest
    )
    matrices = checked_matrices("alpha", alpha, max_species=MAX_SPECIES)
    densities = checked_array("start", start, at_least=0)
    rates = checked_array("harvest", harvest, at_most=1)
    species = matrices.shape[-1]
    try:
        shape = np.broadcast_shapes(matrices.shape[:-1], densities.shape, rates.shape)
    except ValueError:
        shape = ()
    if shape[-1:] != (species,) or densities.shape[-1:] != (species,):
        raise InputError(
            f"the shapes of alpha {matrices.shape}, start {densities.shape} and "
            f"harvest {rates.shape} do not fit (..., S, S), (..., S) and (..., S)"
        )
    final = project(
        Communities(
            np.broadcast_to(matrices, (*shape, species)).reshape(-1, species, species),
            np.broadcast_to(densities, shape).reshape(-1, 1, species),
        ),
        harvest=np.broadcast_to(rates, shape).reshape(-1, 1, species),
        growth_rate=checked_rates(growth_rate, species, at_least=0),
        steps=checked_count("steps", steps, at_least=0, at_most=MAX_STEPS),
        threshold=checked_number("threshold", threshold, at_least=0),
    )
    return final.reshape(shape)
