import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from harvestlab import InputError
from harvestlab._simd import instruction_set
from harvestlab.foodweb import (
    FoodWeb,
    _coexistence,
    constrained_optimum,
    equations,
    unconstrained_optimum,
)
from harvestlab.foodweb._assembly import draw_coexisting
from harvestlab.foodweb._optima import Webs, conserve_species, maximise_revenue
from harvestlab.foodweb._structure import is_saddle, stability
from harvestlab.papers.matsuda2006.webs import six_species, two_prey
from harvestlab.study.config import load_config
from tests.support import REFERENCE

SETTINGS = load_config({}).papers["matsuda2006"].settings("printed")
random_webs = st.builds(
    lambda seed, part: six_species(SETTINGS, np.random.default_rng(seed), 1, part),
    st.integers(0, 10**6),
    st.sampled_from("ABC"),
)


def arrays(webs, index=0):
    return webs.interactions[index], webs.growth_rate[index], webs.price[index], webs.cost[index]


@pytest.mark.parametrize("case", json.loads((REFERENCE / "food_webs.json").read_text()))
def test_reference_webs(case):
    web = FoodWeb(case["A"], case["r"], case["p"], cost=case["c"], catchability=case["q"])
    for solve, name, tolerance in (
        (unconstrained_optimum, "unconstrained", 1e-6),
        (constrained_optimum, "constrained", 1e-4),
    ):
        found = solve(web)
        assert found.revenue == pytest.approx(case[name]["revenue"], rel=tolerance)
        assert_allclose(found.efforts, case[name]["efforts"], atol=tolerance)
        assert case["tied"] or np.allclose(
            found.abundances, case[name]["abundances"], atol=tolerance
        )
        assert found.exact == (name == "unconstrained")


def test_one_species_is_the_gordon_schaefer_optimum():
    r, capacity, p, c, q = 0.6, 500, 3, 2, 0.01
    found = unconstrained_optimum(FoodWeb([[-r / capacity]], r, p, cost=c, catchability=q))
    margin = 1 - c / (p * q * capacity)
    assert found.efforts == pytest.approx([r / (2 * q) * margin])
    assert found.revenue == pytest.approx(p * r * capacity / 4 * margin**2)


@pytest.mark.parametrize("price", [0.5, 1.9, 2.1, 10])
def test_predator_and_prey_follow_clarks_rule(price):
    """Either remove the predator and fish the prey, or fish only the predator."""
    found = unconstrained_optimum(FoodWeb([[-1, -0.5], [0.4, 0]], [1, -0.08], [1, price]))
    prey_only, predator_only = 1 / 4, price * (0.4 - 0.08) ** 2 / (4 * 0.4 * 0.5)
    assert found.revenue == pytest.approx(max(prey_only, predator_only))
    assert (found.efforts > 0).tolist() == [prey_only > predator_only, prey_only < predator_only]
    assert prey_only < predator_only or found.invasion_rates[1] == pytest.approx(0.4 / 2 - 0.08)


@settings(max_examples=25)
@given(random_webs)
def test_enumeration_matches_the_equations(webs):
    found = maximise_revenue(webs, ties_keep_species=False).revenue[0]
    assert found == pytest.approx(equations.best_revenue(*arrays(webs)), rel=1e-8)


def test_strong_competitors_match_the_equations():
    webs = two_prey(SETTINGS, np.random.default_rng(0), 100, "iii")
    expected = [equations.best_revenue(*arrays(webs, index)) for index in range(100)]
    assert_allclose(maximise_revenue(webs, ties_keep_species=False).revenue, expected, 1e-8)


@given(random_webs)
def test_no_feasible_effort_beats_the_optimum_and_the_constraint_never_pays(webs):
    best, (a, r, p, k) = maximise_revenue(webs, ties_keep_species=True), arrays(webs)
    rng = np.random.default_rng(0)
    for extant in rng.random((40, 6)) < 0.6:
        sub = a[np.ix_(extant, extant)]
        if extant.any() and np.linalg.cond(sub) < 1e10:
            efforts = rng.exponential(0.1, (500, len(sub))) * (rng.random((500, len(sub))) < 0.5)
            n = np.linalg.solve(sub, (efforts - r[extant]).T).T
            revenue = ((p[extant] * n - k[extant]) * efforts).sum(axis=1)
            assert (revenue[(n > 0).all(axis=1)] <= best.revenue + 1e-12).all()
    conserving = conserve_species(webs)
    assert conserving.revenue <= best.revenue + 1e-12
    assert (conserving.abundance > 0).all()


@settings(max_examples=15)
@given(random_webs)
def test_slsqp_finds_no_better_constrained_optimum(webs):
    found, unfished = conserve_species(webs), webs.unfished[0]
    ours = found.revenue[0] - equations.penalty(found.abundance[0], unfished)
    for start in unfished * np.random.default_rng(0).uniform(0.3, 2, (8, 6)):
        # SLSQP may overstep a constraint by 1e-8, which earns more where prices are high.
        slack = 1e-5 + 1e-6 * abs(ours)
        assert equations.local_optimum(*arrays(webs), start, unfished)[0] <= ours + slack


@settings(max_examples=15)
@given(random_webs)
def test_the_dynamics_stay_at_a_stable_optimum(webs):
    a, r, _, _ = arrays(webs)
    for found in (maximise_revenue(webs, ties_keep_species=True), conserve_species(webs)):
        n, rates = found.abundance[0], r - found.mortality[0]
        assert stability(a, n) in ("stable", "neutral")
        course = solve_ivp(
            lambda _, x, g=rates: x * (g + a @ x), (0, 200), n * (1 + 1e-6), rtol=1e-9, atol=1e-13
        )
        assert_allclose(course.y[:, -1], n, rtol=1e-3)


@pytest.mark.parametrize(("family", "column"), [(two_prey, "v"), (six_species, "B")])
def test_the_constrained_search_gives_the_same_bits_at_any_vector_width(
    family, column, monkeypatch
):
    if instruction_set() == "baseline":
        pytest.skip("this CPU has only the baseline build")
    webs = family(SETTINGS, np.random.default_rng(0), 100, column)
    wide = conserve_species(webs)
    monkeypatch.setenv("HARVESTLAB_SIMD", "off")
    assert conserve_species(webs).mortality.tobytes() == wide.mortality.tobytes()


@pytest.mark.parametrize("part", ["A", "B", "C"])
def test_ending_the_climbs_that_meet_loses_no_optimum(part):
    webs = six_species(SETTINGS, np.random.default_rng(0), 300, part)
    found, in_full = conserve_species(webs), conserve_species(webs, near=0)
    assert ((found.mortality > 0) == (in_full.mortality > 0)).all()
    assert_allclose(found.revenue, in_full.revenue, rtol=1e-6, atol=1e-9)


def test_the_constrained_optimum_is_usually_level_to_round_off():
    webs = six_species(SETTINGS, np.random.default_rng(0), 300, "C")
    found = conserve_species(webs)
    scarcity = (0.1 * webs.unfished / found.abundance) ** 10
    worth = webs.price * found.mortality + 10 * scarcity / (1 + scarcity) / found.abundance
    through_stocks = np.linalg.solve(webs.interactions.swapaxes(1, 2), worth[..., None])[..., 0]
    takings = webs.price * found.abundance
    slope = np.abs((takings - webs.cost + through_stocks) / takings)[found.mortality > 0]
    assert np.median(slope) < 1e-12


def test_a_slight_penalty_is_climbed_to_the_top():
    """Stocks then end near zero, where the climbs of this web need over 300 steps."""
    fitted = load_config({}).papers["matsuda2006"].settings("fitted")
    drawn = six_species(fitted, np.random.default_rng(7), 3000, "A")
    web = Webs(*(array[None] for array in arrays(drawn, 282)))
    slight, heavier = (conserve_species(web, penalty_weight=weight) for weight in (1e-8, 1e-2))
    assert slight.revenue >= heavier.revenue


def test_a_saddle_is_passed_over(monkeypatch):
    """The paper's own webs never need this rule, so these have arbitrary interactions."""
    rng = np.random.default_rng(0)
    a = rng.uniform(-1, 0.5, (3000, 3, 3)) * (1 - np.eye(3)) - np.eye(3) * rng.random((3000, 3, 1))
    r = -(a @ rng.random((3000, 3, 1)))[..., 0]
    webs = Webs(a, r, rng.random((3000, 3)), np.zeros((3000, 3)))

    def fished_saddles():
        found = maximise_revenue(webs, ties_keep_species=True)
        return np.sum((stability(a, found.abundance) == "saddle") & (found.revenue > 0))

    assert fished_saddles() == 0
    monkeypatch.setattr("harvestlab.foodweb._optima.is_saddle", lambda *_: False)
    assert fished_saddles() > 0


def test_the_shortcut_finds_the_saddles_that_eigenvalues_do():
    rng = np.random.default_rng(0)
    a = rng.uniform(-1, 1, (5000, 3, 3)) - np.eye(3) * rng.uniform(0, 2, (5000, 1, 1))
    abundance = rng.random((5000, 3)) * (rng.random((5000, 3)) < 0.8)
    expected = stability(a, abundance) == "saddle"
    assert 0.1 < expected.mean() < 0.9
    assert (is_saddle(a, abundance) == expected).all()


@pytest.mark.parametrize(
    ("a", "expected"),
    [
        ([[-1, -0.5], [-0.5, -1]], "stable"),
        ([[-1, -2], [-2, -1]], "saddle"),
        ([[0, -1], [1, 0]], "neutral"),
        ([[0.1, -1], [1, 0]], "unstable focus"),
    ],
)
def test_stability(a, expected):
    assert stability(np.array(a, dtype=float), np.ones(2)) == expected


def test_ties_and_a_web_not_worth_fishing():
    webs = Webs(-np.eye(2)[None], np.ones((1, 2)), np.array([[1.0, 0.0]]), np.zeros((1, 2)))
    assert maximise_revenue(webs, ties_keep_species=True).abundance.tolist() == [[0.5, 1]]
    assert maximise_revenue(webs, ties_keep_species=False).abundance.tolist() == [[0.5, 0]]
    idle = unconstrained_optimum(FoodWeb(-np.eye(2), 1, 1, cost=5))
    assert (idle.revenue, idle.abundances.tolist()) == (0, [1, 1])


def test_levels_follow_the_longest_chain():
    web = FoodWeb([[-1, -0.5, -0.2], [0.5, -0.5, -0.3], [0.2, 0.3, -0.5]], [1, -0.1, -0.1], 1)
    assert web.trophic_levels.tolist() == [1, 2, 3]
    assert web.feeding_links.sum() == 3


@given(random_webs, st.floats(-6, 6))
def test_the_units_of_a_stock_do_not_matter(webs, power):
    a, r, p, k = arrays(webs)
    unit = 10.0 ** (power + np.arange(6) % 3)
    plain, scaled = FoodWeb(a, r, p, cost=k), FoodWeb(a * unit, r, p * unit, cost=k)
    for solve in (unconstrained_optimum, constrained_optimum):
        assert solve(scaled).revenue == pytest.approx(solve(plain).revenue, rel=1e-6)


def test_fourteen_species_are_solved_and_fifteen_refused():
    price = np.arange(1.0, 15)
    web = FoodWeb(-np.eye(14), 1, price)
    assert unconstrained_optimum(web).revenue == pytest.approx(price.sum() / 4)
    assert constrained_optimum(web).revenue == pytest.approx(price.sum() / 4)
    with pytest.raises(InputError, match="limit is 14"):
        FoodWeb(-np.eye(15), 1, 1)


@pytest.mark.parametrize(
    ("a", "r", "cause"),
    [
        ([[0, -1], [1, 0]], [1, -0.5], "unbounded.*species 0"),
        ([[-1, -1], [1, 0]], [1, 0.1], "unbounded.*species 1"),
        ([[-1, 2], [2, -1]], [-1, -1], "unbounded.*species 0, species 1"),
        ([[-1, -1], [0.1, 0]], [1, -0.5], "no feasible equilibrium.*species 1 at -4"),
        ([[-1, -1, -1], [1, 0, 0], [1, 0, 0]], [1, -0.2, -0.3], "singular"),
    ],
)
def test_impossible_webs_are_refused(a, r, cause):
    with pytest.raises(InputError, match=cause):
        FoodWeb(a, r, 1)


@given(random_webs, st.booleans())
def test_the_climb_matches_the_equations(webs, proportional):
    start, rules = np.sign(webs.growth_rate) * 0.5, (0.1, 100, proportional)
    expected = equations.climb(webs.interactions[0], start[0], *rules, np.random.default_rng(1))
    random, coexists = np.random.default_rng(1).bit_generator, np.empty(1, dtype=bool)
    _coexistence.climb(webs.interactions, start, 2, *rules, random, coexists)
    assert_allclose(start[0], expected)
    assert coexists[0] == (np.linalg.solve(webs.interactions[0], -expected) > 0).all()


def test_a_proportional_climb_leaves_the_basal_start_only_if_it_must():
    """The predator persists if 0.05 times the prey's rate exceeds its own death rate."""
    _, rates = draw_coexisting(
        np.random.default_rng(0),
        200,
        lambda count: np.tile([[-1, -1], [0.05, 0]], (count, 1, 1)),
        basal=1,
        climb_step=0.3,
        climb_tries=1000,
        drop_saddles=False,
        mutation="proportional",
        basal_start=10,
    )
    assert (0.05 * rates[:, 0] > -rates[:, 1]).all()
    assert np.mean(rates[:, 0] == 10) == pytest.approx(0.5, abs=0.1)
    assert rates[:, 0].max() > 10
