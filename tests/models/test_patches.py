from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from harvestlab import InputError
from harvestlab.competition import equations, simulate
from harvestlab.competition._assembly import draw_candidates, draw_feasible, draw_survivors
from harvestlab.competition._dynamics import Forcing, project
from harvestlab.competition._patches import Landscape
from harvestlab.competition._series import unit_series

LANDSCAPE = Landscape(5, 0.1, 0.75, "random", 5.0)
RUN = {"growth_rate": 1.75, "steps": 200, "threshold": 1e-6}


def candidates(landscape=LANDSCAPE, count=30):
    return draw_candidates(np.random.default_rng(0), count, 5, landscape)


@pytest.mark.parametrize("layout", ["random", "line", "equidistant"])
@pytest.mark.parametrize("decay", [0, 0.75, 1e4])
def test_dispersal_conserves_numbers(layout, decay):
    drawn = candidates(replace(LANDSCAPE, layout=layout, distance_decay=decay))
    moved = project(drawn, growth_rate=0, steps=50, threshold=0)
    assert_allclose(moved.sum(axis=1), drawn.density.sum(axis=1), 1e-13)
    assert not np.allclose(moved, drawn.density)


def test_emigrants_settle_by_the_exponential_kernel():
    shares = Landscape(3, 0.2, 0.5, "line", 4.0).dispersal(np.zeros((1, 3, 2)))[0, :, 0]
    weights = np.exp([-0.5 * 2, -0.5 * 4])
    assert_allclose(shares, [0.8, *(0.2 * weights / weights.sum())])


def test_dispersal_matches_the_equations():
    places = np.random.default_rng(0).random((1, 5, 2))
    distance = 5.0 * np.linalg.norm(places[0, :, None] - places[0], axis=-1)
    assert_allclose(LANDSCAPE.dispersal(places)[0], equations.dispersal(distance, 0.1, 0.75), 1e-12)


def test_without_dispersal_each_patch_is_the_one_patch_model():
    drawn = candidates(replace(LANDSCAPE, emigration=0))
    alone = simulate(drawn.alpha[:, None], drawn.density, steps=200, threshold=0)
    assert_array_equal(project(drawn, **RUN | {"threshold": 0}), alone)


@pytest.mark.parametrize("additive", [False, True])
def test_managed_patches_match_the_equations(additive):
    rng, drawn = np.random.default_rng(1), candidates()
    managed = rng.random(drawn.density.shape) < 0.2
    series = 0.1 * unit_series(rng, 30, 200, autocorrelation=0.8)
    forcing = Forcing(series, managed * (1.0 if additive else -1.0), additive)
    ours = project(drawn, **RUN, forcing=forcing)
    assert_allclose(ours, equations.project(drawn, **RUN, forcing=forcing), 1e-8)
    assert (ours == 0).any()


def test_dropping_draws_early_accepts_the_same_draws():
    kept, draws = draw_survivors(
        np.random.default_rng(0), 40, species=5, landscape=LANDSCAPE, **RUN
    )
    every = project(candidates(count=draws.sum()), **RUN)
    whole = (every.sum(axis=1) > 0).all(axis=1)
    assert_array_equal(np.flatnonzero(whole), np.cumsum(draws) - 1)
    assert_array_equal(kept.density, every[whole])


def test_management_series_has_the_stated_range_and_autocorrelation():
    series = unit_series(np.random.default_rng(0), 100, 1000, autocorrelation=0.8)[..., 0]
    assert_array_equal(series.min(axis=1), 0)
    assert_array_equal(series.max(axis=1), 1)
    assert series.mean() == pytest.approx(0.5, abs=0.02)
    lagged = np.mean([np.corrcoef(one[1:], one[:-1])[0, 1] for one in series])
    assert lagged == pytest.approx(0.8, abs=0.01)


def test_hopeless_sampling_stops_with_the_acceptance_rate():
    with pytest.raises(InputError, match=r"30 species.* 0 of 100,\d+ draws.*acceptance rate"):
        draw_feasible(
            np.random.default_rng(0), 5, species=30, growth_rate=1.75, radius_between=(0, 1)
        )
