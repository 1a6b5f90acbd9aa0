import numpy as np
import pytest
from scipy.stats import betabinom, chisquare

from harvestlab.replication import Resampler
from tests.audit import urn


class OnlyUniform:
    """A generator that can draw nothing else."""

    def __init__(self, seed):
        self.random = np.random.default_rng(seed).random


@pytest.mark.parametrize("counts", [[3, 0, 1, 6], [40_000, 1, 0, 50_000]])
def test_the_urn_equals_one_drawn_ball_by_ball(counts):
    outcomes = np.random.default_rng(0).integers(5, size=(4, 3))
    ours = Resampler(OnlyUniform(1), 5).totals(outcomes, counts, 40)
    assert ours.tolist() == urn.totals(outcomes, counts, OnlyUniform(1).random((5, 40))).tolist()


@pytest.mark.parametrize(("seen", "weights"), [(6, (6, 14)), (0, (0.5, 20.5)), (20, (20.5, 0.5))])
def test_counts_are_beta_binomial_with_half_an_observation_for_the_unseen(seen, weights):
    drawn = Resampler(OnlyUniform(0), 50_000).frequencies([[1], [0]], [seen, 20 - seen], 6)
    found = np.bincount(drawn[:, 0].astype(int), minlength=7)
    assert chisquare(found, 50_000 * betabinom.pmf(range(7), 6, *weights)).pvalue > 0.001
