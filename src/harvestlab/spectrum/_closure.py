"""The protocol of Zhang et al. (2016): settle unfished, fish the target down, and close."""

import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._labels import in_one_order
from harvestlab._settings import validated
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._grid import reaches
from harvestlab.spectrum._limits import MAX_RECORDED, check_duration, check_steps, check_work
from harvestlab.spectrum._pulse import pulse_mortality, warn_of_empty_pulse
from harvestlab.spectrum._round_off import NUDGE, nudged, visibly_apart
from harvestlab.spectrum._running import SETTLED_WITHIN, Pristine, Progress, Run, judge, settle
from harvestlab.spectrum._scenario import Scenario, Species

YEARS_TO_DEPLETE = 100


@dataclass(frozen=True)
class Recovery:
    """What became of the target. A time that was not reached is None; times count from closure.

    `status` is "recovered" (to 80%), "not recovered", "never depleted", "not viable" (it dies out
    unfished) or "unsettled". An unsettled run has times, but they refer to a pristine stock that
    was still changing by `drift`.

    `ssb` is the target's at each of `years`, which are negative while it is fished. `spectra` is
    numbers per gram as (year of closure, species, bin), and `pristine_spectra` as (species, bin).
    Other species may drift even without fishing, so compare `spectra[[0, -1]]` with
    `unfished_spectra`, which is a run that was never fished, at those same two times.
    """

    status: str
    target_index: int
    pristine_ssb: float
    drift: float
    steps_to_depletion: int | None
    steps_to_50_percent: int | None
    steps_to_80_percent: int | None
    final_ssb_ratio: float | None
    years: Floats
    ssb: Floats
    sizes: Floats
    pristine_spectra: Floats
    spectra: Floats
    unfished_spectra: Floats = field(default_factory=lambda: np.empty((0, 0, 0)))


def _fishing(scenario: Scenario, community: Community, target: int) -> Floats:
    edges = community.knife_edge_size
    share = np.where(np.arange(len(edges)) == target, 1.0, scenario.bycatch)
    rate = scenario.effort * share * community.catchability
    return np.asarray(rate[:, None] * reaches(community.grid.sizes, edges[:, None]))


def _close(run: Run, scenario: Scenario) -> tuple[Floats, list[Floats]]:
    """The SSB after each step of the closure, and the spectra at the start of each year."""
    pulse = pulse_mortality(scenario, run.community, run.target)
    pulse_end, closure_end = run.steps(scenario.pulse_years), run.steps(scenario.closure_years)
    ssb, spectra = [], [run.state.fish.copy()]
    year_start = 0
    for year in range(1, math.ceil(scenario.closure_years) + 1):
        year_end = min(run.steps(year), closure_end)
        pulsed_until = min(max(pulse_end, year_start), year_end)
        ssb.append(run.advance(pulsed_until - year_start, pulse))
        ssb.append(run.advance(year_end - pulsed_until))
        spectra.append(run.state.fish.copy())
        year_start = year_end
    return np.concatenate(ssb), spectra


def deplete_and_close(
    pristine: Pristine, scenario: Scenario, progress: Progress | None = None
) -> Recovery:
    run = Run(pristine.community, pristine.state.copy(), pristine.target, progress)
    unfished = float(pristine.ssb[-1])
    status, drift = judge(pristine)
    depleted = scenario.depletion_level * unfished
    fishing = closure = np.empty(0)
    spectra: list[Floats] = []
    if status != "not viable":
        mortality = _fishing(scenario, run.community, run.target)
        if scenario.fishing_years is None:
            fishing = run.advance(run.steps(YEARS_TO_DEPLETE), mortality, stop_at=depleted)
        else:
            fishing = run.advance(run.steps(scenario.fishing_years), mortality)
        if scenario.fishing_years is None and fishing[-1] > depleted:
            status = "never depleted"
        else:
            closure, spectra = _close(run, scenario)

    def first(reached: np.ndarray, counting_from: int) -> int | None:
        return int(reached.argmax()) + counting_from if reached.any() else None

    ssb = np.concatenate([[unfished], fishing, closure])
    since_closure = ssb[len(fishing) :] if spectra else closure
    to_80_percent = first(since_closure >= 0.8 * unfished, 0)
    return Recovery(
        status=status or ("not recovered" if to_80_percent is None else "recovered"),
        target_index=pristine.target,
        pristine_ssb=unfished,
        drift=drift,
        steps_to_depletion=first(fishing <= depleted, 1),
        steps_to_50_percent=first(since_closure >= 0.5 * unfished, 0),
        steps_to_80_percent=to_80_percent,
        final_ssb_ratio=float(ssb[-1] / unfished) if spectra else None,
        years=np.arange(-len(fishing), len(closure) + 1, dtype=float) * scenario.dt,
        ssb=ssb,
        sizes=run.community.grid.sizes,
        pristine_spectra=pristine.state.fish,
        spectra=np.array(spectra).reshape(-1, *run.state.fish.shape),
    )


def longest_years(scenario: Scenario) -> float:
    fishing = YEARS_TO_DEPLETE if scenario.fishing_years is None else scenario.fishing_years
    return scenario.burn_in_years + fishing + scenario.closure_years


def check_length(scenario: Scenario, species: int, bins: int | None = None) -> None:
    check_steps(longest_years(scenario), scenario.dt)
    if scenario.closure_years * species * (bins or scenario.n_bins) > MAX_RECORDED:
        raise InputError("closure_years: too many to record for so many species and bins")


def follow_protocol(community: Community, progress: Progress | None) -> Recovery:
    """For a user's own scenario, once its cost and its durations have been checked."""
    scenario = community.scenario
    check_length(scenario, *community.mature.shape)
    check_work(community.rates, longest_years(scenario), scenario.dt)
    pulse = ["pulse_years"] if scenario.pulse_effort else []
    for key in ("fishing_years", *pulse, "burn_in_years", "closure_years"):
        check_duration(key, getattr(scenario, key) or 0, scenario.dt)
    pristine = settle(community, progress)
    warn_of_empty_pulse(scenario, community, pristine.target)
    found = deplete_and_close(pristine, scenario, progress)
    if found.status != "not viable" and found.drift > SETTLED_WITHIN:
        _warn_if_round_off_decides(pristine)
    return replace(found, unfished_spectra=_unfished_spectra(pristine, found))


def _unfished_spectra(pristine: Pristine, found: Recovery) -> Floats:
    if not len(found.spectra):
        return found.spectra
    run = Run(pristine.community, pristine.state.copy(), pristine.target, None)
    fishing_steps, closure_steps = int(np.sum(found.years < 0)), int(np.sum(found.years > 0))
    spectra = []
    for steps in (fishing_steps, closure_steps):
        run.advance(steps)
        spectra.append(run.state.fish.copy())
    return np.array(spectra)


def _warn_if_round_off_decides(pristine: Pristine) -> None:
    run = Run(pristine.community, nudged(pristine.community.rates.start), pristine.target, None)
    if visibly_apart(run.advance(len(pristine.ssb) - 1), pristine.ssb[1:])[-1]:
        warnings.warn(
            "the unfished community is so sensitive that round-off decides the pristine stock, "
            f"and so the times: a start that differs by {NUDGE:g} gives another",
            stacklevel=2,
        )


def run_closure(
    scenario: Scenario,
    species: Sequence[Species] | None = None,
    *,
    interaction: ArrayLike = 1.0,
    progress: Progress | None = None,
) -> Recovery:
    """Depletes the target and closes the fishery, in a trait-based community or among `species`.

    Parameters
    ----------
    scenario : Scenario
        The community's biology, and its fishery.
    species : sequence of Species, optional
        In place of the scenario's trait-based community.
    interaction : float or array_like, shape (S, S)
        `interaction[i, j]` scales how much predator i meets prey j. A DataFrame's rows are in the
        species' order, and its columns are matched to them by name.
    progress : callable, optional
        Is called with the years of each stretch that is done.

    Examples
    --------
    >>> from harvestlab import spectrum
    >>> found = spectrum.run_closure(spectrum.Scenario())
    >>> found.status, found.steps_to_50_percent
    ('recovered', 377)
    """
    scenario = validated(Scenario, scenario, "scenario")
    if species is not None:
        species = [validated(Species, one, f"species[{i}]") for i, one in enumerate(species)]
    (interaction,), _ = in_one_order(interaction=interaction)
    return follow_protocol(build_community(scenario, species, interaction), progress)
