"""Draws random communities: by their equilibrium's stability, or by surviving a simulation.

Each candidate takes one row of random numbers, so the batch size never changes the sample.
"""

import numpy as np

from harvestlab._arrays import Floats, Ints
from harvestlab._sampling import Candidates, sample_until
from harvestlab.competition._dynamics import Communities, project
from harvestlab.competition._patches import Landscape
from harvestlab.competition._stability import spectral_radius, unchecked_equilibrium

RANDOM_NUMBERS_PER_BATCH = 200_000


def _competition_matrices(uniform: Floats, species: int) -> Floats:
    alpha = uniform.reshape(-1, species, species)
    alpha[:, range(species), range(species)] = 1.0
    return alpha


def draw_feasible(
    rng: np.random.Generator,
    count: int,
    *,
    species: int,
    growth_rate: float,
    radius_between: tuple[float, float],
) -> tuple[Communities, Ints]:
    """Feasible communities at equilibrium with a spectral radius in the range, and their draws."""
    lowest, highest = radius_between

    def draw(candidates: int) -> Candidates:
        alpha = _competition_matrices(rng.random((candidates, species * species)), species)
        density = unchecked_equilibrium(alpha)
        accepted = np.asarray((density > 0).all(axis=1))
        radius = spectral_radius(alpha[accepted], growth_rate=growth_rate)
        accepted[accepted] = (lowest < radius) & (radius < highest)
        return accepted, {"alpha": alpha, "density": density[:, None, :]}

    sample = sample_until(
        count,
        draw,
        what=f"feasible communities of {species} species with a spectral radius "
        f"between {lowest:g} and {highest:g}",
        largest_batch=max(1, RANDOM_NUMBERS_PER_BATCH // species**2),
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
