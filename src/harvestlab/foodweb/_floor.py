"""The greatest revenue with every stock at or above a share of its unfished size."""

import numpy as np

from harvestlab.foodweb import _faces
from harvestlab.foodweb._optima import Harvests, Webs


def maximise_above_floor(web: Webs, floor: float) -> Harvests:
    """For a batch of one web, whose stocks are bounded. Of tied optima, the least fished."""
    unfished = web.unfished[0]
    species = len(unfished)
    # Stocks are shares of their unfished size, and rates and money are scaled to about 1, so the
    # kernel meets the same numbers in any units. At shares u, mortality is effects @ (u - 1).
    effects = web.interactions[0] * unfished
    pace = np.abs(effects).max(axis=1)
    worth, cost = web.price[0] * unfished * pace, web.cost[0] * pace
    money = worth.max() or 1.0
    slopes = effects / pace[:, None]
    at_floor = np.concatenate([slopes.sum(axis=1) * (floor - 1), np.zeros(species)])
    slacks = np.repeat([0.0, 1 - floor], species)
    if worth.any():
        rows = np.column_stack([at_floor, np.vstack([slopes, np.eye(species)])])
        _faces.best_point(rows, (worth * floor - cost) / money, worth / money, pace, slacks)
    mortality, above_floor = slacks.reshape(2, 1, species)
    return Harvests(web, mortality * pace, (floor + above_floor) * unfished)
