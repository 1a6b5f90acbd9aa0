"""Runs a model under its own gears, or through the closure protocol."""

import math
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Floats, checked_count
from harvestlab._errors import InputError
from harvestlab._settings import validated
from harvestlab.spectrum._closure import MAX_RECORDED, Recovery, follow_protocol
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._limits import MAX_STEPS, check_steps, check_work
from harvestlab.spectrum._mizer.effort import Effort, effort_by_year
from harvestlab.spectrum._mizer.model import Model, rates_of
from harvestlab.spectrum._running import Progress
from harvestlab.spectrum._scenario import Fishing, Scenario

PROTOCOL_KEYS = ("target_index", "dt", "burn_in_years", *Fishing.model_fields)


@dataclass(frozen=True, eq=False)
class Projection:
    """A run, at the start of each of `years`. Year 0 is the model's own start.

    `biomass`, `ssb` (weighted by maturity) and `yields` (per year, at that year's effort) are grams
    as (year, species). `spectra` is numbers per gram as (year, species, bin) at `sizes`, and
    `resource` is the same as (year, bin) at `resource_sizes`.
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


def community_of(model: Model, scenario: Scenario) -> Community:
    if not isinstance(model, Model):
        raise InputError(
            f"model: should come from read_model or build_model (it is a {type(model).__name__})"
        )
    if misplaced := scenario.model_fields_set - set(PROTOCOL_KEYS):
        raise InputError(
            f"{min(misplaced)}: describes a community, so cannot go with a mizer model"
        )
    rates = rates_of(model)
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
    """Runs a model from its own start, as mizer's `project` does.

    `effort` is one number for every gear, or by gear either a number or one for each year. A
    DataFrame has a column for each gear, and its years as the index or under "year". A gear that is
    left out keeps the model's own effort. `progress` is called with 1 after each year.
    """
    years = checked_count("years", years, at_least=0, at_most=MAX_STEPS)
    community = community_of(model, Scenario(dt=dt))
    steps, arrays = _steps_in_a_year(community, years), model._arrays
    efforts, notes = effort_by_year(model, effort, years)
    state = community.initial_state()
    fish, resource = (np.empty((years + 1, *now.shape)) for now in (state.fish, state.resource))
    yields = np.empty((years + 1, len(model.species)))
    for year, by_gear in enumerate(efforts):
        if not (np.isfinite(state.fish).all() and np.isfinite(state.resource).all()):
            raise InputError(
                f"the community grew without limit by year {year}: check the rates and their units"
            )
        fishing = np.einsum("g,gik->ik", by_gear, arrays.catch_rate)
        fish[year], resource[year] = state.fish, state.resource
        yields[year] = (state.fish * fishing * community.mass).sum(axis=1)
        if year < years:
            community.advance(state, steps, fishing=fishing, target=0)
            if progress:
                progress(1)
    return Projection(
        species=model.species,
        years=np.arange(years + 1.0),
        biomass=np.einsum("tik,k->ti", fish, community.mass),
        ssb=np.einsum("tik,ik->ti", fish, arrays.maturity * community.mass),
        yields=yields,
        sizes=arrays.w.copy(),
        spectra=fish,
        resource_sizes=arrays.w_full.copy(),
        resource=resource,
        assumptions=(*notes, *model.assumptions),
    )


def _steps_in_a_year(community: Community, years: int) -> int:
    dt = community.scenario.dt
    if not math.isclose(steps := round(1 / dt), 1 / dt, rel_tol=1e-9):
        raise InputError(
            f"dt: should divide a year into whole steps, as {1 / max(steps, 1):.12g} does "
            f"(it is {dt:.12g})"
        )
    check_steps(years, dt)
    check_work(community.rates, years, dt)
    if years * (community.mature.size + len(community.grid.all_sizes)) > MAX_RECORDED:
        raise InputError("years: too many to record for so many species and bins")
    return steps


def run_closure(
    model: Model, scenario: Scenario | None = None, *, progress: Progress | None = None
) -> Recovery:
    """Settles a model unfished, depletes the target and closes the fishery.

    The scenario may set the fishing, `target_index`, `dt` and `burn_in_years`. The model's gears
    are not used: fish are caught from `w_mat`, or from the scenario's `knife_edge_size`.
    """
    scenario = validated(Scenario, {} if scenario is None else scenario, "scenario")
    return follow_protocol(community_of(model, scenario), progress)
