"""Enberg et al.'s stable and unstable communities, against finding every draw's eigenvalues."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from benchmarks.timing import Race
from harvestlab._arrays import Floats
from harvestlab._sampling import Candidates, sample_until
from harvestlab.competition._assembly import RANDOM_NUMBERS_PER_BATCH, draw_feasible
from harvestlab.competition._stability import spectral_radius, unchecked_equilibrium

GROWTH_RATE = 1.75
STABLE, UNSTABLE = (-math.inf, 1.0), (1.05, math.inf)


def _by_squaring(count: int, species: int, radius_between: tuple[float, float]) -> Floats:
    rng = np.random.default_rng(0)
    return draw_feasible(
        rng, count, species=species, growth_rate=GROWTH_RATE, radius_between=radius_between
    )[0].alpha


def _by_eigenvalues(count: int, species: int, radius_between: tuple[float, float]) -> Floats:
    rng, (lowest, highest) = np.random.default_rng(0), radius_between

    def draw(candidates: int) -> Candidates:
        alpha = rng.random((candidates, species, species))
        alpha[:, range(species), range(species)] = 1.0
        accepted = (unchecked_equilibrium(alpha) > 0).all(axis=1)
        radius = spectral_radius(alpha[accepted], growth_rate=GROWTH_RATE)
        accepted[accepted] = (lowest < radius) & (radius < highest)
        return accepted, {"alpha": alpha}

    batch = RANDOM_NUMBERS_PER_BATCH // species**2
    return sample_until(count, draw, what="communities", largest_batch=batch).arrays["alpha"]


def races(small: bool) -> Iterator[Race]:
    count = 2 if small else 200
    cells = list(product([count], range(4, 11), (STABLE, UNSTABLE)))
    yield Race(
        "Drawing feasible communities, 4 to 10 species",
        "eigenvalues of every feasible draw",
        lambda: [_by_squaring(*cell) for cell in cells],
        lambda: [_by_eigenvalues(*cell) for cell in cells],
        np.testing.assert_equal,
        count * len(cells),
        "accepted community",
    )
