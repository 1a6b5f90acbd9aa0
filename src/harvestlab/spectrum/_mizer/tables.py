"""Turns tables of species and gears, from files or from Python, into a model."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from harvestlab._arrays import Floats, checked_count
from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab._settings import validated
from harvestlab.spectrum._mizer.building import model_of_rows
from harvestlab.spectrum._mizer.checks import MAX_GEARS
from harvestlab.spectrum._mizer.columns import (
    GEAR_COLUMNS,
    KERNEL_COLUMNS,
    LARGEST_SIZES,
    SELECTIVITY_COLUMNS,
    SPECIES_COLUMNS,
    TEXT_COLUMNS,
    Arguments,
    GearRow,
    SpeciesRow,
)
from harvestlab.spectrum._mizer.gears import DEFAULT_GEAR
from harvestlab.spectrum._mizer.headings import match_columns, report_unused, warn_of_idle_cells
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._scenario import MAX_SPECIES

Row = TypeVar("Row", SpeciesRow, GearRow)


@dataclass(frozen=True)
class Table:
    """`names` has each row's species. Cells go by row and column, and a blank one is None."""

    title: str
    headings: Sequence[str]
    names: Sequence[str]
    text: Callable[[int, int], str | None]
    number: Callable[[int, int], object]
    place: Callable[[int, int | None], str]


def table_in_memory(title: str, given: Any) -> Table:
    """From a pandas DataFrame, or from a list with a dict for each row."""
    if hasattr(given, "iloc") and given.ndim == 2:
        if not given.columns.is_unique:
            raise InputError(f"{title}: two columns have the same name")
        if "species" not in given and given.index.inferred_type == "string":
            given = given.assign(species=given.index)
        given = given.astype(object).where(given.notna(), None).to_dict("records")
    if not isinstance(given, Sequence) or not all(isinstance(row, Mapping) for row in given):
        raise InputError(f"{title}: should be a DataFrame, or a list with a dict for each row")
    headings = list(dict.fromkeys(key for row in given for key in row))

    def value(row: int, column: int) -> object:
        cell = given[row].get(headings[column])
        return None if isinstance(cell, float) and math.isnan(cell) else cell

    def text(row: int, column: int) -> str | None:
        return None if value(row, column) is None else str(value(row, column))

    def place(row: int, column: int | None) -> str:
        return f"{title}[{row}]" + ("" if column is None else f"[{headings[column]!r}]")

    names = []
    for row in range(len(given)):
        if "species" not in headings or not (name := text(row, headings.index("species"))):
            raise InputError(f"{place(row, None)}: needs a name under 'species'")
        names.append(name)
    return Table(title, list(map(str, headings)), names, text, value, place)


def checked_arguments(given: object) -> Arguments:
    if isinstance(given, Mapping):
        known = [key.rstrip("_") for key in Arguments.model_fields]
        if unknown := [key for key in given if key not in (*known, "r_pp")]:
            raise InputError(unknown_name("argument", unknown[0], known))
        if "r_pp" in given and "resource_rate" in given:
            raise InputError("r_pp is the old name of resource_rate; keep one")
        fields = {"lambda": "lambda_", "r_pp": "resource_rate"}
        given = {fields.get(key, key): value for key, value in given.items()}
    try:
        return validated(Arguments, given)
    except InputError as error:
        if str(error).startswith("initial_effort"):
            raise InputError(
                "initial_effort: should be a number of at least 0, or one for each gear's name"
            ) from None
        raise InputError(str(error).replace("lambda_", "lambda")) from None


def check_species(species: Table) -> None:
    checked_count("the number of species", len(species.names), at_least=1, at_most=MAX_SPECIES)
    for row, name in enumerate(species.names):
        if name in species.names[:row]:
            raise InputError(f"{species.place(row, None)}: {name!r} is listed twice")


def model_of_tables(
    species: Table, gears: Table | None, interaction: Floats | None, arguments: Arguments
) -> Model:
    columns = match_columns(species.title, species.headings, SPECIES_COLUMNS)
    holds_gears = gears is None and bool({"gear", "sel_func"} & set(columns))
    if not holds_gears:
        columns = {name: at for name, at in columns.items() if name in SpeciesRow.model_fields}
    notes = report_unused(species.title, species.headings, columns, SPECIES_COLUMNS)
    if not set(LARGEST_SIZES) & set(columns):
        raise InputError(
            f"{species.title}: needs a column 'w_inf' or 'w_max', or 'l_inf' with 'a' and 'b'"
        )
    rows = _rows(SpeciesRow, species, columns)
    if gears:
        gear_columns = match_columns(gears.title, gears.headings, GEAR_COLUMNS)
        notes += report_unused(gears.title, gears.headings, gear_columns, GEAR_COLUMNS)
        gear_rows = _rows(GearRow, gears, gear_columns)
        _check_pairs(gears, gear_rows, species.names)
    elif holds_gears:
        gear_rows = _rows(GearRow, species, columns)
    else:
        gear_rows = [GearRow(species=name, gear=DEFAULT_GEAR) for name in species.names]
        notes.append(f"one gear for all species, {DEFAULT_GEAR}")
    warn_of_idle_cells(species.title, rows, "pred_kernel_type", KERNEL_COLUMNS)
    warn_of_idle_cells((gears or species).title, gear_rows, "sel_func", SELECTIVITY_COLUMNS)
    try:
        return model_of_rows(rows, gear_rows, interaction, arguments, notes)
    except InputError as error:
        raise InputError(f"{species.title}: {error}") from None


def _rows(kind: type[Row], table: Table, columns: dict[str, int]) -> list[Row]:
    wanted = {name: at for name, at in columns.items() if name in kind.model_fields}
    rows = []
    for row, name in enumerate(table.names):
        cells = {
            column: (table.text if column in TEXT_COLUMNS else table.number)(row, at)
            for column, at in wanted.items()
        }
        try:
            rows.append(kind(**cells | {"species": name}))
        except InputError as error:
            column, _, cause = str(error).partition(": ")
            place = table.place(row, wanted.get(column))
            raise InputError(f"{place}: {cause if column in wanted else error}") from None
    return rows


def _check_pairs(table: Table, rows: Sequence[GearRow], species: Sequence[str]) -> None:
    seen = set()
    for index, row in enumerate(rows):
        place, pair = table.place(index, None), (row.gear or row.species, row.species)
        if row.species not in species:
            raise InputError(f"{place}: {unknown_name('species', row.species, species)}")
        if pair in seen:
            raise InputError(f"{place}: the gear {pair[0]!r} already has a row for {pair[1]!r}")
        seen.add(pair)
    gears = len({gear for gear, _ in seen})
    checked_count(f"{table.title}: the number of gears", gears, at_least=0, at_most=MAX_GEARS)
