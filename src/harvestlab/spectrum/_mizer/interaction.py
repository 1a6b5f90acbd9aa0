"""Checks a matrix of how much each predator meets each prey."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from harvestlab._arrays import Floats, checked_array
from harvestlab._errors import InputError
from harvestlab._labels import in_order_of


def checked_interaction(given: Any, names: Sequence[str]) -> Floats:
    """In the order of `names`. pandas' default labels (0, 1, 2 and so on) go by position."""
    given = in_order_of(names, "interaction", given)
    matrix, shape = checked_array("interaction", given, at_least=0), (len(names), len(names))
    if matrix.shape not in ((), shape):
        raise InputError(f"interaction has shape {matrix.shape} but must be {shape}, or one number")
    return np.broadcast_to(matrix, shape)
