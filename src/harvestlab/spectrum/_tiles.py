"""Lays out matrices of feeding preferences in the order in which the kernel reads them.

The kernel sums weighted rows, over a strip of 16 columns and a block of 4 rows at a time. Where a
strip and a block cross, it reads four tiles of 4 x 4 that lie side by side in memory.
"""

import math
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Flags, Floats, Ints

STRIP = 16
TILE = 16  # numbers in a tile


@dataclass(frozen=True)
class Tiles:
    """Block b of a strip starts at `values[origin + b * step]`.

    `origin`, `first` and `stop` are by diet and strip. Blocks outside first to stop are empty.
    """

    values: Floats
    step: int
    origin: Ints
    first: Ints
    stop: Ints


def _counts(rows: int, columns: int) -> tuple[int, int]:
    """Of blocks and of strips."""
    return math.ceil(rows / 4), math.ceil(columns / STRIP)


def _filled_range(filled: Flags) -> tuple[Ints, Ints]:
    """The first filled block and one past the last, or two zeros if none is filled."""
    stop = filled.shape[-1] - filled[..., ::-1].argmax(axis=-1)
    return filled.argmax(axis=-1), np.where(filled.any(axis=-1), stop, 0)


def tile_matrices(matrices: Floats) -> Tiles:
    """Any matrices, as (diet, row, column)."""
    diets, rows, columns = matrices.shape
    blocks, strips = _counts(rows, columns)
    whole = np.pad(matrices, [(0, 0), (0, 4 * blocks - rows), (0, STRIP * strips - columns)])
    tiles = whole.reshape(diets, blocks, 4, strips, 4, 4).transpose(0, 3, 1, 4, 2, 5).copy()
    origin = np.arange(diets * strips).reshape(diets, strips) * blocks * 4 * TILE
    filled = np.asarray(tiles.any(axis=(3, 4, 5)))
    return Tiles(tiles.ravel(), 4 * TILE, origin, *_filled_range(filled))


def tile_diagonals(diagonals: Floats, rows: int) -> Tiles:
    """Matrices whose entry (row, column) is `diagonals[diet, column - row + rows - 1]`.

    Their tiles repeat along each diagonal, so a diet's tiles fit the processor's first cache.
    """
    diets, columns = len(diagonals), diagonals.shape[1] - rows + 1
    blocks, strips = _counts(rows, columns)
    whole = np.pad(diagonals, [(0, 0), (4 * blocks - rows, STRIP * strips - columns)])
    tile, row, column = np.ogrid[: blocks + 4 * strips - 1, :4, :4]
    tiles = whole[:, 4 * tile + column - row + 3]
    strip, block, across = np.ogrid[:strips, :blocks, :4]
    read = 4 * strip + blocks - 1 - block + across
    origin = (np.arange(diets)[:, None] * tiles.shape[1] + read[:, 0, 0]) * TILE
    filled = np.ascontiguousarray(np.asarray(tiles.any(axis=(2, 3)))[:, read].any(axis=3))
    return Tiles(tiles.ravel(), -TILE, origin, *_filled_range(filled))
