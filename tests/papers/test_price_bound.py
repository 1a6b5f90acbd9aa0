"""The proof in docs/matsuda2006.md that the printed prices cannot give Table 2's 49%."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.stats import binom

from harvestlab.foodweb._optima import Webs, maximise_revenue
from harvestlab.papers.matsuda2006.published import REPLICATES, SOLUTIONS
from harvestlab.papers.matsuda2006.webs import LOWEST_CHAIN_CONVERSION
from tests.support import ROOT, stored_config

BOUND = 15 / 64 + (7 - np.log(8)) / 32


def chains(limitation, growth, attack, count=20_000):
    """Coexisting chains with the printed prices. The arguments draw what the text leaves open."""
    rng = np.random.default_rng(0)
    s, r1, (a, b) = (
        limitation(rng.random(count)),
        growth(rng.random(count)),
        attack(rng.random((2, count))),
    )
    (m2, m3), (d2, d3) = rng.uniform(0.8, 1, (2, count)), rng.random((2, count))
    z = 1 - s * d2 / (m2 * a * r1) - a * d3 / (m3 * b * r1)
    zero = np.zeros(count)
    interactions = np.array([[-s, -a, zero], [m2 * a, zero, -b], [zero, m3 * b, zero]])
    price = np.column_stack([np.ones(count), rng.random((count, 2)) * [10, 100]])
    arrays = (interactions.transpose(2, 0, 1), np.column_stack([r1, -d2, -d3]), price)
    every = Webs(*map(np.ascontiguousarray, arrays), np.zeros_like(price))
    assert ((every.unfished > 0).all(axis=1) == (z > 0)).all()
    webs = Webs(*(np.ascontiguousarray(x[z > 0]) for x in (*arrays, every.cost)))
    return webs, (r1**2 / (4 * s))[z > 0], (price[:, 2] * m2 * m3 * z**2)[z > 0]


def test_the_proofs_numbers_follow_from_the_settings_and_rule_out_the_published_share():
    _, top_price = stored_config().papers["matsuda2006"].base["chain_price_limits"]
    conversions = LOWEST_CHAIN_CONVERSION**2
    factor = conversions * top_price
    integral, _ = quad(
        lambda z: 2 * (1 - z) * min(1, 1 / (factor * z**2)), 0, 1, points=[factor**-0.5]
    )
    assert pytest.approx(integral) == BOUND
    percent = SOLUTIONS["table2"].number("C1", "(i)").value
    fewest_webs = round((percent - 0.5) / 100 * REPLICATES)
    assert binom.sf(fewest_webs - 1, REPLICATES, BOUND) < 1e-9
    article = " ".join((ROOT / "docs" / "matsuda2006.md").read_text().split())
    for words in (
        f"at least {LOWEST_CHAIN_CONVERSION},",
        f"({conversions:g} z^2)",
        f"uniform up to {top_price:g},",
        f"({factor:g} z^2)",
        f"at most {BOUND:.3f},",
        f"= {BOUND:.3f}.",
        f"at most {BOUND:.0%} of them, not",
        f"at most {BOUND:.0%} of the time, where",
        f"at least {fewest_webs} of {REPLICATES:,} webs",
    ):
        assert words in article


@pytest.mark.parametrize(
    "draws",
    [
        (np.ones_like, np.array, np.array),
        (np.array, np.array, np.array),
        (lambda u: 1 + 5 * u, np.sqrt, np.sqrt),
        (lambda u: 0.1 * u, lambda u: 10 * u, np.square),
    ],
)
def test_the_proofs_revenues_are_the_solvers_and_the_bound_holds(draws):
    webs, alone, top_over_alone = chains(*draws)
    best = maximise_revenue(webs, ties_keep_species=False)
    bottom_only = (best.abundance[:, 1:] == 0).all(axis=1)
    top_only = (best.abundance > 0).all(axis=1) & (best.mortality[:, :2] == 0).all(axis=1)
    assert top_only.sum() > 100
    np.testing.assert_allclose(best.revenue[bottom_only], alone[bottom_only], 1e-8)
    np.testing.assert_allclose(best.revenue[top_only], (alone * top_over_alone)[top_only], 1e-6)
    assert (best.revenue >= alone * top_over_alone * (1 - 1e-6)).all()
    assert 0 < bottom_only.mean() < BOUND
