"""pandas and xarray objects are matched by name. What cannot be matched is never silent."""

import io

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

from harvestlab import InputError, competition, foodweb, spectrum
from harvestlab._arrays import checked_array

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

NAMES = ["Tench", "Dace", "Chub"]
ALPHA = pd.DataFrame([[1, 0.2, 0.1], [0.6, 1, 0.3], [0.1, 0.4, 1]], NAMES, NAMES)
RATE, START = pd.Series([0.3, 1.2, 0.7], NAMES), pd.Series([0.1, 0.5, 0.9], NAMES)
PRICE = pd.Series([1, 9, 4], NAMES)


def answers(alpha, rate, start, price):
    web = foodweb.FoodWeb(-alpha, 1 + rate / 4, price, cost=start / 10, catchability=rate)
    plan = competition.Management(steps=50)
    return [
        *competition.equilibrium(alpha),
        competition.spectral_radius(alpha, growth_rate=rate),
        *competition.simulate(alpha, start, growth_rate=rate, harvest=start / 9, steps=5),
        *(i.smallest_rate or 0 for i in competition.try_management(alpha, plan, growth_rate=rate)),
        *foodweb.unconstrained_optimum(web).efforts,
    ]


@pytest.mark.parametrize(
    "alpha", [ALPHA, ALPHA.sort_index(axis=1), ALPHA.reset_index(drop=True)], ids=range(3)
)
def test_order_does_not_matter(alpha):
    plain = answers(*(part.to_numpy() for part in (ALPHA, RATE, START, PRICE)))
    assert_allclose(answers(alpha, RATE.sort_index(), START[::-1], PRICE.sort_values()), plain)


def test_default_labels_go_by_position():
    plain = [part.to_numpy() for part in (ALPHA, RATE, START, PRICE)]
    assert answers(ALPHA, *map(pd.Series, plain[1:])) == answers(*plain)
    assert answers(plain[0], RATE, START, PRICE) == answers(*plain)
    shuffled = pd.DataFrame(plain[0])[[2, 0, 1]]
    assert answers(shuffled, pd.Series(plain[1]).sort_values(), *plain[2:]) == answers(*plain)


def test_a_table_of_starts_has_species_in_its_columns():
    starts = pd.DataFrame([START, START / 2]).sort_index(axis=1)
    assert_array_equal(competition.simulate(ALPHA, starts, steps=0), [START, START / 2])


def test_names_order_the_vectors_of_a_plain_matrix():
    web = foodweb.FoodWeb(-np.eye(3), RATE.sort_index(), PRICE, names=NAMES)
    assert_allclose(web.unfished_abundances, RATE)


def test_any_labelled_matrix_gets_its_columns_in_the_order_of_its_rows():
    assert_array_equal(checked_array("matrix", ALPHA.sort_index(axis=1)), ALPHA)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"price": PRICE.rename({"Dace": "Rudd"})[::-1]}, "price is labelled .*Rudd"),
        ({"price": PRICE[:1]}, "price is labelled"),
        ({"price": PRICE.rename({"Dace": "Chub"})}, "price is labelled"),
        ({"interactions": -ALPHA.set_axis(["Chub", "x", "y"], axis=1)}, "interactions is label"),
        ({"interactions": -np.eye(3), "price": PRICE[::-1]}, "growth_rate and price differ"),
        ({"names": sorted(NAMES)}, "names are in another order"),
        ({"growth_rate": RATE - 0.29}, "it would need Tench"),
    ],
)
def test_what_cannot_be_matched_is_refused(changes, message):
    given = {"interactions": -ALPHA, "growth_rate": RATE * 0 + 1, "price": PRICE}
    with pytest.raises(InputError, match=message):
        foodweb.FoodWeb(**given | changes)


@pytest.mark.parametrize(
    "text",
    [
        ",101,102\n101,1,0.3\n102,0.2,1",
        ",102,101\n101,0.3,1\n102,1,0.2",
        ",X102,X101\n101,0.3,1\n102,1,0.2",
        ",010,007\n007,0.3,1\n010,1,0.2",
        ",1,0\n0,0.3,1\n1,1,0.2",
        '"","V1","V2"\n"1",1,0.3\n"2",0.2,1',
        '"","V2","V1"\n"1",0.3,1\n"2",1,0.2',
        '"","V1","V2"\n"Ling",1,0.3\n"Cod",0.2,1',
        '"","Ling","Cod"\n"1",1,0.3\n"2",0.2,1',
        ",0,1\nLing,1,0.3\nCod,0.2,1",
        '"","Blue.ling","Cod"\n"Blue ling",1,0.3\n"Cod",0.2,1',
        "species, COD, blue_ling\nBlue ling,0.3,1\nCod,1,0.2",
        ",a,A\nA,0.3,1\na,1,0.2",
    ],
)
def test_matrices_from_a_plain_read_csv(text):
    frame, plain = pd.read_csv(io.StringIO(text), index_col=0), np.array([[1, 0.3], [0.2, 1]])
    assert_allclose(competition.equilibrium(frame), [0.7 / 0.94, 0.8 / 0.94])
    web = foodweb.FoodWeb(-frame, pd.Series([1, 2], frame.index)[::-1], pd.Series([1, 1]))
    assert_allclose(web.unfished_abundances, np.linalg.solve(plain, [1, 2]))
    short = spectrum.Scenario(n_species=2, n_bins=31, burn_in_years=1, closure_years=1)
    assert_array_equal(
        spectrum.run_closure(short, interaction=frame).ssb,
        spectrum.run_closure(short, interaction=plain).ssb,
    )


def test_an_unstacked_table_is_matched_by_its_last_level():
    long = ALPHA.stack().to_frame("alpha")
    assert_allclose(
        competition.equilibrium(long.unstack().loc[NAMES]), competition.equilibrium(ALPHA)
    )


def test_a_sorted_series_is_matched_to_row_numbers():
    plain = [part.to_numpy() for part in (ALPHA, RATE, START, PRICE)]
    shuffled = [pd.Series(part).sort_values(ascending=False) for part in plain[1:]]
    assert answers(pd.DataFrame(plain[0]), *shuffled) == answers(*plain)


def test_xarray_is_matched_like_pandas():
    alpha = xr.DataArray(ALPHA.sort_index(axis=1))
    vectors = [xr.DataArray(part.sort_values()) for part in (RATE, START, PRICE)]
    assert answers(alpha, *vectors) == answers(ALPHA, RATE, START, PRICE)
    bare = xr.DataArray(ALPHA.to_numpy())
    assert_array_equal(competition.equilibrium(bare), competition.equilibrium(ALPHA))


def test_lists_of_labelled_objects_are_matched():
    final = competition.simulate([ALPHA, ALPHA.sort_index(axis=1)], [START, START[::-1]], steps=3)
    assert_array_equal(final, [competition.simulate(ALPHA, START, steps=3)] * 2)


@pytest.mark.parametrize(
    ("alpha", "rate"),
    [
        (ALPHA.set_axis(["TEN", "DAC", "CHU"], axis=1), RATE),
        (ALPHA.set_axis([0, 4, 7]), RATE),
        (ALPHA, RATE.rename({"Dace": "Dase"})),
        (ALPHA, RATE.set_axis([2, 0, 1])),
        (ALPHA.to_numpy(), RATE.set_axis([2, 0, 1])),
    ],
    ids=range(5),
)
def test_other_labels_go_by_position_as_in_the_first_release_but_aloud(alpha, rate):
    with pytest.warns(UserWarning, match=r"by position.*\.to_numpy\(\)"):
        found = competition.spectral_radius(alpha, growth_rate=rate)
    assert found == competition.spectral_radius(np.asarray(alpha), growth_rate=rate.to_numpy())


def test_rows_that_are_called_the_acting_species():
    pivoted = ALPHA.T.rename_axis(index="competitor", columns="focal")
    with pytest.warns(UserWarning, match=r"pass alpha\.T"):
        competition.equilibrium(pivoted)
    assert_array_equal(competition.equilibrium(pivoted.T), competition.equilibrium(ALPHA))


@pytest.mark.parametrize("harvest", [pd.Series({"Dace": 0.2}), RATE.to_frame("h") / 10])
def test_too_few_labels_are_not_advised_to_go_by_position(harvest):
    """`.to_numpy()` would turn a harvest of Dace alone into one of every species."""
    with pytest.raises(InputError, match="Give one value for each species") as refusal:
        competition.simulate(ALPHA, START, harvest=harvest)
    assert "to_numpy" not in str(refusal.value)


def test_an_infeasible_community_is_refused_with_the_species_that_has_no_room():
    alpha = pd.DataFrame([[1, 0.5], [1.5, 1]], NAMES[:2], NAMES[:2])
    with pytest.raises(InputError, match="that of Dace is -2"):
        competition.try_management(alpha)
