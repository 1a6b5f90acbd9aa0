"""Simulates experiments of a paper's size from our own replicates.

Only uniform numbers are drawn, since NumPy may change how it draws from other distributions.
"""

from collections.abc import Iterator, Sequence
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.replication import _urn
from harvestlab.replication._tables import column_of

EXPERIMENTS = 2000
NUMBERS_PER_BATCH = 100_000
LONGEST_GUIDE = 2**16


class Resampler:
    """Simulates experiments of the paper's size, by drawing from our own replicates.

    It draws whole replicates, which keeps the correlation between a table's cells. It draws them
    from Pólya's urn, which allows for our own sampling error. Use `scorecard.resampler`.

    Attributes
    ----------
    count
        How many experiments each method simulates.

    Examples
    --------
    Of our 1,000 runs 300 collapsed. This gives the collapses in experiments of 100:

    >>> collapses = Resampler().frequencies([[True], [False]], [300, 700], size=100)
    >>> collapses.shape, round(collapses.mean())
    ((2000, 1), 30)
    """

    def __init__(self, rng: np.random.Generator | None = None, count: int = EXPERIMENTS) -> None:
        self._rng, self.count = rng or np.random.default_rng(0), count

    def split(self, streams: int) -> list[Self]:
        """Independent resamplers. With one for each table, no table's settings move another."""
        return [type(self)(rng, self.count) for rng in self._rng.spawn(streams)]

    def experiments(
        self, runs: pd.DataFrame, size: int, *, scenario: Sequence[str] = ()
    ) -> Iterator[pd.DataFrame]:
        """Each experiment as a table like `runs`, with `size` replicates numbered from 0.

        This suits any statistic, though `totals` and `frequencies` are far quicker. If a replicate
        has several rows, `scenario` names the columns that tell them apart.
        """
        keys = ["replicate", *([scenario] if isinstance(scenario, str) else scenario)]
        if pd.DataFrame({name: column_of(runs, name) for name in keys}).duplicated().any():
            raise InputError(
                "a replicate has several of these runs. Select one scenario first, or name the "
                "columns that tell them apart in `scenario`"
            )
        places = list(runs.groupby("replicate").indices.values())
        for batch in self._draws(np.ones(len(places)), size):
            for times in batch.astype(int):
                drawn = [places[index] for index in np.repeat(np.arange(len(places)), times)]
                numbers = np.repeat(np.arange(size), list(map(len, drawn)))
                rows = runs.iloc[np.concatenate(drawn)].reset_index(drop=True)
                yield rows.assign(replicate=numbers)

    def totals(self, outcomes: ArrayLike, counts: ArrayLike, size: int) -> Floats:
        """The column totals of `outcomes`, with a row for each experiment of `size` replicates.

        Each row of `outcomes` is one kind of replicate, which we saw `counts` times.
        """
        values = np.asarray(outcomes, dtype=float)
        return np.concatenate([drawn @ values for drawn in self._draws(counts, size)])

    def frequencies(self, happened: ArrayLike, counts: ArrayLike, size: int) -> Floats:
        """As `totals`, for yes-or-no outcomes. It allows for those that we never saw."""
        seen = np.asarray(counts, dtype=np.int64) @ np.asarray(happened, dtype=np.int64)
        totals = self.totals(happened, counts, size)
        return self.allow_unseen(totals, seen, int(np.sum(counts)), size)

    def allow_unseen(self, totals: Floats, seen: ArrayLike, replicates: int, size: int) -> Floats:
        """Adjusts `totals` of yes-or-no outcomes, which we had `seen` in our `replicates`.

        One that we never saw may yet be possible, so it gets Jeffreys' half an observation. So
        does the absence of one that we always saw.
        """
        k = np.arange(size)
        odds = (size - k) * (k + 0.5) / ((k + 1) * (size - k + replicates - 0.5))
        weights = np.cumprod(np.append(1.0, odds))  # of the beta-binomial distribution
        uniform = self._rng.random(totals.shape)
        unseen = np.searchsorted(np.cumsum(weights)[:-1] / weights.sum(), uniform)
        added = np.where(np.equal(seen, 0), unseen, 0)
        removed = np.where(np.equal(seen, replicates), unseen, 0)
        return np.asarray(totals + added - removed)

    def _draws(self, counts: ArrayLike, size: int) -> Iterator[Floats]:
        """How often each kind of replicate is drawn, for a few experiments at a time."""
        ends = np.asarray(counts, dtype=np.int64).cumsum()
        if not ends.any():
            raise InputError("there are no replicates to draw experiments from")
        # The kind at each of some evenly spaced balls, from which a draw starts its search.
        marks = min(int(ends[-1]), LONGEST_GUIDE)
        spacing = (ends[-1] + marks - 1) // marks
        guide = np.searchsorted(ends, np.arange(marks) * spacing, side="right")
        batch = max(1, NUMBERS_PER_BATCH // max(size, len(ends)))
        for done in range(0, self.count, batch):
            uniform = self._rng.random((min(batch, self.count - done), size))
            drawn = np.zeros((len(uniform), len(ends)))
            _urn.draw(ends, guide, uniform, np.empty(size, dtype=np.int64), drawn)
            yield drawn
