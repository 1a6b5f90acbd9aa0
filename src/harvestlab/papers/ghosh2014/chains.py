"""Section 4, reconstructed: starting stocks, and fishing the top of a food chain."""

from collections.abc import Iterator

import numpy as np

from harvestlab.replication import Rows
from harvestlab.stock._fishery import Fishery
from harvestlab.stock._models import Chain
from harvestlab.stock._trajectories import final_ranges

from .design import EXTINCT_BELOW, FISHED, chain_name
from .settings import Settings

BASIN_DURATION = 160.0  # in units of 1 / r, as is the next
COLLAPSE_DURATION = 1000.0
EFFORTS_BEYOND = 2.0  # times the last effort at which all levels coexist


def _midpoints(highest: float, count: int) -> np.ndarray:
    return (np.arange(count) + 0.5) * highest / count


def _prey_survives(
    settings: Settings, chain: Chain, starts: np.ndarray, fishing: np.ndarray, duration: float
) -> np.ndarray:
    ends = final_ranges(
        chain, starts, fishing, duration=duration / settings.growth_rate, dt=settings.time_step
    )
    return np.asarray(ends.highest[:, 0] > EXTINCT_BELOW)


def stock_basins(settings: Settings) -> Iterator[Rows]:
    """Which starts of the Allee stock survive at each effort, and at that of its MSY."""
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


def predator_basins(settings: Settings) -> Iterator[Rows]:
    """Which starts of prey and predator survive: unfished, and at each of the largest yields."""
    chain, count = settings.food_chains[0], settings.map_points
    predator, both = Fishery(chain, FISHED["predator"]), Fishery(chain, FISHED["both"])
    prey = _midpoints(settings.carrying_capacity, count)
    predators = _midpoints(2 * predator.unfished[1], count)
    starts = np.stack(np.meshgrid(prey, predators), axis=-1).reshape(-1, 2)
    unfished, fished, at_total_yield = (
        _prey_survives(settings, chain, starts, fishing, BASIN_DURATION)
        for fishing in (
            predator.mortality(0.0),
            predator.mortality(predator.peak.effort),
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


def _effort_at_collapse(
    settings: Settings, chain: Chain, fishery: Fishery, efforts: np.ndarray, final_prey: np.ndarray
) -> float:
    """The least effort that kills the prey, on ever finer grids. NaN if none of `efforts` does."""
    survives = np.asarray(final_prey > EXTINCT_BELOW)
    if survives.all() or not survives[0]:
        return np.nan
    for _ in range(3):
        first_fatal = survives.argmin()
        efforts = np.linspace(efforts[first_fatal - 1], efforts[first_fatal], 32)
        survives = _prey_survives(
            settings, chain, fishery.unfished, fishery.mortality(efforts), COLLAPSE_DURATION
        )
    return float(round(efforts[survives.argmin()], 4))


def fish_the_top(settings: Settings, chain: Chain) -> Iterator[Rows]:
    """Where the unfished chain ends under each effort on its top level, and its largest yields."""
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
        final=ends.highest,
    )
    collapse = _effort_at_collapse(settings, chain, fishery, efforts, ends.highest[:, 0])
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
