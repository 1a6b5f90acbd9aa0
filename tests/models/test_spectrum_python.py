"""`harvestlab.mizer` as a Python user meets it: labels count, and bad input is an InputError."""

import doctest
import io
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from harvestlab import InputError, mizer, spectrum
from harvestlab.spectrum._mizer.columns import SPECIES_COLUMNS, Arguments
from tests.models.mizer_cases import load_invented

CASE = load_invented("2_lengths_gears")
INPUTS, NAMES = CASE["inputs"], CASE["outputs"]["species"]
SPECIES, GEARS = (pd.read_csv(io.StringIO(INPUTS[key])) for key in ("species_csv", "gear_csv"))
THETA = pd.DataFrame(INPUTS["interaction"], NAMES, NAMES)


@pytest.fixture(scope="module")
def model():
    return mizer.build_model(SPECIES, gears=GEARS, interaction=THETA)


@pytest.mark.parametrize(
    ("species", "interaction"),
    [
        (SPECIES, THETA.iloc[::-1, [2, 0, 3, 1]]),
        (SPECIES, THETA.iloc[::-1, [2, 0, 3, 1]].rename(columns=str.upper)),
        (SPECIES, xr.DataArray(THETA.iloc[::-1, [2, 0, 3, 1]])),
        (SPECIES, THETA.reset_index(drop=True)),
        (SPECIES.set_index("species"), THETA.to_numpy()),
        (SPECIES.convert_dtypes(), pd.DataFrame(INPUTS["interaction"])),
        (SPECIES.to_dict("records"), INPUTS["interaction"]),
    ],
)
def test_tables_in_memory_give_mizers_answer(species, interaction):
    model = mizer.build_model(species, gears=GEARS[::-1], interaction=interaction)
    found = mizer.project(model, 5, effort=INPUTS["effort"])
    assert_allclose(found.yields, CASE["outputs"]["yield"][:6], rtol=1e-9)


@pytest.mark.parametrize(
    "effort",
    [
        pd.DataFrame({"trawl": [2, 0.7], "seine": 0.5}, index=[2, 0]),
        pd.DataFrame({"year": [2002, 2000], "trawl": [2, 0.7], "seine": 0.5}),
        {"trawl": pd.Series({2: 2, 0: 0.7}), "seine": 0.5},
        pd.DataFrame({"Year": [2002, 2000], "Trawl": [2, 0.7], "SEINE": 0.5}),
    ],
)
def test_effort_is_matched_by_gear_and_year(effort, model):
    plain = mizer.project(model, 3, effort={"seine": 0.5, "trawl": [0.7, 0.7, 2, 2]})
    assert mizer.project(model, 3, effort=effort).yields.tolist() == plain.yields.tolist()


def test_a_series_of_gears_and_progress(model):
    years = []
    effort = pd.Series({"trawl": 0.7, "seine": 0.5})
    found = mizer.project(model, 3, effort=effort, progress=years.append)
    assert_allclose(found.yields, CASE["outputs"]["yield"][:4], rtol=1e-9)
    assert years == [1, 1, 1]


@pytest.mark.parametrize(
    ("effort", "message"),
    [
        ([0.5, 0.7], "by the name of each gear"),
        (pd.Series([0.5, 0.7]), "unknown gear '0'; the model has .*trawl"),
        ({"trawl": pd.Series({0: 1}), "seine": pd.Series({1: 1})}, "different labels"),
        ({"trawl": pd.Series({"Mudlip": 1})}, "effort's year must be real numbers"),
        ({"trawl": [1, 2], "seine": [1, 2, 3]}, r"effort\['trawl'\] has shape"),
        ({"trawl": []}, "a list of numbers, each listed once"),
    ],
)
def test_effort_that_cannot_be_matched_is_refused(effort, message, model):
    with pytest.raises(InputError, match=message):
        mizer.project(model, 2, effort=effort)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"interaction": THETA.iloc[:, ::-1].rename(columns={"Mudlip": "Eel"})}, "is labelled"),
        ({"interaction": THETA[::-1].rename(columns={"Mudlip": "Eel"})}, "one side only"),
        ({"interaction": np.ones(4)}, "interaction has shape"),
        ({"species": pd.concat([SPECIES, SPECIES])}, r"species\[4\]: 'Dartling' is listed twice"),
        ({"species": SPECIES.drop(columns="species")}, "needs a name"),
        ({"species": SPECIES.assign(beta=-1)}, r"species\[0\]\['beta'\]: should be greater"),
        ({"species": "fish.csv"}, "should be a DataFrame"),
        ({"species": []}, "the number of species is 0"),
        ({"arguments": {"lambda_": 2}}, "the nearest is 'lambda'"),
    ],
)
def test_bad_tables_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        mizer.build_model(**{"species": SPECIES} | changes)


def test_run_closure_matches_an_interactions_columns_to_its_rows():
    scenario = spectrum.Scenario(n_species=4, burn_in_years=5, closure_years=1)
    plain = spectrum.run_closure(scenario, interaction=INPUTS["interaction"])
    found = spectrum.run_closure(scenario, interaction=THETA.iloc[:, ::-1])
    assert found.ssb.tolist() == plain.ssb.tolist()
    with pytest.raises(InputError, match="interaction is labelled"):
        spectrum.run_closure(scenario, interaction=THETA.rename(columns={"Mudlip": "Greyfin"}))


@pytest.mark.parametrize(
    "public",
    [
        mizer.project,
        mizer.run_closure,
        mizer.yields,
        spectrum.run_closure,
        spectrum.Scenario,
        spectrum.Species,
    ],
)
def test_the_example_in_a_docstring(public):
    (example,) = doctest.DocTestFinder(recurse=False).find(public, globs={})
    failed, attempted = doctest.DocTestRunner().run(example)
    assert failed == 0 < attempted


values = st.floats(0, 3) | st.floats(0, 1e5) | st.floats() | st.integers(-1, 40) | st.text("ab1")
argument_names = [key.rstrip("_") for key in Arguments.model_fields]


@pytest.mark.filterwarnings("ignore::UserWarning")
@settings(max_examples=300)
@given(
    st.dictionaries(st.sampled_from(SPECIES_COLUMNS), values, max_size=3),
    st.dictionaries(st.sampled_from(argument_names), values, max_size=1),
)
def test_any_table_runs_or_is_refused(traits, arguments):
    species = [{"species": "a", "w_inf": 900, "k_vb": 0.3} | traits, {"species": "b", "w_inf": 50}]
    with suppress(InputError):
        model = mizer.build_model(species, arguments={"no_w": 20} | arguments)
        found = mizer.project(model, 1, effort=1)
        assert np.isfinite([found.biomass, found.ssb, found.yields]).all()
        assert (found.spectra >= 0).all()


def test_an_interactions_unknown_name_goes_by_position_with_a_warning(model):
    with pytest.warns(UserWarning, match="paired by position"):
        renamed = mizer.build_model(
            SPECIES, gears=GEARS, interaction=THETA.rename(columns={"Mudlip": "Eel"})
        )
    assert mizer.project(renamed, 1).biomass.tolist() == mizer.project(model, 1).biomass.tolist()


def test_prices_may_be_a_table_as_pandas_reads_the_file(model):
    quick = {"effort": 0.5, "years": 1, "points": 2, "curves_only": True}
    table = pd.DataFrame({"Species": map(str.lower, NAMES), "Price": [1, 2, 3, 4]})[::-1]
    for prices in (table, table.set_index("Species"), table.set_index("Species")["Price"]):
        today = mizer.yields(model, prices=prices, **quick).current
        assert today.total == pytest.approx(today.yields @ [1, 2, 3, 4])
    with pytest.raises(InputError, match="needs one column 'price'"):
        mizer.yields(model, prices=table[["Species"]], **quick)
