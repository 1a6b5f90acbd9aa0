"""Puts the species of pandas and xarray objects in one order, without importing either library.

Labels that name the same species are matched, in any order. Others go by position, with a warning
unless they merely count. They are refused only if a species that both name is out of its place.
"""

import re
import warnings
from collections.abc import Hashable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from harvestlab._errors import InputError
from harvestlab._names import exact_positions, is_counting, role_of

Labels = list[Hashable]
ROWS, COLUMNS = -2, -1
BY_POSITION = "Give both the same labels, or pass .to_numpy() to go by position"


def in_one_order(
    names: Sequence[str] | None = None, /, **arguments: Any
) -> tuple[list[Any], Sequence[str] | None]:
    """The arguments with their species in one order, and the species' names if any are known.

    The first is a matrix, whose rows set that order. The others have species along their last axis.
    """
    (title, matrix), *others = arguments.items()
    given: Labels = [] if names is None else list(names)
    matrix, rows, columns = _square_up(title, matrix, given)
    # Words name species better than numbers do, which may be only what a filter or a sort has left.
    named = sorted(filter(_are_names, (rows, columns)), key=_are_numbers)
    known = [*named, given, rows, columns]
    if named or given:
        source = title if named else "names"
        ordered = [_in_order(name, values, known, source) for name, values in others]
        return [matrix, *ordered], list(map(str, named[0] if names is None else given))
    ordered = _beside_unnamed_matrix(title, dict(others), rows or columns)
    return [matrix, *ordered], names


def in_order_of(names: Sequence[str], title: str, matrix: Any) -> Any:
    """A matrix with both its rows and its columns in the order of a table's species."""
    sides = list(filter(_are_names, (_labels(matrix, ROWS), _labels(matrix, COLUMNS))))
    orders = [_order(list(map(str, labels)), list(names)) for labels in sides]
    if len(orders) == 2 and all(orders):
        return _take(matrix, orders[1])[..., orders[0], :]
    for labels, order in zip(sides, orders, strict=True):
        if order != sorted(order):
            raise InputError(
                f"{title} has the species' names on one side only, and not in their order, so the "
                "other side's order is unknown. Put them on both its rows and its columns"
            )
        if not order:
            _check_positions(title, labels, list(names), "the table")
    return _unlabelled(matrix if any(orders) else columns_as_rows(matrix))


def columns_as_rows(values: Any) -> Any:
    """A table with the same labels on both sides gets them in the same order."""
    if order := _order(_labels(values, COLUMNS), _labels(values, ROWS)):
        return _take(values, order)
    return values


def _square_up(title: str, matrix: Any, names: Labels) -> tuple[Any, Labels, Labels]:
    """The matrix with its columns in the order of its rows, and the labels of both."""
    if _is_list_of_labelled(matrix):
        stack = [_square_up(title, one, names) for one in matrix]
        matrices, (_, rows, columns) = [one[0] for one in stack], stack[0]
        if any(one[1] != rows for one in stack):
            return matrices, [], []
        return matrices, rows, columns
    rows, columns = _labels(matrix, ROWS), _labels(matrix, COLUMNS)
    if rows and columns and len(rows) != len(columns):
        return matrix, [], []  # the caller refuses its shape
    if rows and role_of(side := str(_axes(matrix)[ROWS].name)) == "acting":
        warnings.warn(
            f"the rows of {title} are called {side!r}, but are taken as the affected species. "
            f"If they are the acting ones, pass {title}.T",
            stacklevel=2,
        )
    if _are_names(rows) and (order := _order(names, rows)) and order != sorted(order):
        raise InputError(f"names are in another order than the rows of {title}")
    if order := _order(columns, rows):
        return _take(matrix, order), rows, []
    if not rows or _counts(rows):
        if order := _order(columns, names):
            return _take(matrix, order), rows, names
    elif columns:
        _check_positions(f"the top of {title}", columns, rows, "its rows")
    return _unlabelled(matrix), rows, columns


def _in_order(name: str, values: Any, known: list[Labels], source: str) -> Any:
    """`known` has each way in which the species are labelled, the best first."""
    if _is_list_of_labelled(values):
        return [_in_order(name, one, known, source) for one in values]
    labels = _labels(values, COLUMNS)
    for species in known:
        if order := _order(labels, species):
            return _take(values, order)
    if _are_names(labels):
        _check_positions(name, labels, known[0], source)
    return _unlabelled(values)


def _check_positions(name: str, labels: Labels, species: Labels, source: str) -> None:
    """For labels that cannot be matched one for one."""
    clash = f"{name} is labelled {labels}, but the species of {source} are {species}"
    places = [exact_positions(text, _texts(species)) for text in _texts(labels)]
    misplaced = any(found and own not in found for own, found in enumerate(places))
    if len(labels) != len(species):
        # Going by position is no remedy here: a single value would be given to every species.
        raise InputError(
            f"{clash}. Give one value for each species, and a table's column as a Series"
        )
    if misplaced and not _counts(labels):
        raise InputError(f"{clash}. {BY_POSITION}")
    if not _counts(labels):
        warnings.warn(f"{clash}, so they are paired by position. {BY_POSITION}", stacklevel=2)


def _beside_unnamed_matrix(title: str, others: dict[str, Any], numbers: Labels) -> list[Any]:
    """`numbers` are pandas' default labels of the matrix, or nothing if it is a plain array."""
    unmatched: dict[str, Labels] = {}

    def matched(name: str, values: Any) -> Any:
        if _is_list_of_labelled(values):
            return [matched(f"{name}[{index}]", one) for index, one in enumerate(values)]
        labels = _labels(values, COLUMNS)
        if order := _order(labels, numbers):
            return _take(values, order)
        if _are_names(labels) and not _counts(labels):
            unmatched[name] = labels
        return _unlabelled(values)

    ordered = [matched(name, values) for name, values in others.items()]
    first = next(iter(unmatched), "")
    for name, labels in unmatched.items():
        if (order := _order(labels, unmatched[first])) and order != sorted(order):
            raise InputError(
                f"the labels of {first} and {name} differ in order, and {title} has none to "
                f"match them to. {BY_POSITION}"
            )
        if not order:
            _check_positions(name, labels, unmatched[first], first)
        elif _are_numbers(labels) and _texts(labels) != sorted(_texts(labels), key=int):
            warnings.warn(
                f"{name} is labelled {labels}, as if it had been sorted, but goes by position "
                f"because {title} has no such labels. Pass .sort_index() to undo the sorting, or "
                ".to_numpy() to keep it",
                stacklevel=2,
            )
    return ordered


def _order(labels: Labels, species: Labels) -> list[int]:
    """Where each species stands among the labels, or nothing unless they pair off one for one."""
    if len(labels) != len(species):
        return []
    if labels == species:
        return list(range(len(labels)))
    if len(set(labels)) == len(labels) and set(labels) == set(species):
        return [labels.index(one) for one in species]
    texts = _texts(labels)
    places = [exact_positions(text, texts) for text in _texts(species)]
    order = [found[0] for found in places if len(found) == 1]
    return order if len(set(order)) == len(labels) else []


def _texts(labels: Labels) -> list[str]:
    """pandas reads the code 007 as text along the top and as 7 down the side. R writes V7."""
    texts = []
    for label in labels:
        text = str(label[-1] if isinstance(label, tuple) and label else label)
        with suppress(ValueError):
            text = f"{float(re.sub(r'^[VX]', '', text)):.15g}"
        texts.append(text)
    return texts


def _are_names(labels: Labels) -> bool:
    return labels != list(range(len(labels)))


def _are_numbers(labels: Labels) -> bool:
    return all(text.isdecimal() for text in _texts(labels))


def _counts(labels: Labels) -> bool:
    return is_counting(_texts(labels))


def _axes(values: Any) -> list[Any]:
    """A pandas index for each axis, or None for an axis of xarray's that has no coordinates."""
    if hasattr(values, "iloc"):
        return list(values.axes)
    if hasattr(values, "dims") and hasattr(values, "indexes"):
        return [values.indexes.get(dimension) for dimension in values.dims]
    return []


def _labels(values: Any, axis: int) -> Labels:
    axes = _axes(values)
    return [] if len(axes) < -axis or axes[axis] is None else axes[axis].tolist()


def _is_list_of_labelled(values: Any) -> bool:
    return isinstance(values, list | tuple) and any(map(_axes, values))


def _take(values: Any, order: list[int]) -> Any:
    return np.asarray(values)[..., order]


def _unlabelled(values: Any) -> Any:
    return np.asarray(values) if _axes(values) else values
