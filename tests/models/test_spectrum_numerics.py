import os
import signal
import threading

import numpy as np
import pytest
from numpy.testing import assert_allclose

from harvestlab import InputError
from harvestlab.spectrum import Scenario, Species, run_closure
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._closure import deplete_and_close
from harvestlab.spectrum._running import Pristine, settle
from harvestlab.spectrum.equations import trait_based_equations
from tests.support import results_of, stored


def mixed_community():
    """A target with a diet of its own, two species that share one, and a lopsided interaction."""
    interaction = np.random.default_rng(0).random((5, 5))
    interaction[1] = interaction[0]
    return build_community(
        Scenario(n_species=5, n_bins=77, target_beta=400), interaction=interaction
    )


def test_kernel_matches_the_equations():
    community = mixed_community()
    state, fishing = community.initial_state(), 0.3 * community.mature
    community.advance(state, 200, fishing=fishing, target=4)
    plain = trait_based_equations(community).run(200, fishing)
    assert len(community.rates.feeding.interaction) == 4
    assert_allclose(state.fish, plain.fish, 1e-10)
    assert_allclose(state.resource, plain.resource, 1e-10)


def test_both_builds_give_the_same_bits(monkeypatch):
    fastest = run_closure(Scenario())
    monkeypatch.setenv("HARVESTLAB_SIMD", "off")
    assert run_closure(Scenario()).spectra.tobytes() == fastest.spectra.tobytes()


def test_numbers_balance_across_a_step():
    community = mixed_community()
    state, widths = settle(community).state, community.grid.widths
    before = state.fish @ widths
    community.advance(state, 1, fishing=0.4, target=4)
    deaths = community.predation_mortality() + community.life.background_mortality + 0.4
    change = 0.1 * (np.asarray(community.stepper.recruits) - (deaths * state.fish) @ widths)
    assert_allclose(state.fish @ widths - before, change, 1e-9)


def test_halving_the_step_halves_the_error():
    finals = [
        run_closure(Scenario(dt=dt, fishing_years=2, closure_years=10)).final_ssb_ratio
        for dt in (0.05, 0.025, 0.0125)
    ]
    assert (finals[0] - finals[1]) / (finals[1] - finals[2]) == pytest.approx(2, rel=0.15)


def test_halving_the_step_keeps_every_headline_and_verdict():
    """Recovery times may move by 5%, or by half a year."""
    coarse, fine = (
        stored("zhang2016/recovery"),
        results_of("zhang2016", "reconstructed", dt=0.05).rows("recovery"),
    )
    settled = ["recovered", "not recovered"]
    assert fine["status"].isin(settled).tolist() == coarse["status"].isin(settled).tolist()
    assert_allclose(fine["t50"], coarse["t50"], rtol=0.05, atol=0.5)


def juvenile_error(bins):
    """Well fed and never eaten, juveniles follow N = R / g exp(-b * age), with g = a w^(2/3)."""
    species = Species(
        asymptotic_size=1000, maturation_size=900, beta=100, sigma=1, max_recruitment=1,
        max_intake_coef=10, metabolism_coef=0, search_coef=1e30, background_mortality=0.5,
    )  # fmt: skip
    scenario = Scenario(n_bins=bins, resource_cutoff=1e4, resource_rate_coef=1e30, burn_in_years=60)
    community = build_community(scenario, [species], interaction=0)
    fish, w = settle(community).state.fish[0], community.grid.sizes
    assert np.flatnonzero(fish).max() == np.flatnonzero(w > 1000).min()
    age = 3 * (w ** (1 / 3) - 0.001 ** (1 / 3)) / 6
    exact = community.stepper.recruits[0] / (6 * w ** (2 / 3)) * np.exp(-0.5 * age)
    return np.abs(fish / exact - 1)[w < 50].max()


def test_doubling_the_bins_halves_the_error_and_no_fish_outgrows_its_size():
    errors = np.array([juvenile_error(bins) for bins in (30, 100, 200, 400)])
    assert errors[1:-1] / errors[2:] == pytest.approx(2, rel=0.15)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"target_beta": 10, "recompute_search_coef": False}, "not viable"),
        ({"max_asymptotic_size": 160_000}, "unsettled"),
        ({"effort": 0.001}, "never depleted"),
        ({"closure_years": 20}, "not recovered"),
    ],
)
def test_misleading_runs_are_flagged(changes, status):
    found = run_closure(Scenario(**changes))
    assert (found.status, found.steps_to_80_percent) == (status, None)


def test_flagged_rows_of_the_table_have_no_times():
    table = stored("zhang2016/recovery")
    assert (table["t80"].notna() == (table["status"] == "recovered")).all()
    flagged = table[~table["status"].isin(["recovered", "not recovered"])]
    assert len(flagged)
    assert flagged["t50"].isna().all()


def test_a_nearly_empty_bin_changes_no_verdict():
    pristine = settle(build_community(Scenario()))
    pristine.state.fish[0, np.flatnonzero(pristine.state.fish[0]).max()] = 1e-100
    found = deplete_and_close(pristine, Scenario())
    assert (found.status, found.steps_to_50_percent) == ("recovered", 377)


def test_a_yearly_cycle_is_not_taken_for_an_equilibrium():
    steady = settle(build_community(Scenario()))
    cycle = steady.ssb[-1] * (1 + 0.1 * np.sin(2 * np.pi * np.arange(2001) / 10))
    cycling = Pristine(
        steady.community, steady.state, steady.target, cycle, steady.eggs_per_recruit
    )
    assert deplete_and_close(cycling, Scenario()).status == "unsettled"


def test_eggs_per_recruit_balance_at_equilibrium():
    pristine = settle(build_community(Scenario(n_species=2, burn_in_years=1000)))
    stepper = pristine.community.stepper
    assert pristine.eggs_per_recruit == pytest.approx(stepper.eggs[1] / stepper.recruits[1], 1e-4)


def test_reporting_progress_changes_nothing():
    years = []
    watched = run_closure(Scenario(), progress=years.append)
    assert sum(years) == pytest.approx(302.5)
    assert watched.ssb.tolist() == run_closure(Scenario()).ssb.tolist()


@pytest.mark.parametrize("key", ["fishing_years", "pulse_years"])
def test_a_duration_that_rounds_to_no_step_is_refused(key):
    with pytest.raises(InputError, match=f"{key}: 0.1 years round to no step"):
        run_closure(Scenario(dt=0.25, pulse_effort=1, **{key: 0.1}))


@pytest.mark.parametrize("key", ["fishing_years", "pulse_years", "burn_in_years", "closure_years"])
def test_a_rounded_duration_is_named(key):
    with pytest.warns(UserWarning, match=f"{key}: 2.1 years .* so 2 years are run") as caught:
        run_closure(Scenario(dt=0.25, pulse_effort=1, **{key: 2.1}))
    assert len(caught) == 1


def test_too_much_work_is_refused_before_any_step():
    with pytest.raises(InputError, match="operations, and the limit is"):
        run_closure(Scenario(n_species=100, n_bins=1000, dt=0.001), progress=pytest.fail)


def test_the_kernel_stops_for_an_interrupt():
    community = build_community(Scenario())
    state = community.initial_state()
    threading.Timer(0.05, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        community.advance(state, 1_000_000, fishing=0.0, target=0)
    # A kernel that ran to its end would have written the fish back.
    assert (state.fish == community.initial_state().fish).all()
