"""Active-set Newton steps up Eq. 9, revenue less a penalty on depleted stocks.

Several climbs of one web go side by side, one per lane, and none affects another.
"""

from libc.math cimport INFINITY, log

from harvestlab._lanes cimport (
    WIDTH, above, anywhere, at_least, every_lane, in_lane, lane_bits, lanes, larger, magnitude,
    nowhere, positive, set_lane, where, zero_unless)
from harvestlab.foodweb._matrices cimport MAX_SPECIES, Fishery

cdef enum:
    MAX_HALVINGS = 40

ctypedef lanes Vectors[MAX_SPECIES]
ctypedef lane_bits Choices[MAX_SPECIES]

cdef struct Problem:
    Fishery fishery
    # The rest hold the same number in every lane.
    Vectors response[MAX_SPECIES]  # of each abundance to each mortality
    Vectors curvature[MAX_SPECIES]  # minus the Hessian of revenue
    Vectors price
    Vectors cost
    Vectors depleted  # the abundance at which the penalty sets in
    lanes weight  # of the penalty

cdef struct Points:
    Vectors mortality
    Vectors abundance
    lanes objective


cdef inline void state_problem(Problem* problem, const double* price, const double* cost,
                               double weight) noexcept nogil:
    """Fills in the rest, once the fishery is set up."""
    cdef int i, j
    problem.weight = every_lane(weight)
    for i in range(problem.fishery.size):
        problem.price[i], problem.cost[i] = every_lane(price[i]), every_lane(cost[i])
        problem.depleted[i] = every_lane(0.1 * problem.fishery.unfished[i])
        for j in range(problem.fishery.size):
            problem.response[i][j] = every_lane(problem.fishery.response[i][j])
            problem.curvature[i][j] = every_lane(problem.fishery.curvature[i][j])


cdef inline lanes weighted_sum(const lanes* weights, const lanes* values, int size) noexcept nogil:
    cdef lanes total = weights[0] * values[0]
    cdef int i
    for i in range(1, size):
        total += weights[i] * values[i]
    return total


cdef inline lanes logarithm(lanes x) noexcept nogil:
    cdef int lane
    cdef lanes result = x
    for lane in range(WIDTH):
        set_lane(&result, lane, log(in_lane(x, lane)))
    return result


cdef inline lanes tenth_power(lanes x) noexcept nogil:
    cdef lanes square = x * x, fourth = square * square
    return fourth * fourth * square


cdef inline lanes objective(const Problem* problem, const Points* points, int size) noexcept nogil:
    cdef lanes revenue = every_lane(0), product = every_lane(1)
    cdef lane_bits feasible = ~nowhere(), huge
    cdef int i
    for i in range(size):
        feasible &= positive(points.abundance[i])
        # One logarithm serves all the species, unless their product might overflow.
        huge = above(product, every_lane(1e100))
        if anywhere(huge):
            revenue -= zero_unless(huge, problem.weight * logarithm(product))
            product = where(huge, every_lane(1), product)
        product *= 1 + tenth_power(problem.depleted[i] / points.abundance[i])
        revenue += points.mortality[i] * (problem.price[i] * points.abundance[i] - problem.cost[i])
    return where(feasible, revenue - problem.weight * logarithm(product), every_lane(-INFINITY))


cdef inline void differentiate(const Problem* problem, const Points* points, lanes* gradient,
                               Vectors* curvature, int size) noexcept nogil:
    """The objective's gradient, and the lower triangle of minus its Hessian."""
    cdef Vectors worth, stiffness, weighted  # worth: the objective's slope in each abundance
    cdef lanes inverse, scarcity, share, push, total
    cdef int i, j, k
    for i in range(size):
        inverse = 1 / points.abundance[i]
        scarcity = tenth_power(problem.depleted[i] * inverse)
        share = scarcity / (1 + scarcity)
        push = problem.weight * 10 * inverse * share
        worth[i] = problem.price[i] * points.mortality[i] + push
        stiffness[i] = push * inverse * (11 - 10 * share)
    for j in range(size):
        total = problem.price[j] * points.abundance[j] - problem.cost[j]
        for i in range(size):
            total += worth[i] * problem.response[i][j]
            weighted[i] = stiffness[i] * problem.response[i][j]
        gradient[j] = total
        for k in range(j + 1):
            total = problem.curvature[j][k]
            for i in range(size):
                total += weighted[i] * problem.response[i][k]
            curvature[j][k] = total


cdef inline void solve_uphill(const Vectors* curvature, const lanes* gradient,
                              const lane_bits* free, lanes* step, int size) noexcept nogil:
    """Solves curvature step = gradient by L D L' in the free fisheries. The rest get zero."""
    cdef Vectors lower[MAX_SPECIES]
    cdef Vectors scaled, inverse_pivot, partial
    cdef lanes pivot, least
    cdef int i, j, k
    for j in range(size):
        pivot, partial[j] = curvature[j][j], gradient[j]
        for k in range(j):
            scaled[k] = curvature[j][k]
            for i in range(k):
                scaled[k] -= scaled[i] * lower[k][i]
            lower[j][k] = scaled[k] * inverse_pivot[k]
            pivot -= scaled[k] * scaled[k] * inverse_pivot[k]
            partial[j] -= lower[j][k] * partial[k]
        # Where the surface curves upwards, turning the pivot over keeps the step uphill.
        least = 2e-13 * magnitude(curvature[j][j]) + 1e-100
        inverse_pivot[j] = zero_unless(free[j], every_lane(1)) / larger(magnitude(pivot), least)
    for j in range(size - 1, -1, -1):
        step[j] = partial[j] * inverse_pivot[j]
        for k in range(size - 1, j, -1):
            step[j] -= lower[k][j] * step[k]


cdef inline lanes newton_step(const Problem* problem, const Points* points,
                              const lane_bits* opened, lanes* step, int size) noexcept nogil:
    """Writes an uphill step in the opened fisheries, and returns its first-order gain."""
    cdef Vectors curvature[MAX_SPECIES]
    cdef Vectors gradient
    cdef Choices free
    cdef lane_bits blocked, again = ~nowhere()
    cdef lanes gain = every_lane(0)
    cdef int j
    differentiate(problem, points, gradient, curvature, size)
    for j in range(size):
        free[j] = opened[j] & (positive(points.mortality[j]) | positive(gradient[j]))
    while anywhere(again):
        solve_uphill(curvature, gradient, free, step, size)
        again = nowhere()
        for j in range(size):
            blocked = free[j] & positive(-step[j]) & ~positive(points.mortality[j])
            free[j] &= ~blocked
            again |= blocked
    for j in range(size):
        gain += gradient[j] * step[j]
    return gain


cdef inline lanes longest_length(const Points* points, const lanes* step, const lanes* change,
                                 lanes* closing, int size) noexcept nogil:
    """The share of the step to try. Writes which fishery that would close, or -1."""
    cdef double largest_fall = 0.7  # of an abundance, in one step
    cdef lanes excess = every_lane(1), own  # how many times too long the whole step is
    cdef int i
    for i in range(size):
        excess = larger(excess, change[i] / (-largest_fall * points.abundance[i]))
    closing[0] = every_lane(-1)
    for i in range(size):
        own = zero_unless(positive(points.mortality[i]), -step[i] / points.mortality[i])
        closing[0] = where(at_least(own, excess), every_lane(i), closing[0])
        excess = larger(excess, own)
    return 1 / excess


cdef inline lane_bits advance(const Problem* problem, Points* points, const lane_bits* opened,
                              double tolerance, int size) noexcept nogil:
    """Takes one step, halved until it gains. Returns the lanes that have further to climb.

    A climb ends when the gain still expected is within `tolerance` of the objective.
    """
    cdef Vectors step, change  # of the mortalities, and of the abundances
    cdef Points trial
    cdef lanes gain = newton_step(problem, points, opened, step, size), closing, moved, slack
    cdef lane_bits last = at_least(tolerance * magnitude(points.objective), gain)
    cdef lane_bits trying = positive(gain), climbing = nowhere(), closes, better
    cdef int i
    for i in range(size):
        change[i] = weighted_sum(problem.response[i], step, size)
    cdef lanes length = longest_length(points, step, change, &closing, size)
    for _ in range(MAX_HALVINGS):
        if not anywhere(trying):
            break
        for i in range(size):
            moved = points.mortality[i] + length * step[i]
            trial.mortality[i] = zero_unless(
                positive(moved) & positive(magnitude(closing - every_lane(i))), moved)
            trial.abundance[i] = points.abundance[i] + length * change[i]
        trial.objective = objective(problem, &trial, size)
        # Closing a fishery, or the last small step, is progress even when round-off hides the gain.
        closes = at_least(closing, every_lane(0))
        slack = zero_unless(closes | last, 1e-13 * magnitude(points.objective))
        better = trying & above(trial.objective, points.objective - slack)
        for i in range(size):
            points.mortality[i] = where(better, trial.mortality[i], points.mortality[i])
            points.abundance[i] = where(better, trial.abundance[i], points.abundance[i])
        points.objective = where(better, trial.objective, points.objective)
        climbing |= better & (closes | ~last)
        trying &= ~(better | last)
        length, closing = length / 2, every_lane(-1)
    return climbing
