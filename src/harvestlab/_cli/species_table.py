"""Reads a species table and an interaction matrix under mizer's column names."""

from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.headers import positions
from harvestlab._files.sheets import Sheet
from harvestlab._settings import nearest
from harvestlab.spectrum import Species
from harvestlab.spectrum._scenario import MAX_SPECIES

# Each trait's column. Where a table has both sizes, w_max is the limit, as in today's mizer.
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
BLANKS = ("", "na", "n/a", "#n/a")


def read_species(path: Path, encoding: str | None) -> dict[str, Species]:
    known = [heading for headings in COLUMNS.values() for heading in headings]
    sheet, columns = Sheet(path, known, max_species=MAX_SPECIES, encoding=encoding), {}
    for trait, headings in COLUMNS.items():
        present = next(
            (heading for heading in headings if positions(heading, sheet.headings)), None
        )
        if present or Species.model_fields[trait].is_required():
            columns[trait] = sheet.require(present or headings[-1])
    species = {name: _species_in(sheet, row, columns) for row, name in enumerate(sheet.names)}
    sheet.warn_of_unused()
    return species


def _species_in(sheet: Sheet, row: int, columns: dict[str, int]) -> Species:
    traits: dict[str, float | None] = {}
    for trait, column in columns.items():
        text = sheet.text(row, column).lower()
        if trait == "max_recruitment" and text == "inf":
            traits[trait] = None
        elif text not in BLANKS or Species.model_fields[trait].is_required():
            traits[trait] = sheet.number(row, column)
    try:
        return Species(**traits)
    except InputError as error:
        trait, _, cause = str(error).partition(": ")
        place = sheet.place(row, columns.get(trait))
        raise InputError(f"{place}: {cause if trait in columns else error}") from None


def read_interaction(path: Path, names: list[str], encoding: str | None) -> Floats:
    """In the order of `names`."""
    sheet = Sheet(path, names, max_species=MAX_SPECIES, encoding=encoding)
    matrix, order = sheet.matrix(at_least=0), []
    for name in names:
        if len(found := positions(name, sheet.names)) != 1 or found[0] in order:
            raise InputError(
                f"{path}: needs one row for the species {name!r}{nearest(name, sheet.names)}"
            )
        order += found
    for row, name in enumerate(sheet.names):
        if row not in order:
            raise InputError(f"{sheet.place(row)}: {name!r} is not in the species table")
    return matrix[np.ix_(order, order)]
