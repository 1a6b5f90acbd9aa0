"""Runs the multispecies model of mizer 3, from its tables or from a saved model."""

from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from harvestlab._files.mizer_files import read_model_files
from harvestlab.spectrum._mizer.interaction import checked_interaction
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._mizer.running import Projection, project, run_closure
from harvestlab.spectrum._mizer.tables import (
    check_species,
    checked_arguments,
    model_of_tables,
    table_in_memory,
)
from harvestlab.spectrum._yields.question import Policy, Yields, yields

if TYPE_CHECKING:
    from pandas import DataFrame

__all__ = [
    "Model",
    "Policy",
    "Projection",
    "Yields",
    "build_model",
    "project",
    "read_model",
    "run_closure",
    "yields",
]

File = str | PathLike[str]


def read_model(
    path: File,
    *,
    interaction: File | None = None,
    gears: File | None = None,
    arguments: File | None = None,
    encoding: str | None = None,
) -> Model:
    """Reads a model or simulation that mizer saved, or a species table and the files beside it.

    Parameters
    ----------
    path
        An .rds, .rda or .RData file, or a table. A simulation goes on from its last state.
    interaction, gears, arguments
        For a species table only: a matrix with predators in rows, a table of gears, and YAML or
        JSON with the arguments of `newMultispeciesParams`.
    encoding
        The files' code page, such as "cp1250", if it cannot be told.

    Examples
    --------
    >>> read_model("examples/lake_species.csv", gears="examples/lake_gears.csv").gears
    ('seine', 'gillnet')
    """
    matrix, gear_table, settings = (Path(f) if f else None for f in (interaction, gears, arguments))
    return read_model_files(Path(path), matrix, gear_table, settings, encoding)


def build_model(
    species: "DataFrame | Sequence[Mapping[str, Any]]",
    *,
    interaction: ArrayLike | None = None,
    gears: "DataFrame | Sequence[Mapping[str, Any]] | None" = None,
    arguments: Mapping[str, float] | None = None,
) -> Model:
    """Builds a model from tables in memory, as mizer's `newMultispeciesParams` would.

    Parameters
    ----------
    species, gears
        Tables with mizer's columns, as a DataFrame or a list with a dict for each row. None or NaN
        is a blank, and takes mizer's default.
    interaction
        A matrix with predators in its rows. Any labels are matched to the species' names.
    arguments
        Those of `newMultispeciesParams`, such as `kappa` or `no_w`.

    Examples
    --------
    >>> build_model([{"species": "Sprat", "w_inf": 40}, {"species": "Cod", "w_inf": 9000}]).species
    ('Sprat', 'Cod')
    """
    table = table_in_memory("species", species)
    check_species(table)
    return model_of_tables(
        table,
        None if gears is None else table_in_memory("gears", gears),
        None if interaction is None else checked_interaction(interaction, table.names),
        checked_arguments({} if arguments is None else arguments),
    )
