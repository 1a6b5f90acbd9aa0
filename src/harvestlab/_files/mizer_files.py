"""Reads a mizer model from a saved file or from tables, and a table of its fishing effort."""

import math
import warnings
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.headers import positions
from harvestlab._files.mappings import read_mapping
from harvestlab._files.numbers import is_blank
from harvestlab._files.r_objects import is_r_file, read_model_slots
from harvestlab._files.sheets import Sheet
from harvestlab._settings import nearest, unknown_name
from harvestlab.spectrum._mizer.columns import GEAR_COLUMNS, SPECIES_COLUMNS
from harvestlab.spectrum._mizer.model import MAX_GEARS, Model
from harvestlab.spectrum._mizer.saved import model_of_slots
from harvestlab.spectrum._mizer.tables import Table, checked_arguments, model_of_tables
from harvestlab.spectrum._scenario import MAX_SPECIES

MAX_EFFORT_ROWS = 10_000
INFINITY = ("inf", "+inf", "infinity", "∞")


class _GearSheet(Sheet):
    """A species may have a row for each gear."""

    def _distinct_names(self, column: int) -> list[str]:
        return self._texts(column)


class _YearSheet(Sheet):
    """Its rows are years, not species."""

    def _distinct_names(self, column: int) -> list[str]:
        return self._texts(column)

    def find(self, heading: str) -> int | None:
        return self.require("year") if heading == "species" else super().find(heading)


def read_model_files(
    path: Path,
    interaction: Path | None = None,
    gears: Path | None = None,
    arguments: Path | None = None,
    encoding: str | None = None,
) -> Model:
    for table in filter(None, (interaction, gears, arguments)):
        if is_r_file(path):
            raise InputError(f"{table}: goes with a species table, but {path} is a saved model")
        if is_r_file(table):
            raise InputError(f"{table}: only a whole model is read from R's files; save it as text")
    if is_r_file(path):
        slots = read_model_slots(path, encoding)
        try:
            return model_of_slots(slots)
        except InputError as error:
            raise InputError(f"{path}: {error}") from None
    given = read_mapping(arguments, encoding) if arguments else {}
    try:
        checked = checked_arguments(given)
    except InputError as error:
        raise InputError(f"{arguments}: {error}") from None
    # Gear columns would make a workbook's sheet of gears look like its sheet of species.
    traits = [column for column in SPECIES_COLUMNS if column not in GEAR_COLUMNS]
    sheet = Sheet(path, traits, max_species=MAX_SPECIES, encoding=encoding)
    return model_of_tables(
        _as_table(sheet, sheet.names),
        _read_gears(gears, sheet.names, encoding) if gears else None,
        read_interaction(interaction, sheet.names, encoding, as_mizer=True)
        if interaction
        else None,
        checked,
    )


def _as_table(sheet: Sheet, names: Sequence[str]) -> Table:
    def text(row: int, column: int) -> str | None:
        return None if is_blank(cell := sheet.text(row, column)) else cell

    def number(row: int, column: int) -> float | None:
        if (cell := text(row, column)) is None:
            return None
        return math.inf if cell.lower() in INFINITY else sheet.number(row, column)

    # The column of names has been read, whatever its heading.
    headings = [heading * (heading in sheet.unused) for heading in sheet.headings]
    return Table(str(sheet.path), headings, names, text, number, sheet.place)


def _read_gears(path: Path, species: list[str], encoding: str | None) -> Table:
    sheet = _GearSheet(path, GEAR_COLUMNS, max_species=MAX_SPECIES * MAX_GEARS, encoding=encoding)
    sheet.require("species")
    matches = (positions(name, species) for name in sheet.names)
    return _as_table(
        sheet,
        [
            species[found[0]] if len(found) == 1 else name
            for name, found in zip(sheet.names, matches, strict=True)
        ],
    )


def read_interaction(
    path: Path, names: list[str], encoding: str | None, *, as_mizer: bool = False
) -> Floats:
    """In the order of `names`. mizer goes by position, which is followed where no name objects."""
    sheet = Sheet(path, names, max_species=MAX_SPECIES, encoding=encoding, holds_matrix=True)
    matrix, order = sheet.matrix(at_least=0), []
    matches = [positions(name, sheet.names) for name in names]
    in_place = all(found in ([], [row]) for row, found in enumerate(matches))
    if as_mizer and in_place and len(names) == len(matrix):
        pairs = [
            f"{b!r} for {a!r}" for a, b, m in zip(names, sheet.names, matches, strict=True) if not m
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


def read_effort(path: Path, gears: Sequence[str], encoding: str | None) -> dict[str, Floats]:
    sheet = _YearSheet(path, ["year", *gears], max_species=MAX_EFFORT_ROWS, encoding=encoding)
    column, rows = sheet.require("year"), dict[float, int]()
    effort = {"year": sheet.numbers(column)}
    for row, year in enumerate(effort["year"]):
        if year % 1 or rows.setdefault(year, row) != row:
            raise InputError(f"{sheet.place(row, column)}: should be a whole year, listed once")
    for heading in sheet.unused:
        found = [gears.index(heading)] if heading in gears else positions(heading, gears)
        if len(found) != 1:
            raise InputError(f"{path}: {unknown_name('gear', heading, gears)}")
        if gears[found[0]] in effort:
            raise InputError(f"{path}: two columns are both {gears[found[0]]!r}")
        effort[gears[found[0]]] = sheet.numbers(sheet.headings.index(heading), at_least=0)
    return effort
