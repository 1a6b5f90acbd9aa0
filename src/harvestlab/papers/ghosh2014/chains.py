"""Section 4, reconstructed: starting stocks, and fishing the top of a food chain."""

from collections.abc import Iterator

import numpy as np

from harvestlab.replication import Rows
from harvestlab.stock._fishery import Fishery
from harvestlab.stock._models import Chain
from harvestlab.stock._trajectories import final_ranges

from .design import EXTINCT_BELOW, FISHED, chain_name
from .settings import Simulation

BASIN_DURATION = 160.0  # in units of 1 / r, as is the next
COLLAPSE_DURATION = 1000.0
EFFORTS_BEYOND = 2.0  # times the last effort at which all levels coexist


def _midpoints(highest: float, count: int) -> np.ndarray:
    return (np.arange(count) + 0.5) * highest / count


def _prey_survives(
    settings: Simulation, chain: Chain, starts: np.ndarray, fishing: np.ndarray, duration: float
) -> np.ndarray:
    ends = final_ranges(
        chain, starts, fishing, duration=duration / settings.growth_rate, dt=settings.time_step
    )
    return np.asarray(ends.highest[:, 0] > EXTINCT_BELOW)


def basins(settings: Simulation) -> Iterator[Rows]:
    """Which starts survive: alone at each effort, and with a predator that is fished at its MSY."""
    stock, count = settings.stocks["allee"], settings.map_points
    prey = _midpoints(stock.carrying_capacity, count)
    efforts = _midpoints(1.15 * stock.reference_points().effort_at_collapse, count)
    start, effort = (grid.reshape(-1, 1) for grid in np.meshgrid(prey, efforts))
    alone = Chain(prey=stock, consumers=[])
    survives = _prey_survives(settings, alone, start, stock.catchability * effort, BASIN_DURATION)
    yield Rows("stock_basin", start=start[:, 0], effort=effort[:, 0], survives=survives)
    at_msy = np.array([stock.catchability * stock.reference_points().effort_at_msy])
    survives = _prey_survives(settings, alone, prey[:, None], at_msy, BASIN_DURATION)
    yield Rows("msy_basin", start=prey, survives=survives)

    fishery = Fishery(settings.food_chains[0], FISHED["predator"])
    predators = _midpoints(2 * fishery.unfished[1], count)
    starts = np.stack(np.meshgrid(prey, predators), axis=-1).reshape(-1, 2)
    both = Fishery(settings.food_chains[0], FISHED["both"])
    unfished, fished, at_total_yield = (
        _prey_survives(settings, settings.food_chains[0], starts, fishing, BASIN_DURATION)
        for fishing in (
            fishery.mortality(0.0),
            fishery.mortality(fishery.peak.effort),
            both.mortality(both.peak.effort),
        )
    )
    yield Rows(
        "predator_basin",
        start=starts[:, 0],
        predators=starts[:, 1],
        survives_unfished=unfished,
        survives=fished,
        survives_total=at_total_yield,
    )


def fish_the_top(settings: Simulation, chain: Chain) -> Iterator[Rows]:
    """The equilibrium at each effort, and where the unfished chain ends under it."""
    fishery, name = Fishery(chain, np.eye(chain.levels)[-1].tolist()), chain_name(chain.levels)
    efforts = np.linspace(0, EFFORTS_BEYOND * fishery.greatest_effort, settings.map_points)
    duration = COLLAPSE_DURATION / settings.growth_rate
    ends = final_ranges(
        chain,
        fishery.unfished,
        fishery.mortality(efforts),
        duration=duration,
        dt=settings.time_step,
    )
    yield Rows(
        "chain_courses",
        levels=chain.levels,
        effort=efforts[:, None],
        level=np.arange(1, chain.levels + 1),
        equilibrium=fishery.state(efforts),
        final=ends.highest,
    )
    collapse, survives = np.nan, ends.highest[:, 0] > EXTINCT_BELOW
    for _ in range(3 if survives[0] and not survives.all() else 0):
        efforts = np.linspace(efforts[survives.argmin() - 1], efforts[survives.argmin()], 32)
        survives = _prey_survives(
            settings, chain, fishery.unfished, fishery.mortality(efforts), COLLAPSE_DURATION
        )
        collapse = round(efforts[survives.argmin()], 4)
    peak = fishery.peak
    points = {
        "msy": peak.catch,
        "effort_at_msy": peak.effort,
        "stock_at_msy": peak.state[-1],
        "prey_at_msy": peak.state[0],
        "predators_unfished": fishery.unfished[-1],
        "effort_at_fold": fishery.fold_effort,
        "sudden_effort_at_collapse": collapse,
    }
    total = Fishery(chain, [1.0] * chain.levels).peak
    points |= {"total_yield": total.catch, "effort_at_total_yield": total.effort}
    yield Rows("reference_points", model=name, quantity=list(points), value=list(points.values()))
