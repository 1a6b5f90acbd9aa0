"""Yield curves against mizer's, and the searches against SciPy over plain projections."""

import json
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import minimize, minimize_scalar

from harvestlab import InputError, mizer
from harvestlab.spectrum._yields import own_yield, runs
from harvestlab.spectrum._yields.cautions import TITLES
from harvestlab.spectrum.equations import mizer_equations
from tests.models.mizer_cases import LAKES, published

assert_matches = partial(assert_allclose, rtol=1e-9, atol=0)
SHORT = {"years": 30, "mean_of": 5, "dt": 0.25}


@pytest.fixture(scope="module")
def lake():
    return mizer.read_model(LAKES / "lake.rds")


def invented(seed, count=3, **arguments):
    """Each species has a gear of its own, so that `project` can give it any F."""
    rng = np.random.default_rng(seed)
    largest = np.sort(10 ** rng.uniform(1.5, 4.3, count))
    species = {
        "species": list("abcdefg"[:count]),
        "gear": list("abcdefg"[:count]),
        "w_inf": largest,
        "beta": 10 ** rng.uniform(1.5, 3, count),
        "sigma": rng.uniform(1.2, 2, count),
        "h": rng.uniform(15, 30, count),
        "erepro": 10 ** rng.uniform(-2, -0.5, count),
        "R_max": 3e13 * largest**-1.3,
        "knife_edge_size": largest * rng.uniform(0.02, 0.2, count),
    }
    return mizer.build_model(
        pd.DataFrame(species),
        interaction=rng.uniform(0.3, 1, (count, count)),
        arguments={"no_w": 30, "min_w_pp": 1e-8, "initial_effort": 0.3} | arguments,
    )


def projected(model, f):
    found = mizer.project(model, 30, effort=dict(zip(model.gears, f, strict=True)), dt=0.25)
    return found.yields[-5:].mean(axis=0), found.ssb[-5:].mean(axis=0)


def everything(found):
    policies = [vars(getattr(found, name)) for name in TITLES]
    arrays = [found.yield_curves, found.ssb_curves, *(v for p in policies for v in p.values())]
    return [np.asarray(array).tobytes() for array in arrays], found.cautions


def test_the_curves_are_mizers(lake):
    expected = json.loads((LAKES / "yield_curves.json").read_text())
    found = mizer.yields(lake, mean_of=1, curves_only=True)
    assert_matches(found.f, expected["f"])
    assert_matches(found.current.f, expected["current_f"])
    assert_matches(found.yield_curves, expected["yield"])
    assert_matches(found.ssb_curves, expected["ssb"])
    assert (found.each_alone, found.nash, found.greatest, found.floored) == (None,) * 4


def assert_kernel_matches_the_equations(model):
    found = mizer.yields(model, years=1, points=2, effort=0.4, curves_only=True)
    arrays, equations = model._arrays, mizer_equations(model)
    fishing = 0.4 * arrays.catch_rate.sum(axis=0)
    mass = equations.run(10, fishing).fish * arrays.w * equations.rates.grid.widths
    assert_matches(found.current.yields, (mass * fishing).sum(axis=1))
    assert_matches(found.current.ssb, (mass * arrays.maturity).sum(axis=1))


@pytest.mark.parametrize("name", sorted(path.name for path in LAKES.glob("*.rds")))
def test_the_kernel_matches_the_equations_for_every_kind_of_saved_model(name):
    assert_kernel_matches_the_equations(mizer.read_model(LAKES / name))


@pytest.mark.parametrize("seed", range(20))
def test_both_kernels_match_the_equations_for_any_shape_of_model(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(1, 8)
    ranges = {"w_inf": (20, 1e5), "w_min": (1e-4, 1), "beta": (2, 1e6), "sigma": (0.7, 5)}
    species = {key: np.exp(rng.uniform(*np.log(r), count)) for key, r in ranges.items()}
    species |= {"species": list("abcdefg"[:count]), "interaction_resource": rng.random(count)}
    if seed % 2:
        species["D_ext"] = rng.choice([0, 0.5], count)
    if seed % 5 == 0:
        species |= {"h": np.inf, "ks": 2, "gamma": 1e-12}
    arguments = {
        "no_w": int(rng.integers(10, 70)),
        "min_w_pp": 10 ** rng.uniform(-12, -5),
        "w_pp_cutoff": 10 ** rng.uniform(-4, 6),
    }
    model = mizer.build_model(
        pd.DataFrame(species), interaction=rng.random((count, count)), arguments=arguments
    )
    assert_kernel_matches_the_equations(model)
    assert_matches(mizer.project(model, 1).spectra[1], mizer_equations(model).run(10).fish)


@pytest.mark.parametrize("seed", range(3))
def test_the_searches_do_as_well_as_scipy_from_many_starts(seed):
    model, prices, floor = invented(seed), np.array([1, 3, 2]), 0.4
    found = mizer.yields(model, floor=floor, prices=dict(zip("abc", prices, strict=True)), **SHORT)
    least = floor * projected(model, [0, 0, 0])[1]
    for name in TITLES:
        policy = getattr(found, name)
        yields, ssb = projected(model, policy.f)
        assert_matches([policy.yields, policy.ssb], [yields, ssb])
        assert_matches(policy.total, prices @ yields)
    assert (found.floored.ssb >= floor * found.unfished_ssb).all()
    assert found.floored.total < found.greatest.total

    known = {}

    def run(f):
        if f.tobytes() not in known:
            known[f.tobytes()] = projected(model, np.clip(f, 0, 2))
        return known[f.tobytes()]

    above_floor = {"type": "ineq", "fun": lambda f: run(f)[1] / least - 1}
    for policy, limits in ((found.greatest, []), (found.floored, [above_floor])):
        ends = [
            minimize(
                lambda f: -prices @ run(f)[0] / found.current.total,
                start,
                method="SLSQP",
                bounds=[(0, 2)] * 3,
                constraints=limits,
            )
            for start in np.random.default_rng(100 + seed).uniform(0, 2, (6, 3))
        ]
        best = max(-end.fun for end in ends if end.success) * found.current.total
        assert policy.total >= (1 - 1e-4) * best


@pytest.mark.parametrize("seed", range(3))
def test_no_species_gains_alone_at_its_peak_or_at_the_nash_equilibrium(seed):
    model = invented(seed)
    found = mizer.yields(model, **SHORT)

    def own(i, others, f):
        return projected(model, np.where(np.arange(3) == i, f, others))[0][i]

    for policy, others in ((found.each_alone, found.current.f), (found.nash, found.nash.f)):
        for i in range(3):
            peak = minimize_scalar(lambda f, i=i, o=others: -own(i, o, f), bounds=(0, 2))
            assert own(i, others, policy.f[i]) >= (1 - 1e-5) * -peak.fun


def test_neither_the_cores_nor_the_vector_width_change_a_bit(monkeypatch):
    model, answers = invented(0), []
    for cores, simd in ((1, "on"), (3, "on"), (2, "off")):
        monkeypatch.setattr(runs, "usable_cores", lambda cores=cores: cores)
        monkeypatch.setenv("HARVESTLAB_SIMD", simd)
        answers.append(everything(mizer.yields(model, floor=0.4, **SHORT)))
    assert answers[0] == answers[1] == answers[2]


def test_a_species_that_no_gear_catches_stays_unfished():
    model = mizer.read_model(LAKES / "two_gears.rds")
    found = mizer.yields(model, prices={"Perch": 1, "Pike": 2}, **SHORT)
    assert [getattr(found, name).f[0] for name in TITLES] == [0] * 5
    assert (found.ssb_curves[0] == found.current.ssb).all()
    assert "No gear catches Minnow, so it stays unfished in every run." in found.cautions


def test_a_species_that_is_spared_today_takes_the_pattern_of_equal_efforts():
    model = mizer.read_model(LAKES / "two_gears.rds")
    found = mizer.yields(model, effort=0, max_f=3, points=2, curves_only=True, **SHORT)
    perch_spared = model._arrays.catch_rate * np.array([[0], [0], [1]])
    only_pike = replace(model, _arrays=replace(model._arrays, catch_rate=perch_spared))
    assert_matches(found.yield_curves[2, 1], projected(only_pike, [2, 2])[0])
    assert found.assumptions[0].startswith("for Perch, Pike, unfished today")


def test_the_answer_says_what_is_at_the_bound_and_what_has_not_settled(lake):
    settled, brief = mizer.yields(lake, dt=0.25), mizer.yields(lake, years=5, max_f=0.2, dt=0.25)
    assert all(getattr(settled, name).settled for name in TITLES)
    assert "highest at the bound of F, 2, for Minnow." in settled.cautions[0]
    assert not [said for said in settled.cautions if "settled" in said or "peaks" in said]
    assert brief.current.settled
    assert not brief.greatest.settled
    assert brief.greatest.f.max() == 0.2
    for words in ("Today's F is above the bound of 0.2", "Not settled by year 5"):
        assert words in " ".join(brief.cautions)


def test_the_answer_says_when_starts_end_on_different_peaks_and_round_off_decides():
    chaotic = {"species": list("abcd"), "w_inf": [30, 300, 3000, 30000]}
    chaotic |= {"beta": [1000, 100, 30, 100], "sigma": [0.8, 1, 0.8, 0.5]}
    model = mizer.build_model(pd.DataFrame(chaotic), arguments={"no_w": 50, "min_w_pp": 1e-8})
    said = " ".join(mizer.yields(model, years=150, points=2, curves_only=True).cautions)
    assert "Round-off decides Today and the unfished run" in said
    said = " ".join(mizer.yields(model, years=8, mean_of=1, floor=0, dt=0.25).cautions)
    assert "starts ended on different peaks" in said


def test_the_answer_says_when_a_stock_has_no_limit_or_dies_out_or_its_curve_is_too_coarse():
    species = {
        "species": ["Weed", "Relic"],
        "w_inf": [100, 1000],
        "erepro": [0.003, 1e-9],
        "z0": [0.1, 1],
    }
    arguments = {"no_w": 40, "resource_dynamics": "resource_constant"}
    model = mizer.build_model(pd.DataFrame(species), interaction=0, arguments=arguments)
    said = " ".join(mizer.yields(model, curves_only=True).cautions)
    assert "the starting SSB is left of Relic." in said
    assert "the SSB of Weed grows over a millionfold" in said
    assert "too coarse to show its peak for Weed" in said


class Chase:
    """Two species whose best F are `replies(f)`, in place of a model's runs."""

    def __init__(self, replies):
        self.replies = replies

    def at(self, f):
        return runs.LongRun(f, 5 - (f - self.replies(f)) ** 2, f, 0 * f)

    def changing_one(self, f, values):
        return [[self.at(np.where([i == 0, i == 1], v, f)) for v in values[i]] for i in range(2)]


def test_a_nash_equilibrium_is_found_where_plain_turns_would_circle_and_none_is_invented():
    def search(replies):
        return own_yield.nash_equilibrium(Chase(replies), np.zeros(2), np.linspace(0, 2, 11), float)

    assert_allclose(search(lambda f: np.array([f[1], 1.4 - f[0]])).f, [0.7, 0.7], atol=1e-3)
    # One matches the other, which flees to the far end.
    assert search(lambda f: np.array([f[1], 2.0 * (f[0] < 0.9)])) is None


def test_progress_adds_up_and_a_floor_of_one_allows_no_loss():
    shares = []
    found = mizer.yields(invented(1, count=2), floor=1, progress=shares.append, **SHORT)
    assert (found.floored.ssb >= found.unfished_ssb).all()
    assert min(shares) > 0
    assert sum(shares) == pytest.approx(1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"max_f": 0}, "max_f is 0 but must be at least"),
        ({"points": 1}, "points is 1 but must be a whole number from 2"),
        ({"years": 10, "mean_of": 11}, "mean_of is 11 but must be a whole number from 1 to 10"),
        ({"floor": 10}, "floor is 10 but must be at most 1"),
        ({"dt": 0.3}, "should divide a year"),
        ({"effort": {"knife_edge_gear": [1, 2]}}, "should not change with time"),
        ({"prices": [1, 2, 3]}, "by the name of each species"),
        ({"prices": {"Pyke": 1}}, "the nearest is 'Pike'"),
        ({"prices": pd.Series({"Pike": 1})}, "none for Minnow, Perch"),
        ({"prices": {"Minnow": 0, "Perch": 0, "Pike": 0}}, "are all 0"),
        ({"prices": {"Minnow": -1}}, r"prices\['Minnow'\] is -1"),
    ],
)
def test_a_bad_question_is_refused(options, message, lake):
    with pytest.raises(InputError, match=message):
        mizer.yields(lake, **options)


def test_too_much_work_is_refused():
    with pytest.raises(InputError, match="operations, and the limit is"):
        mizer.yields(invented(0, count=7, no_w=1000), years=100_000)


def test_a_community_that_grows_without_limit_is_refused(lake):
    exploding = replace(lake._arrays, mu_b=np.full_like(lake._arrays.mu_b, -9.99))
    with pytest.raises(InputError, match="grew without limit at an F of 0 for Minnow"):
        mizer.yields(replace(lake, _arrays=exploding))


def test_the_north_seas_curves_are_those_of_projections():
    model = mizer.read_model(published("ns_params.rda"))
    found = mizer.yields(model, points=2, curves_only=True)
    assert_matches(found.current.yields, mizer.project(model, 100).yields[-20:].mean(axis=0))
    assert_matches(found.unfished_ssb, mizer.project(model, 100, effort=0).ssb[-20:].mean(axis=0))
