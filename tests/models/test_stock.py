from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from harvestlab.papers.ghosh2014.design import FISHED
from harvestlab.stock import Stock
from harvestlab.stock._fishery import Fishery
from harvestlab.stock._models import Chain
from harvestlab.stock._trajectories import final_ranges, trajectory
from harvestlab.stock.equations import runge_kutta
from harvestlab.study.config import load_config

approx = pytest.approx
SETTINGS = load_config({}).papers["ghosh2014"].settings("reconstructed")
LOGISTIC, ALLEE = SETTINGS.stocks.values()
CHAINS, CYCLING = SETTINGS.food_chains, SETTINGS.cycling_models
MODELS = [
    Chain(prey=LOGISTIC, consumers=[]),
    Chain(prey=ALLEE, consumers=[]),
    *CHAINS,
    *CYCLING.values(),
]
stocks = st.builds(
    lambda r, k, share, q: Stock(
        growth_rate=r, carrying_capacity=k, allee_threshold=share and share * k, catchability=q
    ),
    st.floats(0.01, 5),
    st.floats(1, 1e6),
    st.none() | st.floats(0.01, 0.9),
    st.floats(0.001, 2),
)


def end_of(model, start, **policy):
    return trajectory(model, np.array(start, dtype=float), np.array([0, 500.0]), **policy)[-1]


def test_closed_forms():
    assert astuple(LOGISTIC.reference_points()) == approx((50, 50, 1, 0, 2))
    assert astuple(ALLEE.reference_points()) == approx(
        (105.027609, 70.550505, 1.488687, 49.449495, 1.6)
    )
    assert ALLEE.under_effort(1.5).stock == approx(70)
    assert ALLEE.under_effort(1.485).stock == approx(70.72, abs=0.005)
    assert astuple(LOGISTIC.under_quota(32)) == approx((80, 20, 32))
    assert astuple(LOGISTIC.under_quota(50)) == approx((50, 50, 50))
    assert [LOGISTIC.under_quota(50.01), LOGISTIC.under_effort(2), ALLEE.under_effort(1.601)] == [
        None
    ] * 3


@given(stocks)
def test_the_numerical_search_finds_the_closed_forms(stock):
    fishery, points = (
        Fishery(Chain(prey=stock, consumers=[]), [stock.catchability]),
        stock.reference_points(),
    )
    assert (fishery.peak.catch, fishery.peak.effort) == approx(
        (points.msy, points.effort_at_msy), 1e-5
    )
    assert fishery.greatest_effort == approx(points.effort_at_collapse)
    assert np.isnan(fishery.fold_effort) == (stock.allee_threshold is None)


def test_starts_on_either_side_of_the_threshold():
    peak = ALLEE.reference_points()
    ends = [
        end_of(MODELS[1], [peak.minimum_start + gap], fishing=peak.effort_at_msy)[0]
        for gap in (-0.01, 0.01)
    ]
    assert ends == approx([0, peak.stock_at_msy], abs=1e-6)
    assert [end_of(MODELS[0], [start], quota=32)[0] for start in (19.9, 20.1)] == approx([0, 80])


def test_two_levels():
    peak = Fishery(CHAINS[0], [0, 1]).peak
    assert (peak.catch, peak.effort, peak.state[0]) == approx((2.962963, 1 / 3, 260 / 3))
    prey = [
        end_of(CHAINS[0], start, fishing=np.array([0, 1 / 3]))[0]
        for start in ([21, 1], [21, 5], [40, 15])
    ]
    assert prey == approx([260 / 3, 0, 260 / 3], abs=1e-4)


def test_three_levels():
    fishery = Fishery(CHAINS[1], [0, 0, 1])
    assert (fishery.peak.catch, fishery.peak.effort, *fishery.peak.state) == approx(
        (6.05, 0.55, 70, 15, 11)
    )
    assert (fishery.peak.stability, fishery.fold_effort) == ("stable", approx(0.6))
    spared, ruined = (
        end_of(CHAINS[1], fishery.unfished, fishing=fishery.mortality(e)) for e in (0.493, 0.494)
    )
    assert spared.min() > 1
    assert ruined.max() < 1e-6


@pytest.mark.parametrize(
    ("name", "fished", "hopf", "effort", "catch", "stability"),
    [
        ("rosenzweig_macarthur", "prey", 8 / 15, 13 / 15, 104 / 9, "boundary"),
        ("rosenzweig_macarthur", "predator", 2 / 15, 0.169565, 5.633333, "stable"),
        ("rosenzweig_macarthur", "both", 0.1156, 0.2, 16, "boundary"),
        ("holling_tanner", "prey", 0.5172, 0.361, 4.029, "unstable"),
        ("holling_tanner", "predator", 0.0256, 0.064, 1.580, "stable"),
        ("holling_tanner", "both", 0.027, 0.1, 9, "boundary"),
    ],
)
def test_cycles_end_at_the_hopf_point(name, fished, hopf, effort, catch, stability):
    fishery = Fishery(CYCLING[name], FISHED[fished])
    assert (fishery.hopf_effort, fishery.peak.effort) == approx((hopf, effort), abs=2e-4)
    assert (fishery.peak.catch, fishery.peak.stability) == (approx(catch, abs=5e-4), stability)

    state, fishing = fishery.state(fishery.hopf_effort), fishery.mortality(fishery.hopf_effort)
    slopes = [(x * (CYCLING[name].growth(x) - fishing)) / 1e-6 for x in state + 1e-6 * np.eye(2)]
    roots = np.linalg.eigvals(slopes)
    assert np.abs(roots.real).max() < 1e-4 * np.abs(roots.imag).max()

    efforts = fishery.hopf_effort * np.array([0.95, 1.05])
    runs = final_ranges(
        CYCLING[name], 1.05 * state, fishery.mortality(efforts), duration=8000, watched=500, dt=0.1
    )
    below, above = (runs.highest - runs.lowest)[:, 0]
    assert below > 1
    assert above < 0.01


@pytest.mark.parametrize("model", MODELS)
def test_equilibria_and_the_batched_integrator(model):
    rng = np.random.default_rng(0)
    fishing = rng.uniform(0, 0.02, (35, model.levels))
    steady = model.equilibrium(fishing)
    assert_allclose(model.growth(steady), fishing, atol=1e-12)

    starts = steady * rng.uniform(0.8, 1.2, steady.shape)
    ends = final_ranges(model, starts, fishing, duration=10, dt=0.025).highest
    assert_allclose(ends, runge_kutta(model, starts, fishing, 0.025, 400), 1e-10)
    for run in (0, 34):
        by_scipy = trajectory(model, starts[run], np.array([0, 10.0]), fishing=fishing[run])[-1]
        assert_allclose(ends[run], by_scipy, 1e-5)


@pytest.mark.parametrize("threshold", [1, 50, 600])
def test_the_unscaled_allee_effect_against_a_grid(threshold):
    stock = Stock(
        growth_rate=0.4,
        carrying_capacity=1000,
        allee_threshold=threshold,
        catchability=0.5,
        allee_form="unscaled",
    )
    x = np.linspace(0.01, 1000, 100_000)
    growth = 0.4 * x * (1 - x / 1000) * (1 - threshold / x)
    np.testing.assert_allclose(stock.surplus(x), growth, atol=1e-10)
    peak = stock.reference_points()
    assert (peak.msy, peak.stock_at_msy) == pytest.approx((growth.max(), x[growth.argmax()]), 1e-4)
    assert peak.effort_at_collapse == pytest.approx((growth / (0.5 * x)).max(), 1e-6)
    at_msy = stock.under_effort(peak.effort_at_msy)
    assert (at_msy.catch, at_msy.minimum_start) == pytest.approx((peak.msy, peak.minimum_start))
    effort, quota = 0.6 * peak.effort_at_collapse, 0.6 * peak.msy
    for found, catch in (
        (stock.under_effort(effort), 0.5 * effort * x),
        (stock.under_quota(quota), quota),
    ):
        rising = x[growth > catch]
        assert (found.minimum_start, found.stock) == pytest.approx(rising[[0, -1]], abs=0.011)
    assert stock.under_effort(1.001 * peak.effort_at_collapse) is None
    assert stock.surplus(0) == 0
