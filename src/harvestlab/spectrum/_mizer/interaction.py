"""Checks a matrix of how much each predator meets each prey."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from harvestlab._arrays import Floats, checked_array
from harvestlab._errors import InputError


def checked_interaction(given: Any, names: Sequence[str]) -> Floats:
    """In the order of `names`. pandas' default labels (0, 1, 2 and so on) go by position."""
    if hasattr(given, "iloc"):
        named = {
            axis: labels
            for axis, labels in enumerate(map(list, given.axes))
            if labels != list(range(len(labels)))
        }
        for axis, labels in named.items():
            texts = list(map(str, labels))
            if sorted(texts) != sorted(names):
                raise InputError(
                    f"interaction is labelled {labels}, but the species are {list(names)}. "
                    "Give both the same labels, or pass .to_numpy() to go by position"
                )
            if len(named) == 1 and texts != list(names):
                raise InputError(
                    "interaction is labelled on one side only, and not in the species' order, so "
                    "the other side's order is unknown. Label both its rows and its columns"
                )
            given = given.take([texts.index(name) for name in names], axis=axis)
        given = given.to_numpy()
    matrix, shape = checked_array("interaction", given, at_least=0), (len(names), len(names))
    if matrix.shape not in ((), shape):
        raise InputError(f"interaction has shape {matrix.shape} but must be {shape}, or one number")
    return np.broadcast_to(matrix, shape)
