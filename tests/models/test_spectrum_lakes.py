"""One lake, saved by mizer with each feature that people's models have, against mizer's results."""

import json
from functools import partial

import numpy as np
import pandas as pd
import pytest

from harvestlab import InputError, mizer
from harvestlab._files.r_objects import read_model_slots
from harvestlab.spectrum._mizer.saved import model_of_simulation, model_of_slots
from harvestlab.spectrum.equations import mizer_equations
from tests.models.mizer_cases import LAKES

EXPECTED = json.loads((LAKES / "projections.json").read_text())
SPECIES = pd.read_csv(LAKES / "lake.csv")
assert_matches = partial(np.testing.assert_allclose, rtol=1e-9, atol=0)


def assert_as_in_mizer(found, name):
    expected = EXPECTED[name]
    for key, ours in {"biomass": found.biomass, "ssb": found.ssb, "yield": found.yields}.items():
        assert_matches(ours[expected["years"]], expected[key], err_msg=key)


def lake(species=SPECIES, gears=None, **arguments):
    return mizer.build_model(species, gears=gears, arguments={"no_w": 50} | arguments)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", sorted(path.name for path in LAKES.glob("*.rds")))
def test_a_saved_model_runs_as_in_mizer_and_as_in_the_equations(name):
    model = mizer.read_model(LAKES / name)
    effort = 0.4 if name == "two_gears.rds" else None
    assert_as_in_mizer(mizer.project(model, 20, effort=effort), name)
    found = mizer.project(model, 1)
    arrays = model._arrays
    plain = mizer_equations(model).run(
        10, np.tensordot(arrays.initial_effort, arrays.catch_rate, 1)
    )
    assert_matches(found.spectra[1], plain.fish)
    assert_matches(found.resource[1], plain.resource)


def test_a_simulation_says_where_it_starts_and_if_its_method_was_another():
    slots = read_model_slots(LAKES / "simulation.rds")
    model = model_of_simulation(slots)
    assert "the run starts at its time 5" in model.assumptions[0]
    assert model.effort == {"knife_edge_gear": 1}
    with pytest.warns(UserWarning, match="made by the method predictor_corrector"):
        model_of_simulation(slots | {"sim_params": {"method": ["predictor_corrector"]}})
    with pytest.raises(InputError, match="no saved times in its slot 'n_pp'"):
        model_of_simulation(slots | {"n_pp": slots["n_pp"][:0]})


def test_a_kernel_array_counts_only_with_its_comment_and_must_depend_on_the_ratio_alone():
    slots = read_model_slots(LAKES / "kernel_as_array.rds")
    usual, array = mizer.project(model_of_slots(slots), 1).biomass, np.array(slots["pred_kernel"])
    halved = model_of_slots(slots | {"pred_kernel": array / 2})
    with_half_the_volume = model_of_slots(slots | {"search_vol": slots["search_vol"] / 2})
    assert_matches(mizer.project(halved, 1).biomass, mizer.project(with_half_the_volume, 1).biomass)
    array[1, 30:] *= 0.9
    with pytest.raises(InputError, match=r"more than the ratio of sizes for Perch$"):
        model_of_slots(slots | {"pred_kernel": array})
    leftover = model_of_slots(slots | {"pred_kernel": array, "pred_kernel_has_comment": False})
    assert_matches(mizer.project(leftover, 1).biomass, usual)


def test_a_negative_capacity_is_taken_as_it_is():
    slots = read_model_slots(LAKES / "lake.rds")
    capacity = np.array(slots["cc_pp"])
    capacity[85] = -slots["initial_n_pp"][85] / 100
    model = model_of_slots(slots | {"cc_pp": capacity})
    found = mizer.project(model, 2, effort=0).resource[-1]
    assert found[85] < 0
    assert_matches(found, mizer_equations(model).run(20).resource)


def test_l_mat25_is_weighed_with_the_default_a_and_b():
    model = lake(pd.read_csv(LAKES / "length_without_a_b.csv"), initial_effort=0.3)
    assert_as_in_mizer(mizer.project(model, 20), "length_without_a_b.csv")


def test_a_capacity_apart_from_kappa_gets_a_warning_if_gamma_is_blank(recwarn):
    lake(SPECIES.assign(gamma=1e-11), resource_capacity=5e11)
    assert not recwarn
    with pytest.warns(UserWarning, match="later versions fit it to the capacity"):
        model = lake(resource_capacity=5e11)
    assert_as_in_mizer(mizer.project(model, 10, effort=0.3), "lake.csv with resource_capacity")


def test_a_table_gives_the_diffusion_that_mizer_stored():
    stored = read_model_slots(LAKES / "diffusion.rds")["ext_diffusion"]
    assert_matches(lake(SPECIES.assign(D_ext=0.1))._arrays.ext_diffusion, stored)


def test_a_table_takes_mizers_other_arguments():
    def biomass(model):
        return mizer.project(model, 2).biomass

    assert_matches(biomass(lake(r_pp=3)), biomass(lake(resource_rate=3)))
    assert_matches(biomass(lake(RDD="noRDD")), biomass(lake(SPECIES.drop(columns="R_max"))))
    assert lake(initial_effort={"knife_edge_gear": 2}).effort == {"knife_edge_gear": 2}
    resource = mizer.project(lake(resource_dynamics="resource_constant"), 2).resource
    assert (resource == resource[0]).all()
    # So many eggs that Beverton-Holt gives its maximum.
    constant = lake(SPECIES.assign(constant_reproduction=SPECIES["R_max"]), RDD="constantRDD")
    assert_matches(biomass(constant), biomass(lake(SPECIES.assign(erepro=1e20))))


def test_a_knife_edge_may_be_a_length():
    by_length = [{"species": "Pike", "sel_func": "knife_edge_length", "knife_edge_length": 40}]
    by_weight = [{"species": "Pike", "knife_edge_size": 0.01 * 40**3}]
    assert_matches(
        lake(gears=by_length)._arrays.catch_rate, lake(gears=by_weight)._arrays.catch_rate
    )


CLOSED_SEASON = {"year": [0, 0.25, 0.5, 1], "net": [0.4, 0, 0.4, 0.4], "rod": [0.2, 0, 0.2, 0.2]}


@pytest.fixture(scope="module")
def two_gears():
    return mizer.read_model(LAKES / "two_gears.rds")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("first_year", [0, 1990.1])
def test_a_closed_season_is_as_in_mizer(first_year, two_gears):
    effort = pd.DataFrame(CLOSED_SEASON).assign(year=lambda table: table["year"] + first_year)
    found = mizer.project(two_gears, 1, effort=effort, dt=0.05)
    expected = EXPECTED["two_gears.rds with a closed season"]
    assert_matches(found.biomass[1], expected["biomass"][-1])
    assert_matches(found.yields[1], expected["yield"][-1])


def test_a_time_between_steps_is_rounded_with_a_warning_unless_a_season_would_vanish(two_gears):
    with pytest.warns(UserWarning, match="0.25 years after the start .* comes at 0.2,"):
        found = mizer.project(two_gears, 1, effort=CLOSED_SEASON)
    moved = mizer.project(two_gears, 1, effort=CLOSED_SEASON | {"year": [0, 0.2, 0.5, 1]})
    assert found.biomass.tolist() == moved.biomass.tolist()
    with pytest.raises(InputError, match="would last no step at a dt of 1"):
        mizer.project(two_gears, 1, effort=CLOSED_SEASON, dt=1)


def test_the_catch_is_what_each_step_takes(two_gears):
    equations, arrays = mizer_equations(two_gears, dt=0.25), two_gears._arrays
    state, catch = equations.rates.start, 0
    for effort in zip(CLOSED_SEASON["net"], CLOSED_SEASON["rod"], strict=True):
        fishing = np.tensordot(effort, arrays.catch_rate, 1)
        state = equations.step(state, fishing)
        catch += 0.25 * (fishing * state.fish) @ (arrays.w * equations.rates.grid.widths)
    assert_matches(mizer.project(two_gears, 2, effort=CLOSED_SEASON, dt=0.25).catch[0], catch)


def test_the_catch_equals_the_yield_only_in_a_steady_state():
    found = mizer.project(mizer.read_model(LAKES / "lake.rds"), 150, effort=2)
    assert (found.yields[0] > 1.3 * found.catch[0]).all()
    np.testing.assert_allclose(found.catch[-1], found.yields[-1], rtol=1e-6)


def test_a_gear_that_is_left_out_gets_a_warning(two_gears):
    with pytest.warns(UserWarning, match=r"\(0.2 for rod\), but does not in mizer"):
        found = mizer.project(two_gears, 1, effort={"net": 0.4})
    assert found.biomass.tolist() == mizer.project(two_gears, 1).biomass.tolist()


def test_only_a_run_that_round_off_decides_gets_that_warning(recwarn):
    cycling = pd.DataFrame({"species": list("abcd"), "w_inf": [30, 300, 3000, 30000]})
    biomass = mizer.project(lake(cycling.assign(beta=1000, sigma=1)), 150).biomass
    assert np.ptp(biomass[-20:, 0]) > biomass[-20:, 0].mean() / 2
    assert not recwarn
    chaotic = cycling.assign(beta=[1000, 100, 30, 100], sigma=[0.8, 1, 0.8, 0.5])
    with pytest.warns(UserWarning, match=r"round-off decides it from year \d\d:"):
        mizer.project(lake(chaotic), 150)
    with pytest.warns(UserWarning, match="round-off decides the pristine stock"):
        mizer.run_closure(lake(chaotic))
