"""Assembles eight-species communities on five patches, and runs Enberg & Kaitala's scenarios."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.timing import Race
from harvestlab._arrays import Floats
from harvestlab.competition import equations
from harvestlab.competition._assembly import draw_candidates, draw_survivors
from harvestlab.competition._dynamics import Communities, project
from harvestlab.competition._patches import Landscape
from harvestlab.papers.enberg_kaitala.simulate import interventions
from harvestlab.study.config import load_config

SPECIES = 8
LANDSCAPE = Landscape(5, 0.1, 0.75, "random", 5.0)
RUN = {"growth_rate": 1.75, "steps": 1000, "threshold": 1e-6}
SETTINGS = load_config({}).papers["enberg_kaitala"].settings("printed")


def _managed(communities: Communities, advance: Callable[..., Floats]) -> list[Floats]:
    rng = np.random.default_rng(1)
    forcings = [None]  # the unmanaged control
    for action in ("harvest", "stocking"):
        scenarios = interventions(SETTINGS, rng, communities, action)
        forcings += [forcing for _, forcing in scenarios.values()]
    return [advance(communities, **RUN, forcing=forcing) for forcing in forcings]


def _assemble(count: int) -> tuple[Communities, np.ndarray]:
    return draw_survivors(
        np.random.default_rng(0), count, species=SPECIES, landscape=LANDSCAPE, **RUN
    )


def _in_numpy(draws: int, stretch: int) -> list[Floats]:
    """Drops the draws that have lost a species after each `stretch` of steps."""
    left = draw_candidates(np.random.default_rng(0), draws, SPECIES, LANDSCAPE)
    for _ in range(RUN["steps"] // stretch):
        density = equations.project(left, **RUN | {"steps": stretch})
        intact = (density.sum(axis=1) > 0).all(axis=1)
        left = Communities(left.alpha[intact], density[intact], left.dispersal[intact])
    return _managed(left, equations.project)


def races(small: bool) -> Iterator[Race]:
    count = 2 if small else 100
    draws = _assemble(count)[1].sum()
    for name, stretch in (("batched NumPy", 1000), ("NumPy that also drops failed draws", 20)):
        yield Race(
            "Ricker, five patches: assembly and management",
            name,
            lambda: _managed(_assemble(count)[0], project),
            partial(_in_numpy, draws, stretch),
            partial(np.testing.assert_allclose, rtol=1e-6),
            count,
            "accepted community",
        )
