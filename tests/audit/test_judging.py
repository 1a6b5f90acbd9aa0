"""Claims that are true, false or on their bound get their verdicts at the stated rates."""

from collections import Counter

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import binom, norm

from harvestlab import InputError
from harvestlab.replication import Check, Estimate, Judge, Scorecard, percent

SIZE, OURS, RUNS = 1000, 10_000, 2000
JUDGE, BASE = Judge(SIZE), 0.3


def claim(*arguments):
    scorecard = Scorecard()
    scorecard.claim(*arguments)
    return scorecard._findings[0]


def error(*shares):
    return np.sqrt(sum(p * (1 - p) for p in shares) / SIZE)


def root(excess):
    return brentq(excess, 1e-6, 0.9)


# Each test, the true share that lies on its bound, and one on each side: true, then false.
TESTS = {
    "rises": (
        lambda p, base: JUDGE.rises(p - base),
        root(lambda p: p - BASE - norm.ppf(0.95) * error(p, BASE)),
        (0.4, BASE),
    ),
    "no effect": (
        lambda p, base: JUDGE.no_effect(p - base),
        root(lambda p: p - BASE - (norm.ppf(0.975) + norm.ppf(0.95)) * error(p, BASE)),
        (BASE, 0.45),
    ),
    "most": (
        lambda p, _: JUDGE.within(p, 0.5),
        root(lambda p: p + norm.ppf(0.95) * error(p) - 0.5),
        (0.55, 0.4),
    ),
    "never": (lambda p, _: JUDGE.never(p), root(lambda p: binom.pmf(0, SIZE, p) - 0.05), (0, 0.01)),
}


def verdict_rates(test, truth, replicates=OURS):
    seen = np.random.default_rng(0).binomial(replicates, [truth, BASE], (RUNS, 2)) / replicates
    counts = Counter(test(*(Estimate.share(p, replicates) for p in run)).verdict for run in seen)
    return Counter({verdict: count / RUNS for verdict, count in counts.items()})


@pytest.mark.parametrize("name", TESTS)
def test_verdicts_come_at_the_stated_rates(name):
    test, bound, (true, false) = TESTS[name]
    assert verdict_rates(test, true)["agrees"] > 0.98
    assert verdict_rates(test, false)["differs"] > 0.98
    assert 0.975 < verdict_rates(test, bound)["inconclusive"] < 0.999


def test_more_replicates_do_not_turn_a_trivial_effect_into_agreement():
    assert verdict_rates(TESTS["rises"][0], BASE + 0.005, replicates=10**8)["differs"] == 1


def test_an_effect_of_exactly_nothing_is_no_effect():
    nothing = Estimate(0, 0, 1000)
    for test in (JUDGE.rises, JUDGE.falls, JUDGE.changes):
        assert test(nothing).verdict == "differs"
    assert JUDGE.no_effect(nothing).verdict == "agrees"


def test_a_ratios_variance_is_that_of_repeated_samples():
    above, below, chances = np.array([0, 1, 3, 2]), np.array([1, 2, 3, 0]), [0.4, 0.3, 0.2, 0.1]
    samples = np.random.default_rng(0).multinomial(2000, chances, 4000)
    estimate = Estimate.ratio(samples[0], above, below)
    assert estimate.error(2000) == pytest.approx(np.std(samples @ above / (samples @ below)), 0.06)


@pytest.mark.parametrize(
    "test",
    [
        JUDGE.rises,
        JUDGE.falls,
        JUDGE.changes,
        JUDGE.within,
        JUDGE.no_effect,
        JUDGE.never,
        JUDGE.always,
    ],
)
def test_a_claim_without_its_numbers_is_untestable_whatever_its_note_says(test):
    check = test(Estimate.mean([]))
    for whole in (
        check,
        Check.every([Check.holds(True), check]),
        Check.some([check, Check.holds(True)]),
    ):
        assert claim("Text", "It rises", whole, "A note with no number.").verdict == "untestable"


def test_an_exact_claim_needs_its_numbers_and_not_its_note():
    assert Check.holds(not np.nan > 1, np.nan).verdict == Check.every([]).verdict == "untestable"
    assert (
        claim("Text", "It rises", Check.holds(True, 2.0), "In the nan river.").verdict == "agrees"
    )


def test_a_claim_that_turns_on_our_guess_is_inconclusive():
    true, false, unknown = Check.holds(True), Check.holds(False), Check("untestable")
    pairs = [(true, true), (true, false), (false, false), (true, unknown)]
    verdicts = [Check.either_way(*pair, "Why.").verdict for pair in pairs]
    assert verdicts == ["agrees", "inconclusive", "differs", "untestable"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0%"),
        (0.0012, "0.12%"),
        (0.029, "2.9%"),
        (0.374, "37%"),
        (0.9962, "99.6%"),
        (0.999, "99.9%"),
        (1, "100%"),
    ],
)
def test_percentages_have_sensible_digits(value, text):
    assert percent(value) == text


def test_a_mean_has_the_variance_of_its_values_and_leaves_out_the_missing():
    values = np.random.default_rng(0).normal(3, 2, 500)
    whole, gappy = Estimate.mean(values), Estimate.mean([*values, *[np.nan] * 500])
    assert (whole.value, whole.variance) == pytest.approx((values.mean(), values.var()))
    assert (gappy.value, gappy.error(1000)) == pytest.approx((whole.value, whole.error(500)))
    assert Estimate.mean(values > 3) == Estimate.share(np.mean(values > 3), 500)


def test_a_claim_cannot_be_tested_by_accident_without_its_error():
    with pytest.raises(InputError, match="needs an Estimate"):
        JUDGE.rises(0.3)
    with pytest.raises(InputError, match="needs a Judge's check"):
        claim("Text", "It rises", True, "1.")
    with pytest.raises(InputError, match=r"Check\.every"):
        Check.holds(False) and Check.holds(True)
