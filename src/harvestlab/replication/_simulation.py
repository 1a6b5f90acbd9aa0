"""What a simulation is given, and what it gives back."""

import zlib
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Ints
from harvestlab._errors import InputError

BATCH_SIZE = 200


def random_stream(seed: int, *key: object) -> np.random.Generator:
    """Keyed, so that no way of dividing the work can change a result."""
    words = [zlib.crc32(str(part).encode()) for part in key]
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=words))


@dataclass(frozen=True)
class Batch:
    """Up to 200 consecutive replicates, which one call of a simulation runs.

    Attributes
    ----------
    size
        How many replicates to simulate.

    Examples
    --------
    >>> batch = Batch(3)
    >>> batch.replicate_numbers
    array([0, 1, 2])
    >>> batch.random("weather").normal(size=batch.size).shape
    (3,)
    """

    size: int
    _first: int = 0
    _seed: int = 1
    _experiment: str = ""

    @property
    def replicate_numbers(self) -> Ints:
        """The number of each replicate, which goes in the column `replicate`."""
        return np.arange(self._first, self._first + self.size)

    def random(self, *purpose: object) -> np.random.Generator:
        """A NumPy generator, the only source of chance that a simulation should use.

        Parameters
        ----------
        purpose
            Any words or numbers. The same purpose gives the same numbers again. Name the
            scenario if the paper's scenarios were independent, and leave it out if they shared
            their random numbers. Readings share streams, so they never differ by luck alone.
        """
        return random_stream(self._seed, self._experiment, self._first, *purpose)


class Rows:
    """Some rows of a raw table. A simulation yields these.

    Parameters
    ----------
    table
        The table's name. Rows of the same name are stacked, and need the same columns.
    **columns
        Numbers, yes-or-no values or text. A single value is repeated down its column, and arrays
        broadcast against each other.

    Examples
    --------
    >>> Rows("runs", replicate=[0, 1], harvest_rate=0.2, collapsed=[True, False]).table
    'runs'
    """

    def __init__(self, table: str, /, **columns: ArrayLike) -> None:
        self.table = table
        self.columns = {name: np.asarray(values) for name, values in columns.items()}
        for name in (table, *columns):
            if "/" in name:
                raise InputError(f"the name {name!r} may not contain a slash")
        shapes = {name: values.shape for name, values in self.columns.items()}
        try:
            np.broadcast_shapes(*shapes.values())
        except ValueError:
            sizes = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
            raise InputError(f"the columns of {table!r} differ in length: {sizes}") from None
        for name, values in self.columns.items():
            if values.dtype == object and not all(isinstance(v, str) for v in values.flat):
                raise InputError(
                    f"the column {name!r} should hold only numbers or only text; write a missing "
                    "number as NaN, not None"
                )
