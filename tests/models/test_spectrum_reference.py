from functools import partial

import numpy as np
import pytest

from harvestlab.spectrum import Scenario, Species, run_closure
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._grid import reaches
from tests.models.mizer_cases import LISTED_TRAITS, TRAIT_CASES, load

assert_matches = partial(np.testing.assert_allclose, rtol=1e-9, atol=0)


@pytest.fixture(params=[*TRAIT_CASES, "north_sea"])
def case(request):
    return load(request.param)


@pytest.fixture
def community(case):
    inputs = case["inputs"]
    scenario = Scenario(**{key: inputs[key] for key in inputs if key in Scenario.model_fields})
    if "interaction" not in inputs:
        return build_community(scenario)
    species = [
        Species(growth_rate_k=k, **{trait: case["species"][trait][i] for trait in LISTED_TRAITS})
        for i, k in enumerate(inputs["growth_rate_k"])
    ]
    return build_community(scenario, species, inputs["interaction"])


def assert_state_matches(state, expected, case):
    whole = len(expected["fish"]) == len(state.fish)
    assert_matches(
        state.fish if whole else state.fish[case["first_step"]["species_index"]], expected["fish"]
    )
    assert_matches(state.resource, expected["resource"])


def test_grid_traits_and_start(case, community):
    for ours, theirs in {
        "sizes": "w",
        "widths": "dw",
        "all_sizes": "w_full",
        "all_widths": "dw_full",
    }.items():
        assert_matches(getattr(community.grid, ours), case["grid"][theirs])
    for trait, values in case["species"].items():
        assert_matches(getattr(community.traits, trait), values)
    assert_state_matches(community.initial_state(), case["initial"], case)


def test_first_step(case, community):
    state, stepper, expected = community.initial_state(), community.stepper, case["first_step"]
    community.advance(state, 1, fishing=0.0, target=0)
    by_species = {
        "feeding_level": np.asarray(stepper.feeding_level)[community.diet],
        "growth": np.asarray(stepper.energy)[community.diet] * (1 - community.spawning_share),
        "predation_mortality": community.predation_mortality(),
        "fish_after": state.fish,
    }
    for name, ours in by_species.items():
        assert_matches(ours[expected["species_index"]], expected[name])
    assert_matches(stepper.resource_mortality, expected["resource_mortality"])
    assert_matches(stepper.eggs, expected["egg_production"])
    assert_matches(stepper.recruits, expected["recruitment"])
    assert_matches(state.resource, expected["resource_after"])


def test_yearly_series_and_final_spectra(case, community):
    state, target = community.initial_state(), case["inputs"]["target_index"]
    for phase in case["phases"]:
        caught = reaches(community.grid.sizes, np.array(phase["knife_edge_size"])[:, None])
        fishing = np.array(phase["fishing_mortality"])[:, None] * caught
        for row, steps in enumerate(np.diff(phase["saved_steps"], prepend=0)):
            community.advance(state, steps, fishing=fishing, target=target)
            biomass = state.fish * community.mass
            assert_matches(community.spawning_biomass(state)[target], phase["target_ssb"][row])
            assert_matches(biomass.sum(axis=1), phase["biomass"][row])
            spawning = (biomass * community.spawning_share).sum(axis=1)
            assert_matches(spawning, phase["ssb_allocation_weighted"][row])
            if row and "yield_rate" in phase:
                assert_matches((biomass * fishing).sum(axis=1), phase["yield_rate"][row - 1])
    assert_state_matches(state, case["final"], case)


@pytest.mark.parametrize("name", TRAIT_CASES)
def test_protocol(name):
    case = load(name)
    found = run_closure(Scenario(**case["inputs"]))
    assert found.status == "recovered"
    assert {key: getattr(found, key) for key in case["summary"]} == pytest.approx(
        case["summary"], 1e-9
    )
