"""The food web in plain NumPy and SciPy: what the kernels compute, written to be read.

Nothing that a user runs comes here. The tests hold the kernels to these equations, whose numbers
are those of Matsuda & Abrams (2006).

Everything is for one web. `a[i, j]` is the effect of species j on species i, r the growth rates and
n the abundances. Effort is counted as the mortality q e that it causes, so `cost` is c / q.
"""

from itertools import combinations, product

import numpy as np
from scipy.optimize import minimize

from harvestlab._arrays import Flags, Floats

ROUND_OFF = 1e-10


def sustaining_effort(a: Floats, r: Floats, n: Floats) -> Floats:
    """Eq. 1, dn_i/dt = (r_i + sum_j a_ij n_j - q_i e_i) n_i, stands still at this q e."""
    return r + a @ n


def unfished_abundances(a: Floats, r: Floats) -> Floats:
    """Eq. 2, n = -A^-1 (r - q e), without effort. It is n** in Eq. 9."""
    return np.asarray(np.linalg.solve(a, -r))


def is_saddle(a: Floats, n: Floats) -> bool:
    """Eq. 3's community matrix, a_ij n_i, has a real and positive eigenvalue."""
    roots = np.linalg.eigvals(n[:, None] * a)
    return bool(((roots.imag == 0) & (roots.real > ROUND_OFF)).any())


def revenue(a: Floats, r: Floats, price: Floats, cost: Floats, n: Floats) -> float:
    """Eq. 5: Y = sum_i (q_i p_i n_i - c_i) e_i, under the efforts that sustain n."""
    return float((price * n - cost) @ sustaining_effort(a, r, n))


def penalty(n: Floats, unfished: Floats) -> float:
    """What Eq. 9 takes from Y: sum_i log(1 + (0.1 n**_i / n_i)^10)"""
    return float(np.log1p((0.1 * unfished / n) ** 10).sum())


def best_revenue(a: Floats, r: Floats, price: Floats, cost: Floats) -> float:
    """The unconstrained optimum, by trying every species as extinct, unfished or fished.

    This works in abundances, where the kernel works in efforts.
    """
    best = 0.0
    for states in map(np.array, product(["extinct", "unfished", "fished"], repeat=len(r))):
        extant = states != "extinct"
        if "fished" in states:
            # Eq. 7: the extant species make a web of their own.
            web = a[np.ix_(extant, extant)], r[extant], price[extant], cost[extant]
            best = max(best, _revenue_of_case(*web, fished=states[extant] == "fished"))
    return best


def _revenue_of_case(a: Floats, r: Floats, price: Floats, cost: Floats, fished: Flags) -> float:
    """Eq. 6a for the fished species, with no effort on the others. 0 if that cannot be had."""
    system, right = _level_point_equations(a, r, price, cost, a[~fished], -r[~fished])
    if np.linalg.cond(system) > 1e12:
        return 0.0
    n = np.asarray(np.linalg.solve(system, right)[: len(r)])
    feasible = (n > ROUND_OFF).all() and (sustaining_effort(a, r, n)[fished] > ROUND_OFF).all()
    return revenue(a, r, price, cost, n) if feasible and not is_saddle(a, n) else 0.0


def _level_point_equations(
    a: Floats, r: Floats, price: Floats, cost: Floats, rows: Floats, values: Floats
) -> tuple[Floats, Floats]:
    """For where Y is level among the n with rows @ n = values.

    Y is quadratic in n, so they are linear. The unknowns are n and then Lagrange's multipliers.
    """
    curvature = price[:, None] * a + (price[:, None] * a).T
    slope_at_zero = price * r - cost @ a
    system = np.block([[curvature, rows.T], [rows, np.zeros((len(rows), len(rows)))]])
    return system, np.concatenate([-slope_at_zero, values])


def best_revenue_above_floor(
    a: Floats, r: Floats, price: Floats, cost: Floats, floor: float
) -> float:
    """The floored optimum, which is not in the paper, with each set of limits tried in turn."""
    species = len(r)
    # The limits are rows @ n >= least: no effort is negative, and no stock is below its floor.
    rows = np.vstack([a, np.eye(species)])
    least = np.concatenate([-r, floor * unfished_abundances(a, r)])
    best = 0.0
    for count in range(species + 1):
        for active in map(list, combinations(range(2 * species), count)):
            system, right = _level_point_equations(a, r, price, cost, rows[active], least[active])
            n = np.asarray(np.linalg.lstsq(system, right)[0][:species])
            if (rows @ n >= least - ROUND_OFF).all():
                best = max(best, revenue(a, r, price, cost, n))
    return best


def local_optimum(
    a: Floats, r: Floats, price: Floats, cost: Floats, start: Floats, unfished: Floats | None = None
) -> tuple[float, float]:
    """One run of SciPy's SLSQP over abundances: of Eq. 9 if `unfished` is given, else of Eq. 5.

    Returns that objective and the revenue, or minus infinity if it ends at a negative effort.
    """

    def loss_and_slope(n: Floats) -> tuple[float, Floats]:
        loss = -revenue(a, r, price, cost, n)
        slope = -price * sustaining_effort(a, r, n) - a.T @ (price * n - cost)
        if unfished is None:
            return loss, slope
        scarcity = (0.1 * unfished / n) ** 10
        return loss + penalty(n, unfished), slope - 10 * scarcity / (1 + scarcity) / n

    found = minimize(  # type: ignore[call-overload]
        loss_and_slope,
        start,
        jac=True,
        method="SLSQP",
        bounds=[(1e-9, 100)] * len(r),
        constraints={"type": "ineq", "fun": lambda n: r + a @ n, "jac": lambda _: a},
        options={"ftol": 1e-12, "maxiter": 200},
    )
    if not (sustaining_effort(a, r, found.x) > -1e-8).all():
        return -np.inf, -np.inf
    return -found.fun, revenue(a, r, price, cost, found.x)


def climb(
    a: Floats, r: Floats, step: float, tries: int, proportional: bool, rng: np.random.Generator
) -> Floats:
    """The paper's search for growth rates at which all species coexist unfished.

    A mutant r is kept if it raises the least abundance of Eq. 2. The paper does not say how r
    mutates. Here each rate changes by up to `step`, or by up to that share of itself.
    """
    for _ in range(tries):
        rarest = unfished_abundances(a, r).min()
        if rarest > 0:
            break
        change = step * (2 * rng.random(len(r)) - 1)
        if proportional:
            mutant = r * (1 + change)
        else:
            keeps_sign = (r + change) * r > 0
            stays_in_range = (np.abs(r + change) < 1) | (np.abs(r) >= 1)
            mutant = np.where(keeps_sign & stays_in_range, r + change, r)
        if unfished_abundances(a, mutant).min() > rarest:
            r = mutant
    return r
