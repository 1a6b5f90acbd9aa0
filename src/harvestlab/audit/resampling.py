"""Simulates experiments of a paper's size from our own replicates."""

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats

EXPERIMENTS = 2000
WEIGHTS_PER_BATCH = 1_000_000


def simulated_totals(
    rng: np.random.Generator, outcomes: ArrayLike, counts: ArrayLike, size: int
) -> Floats:
    """Column totals of `outcomes` in each simulated experiment of `size` replicates.

    Each row of `outcomes` is one kind of replicate, seen `counts` times. Drawing whole rows keeps
    the correlation between cells that share replicates. Each experiment first draws the rows'
    probabilities afresh (a Bayesian bootstrap), which allows for our own sampling error.
    """
    values, seen = np.asarray(outcomes, dtype=float), np.asarray(counts, dtype=float)
    batch = max(1, WEIGHTS_PER_BATCH // len(seen))
    return np.concatenate(
        [
            rng.multinomial(size, rng.dirichlet(seen, min(batch, EXPERIMENTS - done))) @ values
            for done in range(0, EXPERIMENTS, batch)
        ]
    )


def simulated_counts(
    rng: np.random.Generator, happened: ArrayLike, counts: ArrayLike, size: int
) -> Floats:
    """The same for yes-or-no outcomes, allowing that one we never saw may yet be possible.

    Such an outcome gets Jeffreys' half an observation.
    """
    totals = simulated_totals(rng, happened, counts, size)
    replicates = int(np.sum(counts))
    seen = np.asarray(counts) @ np.asarray(happened, dtype=np.int64)
    surprises = rng.binomial(size, rng.beta(0.5, replicates + 0.5, totals.shape))
    return np.asarray(totals + surprises * (seen == 0) - surprises * (seen == replicates))
