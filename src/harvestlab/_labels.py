"""Matches pandas objects by their labels, without importing pandas."""

from collections.abc import Hashable, Sequence
from typing import Any

from harvestlab._errors import InputError

Labels = list[Hashable]


def in_one_order(
    names: Sequence[str] | None = None, /, **arguments: Any
) -> tuple[list[Any], Sequence[str] | None]:
    """The arguments with their species in one order, and the species' names if any are known.

    The first is a matrix, whose rows set that order. The others have species along their last
    axis. pandas' default labels (0, 1, 2 and so on) name nothing, so they go by position.
    """
    title, matrix = next(iter(arguments.items()))
    given: Labels = [] if names is None else list(names)
    if order := _order_of(title, matrix, given):
        matched = [_ordered(name, values, order, title) for name, values in arguments.items()]
        return matched, list(map(str, given or order))
    for name, values in arguments.items():
        if _same_species(_labels(values, -1), given):
            arguments[name] = _ordered(name, values, given, "names")
    _refuse_disagreement(title, arguments)
    return list(arguments.values()), None if names is None else list(map(str, given))


def columns_as_rows(values: Any) -> Any:
    """A table with the same labels on both sides gets them in the same order."""
    rows, columns = _labels(values, 0), _labels(values, -1)
    if rows != columns and _same_species(rows, columns):
        return values.take([columns.index(label) for label in rows], axis=1)
    return values


def _labels(values: Any, axis: int) -> Labels:
    return list(values.axes[axis]) if hasattr(values, "iloc") else []


def _are_names(labels: Labels) -> bool:
    return labels != list(range(len(labels)))


def _same_species(labels: Labels, others: Labels) -> bool:
    return len(set(labels)) == len(labels) == len(others) and set(labels) == set(others)


def _order_of(title: str, matrix: Any, names: Labels) -> Labels:
    """The species of the matrix's rows, if it has labels."""
    rows, columns = _labels(matrix, 0), _labels(matrix, -1)
    if _are_names(rows) or (_are_names(columns) and _same_species(rows, columns)):
        if names != rows and _same_species(names, rows):
            raise InputError(f"names are in another order than the rows of {title}")
        return rows
    if _are_names(columns):
        return names if _same_species(names, columns) else columns
    return []


def _ordered(name: str, values: Any, order: Labels, source: str) -> Any:
    labels = _labels(values, -1)
    if labels != order and _same_species(labels, order):
        return values.take([labels.index(label) for label in order], axis=values.ndim - 1)
    if labels != order and _are_names(labels):
        raise InputError(
            f"{name} is labelled {labels}, but the species of {source} are {order}. "
            "Give both the same labels, or pass .to_numpy() to go by position"
        )
    return values


def _refuse_disagreement(title: str, arguments: dict[str, Any]) -> None:
    """A matrix without labels cannot say which of two orders is its own."""
    labels = {name: _labels(values, -1) for name, values in arguments.items()}
    named = {name: tuple(found) for name, found in labels.items() if _are_names(found)}
    if len(set(named.values())) > 1:
        raise InputError(
            f"the labels of {' and '.join(named)} differ, and {title} has none to match them to"
        )
