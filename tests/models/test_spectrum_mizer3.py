"""Today's model against mizer 3.2.1's own results, and its kernel against the equations."""

import io
import json
from functools import partial

import numpy as np
import pandas as pd
import pytest

from harvestlab import InputError, mizer
from harvestlab.spectrum import Scenario
from harvestlab.spectrum._mizer.building import filled_traits
from harvestlab.spectrum._mizer.columns import SPECIES_COLUMNS, SpeciesRow
from harvestlab.spectrum._mizer.headings import match_columns
from harvestlab.spectrum._mizer.running import community_of
from harvestlab.spectrum._mizer.tables import _rows, checked_arguments, table_in_memory
from harvestlab.spectrum.equations import mizer_equations
from tests.models.mizer_cases import INVENTED_CASES, files_of, load_invented, published

pytestmark = pytest.mark.filterwarnings("ignore:.*as in mizer")
assert_matches = partial(np.testing.assert_allclose, rtol=1e-9, atol=0)
PUBLISHED = ["north_sea", "ns_params", "celtic", "barents"]


@pytest.fixture(params=INVENTED_CASES)
def case(request):
    return load_invented(request.param)


@pytest.fixture
def model(case, tmp_path):
    path, beside = files_of(case, tmp_path)
    return mizer.read_model(path, **beside)


@pytest.mark.parametrize("name", INVENTED_CASES[:5])
def test_filled_traits(name):
    case = load_invented(name)
    table = table_in_memory("species", pd.read_csv(io.StringIO(case["inputs"]["species_csv"])))
    rows = _rows(SpeciesRow, table, match_columns("species", table.headings, SPECIES_COLUMNS))
    species, _ = filled_traits(rows, checked_arguments(case["inputs"]["args"]))
    for trait, values in case["outputs"]["traits"].items():
        assert_matches([one[trait] for one in species], list(map(float, values)), err_msg=trait)


def test_grid_start_and_first_step(case, model):
    inputs, expected = case["inputs"], case["outputs"]
    community = community_of(model, Scenario(dt=inputs["dt"]))
    state = community.initial_state()
    assert community.life.egg_bin.tolist() == expected["egg_bin"]
    assert_matches(community.grid.all_sizes, expected["w_full"])
    assert_matches(state.fish, expected["initial_fish"])
    effort = [np.ravel(inputs["effort"][gear])[0] for gear in model.gears]
    community.advance(state, 1, fishing=np.tensordot(effort, model._arrays.catch_rate, 1), target=0)
    assert_matches(state.fish, expected["fish_after_one_step"])


def test_yearly_series_and_final_spectra(case, model):
    inputs, expected = case["inputs"], case["outputs"]
    found = mizer.project(model, inputs["years"], effort=inputs["effort"], dt=inputs["dt"])
    assert list(found.species) == expected["species"]
    assert_matches(found.biomass, expected["biomass"])
    assert_matches(found.ssb, expected["ssb"])
    assert_matches(found.yields, expected["yield"])
    assert_matches(found.spectra[-1], expected["final_fish"])
    assert_matches(found.resource[-1], expected["final_resource"])


def test_kernel_matches_the_equations_and_both_builds_agree(model, monkeypatch):
    found = mizer.project(model, 3, effort=0.4)
    plain = mizer_equations(model).run(30, 0.4 * model._arrays.catch_rate.sum(axis=0))
    assert_matches(found.spectra[-1], plain.fish)
    assert_matches(found.resource[-1], plain.resource)
    monkeypatch.setenv("HARVESTLAB_SIMD", "off")
    assert mizer.project(model, 3, effort=0.4).spectra.tobytes() == found.spectra.tobytes()


@pytest.mark.parametrize("seed", range(20))
def test_any_shape_of_model_matches_the_equations(seed):
    rng = np.random.default_rng(seed)
    count = rng.integers(1, 8)
    ranges = {"w_inf": (20, 1e5), "w_min": (1e-4, 1), "beta": (2, 1e6), "sigma": (0.7, 5)}
    species = pd.DataFrame(
        {key: np.exp(rng.uniform(*np.log(r), count)) for key, r in ranges.items()}
    )
    model = mizer.build_model(
        species.assign(species=list("abcdefg"[:count]), interaction_resource=rng.random(count)),
        interaction=rng.random((count, count)),
        arguments={"no_w": int(rng.integers(10, 70)), "min_w_pp": 10 ** rng.uniform(-12, -5)},
    )
    found, plain = mizer.project(model, 1), mizer_equations(model).run(10)
    assert_matches(found.spectra[-1], plain.fish)
    assert_matches(found.resource[-1], plain.resource)


def load_published(name):
    case = json.loads(published(f"{name}.json").read_text())
    matrix = case.get("interaction") and published(case["interaction"])
    return case, mizer.read_model(published(case["model"]), interaction=matrix)


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_projection(name):
    case, model = load_published(name)
    expected, found = case["project"], mizer.project(model, 50, effort=case["effort"])
    for key, ours in {"biomass": found.biomass, "ssb": found.ssb, "yield": found.yields}.items():
        assert_matches(ours[expected["years"]], expected[key])


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_closures(name):
    case, model = load_published(name)
    (key,) = (key for key in case if key.startswith("closure_at_effort_"))
    for target, expected in case[key].items():
        scenario = Scenario(effort=key.split("_")[-1], target_index=model.species.index(target))
        found = mizer.run_closure(model, scenario)
        assert_matches(found.pristine_ssb, expected.pop("pristine_ssb"))
        for event, years in expected.items():
            assert getattr(found, event.replace("years", "steps")) == (years and round(10 * years))


def test_a_published_model_with_an_extension_is_refused():
    with pytest.raises(InputError, match=r"has extensions .*mizerMR.* computes Encounter"):
        mizer.read_model(published("with_extension.rds"))
