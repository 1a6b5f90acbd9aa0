"""4,000 communities of 7 species, harvested for 1,000 steps."""

import math
from collections.abc import Iterator
from functools import partial

import numba
import numpy as np

from benchmarks.timing import Race
from harvestlab._arrays import Floats
from harvestlab.competition import equations, simulate
from harvestlab.competition._assembly import draw_feasible

SPECIES, STEPS, GROWTH_RATE, THRESHOLD = 7, 1000, 1.75, 1e-6


@numba.njit
def scalar_loop(alpha: Floats, start: Floats, harvest: Floats) -> Floats:
    density, crowding = start.copy(), np.empty(SPECIES)
    for n in range(len(start)):
        for _ in range(STEPS):
            for i in range(SPECIES):
                total = 0.0
                for j in range(SPECIES):
                    total += alpha[n, i, j] * density[n, j]
                crowding[i] = total
            for i in range(SPECIES):
                grown = (
                    density[n, i] * (1 - harvest[n, i]) * math.exp(GROWTH_RATE * (1 - crowding[i]))
                )
                density[n, i] = grown if grown > THRESHOLD else 0.0
    return density


def races(small: bool) -> Iterator[Race]:
    count, rng = 16 if small else 4000, np.random.default_rng(0)
    drawn, _ = draw_feasible(
        rng, count, species=SPECIES, growth_rate=GROWTH_RATE, radius_between=(0, 1)
    )
    alpha, start, harvest = drawn.alpha, drawn.density[:, 0], 0.2 * drawn.most_abundant()[:, 0]
    baselines = {
        "batched NumPy": partial(equations.simulate, alpha, start, harvest=harvest),
        "scalar Numba": partial(scalar_loop, alpha, start, harvest),
    }
    for name, theirs in baselines.items():
        ours = partial(simulate, alpha, start, harvest=harvest)
        check = partial(np.testing.assert_allclose, rtol=1e-7)
        yield Race(
            "Ricker, one patch", name, ours, theirs, check, count * SPECIES * STEPS, "species-step"
        )
