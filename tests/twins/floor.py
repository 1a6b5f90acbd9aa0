"""The floored optimum by brute force: every set of constraints is tried as equations."""

from itertools import combinations

import numpy as np


def greatest_revenue(interactions, growth_rate, price, cost, floor):
    species = len(price)
    unfished = np.linalg.solve(interactions, -growth_rate)
    # Constraints are rows @ n >= least, and revenue is (price n - cost) . (growth_rate + A n).
    rows = np.vstack([interactions, np.eye(species)])
    least = np.concatenate([-growth_rate, floor * unfished])
    curvature = price[:, None] * interactions + (price[:, None] * interactions).T
    slope = price * growth_rate - cost @ interactions
    best = 0.0
    for count in range(species + 1):
        for active in map(list, combinations(range(2 * species), count)):
            system = np.block(
                [[curvature, rows[active].T], [rows[active], np.zeros((count, count))]]
            )
            stocks = np.linalg.lstsq(system, np.concatenate([-slope, least[active]]))[0][:species]
            if (rows @ stocks >= least - 1e-10).all():
                best = max(best, (price * stocks - cost) @ (growth_rate + interactions @ stocks))
    return best
