"""Reads a species table under the column names and conventions of mizer 0.2."""

import warnings
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.sheets import Sheet
from harvestlab._names import positions
from harvestlab._phrases import listed, nearest
from harvestlab.spectrum import Species
from harvestlab.spectrum._mizer.columns import SPECIES_COLUMNS
from harvestlab.spectrum._scenario import MAX_SPECIES

# Each trait's column. Where a table has both sizes, w_max is the limit, as in later versions.
COLUMNS = {
    "asymptotic_size": ("w_max", "w_inf"),
    "maturation_size": ("w_mat",),
    "beta": ("beta",),
    "sigma": ("sigma",),
    "max_recruitment": ("R_max",),
    "growth_rate_k": ("k_vb",),
    "max_intake_coef": ("h",),
    "metabolism_coef": ("ks",),
    "search_coef": ("gamma",),
    "background_mortality": ("z0",),
    "knife_edge_size": ("knife_edge_size",),
    "catchability": ("catchability",),
}


def read_species(path: Path, encoding: str | None, command_with_model: str) -> dict[str, Species]:
    """`command_with_model` is suggested if the table is one for today's mizer."""
    known = [heading for headings in COLUMNS.values() for heading in headings]
    sheet, columns = Sheet(path, known, max_species=MAX_SPECIES, encoding=encoding), {}
    for trait, headings in COLUMNS.items():
        if present := [heading for heading in headings if positions(heading, sheet.headings)]:
            columns[trait] = sheet.require(present[0])
    if ignored := [heading for heading in sheet.unused if _matters_today(heading)]:
        warnings.warn(
            f"{path}: --species follows mizer 0.2 and ignores {', '.join(ignored)}, so this is not "
            f"the model that today's mizer would build. For that, run: {command_with_model}",
            stacklevel=2,
        )
    needed = [trait for trait in COLUMNS if Species.model_fields[trait].is_required()]
    if missing := [COLUMNS[trait][-1] for trait in needed if trait not in columns]:
        cause = f"has no column {listed(map(repr, missing))}{nearest(missing[0], sheet.unused)}"
        if "asymptotic_size" in columns:
            cause += f". To take mizer's defaults instead, run: {command_with_model}"
        raise InputError(f"{sheet.header_place}: {cause}")
    species = {name: _species_in(sheet, row, columns) for row, name in enumerate(sheet.names)}
    sheet.warn_of_unused()
    return species


def _matters_today(heading: str) -> bool:
    """In a name of one letter, the case changes the meaning."""
    return bool(positions(heading, SPECIES_COLUMNS)) and (len(heading) > 1 or heading.islower())


def _species_in(sheet: Sheet, row: int, columns: dict[str, int]) -> Species:
    traits: dict[str, float | None] = {}
    for trait, column in columns.items():
        if trait == "max_recruitment" and sheet.text(row, column).lower() == "inf":
            traits[trait] = None
        elif not sheet.is_missing(row, column) or Species.model_fields[trait].is_required():
            traits[trait] = sheet.number(row, column)
    try:
        return Species(**traits)
    except InputError as error:
        trait, _, cause = str(error).partition(": ")
        place = sheet.place(row, columns.get(trait))
        raise InputError(f"{place}: {cause if trait in columns else error}") from None
