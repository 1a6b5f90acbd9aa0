import numpy as np


def simulate(alpha, start, *, growth_rate=1.75, harvest=0.0, steps=1000, threshold=1e-6):
    density = np.array(start, dtype=float)
    for _ in range(steps):
        crowding = np.einsum("nij,nj->ni", alpha, density)
        density *= (1 - harvest) * np.exp(growth_rate * (1 - crowding))
        density[density <= threshold] = 0
    return density


def draw_feasible(rng, candidates, *, species, growth_rate, radius_between):
    """The matrices accepted among so many candidates, and their places."""
    alpha = np.where(np.eye(species), 1, rng.random((candidates, species, species)))
    density = np.linalg.solve(alpha, np.ones(species))
    places = np.flatnonzero((density > 0).all(axis=1))
    jacobian = np.eye(species) - growth_rate * density[places, :, None] * alpha[places]
    radius = np.abs(np.linalg.eigvals(jacobian)).max(axis=1)
    places = places[(radius_between[0] < radius) & (radius < radius_between[1])]
    return alpha[places], places


def project(communities, *, growth_rate, steps, threshold, harvest=0.0, addition=0.0, forcing=None):
    """Densities are (community, patch, species)."""
    density = communities.density.copy()
    effect_on = np.ascontiguousarray(communities.alpha.transpose(0, 2, 1))
    for step in range(steps):
        density *= np.exp(growth_rate * (1 - density @ effect_on))
        if density.shape[1] > 1:
            density = communities.dispersal @ density
        if np.any(harvest) or np.any(addition):
            density = density * (1 - harvest) + addition
        if forcing:
            change = forcing.swing * forcing.series[:, None, step]
            density = (density + change).clip(0) if forcing.additive else density * (1 + change)
        density *= np.einsum("nps->ns", density)[:, None] > threshold
    return density
