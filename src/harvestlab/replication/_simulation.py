"""Random streams, keyed so that no way of dividing the work can change a result."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Ints

BLOCK_SIZE = 200


def random_stream(seed: int, *key: object) -> np.random.Generator:
    words = [zlib.crc32(str(part).encode()) for part in key]
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=words))


@dataclass(frozen=True)
class Block:
    """Consecutive replicates of one experiment: the unit that is simulated in one go.

    The reading is not in the key, so readings differ by their settings and not by luck.
    """

    seed: int
    experiment: str
    first: int
    size: int

    @property
    def replicates(self) -> Ints:
        return np.arange(self.first, self.first + self.size)

    def rng(self, *purpose: object) -> np.random.Generator:
        return random_stream(self.seed, self.experiment, self.first, *purpose)


def blocks(seed: int, experiment: str, replicates: range) -> Iterator[Block]:
    for first in replicates[::BLOCK_SIZE]:
        yield Block(seed, experiment, first, min(BLOCK_SIZE, replicates.stop - first))
