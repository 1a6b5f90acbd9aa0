from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from harvestlab.replication import Batch, Rows


def simulate(settings: Any, batch: Batch) -> Iterator[Rows]:
    """Runs batch.size replicates of each scenario."""
    for rate, noise in product(settings.harvest_rates, settings.noise_levels):
        rng = batch.random(rate, noise)
        stock, lowest, catch = np.ones(batch.size), np.ones(batch.size), np.zeros(batch.size)
        for _ in range(settings.years):
            stock *= np.exp(settings.growth_rate * (1 - stock) + rng.normal(0, noise, batch.size))
            catch += rate * stock / settings.years
            stock *= 1 - rate
            lowest = np.minimum(lowest, stock)
        yield Rows(
            "runs",
            replicate=batch.replicates,
            harvest_rate=rate,
            noise=noise,
            collapsed=lowest < settings.collapse_below,
            catch=catch,
        )
