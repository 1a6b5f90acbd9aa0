"""Decides which of a table's columns are read, and says which are not."""

import re
import warnings
from collections.abc import Mapping, Sequence

from harvestlab._errors import InputError
from harvestlab.spectrum._mizer.columns import LARGEST_SIZES, GearRow, SpeciesRow

# Von Bertalanffy's K and natural mortality M are not mizer's k and m.
OTHER_MEANINGS = ("K", "M")


def match_columns(title: str, headings: Sequence[str], known: Sequence[str]) -> dict[str, int]:
    """Where each known column stands.

    mizer minds letter case and spaces, and so do we in a table that it would take. Any other has
    been restyled, and has no answer in mizer to differ from.
    """
    exact = bool({*LARGEST_SIZES, "gear"} & set(headings))
    by_case = {column.lower(): column for column in reversed(known)}
    columns: dict[str, int] = {}
    for index, heading in enumerate(headings):
        column = heading if heading in known else by_case.get(heading.lower().replace(" ", "_"))
        if column != heading and (exact or column in headings or heading in OTHER_MEANINGS):
            continue
        if column in columns:
            raise InputError(
                f"{title}: columns {columns[column] + 1} and {index + 1} are both {column!r}"
            )
        if column:
            columns[column] = index
    if "r_max" in columns and "R_max" not in columns:
        columns["R_max"] = columns["r_max"]
    columns.pop("r_max", None)
    return columns


def near_miss(heading: str, known: Sequence[str]) -> str | None:
    def bare(name: str) -> str:
        return re.sub(r"[(\[].*|[\W_]", "", name).lower()

    if heading in (*known, *OTHER_MEANINGS):
        return None
    return next((column for column in known if bare(column) == bare(heading)), None)


def report_unused(
    title: str, headings: Sequence[str], columns: dict[str, int], known: Sequence[str]
) -> list[str]:
    """Warns of each column that is not read, and returns a note that names them all."""
    unused = [name for index, name in enumerate(headings) if name and index not in columns.values()]
    others = []
    for heading in unused:
        if (meant := near_miss(heading, known)) and meant not in columns:
            warnings.warn(
                f"{title}: the column {heading!r} is not read, here or by mizer. "
                f"If it means {meant!r}, rename it",
                stacklevel=2,
            )
        else:
            others.append(heading)
    if others:
        warnings.warn(f"{title}: columns not used: {', '.join(others)}", stacklevel=2)
    return [f"no use for the columns {', '.join(unused)} of {title}"] if unused else []


def warn_of_idle_cells(
    title: str,
    rows: Sequence[SpeciesRow | GearRow],
    choice: str,
    shapes: Mapping[str, Sequence[str]],
) -> None:
    """A row that leaves `choice` blank gets the first shape, even with another's parameters."""
    default = next(iter(shapes))
    parameters = dict.fromkeys(column for columns in shapes.values() for column in columns)
    blank = [row for row in rows if getattr(row, choice) is None]
    idle = [
        column
        for column in parameters
        if column not in shapes[default] and any(getattr(row, column) is not None for row in blank)
    ]
    if idle:
        warnings.warn(
            f"{title}: where {choice} is not given it is {default}, which does not use "
            f"{', '.join(idle)}",
            stacklevel=2,
        )
