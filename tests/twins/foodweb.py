from itertools import product

import numpy as np
from scipy.optimize import minimize


def best_revenue(a, r, price, cost):
    """Works in abundances with Lagrange multipliers, where the kernel works in efforts."""
    best = 0.0
    for labels in map(np.array, product("-uF", repeat=len(r))):
        extant = labels != "-"
        if "F" not in labels:
            continue
        sub, rates, p, k = a[np.ix_(extant, extant)], r[extant], price[extant], cost[extant]
        unfished = labels[extant] == "u"
        system = np.block(
            [
                [p[:, None] * sub + sub.T * p, sub[unfished].T],
                [sub[unfished], np.zeros((unfished.sum(),) * 2)],
            ]
        )
        if np.linalg.cond(system) > 1e12:
            continue
        right = np.concatenate([sub.T @ k - p * rates, -rates[unfished]])
        n = np.linalg.solve(system, right)[: len(p)]
        effort = rates + sub @ n
        roots = np.linalg.eigvals(n[:, None] * sub)
        saddle = ((roots.imag == 0) & (roots.real > 1e-10)).any()
        if (n > 1e-10).all() and (effort[~unfished] > 1e-10).all() and not saddle:
            best = max(best, (p * n - k) @ effort)
    return best


def local_optimum(a, r, price, cost, start, unfished=None):
    """One run of SLSQP over abundances, with Eq. 9's penalty if `unfished` is given.

    Returns the objective and the revenue.
    """

    def revenue(n):
        return (price * n - cost) @ (r + a @ n)

    def loss(n):
        slope = price * (r + a @ n) + a.T @ (price * n - cost)
        if unfished is None:
            return -revenue(n), -slope
        scarcity = (0.1 * unfished / n) ** 10
        return np.log1p(scarcity).sum() - revenue(n), -10 * scarcity / (1 + scarcity) / n - slope

    found = minimize(
        loss,
        start,
        jac=True,
        method="SLSQP",
        bounds=[(1e-9, 100)] * len(r),
        constraints={"type": "ineq", "fun": lambda n: r + a @ n, "jac": lambda n: a},
        options={"ftol": 1e-12, "maxiter": 200},
    )
    feasible = (r + a @ found.x > -1e-8).all()
    return (-found.fun, revenue(found.x)) if feasible else (-np.inf, -np.inf)


def climb(a, r, step, tries, proportional, rng):
    def rarest(rates):
        return np.linalg.solve(a, -rates).min()

    for _ in range(tries):
        if rarest(r) > 0:
            break
        change = step * (2 * rng.random(len(r)) - 1)
        allowed = ((r + change) * r > 0) & ((np.abs(r + change) < 1) | (np.abs(r) >= 1))
        mutant = r * (1 + change) if proportional else np.where(allowed, r + change, r)
        r = mutant if rarest(mutant) > rarest(r) else r
    return r
