"""harvestlab closure: depletion and recovery in a trait-based community, or the user's own."""

import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from harvestlab._cli.answer import Answer, blaming, progress_bar, short_label
from harvestlab._cli.species_table import read_interaction, read_species
from harvestlab._errors import InputError
from harvestlab._files.headers import positions
from harvestlab._files.mappings import read_mapping
from harvestlab._settings import unknown_name
from harvestlab.spectrum import Recovery, Scenario, run_closure
from harvestlab.spectrum._closure import YEARS_TO_DEPLETE, longest_years
from harvestlab.spectrum._running import SETTLING_YEARS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

EVENTS = {
    "depletion": "From the start of fishing to depletion",
    "50_percent": "From closure to 50% of pristine",
    "80_percent": "From closure to 80% of pristine",
}
CAUTIONS = {
    "not viable": "the target dies out even unfished, so it has no recovery time",
    "never depleted": f"{YEARS_TO_DEPLETE} years of this fishing do not deplete the target; "
    "raise the effort, or lower the knife_edge_size",
    "unsettled": f"the unfished target still changed by {{drift:.0%}} in its last "
    f"{SETTLING_YEARS} years, so times are measured against a moving stock; raise burn_in_years",
}


def answer(
    scenario: Path | None = None,
    species: Path | None = None,
    interaction: Path | None = None,
    target: str | None = None,
    encoding: str | None = None,
) -> Answer:
    given = read_mapping(scenario, encoding) if scenario else {}
    if isinstance(inputs := given.get("inputs"), dict) and not given.keys() & Scenario.model_fields:
        if others := [key for key in given if key != "inputs"]:
            warnings.warn(f"{scenario}: reading only inputs, not {', '.join(others)}", stacklevel=2)
        given = inputs
    if not species and (interaction or target):
        raise InputError(
            "--interaction and --target need a table of species; give it with --species"
        )
    table = read_species(species, encoding) if species else {}
    names = list(table)
    if target:
        if len(index := positions(target, names)) != 1:
            raise InputError(f"--target: {unknown_name('species', target, names)}")
        given |= {"target_index": index[0]}
    matrix = read_interaction(interaction, names, encoding) if interaction else 1.0
    with blaming(scenario):
        plan = Scenario(**{str(key): value for key, value in given.items()})
    with blaming(scenario, species), progress_bar(longest_years(plan), "years") as progress:
        found = run_closure(
            plan, list(table.values()) or None, interaction=matrix, progress=progress
        )
    if found.status in CAUTIONS:
        warnings.warn(CAUTIONS[found.status].format(drift=found.drift), stacklevel=2)
    names = names or [f"species {index}" for index in range(plan.n_species)]
    return _describe(found, names, plan.dt)


def _describe(found: Recovery, names: list[str], dt: float) -> Answer:
    target = names[found.target_index]
    content: dict[str, Any] = {"target": target, "status": found.status}
    content |= {key: getattr(found, key) for key in ("pristine_ssb", "drift", "final_ssb_ratio")}
    remarks = [f"Status: {found.status}. The target's pristine SSB is {found.pristine_ssb:.4g} g."]
    for event, words in EVENTS.items():
        steps = getattr(found, f"steps_to_{event}")
        years = None if steps is None else round(steps * dt, 9)
        content |= {f"steps_to_{event}": steps, f"years_to_{event}": years}
        if len(found.spectra):
            remarks.append(f"{words}: {'not reached' if years is None else f'{years:g} years'}.")
    # The last bin is as wide as the one before it.
    mass = found.sizes * np.diff(found.sizes)[[*range(len(found.sizes) - 1), -1]]
    biomass = found.pristine_spectra @ mass
    table = pd.DataFrame({"Species": names, "Pristine biomass, g": biomass})
    content |= {"species": names, "pristine_biomass": biomass.tolist()}
    for key, heading, year in (
        ("biomass_at_closure", "At closure, %", 0),
        ("final_biomass", "At the end, %", -1),
    ):
        content[key] = (found.spectra[year] @ mass).tolist() if len(found.spectra) else None
        if content[key]:
            table[heading] = 100 * pd.Series(content[key]) / table["Pristine biomass, g"]
    return Answer(
        f"Closing the fishery on {short_label(target)}: {found.status}",
        table,
        remarks,
        content,
        lambda: _draw(found),
    )


def _draw(found: Recovery) -> "Figure":
    from harvestlab._drawing import style  # slow to import
    from harvestlab._drawing.closure import draw_spectra, draw_ssb

    figure, axes = style.panels(1, 2, height=3.2)
    draw_ssb(axes[0], found.years, found.ssb / (found.pristine_ssb or np.nan))
    spectra = {"Pristine": found.pristine_spectra}
    if len(found.spectra):
        spectra |= {"At closure": found.spectra[0], "At the end": found.spectra[-1]}
    draw_spectra(
        axes[1], found.sizes, {when: fish[found.target_index] for when, fish in spectra.items()}
    )
    axes[1].legend()
    style.letter_panels(axes, ["Depletion and recovery", "The target's size spectrum"])
    return figure
