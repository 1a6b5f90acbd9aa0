"""Reads a mizer model from a saved file or from tables, and tables of effort and prices."""

import math
import warnings
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.headed_table import HeadedTable
from harvestlab._files.mappings import read_mapping
from harvestlab._files.numbers import is_number
from harvestlab._files.places import faults_in
from harvestlab._files.r_objects import is_r_file, read_model_slots
from harvestlab._files.records import Records
from harvestlab._files.sheets import Sheet
from harvestlab._names import one_of, positions
from harvestlab._phrases import nearest, not_in_model
from harvestlab.spectrum._mizer.columns import GEAR_COLUMNS, SPECIES_COLUMNS
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._mizer.saved import model_of_simulation, model_of_slots
from harvestlab.spectrum._mizer.tables import Table, checked_arguments, model_of_tables
from harvestlab.spectrum._scenario import MAX_SPECIES

INFINITY = ("inf", "+inf", "infinity", "∞")


def read_model_files(
    path: Path,
    interaction: Path | None = None,
    gears: Path | None = None,
    arguments: Path | None = None,
    encoding: str | None = None,
) -> Model:
    beside = [file for file in (interaction, gears, arguments) if file]
    if beside and is_r_file(path):
        raise InputError(f"{beside[0]}: goes with a species table, but {path} is a saved model")
    if from_r := [file for file in beside if is_r_file(file)]:
        raise InputError(f"{from_r[0]}: only a whole model is read from R's files; save it as text")
    if is_r_file(path):
        slots = read_model_slots(path, encoding)
        with faults_in(path):
            return model_of_simulation(slots) if "params" in slots else model_of_slots(slots)
    given = read_mapping(arguments, encoding) if arguments else {}
    with faults_in(arguments):
        checked = checked_arguments(given)
    # Gear columns would make a workbook's sheet of gears look like its sheet of species.
    traits = [column for column in SPECIES_COLUMNS if column not in GEAR_COLUMNS]
    sheet = Sheet(path, traits, max_species=MAX_SPECIES, encoding=encoding)
    gear_table = _read_gears(gears, sheet.names, encoding) if gears else None
    matrix = None
    if interaction:
        matrix = read_interaction(interaction, sheet.names, encoding, as_mizer=True)
    return model_of_tables(_as_table(sheet, sheet.names), gear_table, matrix, checked)


def _as_table(sheet: HeadedTable, names: Sequence[str]) -> Table:
    """The column of names has been read, so it loses its heading."""
    headings = [heading if heading in sheet.unused else "" for heading in sheet.headings]

    def text(row: int, column: int) -> str | None:
        return None if sheet.is_missing(row, column) else sheet.text(row, column)

    def number(row: int, column: int) -> float | None:
        if (cell := text(row, column)) is None:
            return None
        return math.inf if cell.lower() in INFINITY else sheet.number(row, column)

    return Table(str(sheet.path), headings, names, text, number, sheet.place)


def _read_gears(path: Path, species: list[str], encoding: str | None) -> Table:
    table = Records(path, "species", GEAR_COLUMNS, encoding)
    if "" in (names := table.texts(table.key_column)):
        place = table.place(names.index(""), table.key_column)
        raise InputError(f"{place}: the species has no name")
    meant = {name: one_of(name, species) or name for name in set(names)}
    return _as_table(table, [meant[name] for name in names])


def read_interaction(
    path: Path, names: list[str], encoding: str | None, *, as_mizer: bool = False
) -> Floats:
    """In the order of `names`.

    mizer goes by position. With `as_mizer` so does this, unless a known name is out of its place.
    """
    sheet = Sheet(path, names, max_species=MAX_SPECIES, encoding=encoding, holds_matrix=True)
    matrix, order = sheet.matrix(at_least=0), []
    matches = [positions(name, sheet.names) for name in names]
    in_place = all(found in ([], [row]) for row, found in enumerate(matches))
    if as_mizer and in_place and len(names) == len(matrix):
        pairs = [
            f"{in_matrix!r} for {name!r}"
            for name, in_matrix, found in zip(names, sheet.names, matches, strict=True)
            if not found
        ]
        if pairs:
            warnings.warn(f"{path}: going by position, so taking {', '.join(pairs)}", stacklevel=2)
        return matrix
    for name, found in zip(names, matches, strict=True):
        if len(found) != 1 or found[0] in order:
            raise InputError(
                f"{path}: needs one row for the species {name!r}{nearest(name, sheet.names)}"
            )
        order += found
    for row, name in enumerate(sheet.names):
        if row not in order:
            raise InputError(f"{sheet.place(row)}: {name!r} is not in the species table")
    if as_mizer:
        warnings.warn(
            f"{path}: its species are in another order than the table's, and are matched by name. "
            "mizer would go by position",
            stacklevel=2,
        )
    return matrix[np.ix_(order, order)]


def read_effort(path: Path, gears: Sequence[str], encoding: str | None) -> dict[str, list[float]]:
    table = Records(path, "year", gears, encoding, key_in_row_names=True)
    effort: dict[str, list[float]] = {}
    for column, heading in enumerate(table.headings):
        if not heading:
            continue
        key = "year" if column == table.key_column else one_of(heading, gears)
        if key is None and not any(map(is_number, table.texts(column))):
            warnings.warn(f"{path}: column not used: {heading}", stacklevel=2)
            continue
        if key is None:
            raise InputError(f"{path}: {not_in_model('gear', heading, gears)}")
        if key in effort:
            raise InputError(f"{path}: two columns are both {key!r}")
        effort[key] = table.numbers(column, at_least=-math.inf if key == "year" else 0).tolist()
    for row, year in enumerate(effort["year"]):
        if effort["year"].index(year) != row:
            place = table.place(row, table.key_column)
            raise InputError(f"{place}: the time {year:g} is listed twice")
    return effort


def read_prices(path: Path, species: Sequence[str], encoding: str | None) -> dict[str, float]:
    table = Records(path, "species", ["price"], encoding, key_in_row_names=True)
    column, prices = table.require("price"), {}
    for row, written in enumerate(table.texts(table.key_column)):
        place = table.place(row, table.key_column)
        if not written:
            raise InputError(f"{place}: the species has no name")
        if (name := one_of(written, species)) is None:
            raise InputError(f"{place}: {not_in_model('species', written, species)}")
        if name in prices:
            raise InputError(f"{place}: {name!r} is listed twice")
        prices[name] = table.number(row, column, at_least=0)
    table.warn_of_unused()
    return prices
