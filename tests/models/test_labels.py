"""pandas objects are matched by name, or refused."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from harvestlab import InputError, competition, foodweb
from harvestlab._arrays import checked_array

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
        ({"price": PRICE.rename({"Dace": "Rudd"})}, "price is labelled .*Rudd"),
        ({"price": PRICE.rename({"Dace": "Chub"})}, "price is labelled"),
        ({"price": pd.Series([1, 9, 4]).sort_values()}, "price is labelled"),
        ({"interactions": -ALPHA.rename(columns=str.lower)}, "interactions is labelled"),
        ({"interactions": -np.eye(3), "price": PRICE[::-1]}, "growth_rate and price differ"),
        ({"names": sorted(NAMES)}, "names are in another order"),
        ({"growth_rate": RATE - 0.29}, "it would need Tench"),
    ],
)
def test_what_cannot_be_matched_is_refused(changes, message):
    given = {"interactions": -ALPHA, "growth_rate": RATE * 0 + 1, "price": PRICE}
    with pytest.raises(InputError, match=message):
        foodweb.FoodWeb(**given | changes)
