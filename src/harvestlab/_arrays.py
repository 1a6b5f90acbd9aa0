"""Array types, and the checks that stand between a caller and a compiled kernel."""

import math
from collections.abc import Sequence
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from harvestlab._errors import InputError
from harvestlab._labels import columns_as_rows

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]


def checked_array(
    name: str,
    values: ArrayLike,
    *,
    shape: tuple[int, ...] | None = None,
    at_least: float = -math.inf,
    above: float = -math.inf,
    at_most: float = math.inf,
) -> Floats:
    """`values` as finite floats within the bounds, broadcast to `shape` if one is given."""
    values = columns_as_rows(values)
    try:
        given = np.asarray(values)
        array = given.astype(np.float64, casting="same_kind", copy=False)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be real numbers in a rectangular array") from error
    for wrong, rule in (
        (~np.isfinite(array), "a finite number"),
        (array < at_least, f"at least {at_least:g}"),
        (array <= above, f"above {above:g}"),
        (array > at_most, f"at most {at_most:g}"),
    ):
        if wrong.any():
            index = np.argwhere(wrong)[0].tolist()
            raise InputError(f"{name}{index or ''} is {array[tuple(index)]:g} but must be {rule}")
    try:
        return array if shape is None else np.broadcast_to(array, shape)
    except ValueError:
        raise InputError(f"{name} has shape {array.shape}, which does not fit {shape}") from None


def checked_matrices(name: str, values: ArrayLike, *, max_species: int) -> Floats:
    """`values` as one square species-by-species matrix, or a stack of them."""
    array = checked_array(name, values)
    if array.ndim < 2 or array.shape[-1] != array.shape[-2] or array.shape[-1] == 0:
        raise InputError(f"{name} has shape {array.shape} but must be square")
    if array.shape[-1] > max_species:
        raise InputError(f"{name} has {array.shape[-1]} species; the limit is {max_species}")
    return array


def checked_number(name: str, value: object, **bounds: float) -> float:
    """One finite number; `bounds` are `at_least`, `above` and `at_most`."""
    if not isinstance(value, Real):
        raise InputError(f"{name} must be one number, not {value!r}")
    return float(checked_array(name, float(value), shape=(), **bounds))


def checked_count(name: str, value: object, *, at_least: int, at_most: int) -> int:
    if not isinstance(value, Integral) or not at_least <= int(value) <= at_most:
        raise InputError(
            f"{name} is {value!r} but must be a whole number from {at_least} to {at_most:,}"
        )
    return int(value)


def checked_names(names: Sequence[str] | None, species: int) -> list[str]:
    """The species' names, or numbers in their place."""
    if names is None:
        return [f"species {index}" for index in range(species)]
    if len(names) != species:
        raise InputError(f"there are {len(names)} names for {species} species")
    return [str(name) for name in names]
