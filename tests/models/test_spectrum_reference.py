from functools import partial

import numpy as np
import pytest

from harvestlab.spectrum import Scenario, Species, run_closure
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._grid import reaches
from harvestlab.spectrum._traits import traits_of
from tests.models.mizer_cases import LISTED_TRAITS, TRAIT_CASES, load

assert_matches = partial(np.testing.assert_allclose, rtol=1e-9, atol=0)


@pytest.fixture(params=[*TRAIT_CASES, "north_sea"])
def case(request):
    return load(request.param)


@pytest.fixture
def listed(case):
    if "interaction" not in case["inputs"]:
        return None
    return [
        Species(growth_rate_k=k, **{trait: case["species"][trait][i] for trait in LISTED_TRAITS})
        for i, k in enumerate(case["inputs"]["growth_rate_k"])
    ]


@pytest.fixture
def community(case, listed):
    inputs = case["inputs"]
    scenario = Scenario(**{key: inputs[key] for key in inputs if key in Scenario.model_fields})
    return build_community(scenario, listed, inputs.get("interaction", 1))


def assert_state_matches(state, expected, case):
    whole = len(expected["fish"]) == len(state.fish)
    assert_matches(
        state.fish if whole else state.fish[case["first_step"]["species_index"]], expected["fish"]
    )
    assert_matches(state.resource, expected["resource"])


def test_grid_traits_and_start(case, community, listed):
    for ours, theirs in {
        "sizes": "w",
        "widths": "dw",
        "all_sizes": "w_full",
        "all_widths": "dw_full",
    }.items():
        assert_matches(getattr(community.grid, ours), case["grid"][theirs])
    for trait, values in case["species"].items():
        assert_matches(getattr(traits_of(community.scenario, listed), trait), values)
    assert_state_matches(community.initial_state(), case["initial"], case)


def test_first_step(case, community):
    state, stepper, expected = community.initial_state(), community.stepper, case["first_step"]
    community.advance(state, 1, fishing=0.0, target=0)
    diet, species = community.rates.feeding.diet, expected["species_index"]
    by_species = {
        "feeding_level": np.asarray(stepper.feeding_level)[diet],
        "growth": np.asarray(stepper.energy)[diet] * (1 - community.life.spawning_share),
        "predation_mortality": community.predation_mortality(),
        "fish_after": state.fish,
    }
    reached = (np.arange(state.fish.shape[1]) < community.rates.occupied_bins()[:, None])[species]
    for name, ours in by_species.items():
        assert_matches(ours[species][reached], np.array(expected[name])[reached])
    assert not np.array(expected["fish_after"])[~reached].any()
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
            spawning = (biomass * community.life.spawning_share).sum(axis=1)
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
