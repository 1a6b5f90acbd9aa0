"""Asks a mizer model for its yield curves, and for five ways of fishing it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Floats, checked_count, checked_number
from harvestlab._errors import InputError
from harvestlab.spectrum._limits import MAX_STEPS, check_steps, check_work
from harvestlab.spectrum._mizer.effort import OWN_EFFORT, Effort, schedule_of
from harvestlab.spectrum._mizer.layout import rates_of
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._running import Progress
from harvestlab.spectrum._scenario import Scenario
from harvestlab.spectrum._yields import cautions
from harvestlab.spectrum._yields.own_yield import curve_peaks, nash_equilibrium
from harvestlab.spectrum._yields.prices import checked_prices
from harvestlab.spectrum._yields.runs import LongRun, Report, Runs
from harvestlab.spectrum._yields.total_yield import Search, starts_from

MEAN_OF = 20
MAX_POINTS = 201
SEARCH_RUNS = 400  # for each species that is caught, roughly
MAX_OPERATIONS = 1e14  # multiplications, which take about half an hour on one core


@dataclass(frozen=True, eq=False)
class Policy:
    """A fishing mortality for each species, and what comes of it in the long run.

    `f` (per year), `yields` (grams per year) and `ssb` (grams) are by species. `total` is the sum
    of the yields, each times its price. `settled` says that no SSB still moved by over 1%.
    """

    f: Floats
    yields: Floats
    ssb: Floats
    total: float
    settled: bool


@dataclass(frozen=True, eq=False)
class Yields:
    """What `yields` found. The searches prove nothing, so read `cautions` before the numbers.

    `yield_curves` and `ssb_curves` are (species whose F changes, each of `f`, species), with the
    others at today's F. A policy that was not searched for, or not found, is None.

    - `current` is today's F.
    - `each_alone` is each species' F at its own curve's peak, applied all at once.
    - `nash` is where no species' yield rises if its F alone changes.
    - `greatest` has the greatest total found.
    - `floored` has the greatest total found with every SSB at the floor or above.
    """

    species: tuple[str, ...]
    f: Floats
    unfished_ssb: Floats
    yield_curves: Floats
    ssb_curves: Floats
    current: Policy
    each_alone: Policy | None
    nash: Policy | None
    greatest: Policy | None
    floored: Policy | None
    cautions: tuple[str, ...]
    assumptions: tuple[str, ...]


def yields(
    model: Model,
    *,
    max_f: float = 2.0,
    points: int = 11,
    years: int = 100,
    mean_of: int | None = None,
    floor: float = 0.1,
    prices: Mapping[str, float] | None = None,
    curves_only: bool = False,
    effort: Effort = None,
    dt: float = 0.1,
    progress: Progress | None = None,
) -> Yields:
    """Each species' yield against its fishing mortality F, and the F that give the most.

    An F scales the pattern over sizes with which the gears catch that species today, and is the
    mortality of the most exposed size. Every run starts from the model's own start.

    Parameters
    ----------
    model
        From `read_model` or `build_model`.
    max_f, points
        The curves have so many evenly spaced F from 0 to `max_f`, which also bounds each search.
    years, mean_of
        A run's length, and how many of its last yearly states are averaged: by default 20, or all
        the years of a shorter run.
    floor
        The least SSB that `floored` allows, as a share of each species' SSB with no fishing.
    prices
        Per gram, by the name of each species that is caught, or as a table of `species` and
        `price`. Totals are then revenue.
    curves_only
        Skips the searches, and so every policy but `current`.
    effort
        Today's effort, as one number or by gear, in place of the model's own.
    dt
        The time step, which must divide a year.
    progress
        Called with each share of the work that is done. The shares add up to 1.

    Examples
    --------
    >>> from harvestlab import mizer
    >>> model = mizer.build_model([{"species": "Cod", "w_inf": 9000, "R_max": 3e8}])
    >>> found = mizer.yields(model, effort=0.2)
    >>> found.greatest.total > found.current.total
    True
    """
    rates, dt = rates_of(model), Scenario(dt=dt).dt
    max_f = checked_number("max_f", max_f, at_least=1e-6, at_most=1000)
    grid = np.linspace(0, max_f, checked_count("points", points, at_least=2, at_most=MAX_POINTS))
    years = checked_count("years", years, at_least=1, at_most=MAX_STEPS)
    mean_of = min(MEAN_OF, years) if mean_of is None else mean_of
    mean_of = checked_count("mean_of", mean_of, at_least=1, at_most=years)
    floor = checked_number("floor", floor, at_least=0, at_most=1)
    today = schedule_of(model, effort, years=0)
    if (today.efforts != today.efforts[0]).any():
        raise InputError(
            "effort: should not change with time here, since it stands for today's. Give one "
            "value for each gear, such as its mean over a year"
        )
    own_effort = [note for note in today.assumptions if note.startswith(OWN_EFFORT)]
    check_steps(years, dt)
    runs = Runs(model, today.efforts[0], years, mean_of, dt)
    price = checked_prices(prices, runs)
    expected = len(runs.caught) * (len(grid) + (0 if curves_only else SEARCH_RUNS))
    check_work(rates, years * expected, dt, MAX_OPERATIONS)

    stages = _Stages(progress)
    unfished, current = runs.at_each([np.zeros(len(price)), runs.current_f])
    curves = runs.changing_one(
        runs.current_f,
        np.tile(grid, (len(price), 1)),
        stages.between(0, 1 if curves_only else 0.05),
    )
    policies: dict[str, LongRun | None] = {"current": current}
    search_cautions: list[str] = []
    if not curves_only:
        found, search_cautions = _search(runs, grid, price, floor * unfished.ssb, stages)
        policies |= found
    stages.reach(1)

    def policy(name: str) -> Policy | None:
        outcome = policies.get(name)
        return None if outcome is None else _policy(outcome, price)

    return Yields(
        species=model.species,
        f=grid,
        unfished_ssb=unfished.ssb,
        yield_curves=np.array([[run.yields for run in curve] for curve in curves]),
        ssb_curves=np.array([[run.ssb for run in curve] for curve in curves]),
        current=_policy(current, price),
        each_alone=policy("each_alone"),
        nash=policy("nash"),
        greatest=policy("greatest"),
        floored=policy("floored"),
        cautions=(
            *cautions.on_the_model(runs, unfished, max_f),
            *cautions.on_coarse_curves(runs, curves),
            *cautions.on_the_bound(runs, curves, policies, max_f),
            *search_cautions,
            *cautions.on_settling(runs, unfished, curves, policies),
        ),
        assumptions=(*_on_patterns(runs), *own_effort, *model.assumptions),
    )


class _Stages:
    """Turns how far each stage has come into shares of the whole."""

    def __init__(self, progress: Progress | None) -> None:
        self.progress, self.done = progress, 0.0

    def reach(self, share: float) -> None:
        if self.progress and share > self.done:
            self.progress(share - self.done)
            self.done = share

    def between(self, start: float, end: float) -> Report:
        return lambda share: self.reach(start + share * (end - start))


def _search(
    runs: Runs, grid: Floats, prices: Floats, least_ssb: Floats, stages: _Stages
) -> tuple[dict[str, LongRun | None], list[str]]:
    if not runs.caught:
        unfished = runs.at(runs.current_f)
        return dict.fromkeys(("each_alone", "nash", "greatest", "floored"), unfished), []
    each_alone = runs.at(curve_peaks(runs, grid))
    nash = nash_equilibrium(runs, each_alone.f, grid, stages.between(0.1, 0.3))
    known = [runs.current_f, each_alone.f]
    if nash:
        known.append(nash.f)
    starts = starts_from(known, runs.caught, grid[-1])
    free = Search(runs, prices, grid, np.zeros_like(least_ssb))
    floored = Search(runs, prices, grid, least_ssb)
    said = cautions.on_climbs("greatest", free.climb_from(starts, stages.between(0.3, 0.75)))
    if not floored.allows(highest := free.best()):
        said += cautions.on_climbs("floored", floored.climb_from(starts, stages.between(0.75, 1)))
        if free.best() is not highest:  # a run made for the floor has a greater total
            free.climb_from([free.best().f], stages.between(1, 1))
    if nash is None:
        said.append(cautions.NO_NASH)
    found = {"each_alone": each_alone, "nash": nash}
    return found | {"greatest": free.best(), "floored": floored.best()}, said


def _policy(outcome: LongRun, prices: Floats) -> Policy:
    total = float((prices * outcome.yields).sum())
    return Policy(
        outcome.f.copy(), outcome.yields.copy(), outcome.ssb.copy(), total, outcome.settled
    )


def _on_patterns(runs: Runs) -> list[str]:
    spared = [runs.species[index] for index in runs.caught if runs.current_f[index] == 0]
    if not spared:
        return []
    return [f"for {', '.join(spared)}, unfished today, the sizes that equal efforts would catch"]
