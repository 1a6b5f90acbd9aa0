"""Both optima of six-species webs, against SLSQP with just enough starts for each web."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from benchmarks.timing import Race
from harvestlab._arrays import Floats
from harvestlab.foodweb._optima import Webs, conserve_species, maximise_revenue
from harvestlab.foodweb.equations import local_optimum
from harvestlab.papers.matsuda2006.webs import six_species
from harvestlab.study.config import load_config

TOLERANCE = 1e-4
MOST_STARTS = 64


def _ours(webs: Webs) -> Floats:
    best = maximise_revenue(webs, ties_keep_species=False)
    return np.column_stack([best.revenue, conserve_species(webs).revenue])


def _slsqp(webs: Webs, web: int, constrained: bool, starts: int) -> float:
    """Without the constraint, each set of survivors is a problem of its own."""
    a, unfished, found = webs.interactions[web], webs.unfished[web], []
    survivors = [[True] * 6] if constrained else list(product([False, True], repeat=6))[1:]
    for start, extant in product(
        np.random.default_rng(0).random((starts, 6)), map(np.array, survivors)
    ):
        parts = (values[web][extant] for values in (webs.growth_rate, webs.price, webs.cost))
        guess = unfished * (0.3 + 1.7 * start) if constrained else start[extant]
        found.append(
            local_optimum(
                a[np.ix_(extant, extant)], *parts, guess, unfished if constrained else None
            )
        )
    return max(found)[1]


def races(small: bool) -> Iterator[Race]:
    settings = load_config({}).papers["matsuda2006"].settings("printed")
    webs = six_species(settings, np.random.default_rng(0), 1 if small else 20, "B")

    def enough_starts(web: int, constrained: bool) -> int:
        wanted = _ours(webs)[web, int(constrained)]
        starts = 1
        while starts < MOST_STARTS:
            if abs(_slsqp(webs, web, constrained, starts) / wanted - 1) < TOLERANCE:
                break
            starts *= 2
        return starts

    problems = [
        (web, kind, enough_starts(web, kind))
        for web in range(len(webs.price))
        for kind in (False, True)
    ]
    yield Race(
        "Food web, both optima",
        "SciPy multistart SLSQP",
        partial(_ours, webs),
        lambda: np.reshape([_slsqp(webs, *problem) for problem in problems], (-1, 2)),
        partial(np.testing.assert_allclose, rtol=TOLERANCE),
        len(webs.price),
        "web",
    )
