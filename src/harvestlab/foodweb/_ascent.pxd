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
    double weight  # of the penalty

cdef struct Points:
    Vectors mortality
    Vectors abundance
    Vectors scarcity  # (0.1 n** / n)^10
    lanes objective


cdef inline lanes weighted_sum(const double* weights, const lanes* values,
                               int size) noexcept nogil:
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


cdef inline void evaluate(const Problem* problem, Points* points, int size) noexcept nogil:
    """Fills in all that follows from the mortalities."""
    cdef const Fishery* fishery = &problem.fishery
    cdef double depleted = 0.1  # of the unfished abundance: where the penalty sets in
    cdef lanes revenue = every_lane(0), product = every_lane(1), square, fourth
    cdef lane_bits feasible = ~nowhere(), huge
    cdef int i
    for i in range(size):
        points.abundance[i] = fishery.unfished[i] + weighted_sum(
            fishery.response[i], points.mortality, size)
        feasible &= positive(points.abundance[i])
        square = every_lane(depleted * fishery.unfished[i]) / points.abundance[i]
        square *= square
        fourth = square * square
        points.scarcity[i] = fourth * fourth * square
    for i in range(size):
        # One logarithm serves all the species, unless their product might overflow.
        huge = above(product, every_lane(1e100))
        if anywhere(huge):
            revenue -= zero_unless(huge, problem.weight * logarithm(product))
            product = where(huge, every_lane(1), product)
        product *= 1 + points.scarcity[i]
        revenue += points.mortality[i] * (
            fishery.slope[i] - weighted_sum(fishery.curvature[i], points.mortality, size) / 2)
    points.objective = where(
        feasible, revenue - problem.weight * logarithm(product), every_lane(-INFINITY))


cdef inline void differentiate(const Problem* problem, const Points* points, lanes* gradient,
                               Vectors* curvature, int size) noexcept nogil:
    """The objective's gradient, and the lower triangle of minus its Hessian."""
    cdef const Fishery* fishery = &problem.fishery
    cdef Vectors push, stiffness, weighted
    cdef lanes share, total
    cdef int i, j, k
    for i in range(size):
        share = points.scarcity[i] / (1 + points.scarcity[i])
        push[i] = problem.weight * 10 * share / points.abundance[i]
        stiffness[i] = push[i] * (11 - 10 * share) / points.abundance[i]
    for j in range(size):
        total = fishery.slope[j] - weighted_sum(fishery.curvature[j], points.mortality, size)
        for i in range(size):
            total += push[i] * fishery.response[i][j]
            weighted[i] = stiffness[i] * fishery.response[i][j]
        gradient[j] = total
        for k in range(j + 1):
            total = every_lane(fishery.curvature[j][k])
            for i in range(size):
                total += weighted[i] * fishery.response[i][k]
            curvature[j][k] = total


cdef inline void solve_uphill(const Vectors* curvature, const lanes* gradient,
                              const lane_bits* free, lanes* step, int size) noexcept nogil:
    """Solves curvature step = gradient by L D L' in the free fisheries. The rest get zero."""
    cdef Vectors lower[MAX_SPECIES]
    cdef Vectors scaled, inverse_pivot, partial
    cdef lanes total, carried, pivot, least
    cdef int i, j, k
    for j in range(size):
        for k in range(j):
            total = every_lane(0)
            for i in range(k):
                total += scaled[i] * lower[k][i]
            scaled[k] = zero_unless(free[j], curvature[j][k] - total)
            lower[j][k] = scaled[k] * inverse_pivot[k]
        total = carried = every_lane(0)
        for k in range(j):
            total += scaled[k] * lower[j][k]
            carried += lower[j][k] * partial[k]
        pivot, partial[j] = curvature[j][j] - total, gradient[j] - carried
        # Where the surface curves upwards, turning the pivot over keeps the step uphill.
        least = 1e-13 * (magnitude(curvature[j][j]) + magnitude(pivot - curvature[j][j]))
        least = larger(least, every_lane(1e-100))
        inverse_pivot[j] = zero_unless(free[j], 1 / magnitude(pivot))
        # As a branch, this rare case does not hold up the next row.
        if anywhere(free[j] & above(least, magnitude(pivot))):
            inverse_pivot[j] = zero_unless(free[j], 1 / larger(magnitude(pivot), least))
    for j in range(size - 1, -1, -1):
        total = partial[j] * inverse_pivot[j]
        for k in range(j + 1, size):
            total -= lower[k][j] * step[k]
        step[j] = total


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


cdef inline lanes longest_length(const Problem* problem, const Points* points, const lanes* step,
                                 lanes* closing, int size) noexcept nogil:
    """The share of the step to try. Writes which fishery that would close, or -1."""
    cdef double largest_fall = 0.7  # of an abundance, in one step
    cdef lanes length = every_lane(1), fall, allowed
    cdef lane_bits too_far
    cdef int i
    for i in range(size):
        fall = -weighted_sum(problem.fishery.response[i], step, size)
        allowed = largest_fall * points.abundance[i]
        length = where(above(fall * length, allowed), allowed / fall, length)
    closing[0] = every_lane(-1)
    for i in range(size):
        too_far = positive(points.mortality[i]) & at_least(-step[i] * length, points.mortality[i])
        length = where(too_far, points.mortality[i] / -step[i], length)
        closing[0] = where(too_far, every_lane(i), closing[0])
    return length


cdef inline lane_bits advance(const Problem* problem, Points* points, const lane_bits* opened,
                              double tolerance, int size) noexcept nogil:
    """Takes one step, halved until it gains. Returns the lanes that have further to climb.

    A climb ends when the gain still expected is within `tolerance` of the objective.
    """
    cdef Vectors step
    cdef Points trial
    cdef lanes gain = newton_step(problem, points, opened, step, size), closing, moved, slack
    cdef lanes length = longest_length(problem, points, step, &closing, size)
    cdef lane_bits last = at_least(tolerance * magnitude(points.objective), gain)
    cdef lane_bits trying = positive(gain), climbing = nowhere(), closes, better
    cdef int i
    for _ in range(MAX_HALVINGS):
        if not anywhere(trying):
            break
        for i in range(size):
            moved = points.mortality[i] + length * step[i]
            trial.mortality[i] = zero_unless(
                positive(moved) & positive(magnitude(closing - every_lane(i))), moved)
        evaluate(problem, &trial, size)
        # Closing a fishery is progress even when round-off hides the gain.
        closes = at_least(closing, every_lane(0))
        slack = zero_unless(closes, 1e-13 * magnitude(points.objective))
        better = trying & above(trial.objective, points.objective - slack)
        for i in range(size):
            points.mortality[i] = where(better, trial.mortality[i], points.mortality[i])
            points.abundance[i] = where(better, trial.abundance[i], points.abundance[i])
            points.scarcity[i] = where(better, trial.scarcity[i], points.scarcity[i])
        points.objective = where(better, trial.objective, points.objective)
        climbing |= better & (closes | ~last)
        trying &= ~(better | last)
        length, closing = length / 2, every_lane(-1)
    return climbing
