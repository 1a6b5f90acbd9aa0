"""Runs a model under its own gears, or through the closure protocol."""

import warnings
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from harvestlab._arrays import Floats, checked_count
from harvestlab._errors import InputError
from harvestlab._settings import validated
from harvestlab.spectrum._closure import Recovery, follow_protocol
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._limits import (
    MAX_RECORDED,
    MAX_STEPS,
    check_steps,
    check_work,
    steps_in_a_year,
)
from harvestlab.spectrum._mizer.effort import Effort, schedule_of
from harvestlab.spectrum._mizer.layout import rates_of
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._rates import State
from harvestlab.spectrum._round_off import NUDGE, keeps_swinging, nudged, visibly_apart
from harvestlab.spectrum._running import Progress
from harvestlab.spectrum._scenario import Fishing, Scenario

PROTOCOL_KEYS = ("target_index", "dt", "burn_in_years", *Fishing.model_fields)


@dataclass(frozen=True, eq=False)
class Projection:
    """A run, at the start of each of `years`. Year 0 is the model's own start.

    `biomass`, `ssb` (weighted by maturity) and `yields` (per year, at that year's effort) are grams
    as (year, species). `spectra` is numbers per gram as (year, species, bin) at `sizes`, and
    `resource` is the same as (year, bin) at `resource_sizes`. `catch` is the grams landed from each
    year to the next, so it has one row fewer than `yields`.
    """

    species: tuple[str, ...]
    years: Floats
    biomass: Floats
    ssb: Floats
    yields: Floats
    sizes: Floats
    spectra: Floats
    resource_sizes: Floats
    resource: Floats
    assumptions: tuple[str, ...]
    catch: Floats = field(default_factory=lambda: np.empty((0, 0)))


def community_of(model: Model, scenario: Scenario) -> Community:
    rates = rates_of(model)
    if misplaced := scenario.model_fields_set - set(PROTOCOL_KEYS):
        raise InputError(
            f"{min(misplaced)}: describes a community, so cannot go with a mizer model"
        )
    edges = rates.life.maturation_size
    if "knife_edge_size" in scenario.model_fields_set:
        edges = np.full(len(edges), scenario.knife_edge_size)
    return Community(scenario, rates, knife_edge_size=edges)


def project(
    model: Model,
    years: int,
    *,
    effort: Effort = None,
    dt: float = 0.1,
    progress: Progress | None = None,
) -> Projection:
    """Runs a model from its own start, by the method of mizer's `project`.

    It warns if the run is so sensitive that round-off decides it.

    Parameters
    ----------
    model
        From `read_model` or `build_model`.
    years
        The length of the run.
    effort
        One number for every gear, or by gear either a number or one for each year. A DataFrame has
        a column for each gear, and its times as the index or under "year"; they need not be whole.
        A gear that is left out keeps the model's own effort, which it does not in mizer.
    dt
        The time step, which must divide a year.
    progress
        Called with 1 after each year.

    Examples
    --------
    >>> from harvestlab import mizer
    >>> model = mizer.build_model([{"species": "Cod", "w_inf": 9000, "R_max": 3e8}])
    >>> mizer.project(model, 5, effort=0.3).catch.shape
    (5, 1)
    """
    years = checked_count("years", years, at_least=0, at_most=MAX_STEPS)
    community = community_of(model, Scenario(dt=dt))
    arrays = model._arrays
    _check_cost(community, years)
    schedule = schedule_of(model, effort, years)
    first_steps = schedule.first_steps(years, community.scenario.dt).tolist()
    fishery = _Fishery(community, arrays.catch_rate, schedule.efforts, first_steps)
    state = community.initial_state()
    fish, resource = (np.empty((years + 1, *now.shape)) for now in (state.fish, state.resource))
    yields, catch = np.empty((years + 1, len(model.species))), np.empty((years, len(model.species)))
    for year in range(years + 1):
        if not (np.isfinite(state.fish).all() and np.isfinite(state.resource).all()):
            raise InputError(
                f"the community grew without limit by year {year}: check the rates and their units"
            )
        fish[year], resource[year] = state.fish, state.resource
        yields[year] = fishery.yield_rate(state, year)
        if year < years:
            catch[year] = fishery.fish_for_a_year(state, year)
            if progress:
                progress(1)
    biomass = np.einsum("tik,k->ti", fish, community.mass)
    if keeps_swinging(biomass):
        _warn_if_round_off_decides(fishery, biomass)
    return Projection(
        species=model.species,
        years=np.arange(years + 1.0),
        biomass=biomass,
        ssb=np.einsum("tik,ik->ti", fish, arrays.maturity * community.mass),
        yields=yields,
        sizes=arrays.w.copy(),
        spectra=fish,
        resource_sizes=arrays.w_full.copy(),
        resource=resource,
        assumptions=(*schedule.assumptions, *model.assumptions),
        catch=catch,
    )


class _Fishery:
    """A community under efforts by gear, each of which takes over at its step."""

    def __init__(
        self, community: Community, catch_rate: Floats, efforts: Floats, first_steps: list[int]
    ) -> None:
        self.community, self.catch_rate = community, catch_rate
        self.efforts, self.first_steps = efforts, first_steps
        self.steps_in_a_year = steps_in_a_year(community.scenario.dt)

    def mortality(self, step: int) -> Floats:
        effort = self.efforts[bisect_right(self.first_steps, step) - 1]
        return np.asarray(np.einsum("g,gik->ik", effort, self.catch_rate))

    def yield_rate(self, state: State, year: int) -> Floats:
        fishing = self.mortality(year * self.steps_in_a_year)
        return np.asarray((state.fish * fishing * self.community.mass).sum(axis=1))

    def fish_for_a_year(self, state: State, year: int) -> Floats:
        """Changes `state`, and returns the catch."""
        start, stop = year * self.steps_in_a_year, (year + 1) * self.steps_in_a_year
        within = slice(bisect_right(self.first_steps, start), bisect_left(self.first_steps, stop))
        catch = np.zeros(len(state.fish))
        for first, last in pairwise([start, *self.first_steps[within], stop]):
            catch += self.community.catch(state, last - first, self.mortality(first))
        return catch


def _warn_if_round_off_decides(fishery: _Fishery, biomass: Floats) -> None:
    state = nudged(fishery.community.rates.start)
    for year in range(1, len(biomass)):
        fishery.fish_for_a_year(state, year - 1)
        if visibly_apart(state.fish @ fishery.community.mass, biomass[year]).any():
            warnings.warn(
                f"this run is so sensitive that round-off decides it from year {year}: a start "
                f"that differs by {NUDGE:g} then gives other biomasses, and so would mizer. "
                "Rely on means over many years, not on any one",
                stacklevel=3,
            )
            return


def _check_cost(community: Community, years: int) -> None:
    dt = community.scenario.dt
    steps_in_a_year(dt)
    check_steps(years, dt)
    check_work(community.rates, years, dt)
    if years * (community.mature.size + len(community.grid.all_sizes)) > MAX_RECORDED:
        raise InputError("years: too many to record for so many species and bins")


def run_closure(
    model: Model, scenario: Scenario | None = None, *, progress: Progress | None = None
) -> Recovery:
    """Settles a model unfished, depletes the target and closes the fishery.

    The model's gears are not used: fish are caught from `w_mat`, or from the scenario's
    `knife_edge_size`.

    Parameters
    ----------
    model
        From `read_model` or `build_model`.
    scenario
        May set the fishing, `target_index`, `dt` and `burn_in_years`.
    progress
        Called with the years of each stretch that is done.

    Examples
    --------
    >>> from harvestlab import mizer, spectrum
    >>> model = mizer.build_model([{"species": "Cod", "w_inf": 9000, "R_max": 3e8}])
    >>> mizer.run_closure(model, spectrum.Scenario(effort=2)).status
    'recovered'
    """
    scenario = validated(Scenario, {} if scenario is None else scenario, "scenario")
    return follow_protocol(community_of(model, scenario), progress)
