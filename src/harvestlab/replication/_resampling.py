"""Simulates experiments of a paper's size from our own replicates.

Only uniform numbers are drawn, since NumPy may change how it draws from other distributions.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats
from harvestlab.replication import _urn

EXPERIMENTS = 2000
NUMBERS_PER_BATCH = 100_000
LONGEST_GUIDE = 2**16


@dataclass(frozen=True)
class Experiments:
    rng: np.random.Generator
    count: int = EXPERIMENTS

    def spawn(self, streams: int) -> list["Experiments"]:
        """A stream for each table, so that a setting cannot move one that it has no part in."""
        return [Experiments(rng, self.count) for rng in self.rng.spawn(streams)]

    def totals(self, outcomes: ArrayLike, counts: ArrayLike, size: int) -> Floats:
        """Column totals of `outcomes` in each experiment of `size` replicates.

        Each row of `outcomes` is one kind of replicate, seen `counts` times. Drawing whole rows
        keeps the correlation between cells. A Pólya urn is the same as drawing the rows'
        probabilities afresh for each experiment, which allows for our own sampling error.
        """
        values, ends = (
            np.asarray(outcomes, dtype=float),
            np.asarray(counts, dtype=np.int64).cumsum(),
        )
        if not ends.any():
            raise ValueError("there are no replicates to draw experiments from")
        marks = min(int(ends[-1]), LONGEST_GUIDE)
        guide = np.searchsorted(ends, np.arange(marks) * -(-ends[-1] // marks), side="right")
        batch, totals = max(1, NUMBERS_PER_BATCH // max(size, len(ends))), []
        for done in range(0, self.count, batch):
            uniform = self.rng.random((min(batch, self.count - done), size))
            drawn = np.zeros((len(uniform), len(ends)))
            _urn.draw(ends, guide, uniform, np.empty(size, dtype=np.int64), drawn)
            totals.append(drawn @ values)
        return np.concatenate(totals)

    def with_surprises(self, totals: Floats, seen: ArrayLike, replicates: int, size: int) -> Floats:
        """Totals of yes-or-no outcomes, allowing that one we never saw may yet be possible.

        Such an outcome gets Jeffreys' half an observation, and so does the absence of one that we
        always saw.
        """
        k = np.arange(size)
        odds = (size - k) * (k + 0.5) / ((k + 1) * (size - k + replicates - 0.5))
        weights = np.cumprod(np.append(1.0, odds))  # of the beta-binomial distribution
        uniform = self.rng.random(totals.shape)
        surprises = np.searchsorted(np.cumsum(weights)[:-1] / weights.sum(), uniform)
        return np.asarray(totals + surprises * (1 * np.equal(seen, 0) - np.equal(seen, replicates)))

    def counts(self, happened: ArrayLike, counts: ArrayLike, size: int) -> Floats:
        """The totals of yes-or-no outcomes, with their surprises."""
        seen = np.asarray(counts, dtype=np.int64) @ np.asarray(happened, dtype=np.int64)
        totals = self.totals(happened, counts, size)
        return self.with_surprises(totals, seen, int(np.sum(counts)), size)
