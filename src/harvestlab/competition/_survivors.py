"""Finds who is left when a community grows from small populations."""

from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Flags, Floats
from harvestlab.competition._dynamics import Communities, project
from harvestlab.competition._stability import spectral_radius, unchecked_equilibrium

SMALL = 0.01
SCATTERED_STARTS = 16
# The lengths of successive runs. A start is left once it is settled.
RUNS = (1000, 4000, 15_000, 80_000)
CYCLES_COUNT_AFTER = 20_000


@dataclass(frozen=True)
class Survivors:
    """`usual` is left from equal small starts, and each of `others` from some other start.

    A start from which densities grow without limit has no survivors. If it is the equal one,
    `usual` is None.
    """

    usual: Flags | None
    others: list[Flags]
    starts_tried: int
    any_unbounded: bool


def small_starts(alpha: Floats, threshold: float) -> Floats:
    """As shares of each species' capacity, and well above the threshold, even a high one."""
    return np.maximum(SMALL, np.sqrt(threshold * alpha.diagonal()))


def find_survivors(alpha: Floats, growth_rate: Floats, threshold: float) -> Survivors:
    density = _starts(small_starts(alpha, threshold)) / alpha.diagonal()
    unsettled, elapsed = np.arange(len(density)), 0
    for steps in RUNS:
        density[unsettled] = project(
            Communities(alpha, density[unsettled, None]),
            growth_rate=growth_rate,
            steps=steps,
            threshold=threshold,
            allow_overflow=True,
        )[:, 0]
        unsettled = unsettled[~np.isnan(density[unsettled, 0])]
        elapsed += steps
        settled = [
            _can_balance(alpha, alive, threshold)
            and (elapsed >= CYCLES_COUNT_AFTER or _is_stable(alpha, growth_rate, alive))
            for alive in density[unsettled] > 0
        ]
        unsettled = unsettled[~np.array(settled, dtype=bool)]
    bounded = ~np.isnan(density[:, 0])
    for row in density:
        # If those left cannot balance, the most crowded is on its way out, however slowly.
        crowding = alpha @ row
        while not _can_balance(alpha, row > 0, threshold):
            row[np.where(row > 0, crowding, -np.inf).argmax()] = 0
    usual = density[0] > 0 if bounded[0] else None
    outcomes = np.unique(density[bounded] > 0, axis=0)
    others = [alive for alive in outcomes if usual is None or (alive != usual).any()]
    return Survivors(usual, others, len(density), not bounded.all())


def _starts(small: Floats) -> Floats:
    """All equal; each species well ahead in turn; and scattered."""
    rng, species = np.random.default_rng(0), len(small)
    # Exact equals could balance on a knife's edge for ever.
    equal = small * (1 + 1e-6 * rng.random(species))
    ahead = np.where(np.eye(species, dtype=bool), 1.0, equal)
    return np.vstack([equal, ahead, small ** rng.uniform(0.5, 1.5, (SCATTERED_STARTS, species))])


def _can_balance(alpha: Floats, alive: Flags, threshold: float) -> bool:
    """Their equilibrium is feasible, and not the saddle that a negative determinant makes it."""
    among = alpha[np.ix_(alive, alive)]
    if not alive.any() or not np.isfinite(densities := unchecked_equilibrium(among)).all():
        return True  # of species that are exactly alike, none ousts another
    return bool((densities > threshold).all() and np.linalg.slogdet(among).sign > 0)


def _is_stable(alpha: Floats, growth_rate: Floats, alive: Flags) -> bool:
    among = alpha[np.ix_(alive, alive)]
    return not alive.any() or bool(
        np.isfinite(unchecked_equilibrium(among)).all()
        and spectral_radius(among, growth_rate=growth_rate[alive]) < 1
    )
