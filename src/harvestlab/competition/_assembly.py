"""Draws random communities: by their equilibrium's stability, or by surviving a simulation.

Each candidate takes one row of random numbers, so the batch size never changes the sample.
"""

import numpy as np

from harvestlab._arrays import Flags, Floats, Ints
from harvestlab._sampling import Candidates, sample_until
from harvestlab._simd import fastest_build
from harvestlab.competition import _screening
from harvestlab.competition._dynamics import Communities, project
from harvestlab.competition._patches import Landscape
from harvestlab.competition._stability import spectral_radius, unchecked_equilibrium

RANDOM_NUMBERS_PER_BATCH = 400_000


def _competition_matrices(uniform: Floats, species: int) -> Floats:
    uniform[:, :: species + 1] = 1.0
    return uniform.reshape(-1, species, species)


def feasible_with_radius(
    alpha: Floats, density: Floats, growth_rate: float, lowest: float, highest: float
) -> Flags:
    """Which equilibria are positive, with a spectral radius strictly between the two bounds."""
    possible, accepted = np.zeros(len(alpha), dtype=bool), np.zeros(len(alpha), dtype=bool)
    screen = fastest_build(_screening).screen
    screen(alpha, density, growth_rate, lowest, highest, possible, accepted)
    if (unsure := possible & ~accepted).any():
        radius = spectral_radius(alpha[unsure], growth_rate=growth_rate)
        accepted[unsure] = (lowest < radius) & (radius < highest)
    return accepted


def draw_feasible(
    rng: np.random.Generator,
    count: int,
    *,
    species: int,
    growth_rate: float,
    radius_between: tuple[float, float],
    skew: float = 0.0,
) -> tuple[Communities, Ints]:
    """Feasible communities at equilibrium with a spectral radius in the range, and their draws.

    A competition coefficient is u + skew u (1 - u), with u uniform: its mean is 1/2 + skew / 6.
    """
    lowest, highest = radius_between
    # One array serves every batch, since fresh memory costs more than the numbers that fill it.
    uniform = np.empty((max(1, RANDOM_NUMBERS_PER_BATCH // species**2), species**2))

    def draw(candidates: int) -> Candidates:
        alpha = _competition_matrices(rng.random(out=uniform[:candidates]), species)
        if skew:
            alpha += skew * alpha * (1 - alpha)
        density = unchecked_equilibrium(alpha)
        accepted = feasible_with_radius(alpha, density, growth_rate, lowest, highest)
        return accepted, {"alpha": alpha, "density": density[:, None, :]}

    sample = sample_until(
        count,
        draw,
        what=f"feasible communities of {species} species with a spectral radius "
        f"between {lowest:g} and {highest:g}",
        largest_batch=len(uniform),
    )
    return Communities(**sample.arrays), sample.draws


def draw_candidates(
    rng: np.random.Generator, count: int, species: int, landscape: Landscape
) -> Communities:
    """Uniform competition coefficients and starting densities, each on a layout of its own."""
    patches = landscape.patches
    uniform = rng.random((count, species * species + patches * species + 2 * patches))
    alpha, density, places = np.split(uniform, [species * species, -2 * patches], axis=1)
    return Communities(
        _competition_matrices(alpha, species),
        density.reshape(count, patches, species),
        landscape.dispersal(places.reshape(count, patches, 2)),
    )


def draw_survivors(
    rng: np.random.Generator,
    count: int,
    *,
    species: int,
    landscape: Landscape,
    growth_rate: float,
    steps: int,
    threshold: float,
    start: float | None = None,
) -> tuple[Communities, Ints]:
    """Communities that kept every species for `steps`, as they then stood, and their draws."""

    def draw(candidates: int) -> Candidates:
        drawn = draw_candidates(rng, candidates, species, landscape)
        if start is not None:
            drawn.density[:] = start
        density = project(
            drawn,
            growth_rate=growth_rate,
            steps=steps,
            threshold=threshold,
            hold_equilibrium=False,
            stop_at_loss=True,
        )
        dispersal = np.asarray(drawn.dispersal)
        accepted = np.asarray((density.sum(axis=1) > 0).all(axis=1))
        return accepted, {"alpha": drawn.alpha, "density": density, "dispersal": dispersal}

    sample = sample_until(count, draw, what=f"communities of {species} species that persist")
    return Communities(**sample.arrays), sample.draws
