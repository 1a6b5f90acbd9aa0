"""harvestlab closure: depletion and recovery in a trait-based community, or the user's own."""

import shlex
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from harvestlab._arrays import Floats
from harvestlab._cli.answer import Answer, Basis, progress_bar, short_label
from harvestlab._cli.closure_assumptions import assumed_for_early_mizer, assumed_for_model
from harvestlab._cli.equations import CLOSURE_SIGNS, EARLY_MIZER, TODAYS_MIZER, spectrum
from harvestlab._cli.mizer_run import equation_of
from harvestlab._cli.species_table import read_species
from harvestlab._errors import InputError
from harvestlab._files import request
from harvestlab._files.grids import is_table
from harvestlab._files.mappings import read_mapping
from harvestlab._files.mizer_files import read_interaction, read_model_files
from harvestlab._files.places import faults_in
from harvestlab._files.r_objects import is_r_file
from harvestlab._names import one_of
from harvestlab._phrases import not_in_model
from harvestlab.spectrum import Recovery, Scenario
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._closure import YEARS_TO_DEPLETE, follow_protocol, longest_years
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._mizer.running import community_of
from harvestlab.spectrum._running import SETTLED_WITHIN, SETTLING_YEARS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SMALLEST_DRAWN = 1e-10  # of a spectrum's peak
EVENTS = {
    "depletion": "From the start of fishing to depletion",
    "50_percent": "From closure to 50% of pristine",
    "80_percent": "From closure to 80% of pristine",
}
CAUTIONS = {
    "not viable": "the target dies out even unfished, so it has no recovery time",
    "never depleted": f"{YEARS_TO_DEPLETE} years of this fishing do not deplete the target, "
    "but leave it at {left:.0%} of pristine; raise the effort, or lower the knife_edge_size, "
    "in a scenario file with lines such as 'effort: 2'",
    "unsettled": f"the unfished target still changed by {{drift:.0%}} in its last "
    f"{SETTLING_YEARS} years, so times are measured against a moving stock; raise burn_in_years "
    "in a scenario file",
}


def answer(
    scenario: Path | None = None,
    species: Path | None = None,
    interaction: Path | None = None,
    target: str | None = None,
    model: Path | None = None,
    gears: Path | None = None,
    arguments: Path | None = None,
    encoding: str | None = None,
) -> Answer:
    if model and species:
        raise InputError("--model and --species each give the community; keep one")
    if not model and (gears or arguments):
        raise InputError("--gears and --arguments need a table of species; give it with --model")
    if not (model or species) and (interaction or target):
        raise InputError(
            "--interaction and --target need a table of species; give it with --model or --species"
        )
    if saved := [str(path) for path in (scenario, species) if path and is_r_file(path)]:
        raise InputError(f"{saved[0]}: a saved model runs with --model {shlex.quote(saved[0])}")
    given = _read_scenario(scenario, encoding) if scenario else {}
    if model:
        loaded = read_model_files(model, interaction, gears, arguments, encoding)
        names = list(loaded.species)
        plan = _checked_scenario(given | _target_key(target, names), scenario)
        with faults_in(scenario, model):
            community = community_of(loaded, plan)
        equation, basis = equation_of(loaded), assumed_for_model(plan, loaded)
    else:
        command = _command_with_model(
            scenario, model=species, interaction=interaction, target=target, encoding=encoding
        )
        table = read_species(species, encoding, command) if species else {}
        plan = _checked_scenario(given | _target_key(target, list(table)), scenario)
        names = list(table) or [f"species {index}" for index in range(plan.n_species)]
        matrix = read_interaction(interaction, names, encoding) if interaction else 1.0
        with faults_in(scenario, species):
            community = build_community(plan, list(table.values()) or None, matrix)
        equation = spectrum(EARLY_MIZER)
        basis = assumed_for_early_mizer(plan, table, has_matrix=interaction is not None)
    with (
        faults_in(scenario, species, model),
        progress_bar(longest_years(plan), "years") as progress,
    ):
        found = follow_protocol(community, progress)
    _warn_of_doubts(found, plan)
    described = _describe(found, names, community, Basis(equation, CLOSURE_SIGNS, basis))
    if species:
        described.remarks.append(f"This follows {EARLY_MIZER}. For {TODAYS_MIZER}, run: {command}")
    return described


def _command_with_model(scenario: Path | None, **options: Path | str | None) -> str:
    """The command that puts the same question to today's mizer."""
    words = ["harvestlab", "closure"]
    if scenario:
        words.append(str(scenario))
    for option, value in options.items():
        if value:
            words += [f"--{option}", str(value)]
    for sheet in request.sheets_asked_for():
        words += ["--sheet", sheet]
    return shlex.join(words)


def _read_scenario(path: Path, encoding: str | None) -> dict[str, Any]:
    try:
        given = read_mapping(path, encoding)
    except InputError:
        if is_table(path, encoding):
            command = f"--model {shlex.quote(str(path))}"
            raise InputError(f"{path}: looks like a table, which runs with {command}") from None
        raise
    # A file of reference results holds its scenario under "inputs".
    if isinstance(inputs := given.get("inputs"), dict) and not given.keys() & Scenario.model_fields:
        if others := [key for key in given if key != "inputs"]:
            warnings.warn(f"{path}: reading only inputs, not {', '.join(others)}", stacklevel=2)
        return inputs
    return given


def _target_key(target: str | None, names: list[str]) -> dict[str, int]:
    if not target:
        return {}
    if not (name := one_of(target, names)):
        raise InputError(f"--target: {not_in_model('species', target, names)}")
    return {"target_index": names.index(name)}


def _checked_scenario(given: dict[str, Any], file: Path | None) -> Scenario:
    with faults_in(file):
        return Scenario(**{str(key): value for key, value in given.items()})


def _was_closed(found: Recovery) -> bool:
    """Spectra are recorded from the closure on, so a fishery that never closes has none."""
    return len(found.spectra) > 0


def _warn_of_doubts(found: Recovery, plan: Scenario) -> None:
    if found.status in CAUTIONS:
        left = found.ssb[-1] / (found.pristine_ssb or np.nan)
        warnings.warn(CAUTIONS[found.status].format(drift=found.drift, left=left), stacklevel=2)
    if _was_closed(found) and found.steps_to_depletion is None:
        left = found.ssb[found.years == 0][0] / found.pristine_ssb
        warnings.warn(
            f"fishing_years: {plan.fishing_years:g} years leave the target at {left:.0%} of "
            "pristine, so the times are not those of a depleted stock",
            stacklevel=2,
        )


def _describe(found: Recovery, names: list[str], community: Community, basis: Basis) -> Answer:
    target, dt, mass = names[found.target_index], community.scenario.dt, community.mass
    content: dict[str, Any] = {"target": target, "status": found.status}
    content |= {key: getattr(found, key) for key in ("pristine_ssb", "drift", "final_ssb_ratio")}
    remarks = [f"Status: {found.status}. The target's pristine SSB is {found.pristine_ssb:.4g} g."]
    for event, words in EVENTS.items():
        steps = getattr(found, f"steps_to_{event}")
        years = None if steps is None else round(steps * dt, 9)
        content |= {f"steps_to_{event}": steps, f"years_to_{event}": years}
        if _was_closed(found):
            remarks.append(f"{words}: {'not reached' if years is None else f'{years:g} years'}.")
    biomass = found.pristine_spectra @ mass
    table = pd.DataFrame({"Species": names, "Pristine biomass, g": biomass})
    content |= {"species": names, "pristine_biomass": biomass.tolist()}
    for key, heading, when in (
        ("biomass_at_closure", "At closure, % of unfished", 0),
        ("final_biomass", "At the end, % of unfished", -1),
    ):
        content[key] = content[f"unfished_{key}"] = None
        if _was_closed(found):
            fished, unfished = found.spectra[when] @ mass, found.unfished_spectra[when] @ mass
            content[key], content[f"unfished_{key}"] = fished.tolist(), unfished.tolist()
            table[heading] = 100 * pd.Series(fished) / pd.Series(unfished)
    if _was_closed(found):
        remarks += _on_drift(names, biomass, found.unfished_spectra[-1] @ mass)
    return Answer(
        f"Closing the fishery on {short_label(target)}: {found.status}",
        table,
        remarks,
        content,
        lambda: _draw(found),
        basis,
    )


def _on_drift(names: list[str], pristine: Floats, unfished_at_the_end: Floats) -> list[str]:
    remarks = [
        "The percentages compare biomass with a run of the same length that is never fished."
    ]
    drifting = [
        f"{name} to {last / first:.0%}"
        for name, first, last in zip(names, pristine, unfished_at_the_end, strict=True)
        if abs(last - first) > SETTLED_WITHIN * first > 0
    ]
    if drifting:
        remarks.append(f"Even that run drifts from pristine by the end: {', '.join(drifting)}.")
    return remarks


def _draw(found: Recovery) -> "Figure":
    from harvestlab._drawing import style  # slow to import
    from harvestlab.papers.zhang2016.closure_drawing import (
        draw_spectra,
        draw_ssb,
        draw_without_closure,
    )

    figure, axes = style.panels(1, 2, height=3.2)
    draw = draw_ssb if _was_closed(found) else draw_without_closure
    draw(axes[0], found.years, found.ssb / (found.pristine_ssb or np.nan))
    spectra = {"Pristine": found.pristine_spectra}
    if _was_closed(found):
        spectra |= {"At closure": found.spectra[0], "At the end": found.spectra[-1]}
    draw_spectra(
        axes[1], found.sizes, {when: fish[found.target_index] for when, fish in spectra.items()}
    )
    # A mizer model starts with fish above their asymptotic size, which dwindle without end.
    peak = axes[1].dataLim.y1
    if axes[1].dataLim.y0 < SMALLEST_DRAWN * peak:
        axes[1].set_ylim(SMALLEST_DRAWN * peak, 3 * peak)
    axes[1].legend()
    course = "Depletion and recovery" if _was_closed(found) else "The fishery never closes"
    style.letter_panels(axes, [course, "The target's size spectrum"])
    return figure
