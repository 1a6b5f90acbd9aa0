from contextlib import suppress

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import LinearConstraint, minimize

from harvestlab import InputError
from harvestlab.foodweb import FoodWeb, _limits, equations, floored_optimum, unconstrained_optimum


def random_web(seed, species):
    """Every other one has round numbers, which make ties and degenerate corners."""
    rng = np.random.default_rng(seed)
    while True:
        matrix = rng.normal(-0.1, 0.6, (species, species)) * (rng.random((species, species)) < 0.7)
        np.fill_diagonal(matrix, -rng.random(species) * (rng.random(species) < 0.9))
        price, cost = 4 * rng.random(species) ** 2, 0.4 * rng.random(species) ** 3
        parts = [matrix, rng.uniform(0.5, 2, species), price, cost]
        matrix, unfished, price, cost = [np.round(2 * p) / 2 for p in parts] if seed % 2 else parts
        with suppress(InputError):
            web = FoodWeb(matrix, -matrix @ unfished, price, cost=cost)
            return web, (matrix, -matrix @ unfished, price, cost)


def test_a_closed_form():
    """The seal is held at its floor of 0.1, which leaves capelin logistic with r = K = 0.95."""
    found = floored_optimum(FoodWeb([[-1, -0.5], [0.4, -0.1]], [1, -0.1], [4, 0]))
    assert found.exact
    assert found.revenue == pytest.approx(0.95**2)
    assert_allclose([found.abundances, found.efforts], [[0.475, 0.1], [0.475, 0.08]])


@pytest.mark.parametrize("seed", range(60))
def test_against_brute_force(seed):
    floor = [0.1, 0.5, 1e-4, 0.9, 1][seed % 5]
    web, (matrix, growth_rate, price, cost) = random_web(seed, 1 + seed // 15)
    found = floored_optimum(web, floor=floor)
    expected = equations.best_revenue_above_floor(matrix, growth_rate, price, cost, floor)
    assert found.revenue == pytest.approx(expected, rel=1e-7, abs=1e-8)
    assert_allclose(growth_rate + matrix @ found.abundances, found.efforts, atol=1e-9)
    assert (found.efforts >= 0).all()
    assert (found.abundances >= floor * web.unfished_abundances).all()


@pytest.mark.parametrize("seed", range(12))
def test_against_scipy(seed):
    web, (matrix, growth_rate, price, cost) = random_web(seed, 4 + seed // 4)
    unfished, rng = web.unfished_abundances, np.random.default_rng(seed)
    climbs = [
        minimize(
            lambda n: -(price * n - cost) @ (growth_rate + matrix @ n),
            unfished * rng.uniform(0.1, 3, len(price)),
            method="SLSQP",
            bounds=[(0.1 * size, None) for size in unfished],
            constraints=LinearConstraint(matrix, -growth_rate),
            options={"ftol": 1e-11},
        )
        for _ in range(25)
    ]
    best = max(-climb.fun for climb in climbs if (growth_rate + matrix @ climb.x > -1e-8).all())
    assert floored_optimum(web).revenue == pytest.approx(best, rel=1e-6, abs=1e-7)


def test_nothing_is_fished_for_nothing():
    web = FoodWeb(-np.eye(3), [1, 1, 1], [1, 0, 1], cost=[0, 0, 1e12])
    assert_allclose(floored_optimum(web).efforts, [0.5, 0, 0])
    assert floored_optimum(FoodWeb(-np.eye(2), [1, 1], [0, 0])).efforts.tolist() == [0, 0]


@pytest.mark.parametrize("seed", range(40))
def test_no_unit_changes_an_optimum(seed):
    web, (matrix, growth_rate, price, cost) = random_web(seed, 2 + seed % 3)
    rng = np.random.default_rng(seed)
    money, time = 10 ** rng.uniform(-8, 8, 2)
    mass = 10 ** rng.uniform(-8, 8, len(price))
    rescaled = FoodWeb(
        time * matrix / mass, time * growth_rate, money * price / mass, cost=money * cost
    )
    for optimum in (floored_optimum, unconstrained_optimum):
        here, there = optimum(web), optimum(rescaled)
        assert there.revenue / (money * time) == pytest.approx(here.revenue, abs=1e-9)
        assert_allclose(there.abundances / mass, here.abundances, atol=1e-7)
        assert_allclose(there.efforts / time, here.efforts, atol=1e-7)
        assert there.stability == here.stability


def test_a_bounded_web_is_cleared_without_linear_programs(monkeypatch):
    """One for each sub-web took half a minute at 14 species."""
    monkeypatch.setattr("scipy.optimize.linprog", pytest.fail)
    links = np.random.default_rng(1).normal(0, 0.5, (9, 9))
    matrix = links - links.T - 0.3 * np.eye(9)
    assert not _limits.unlimited_species(matrix, -matrix.sum(axis=1)).any()


def test_the_quick_test_of_limits_changes_no_verdict(monkeypatch):
    rng = np.random.default_rng(2)
    webs = [(rng.integers(-2, 2, (3, 3)) / 2, rng.integers(-2, 3, 3) / 2) for _ in range(150)]
    quick = [_limits.unlimited_species(*web).tolist() for web in webs]
    monkeypatch.setattr(_limits, "_is_impossible", lambda *_: False)
    assert quick == [_limits.unlimited_species(*web).tolist() for web in webs]
    assert 20 < sum(map(any, quick)) < 130
