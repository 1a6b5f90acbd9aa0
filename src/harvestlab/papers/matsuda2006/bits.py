"""Packs a web's yes-or-no flags, such as its links, into one number that a raw table can hold."""

import numpy as np


def as_bits(flags: np.ndarray) -> np.ndarray:
    """One number for each web. Its first flag is the lowest bit."""
    flat = flags.reshape(len(flags), -1)
    return np.asarray(flat @ (1 << np.arange(flat.shape[1])))


def from_bits(number: int, *shape: int) -> np.ndarray:
    return np.asarray((number >> np.arange(np.prod(shape))) & 1, dtype=bool).reshape(shape)
