import numpy as np
import pytest
from numpy.testing import assert_array_equal

from harvestlab.competition import _assembly, equations, equilibrium, spectral_radius
from harvestlab.competition._assembly import draw_feasible, feasible_with_radius


def feasible_matrices(species, seed=0):
    rng, options = np.random.default_rng(seed), {"species": species, "growth_rate": 1.75}
    return equations.draw_feasible(rng, 2000, **options, radius_between=(0, np.inf))[0]


@pytest.mark.parametrize("simd", ["on", "off"])
@pytest.mark.parametrize(
    ("species", "growth_rate", "radius_between"),
    [
        (1, 1.75, (0, 1)),
        (2, 2.0, (-np.inf, np.inf)),
        (4, 1.75, (1.05, np.inf)),
        (5, 2.5, (1.2, 1.6)),
        (7, 0.5, (-np.inf, 1)),
        (10, 1.75, (1, np.inf)),
    ],
)
def test_the_draws_are_those_that_eigenvalues_accept(
    species, growth_rate, radius_between, simd, monkeypatch
):
    monkeypatch.setenv("HARVESTLAB_SIMD", simd)
    options = {"species": species, "growth_rate": growth_rate, "radius_between": radius_between}
    drawn, draws = draw_feasible(np.random.default_rng(0), 50, **options)
    alpha, places = equations.draw_feasible(np.random.default_rng(0), draws.sum(), **options)
    assert_array_equal(drawn.alpha, alpha)
    assert_array_equal(draws.cumsum() - 1, places)


@pytest.mark.parametrize("species", [2, 4, 7])
@pytest.mark.parametrize("gap", [0, 1e-15, 1e-9, 1e-4, 0.1])
def test_a_radius_next_to_the_bound_falls_on_the_right_side(species, gap):
    for alpha in feasible_matrices(species)[:20, None]:
        radius, community = spectral_radius(alpha)[0], (alpha, equilibrium(alpha), 1.75)
        below, above = radius * (1 - gap), radius * (1 + gap)
        assert feasible_with_radius(*community, below, above)[0] == (gap > 0)
        assert not feasible_with_radius(*community, 0, below)[0]
        assert not feasible_with_radius(*community, above, np.inf)[0]


def test_few_candidates_need_their_eigenvalues(monkeypatch):
    alpha, asked = feasible_matrices(5), []

    def counted(matrices, growth_rate):
        asked.extend(matrices)
        return spectral_radius(matrices, growth_rate=growth_rate)

    monkeypatch.setattr(_assembly, "spectral_radius", counted)
    feasible_with_radius(alpha, equilibrium(alpha), 1.75, -np.inf, 1)
    assert len(asked) < 0.05 * len(alpha)
