"""The papers' own statistics, against SciPy, statsmodels and closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import logit
from scipy.stats import chi2_contingency

from harvestlab.papers.enberg2006 import regressions
from harvestlab.papers.enberg2006.logistic import fit_batch
from harvestlab.papers.enberg2006.statsmodels_fit import fit_statsmodels
from harvestlab.papers.matsuda2006.checks import chi_square

SIZES = np.arange(4.0, 11)
FITTERS = pytest.mark.parametrize("fit", [fit_statsmodels, fit_batch])


def test_the_audits_fitter_matches_statsmodels():
    events = (
        np.random.default_rng(0).binomial(100, np.linspace(0.05, 0.6, 7), (20, 7)).astype(float)
    )
    design = np.column_stack([np.ones(7), SIZES])
    ours, theirs = fit_batch(design, events, 100), fit_statsmodels(design, events, 100)
    for name in ("coefficients", "standard_errors", "deviance"):
        assert_allclose(getattr(ours, name), getattr(theirs, name), 1e-5)


@FITTERS
def test_two_sizes_give_the_log_odds_ratio_and_the_g_test(fit):
    line = regressions.size_regression(
        fit, np.array([4.0, 5]), np.array([[20.0, 45]]), 100
    ).statistics
    g2, p, *_ = chi2_contingency([[20, 80], [45, 55]], correction=False, lambda_="log-likelihood")
    assert line["slope"] == pytest.approx(logit(0.45) - logit(0.2))
    assert line["slope_se"] == pytest.approx(np.sqrt(1 / 20 + 1 / 80 + 1 / 45 + 1 / 55), 1e-5)
    assert (line["g2"][0], line["p"][0]) == pytest.approx((g2, p), 1e-5)


@FITTERS
@pytest.mark.parametrize(
    ("events", "problem"),
    [
        ([0, 0, 0, 50, 50, 50, 50], "separation"),
        ([50, 50, 50, 50, 50, 50, 20], "separation"),
        ([0, 0, 0, 0, 0, 0, 1], "separation"),
        ([0] * 7, "no events"),
        ([50] * 7, "only events"),
        ([0, 0, 1, 0, 0, 0, 0], ""),
    ],
)
def test_a_slope_that_cannot_be_estimated_is_left_out_with_the_reason(fit, events, problem):
    line = regressions.size_regression(fit, SIZES, np.array([events], dtype=float), 50)
    assert line.problem[0] == problem
    assert np.isnan(line.statistics["slope"][0]) == bool(problem)


@FITTERS
def test_the_first_term_of_the_analysis_of_deviance_is_a_g_test(fit):
    events = np.array([[[5.0, 30, 60], [10, 35, 70], [12, 50, 75]]])
    table = regressions.analysis_of_deviance(fit, events, 100)
    by_noise = events[0].sum(axis=1)
    g2 = chi2_contingency([by_noise, 300 - by_noise], lambda_="log-likelihood")[0]
    assert table["noise"]["deviance"] == pytest.approx(g2, 1e-6)
    parts = (
        table["noise"]["deviance"]
        + table["harvest"]["deviance"]
        + table["harvest"]["residual_deviance"]
    )
    assert parts == pytest.approx(table["null"]["residual_deviance"])
    assert [row["residual_df"][0] for row in table.values()] == [8, 6, 4]


def test_the_held_out_checks_statistic_is_scipys_once_rare_classes_are_pooled():
    theirs, ours = np.array([600.0, 0, 2, 370, 28]), np.array([5800.0, 0, 11, 3900, 289])
    expected = chi2_contingency([[600, 370, 30], [5800, 3900, 300]])
    assert chi_square(theirs, ours) == pytest.approx((expected.statistic, expected.dof))
