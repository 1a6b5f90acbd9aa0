import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from harvestlab import InputError
from harvestlab._simd import aligned_zeros, fastest_build, instruction_set
from harvestlab.competition import (
    Management,
    _ricker,
    equations,
    equilibrium,
    simulate,
    spectral_radius,
    try_management,
)
from harvestlab.competition._assembly import draw_feasible
from harvestlab.competition._dynamics import Communities, Forcing, project
from harvestlab.competition._series import environmental_noise

seeds = st.integers(0, 10**6)
STABLE, UNSTABLE = (0, 1), (1.05, np.inf)


def feasible(radius, count=100, species=6):
    rng = np.random.default_rng(0)
    return draw_feasible(rng, count, species=species, growth_rate=1.75, radius_between=radius)[0]


def exp2(values):
    values = np.array(values, dtype=float)
    fastest_build(_ricker).exp2_in_place(values)
    return values


def test_working_memory_is_zero_and_starts_on_a_cache_line():
    for count, memory in enumerate([aligned_zeros(count) for count in range(1, 40)], start=1):
        assert memory.tolist() == [0] * count
        assert memory.ctypes.data % 64 == 0


def test_exponential_is_within_two_ulps():
    rng = np.random.default_rng(0)
    x = np.concatenate([rng.uniform(-1, 1, 5000), rng.uniform(-1020, 1023.9, 5000)])
    with mpmath.workprec(100):
        errors = [
            abs(y - mpmath.mpf(2) ** v) / np.spacing(y) for v, y in zip(x, exp2(x), strict=True)
        ]
    assert max(errors) < 2


def test_exponential_at_its_edges():
    x = [0, 10, -1021, 1023, 1024, 1e300, np.inf, -1100, -np.inf, np.nan]
    assert_array_equal(exp2(x), [1, 1024, 2.0**-1021, 2.0**1023, *[np.inf] * 3, 0, 0, np.nan])


@given(seeds, st.integers(1, 12), st.integers(1, 20))
def test_kernel_matches_the_equations(seed, species, count):
    rng = np.random.default_rng(seed)
    alpha, start = (
        rng.random((count, species, species)) + np.eye(species),
        rng.random((count, species)),
    )
    options = {"harvest": rng.uniform(-0.05, 0.3, start.shape), "steps": 30, "threshold": 1e-3}
    assert_allclose(
        simulate(alpha, start, **options), equations.simulate(alpha, start, **options), 1e-10
    )


@given(seeds)
def test_a_community_does_not_depend_on_its_neighbours(seed):
    rng = np.random.default_rng(seed)
    alpha, start = rng.random((11, 5, 5)) + np.eye(5), rng.random((11, 5))
    together = simulate(alpha, start, growth_rate=2.9)
    assert_array_equal(together[9], simulate(alpha[9], start[9], growth_rate=2.9))


@pytest.mark.parametrize("channels", [1, 6])
def test_noise_matches_the_equations(channels):
    communities = feasible(STABLE)
    noise = environmental_noise(np.random.default_rng(1), (100, 50, channels), autocorrelation=0.5)
    options = {"growth_rate": 1.75, "steps": 50, "threshold": 1e-6, "forcing": Forcing(noise, 0.3)}
    assert_allclose(
        project(communities, **options), equations.project(communities, **options), 1e-9
    )


def test_a_quota_empties_a_patch_and_no_more():
    """Two patches at carrying capacity, with a quota of 3 from one and 0.25 from the other."""
    communities = Communities(np.ones((1, 1, 1)), np.ones((1, 2, 1)), np.eye(2))
    quota = Forcing(np.ones((1, 1, 1)), np.array([[-3.0], [-0.25]]), additive=True)
    options = {"growth_rate": 1.75, "steps": 1, "threshold": 1e-6, "forcing": quota}
    for model in (project, equations.project):
        assert model(communities, **options).ravel().tolist() == [0, 0.75]


def test_vector_and_baseline_builds_give_the_same_bits(monkeypatch):
    if instruction_set() == "baseline":
        pytest.skip("this CPU has only the baseline build")
    communities = feasible(UNSTABLE)
    vector = simulate(communities.alpha, communities.density[:, 0], growth_rate=2.8, harvest=0.1)
    monkeypatch.setenv("HARVESTLAB_SIMD", "off")
    assert fastest_build(_ricker) is _ricker
    plain = simulate(communities.alpha, communities.density[:, 0], growth_rate=2.8, harvest=0.1)
    assert vector.tobytes() == plain.tobytes()


def test_harvest_leads_to_the_analytic_equilibrium():
    alpha, harvest = 0.3 + 0.7 * np.eye(3), np.array([0.2, 0.1, -0.025])
    expected = np.linalg.solve(alpha, 1 + np.log(1 - harvest) / 1.75)
    assert_allclose(simulate(alpha, equilibrium(alpha), harvest=harvest), expected, 1e-12)


def test_undisturbed_unstable_communities_stay_at_their_equilibrium():
    communities = feasible(UNSTABLE)
    start = communities.density[:, 0]
    assert_array_equal(simulate(communities.alpha, start), start)
    assert (equations.simulate(communities.alpha, start) == 0).any()


def test_equilibrium_and_radius_have_their_closed_forms():
    alpha = np.random.default_rng(0).random((50, 7, 7))
    assert_allclose(equilibrium(alpha), np.linalg.solve(alpha, np.ones(7)), 1e-8)
    assert np.isnan(equilibrium(np.ones((2, 2)))).all()
    # The roots are 1 - r and 1 - r (1 - a) / (1 + a).
    assert spectral_radius([[1, 3], [3, 1]], growth_rate=1.5) == pytest.approx(1.75)


@pytest.mark.parametrize("question", [spectral_radius, try_management])
def test_a_singular_matrix_is_refused_as_such(question):
    with pytest.raises(InputError, match="alpha is singular"):
        question(np.ones((2, 2)))


@pytest.mark.parametrize("colour", [0, 0.7, -0.5])
def test_noise_has_mean_zero_and_the_stated_colour(colour):
    noise = environmental_noise(np.random.default_rng(0), (200, 1000, 1), autocorrelation=colour)
    assert noise.mean() == pytest.approx(0, abs=0.01)
    lagged = np.corrcoef(noise[:, 1:].ravel(), noise[:, :-1].ravel())[0, 1]
    assert lagged == pytest.approx(colour, abs=0.01)


def test_smallest_harmful_rates_are_where_the_managed_equilibrium_fails():
    impacts = try_management([[1, 0.5], [0.6, 1]], Management(steps=50_000))
    found = {(i.target, i.management): i.smallest_rate for i in impacts}
    # The target is lost once 1 + ln(1 - h) / r falls to the competition that it suffers.
    assert found[0, "harvest"] == pytest.approx(1 - np.exp(-1.75 * 0.5), abs=0.0015)
    assert found[1, "harvest"] == pytest.approx(1 - np.exp(-1.75 * 0.4), abs=0.0015)
    assert found[0, "stocking"] is None
    assert not impacts[0].risk.any()


@pytest.mark.parametrize("growth_rate", [1.75, 2.2, 2.6])
def test_skipping_repeated_stretches_changes_no_bit(growth_rate):
    communities = feasible(STABLE, species=4)
    options = {"growth_rate": growth_rate, "steps": 1001, "threshold": 1e-6, "harvest": 0.05}
    # A forced run takes every step, even if the forcing is nil.
    every_step = project(communities, **options, forcing=Forcing(np.zeros((100, 1001, 1)), 0.0))
    assert project(communities, **options).tobytes() == every_step.tobytes()
