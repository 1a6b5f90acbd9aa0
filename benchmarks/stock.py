"""A basin map of the two-level food chain."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.timing import Race
from harvestlab.stock._trajectories import final_ranges
from harvestlab.stock.equations import runge_kutta
from harvestlab.study.config import load_config

STEPS, TIME_STEP = 400, 0.025


def races(small: bool) -> Iterator[Race]:
    chain = load_config({}).papers["ghosh2014"].settings("reconstructed").food_chains[0]
    starts = np.random.default_rng(0).random((10 if small else 4000, 2)) * [100, 30]
    fishing = np.array([0, 1 / 3])
    yield Race(
        "Stock basin map",
        "batched NumPy",
        lambda: (
            final_ranges(chain, starts, fishing, duration=STEPS * TIME_STEP, dt=TIME_STEP).highest
        ),
        partial(runge_kutta, chain, starts, fishing, TIME_STEP, STEPS),
        partial(np.testing.assert_allclose, rtol=1e-6),
        len(starts) * STEPS,
        "run-step",
    )
