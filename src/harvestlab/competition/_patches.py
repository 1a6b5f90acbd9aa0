"""Patches, and dispersal among them (Eqs. 2 and 3 of Enberg & Kaitala)."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._simd import fastest_build
from harvestlab.competition import _ricker

Layout = Literal["random", "line", "equidistant"]
LOG2_E = 1.4426950408889634


@dataclass(frozen=True)
class Landscape:
    """Where the patches lie, and how individuals move among them.

    `emigration` (m) leaves each patch per step and settles in proportion to
    exp(-`distance_decay` d). `random` scatters the patches in a square of side `extent`, and
    `line` spaces them evenly over that length.
    """

    patches: int
    emigration: float
    distance_decay: float
    layout: Layout
    extent: float

    def dispersal(self, places: Floats) -> Floats:
        """Shares (n, destination, origin), given uniform random numbers (n, patches, 2)."""
        stay = np.eye(self.patches)
        if self.patches == 1:
            return np.ones((len(places), 1, 1))
        distance = np.where(stay, np.inf, self._distances(places))
        # Measured from the nearest neighbour, so that far-flung patches cannot all underflow.
        farther = np.where(stay, 0.0, distance - distance.min(axis=1, keepdims=True))
        weight = np.ascontiguousarray(-self.distance_decay * LOG2_E * farther)
        fastest_build(_ricker).exp2_in_place(weight.reshape(-1))
        weight *= 1.0 - stay
        total = sum(weight[:, destination, None] for destination in range(self.patches))
        return np.asarray((1.0 - self.emigration) * stay + self.emigration * weight / total)

    def _distances(self, places: Floats) -> Floats:
        if self.layout == "equidistant":
            return np.ones((len(places), self.patches, self.patches))
        x, y = self.extent * places[..., 0], self.extent * places[..., 1]
        if self.layout == "line":
            x[:], y[:] = np.linspace(0, self.extent, self.patches), 0.0
        across, along = x[:, :, None] - x[:, None, :], y[:, :, None] - y[:, None, :]
        return np.asarray(np.sqrt(across * across + along * along))
