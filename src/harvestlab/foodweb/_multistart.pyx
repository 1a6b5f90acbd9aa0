"""The best peak of Eq. 9, revenue less a penalty on depleted stocks, by active-set Newton steps.

It climbs from no fishing with each set of species opened first, and from scattered fished states.
"""

from libc.math cimport INFINITY, fabs, log

from harvestlab.foodweb._matrices cimport (
    MAX_SPECIES, Factors, Fishery, Matrix, Vector, add_row, dot, set_up, solve)

cdef enum:
    MAX_ITERATIONS = 300
    MAX_HALVINGS = 40

cdef double DEPLETED = 0.1  # of the unfished abundance: where the penalty sets in
cdef double LARGEST_FALL = 0.7  # of an abundance, in one step
cdef double ROUGHLY = 1e-4, PRECISELY = 1e-13  # gain still expected, relative to the objective

cdef struct Point:
    Vector mortality
    Vector abundance
    Vector scarcity  # (0.1 n** / n)^10
    double objective

cdef struct Problem:
    Fishery fishery
    double weight


cdef void evaluate(const Problem* problem, Point* point) noexcept nogil:
    cdef const Fishery* fishery = &problem.fishery
    cdef int i, size = fishery.size
    cdef double revenue = 0, product = 1, square, fourth
    for i in range(size):
        point.abundance[i] = fishery.unfished[i] + dot(fishery.response[i], point.mortality, size)
        if not point.abundance[i] > 0:
            point.objective = -INFINITY
            return
        square = DEPLETED * fishery.unfished[i] / point.abundance[i]
        square *= square
        fourth = square * square
        point.scarcity[i] = fourth * fourth * square
        if product > 1e100:
            revenue, product = revenue - problem.weight * log(product), 1
        product *= 1 + point.scarcity[i]
        if point.mortality[i] > 0:
            revenue += point.mortality[i] * (
                fishery.slope[i] - dot(fishery.curvature[i], point.mortality, size) / 2)
    point.objective = revenue - problem.weight * log(product)


cdef double newton_step(const Problem* problem, const Point* point, int opened,
                        double* step) noexcept nogil:
    """Writes an uphill step in the opened fisheries, and returns its first-order gain."""
    cdef const Fishery* fishery = &problem.fishery
    cdef int i, j, k, rows, size = fishery.size, free = 0, blocked = 1
    cdef Vector push, stiffness, gradient, weighted
    cdef Matrix curvature
    cdef Factors factors
    cdef double share, pivot, scale
    for i in range(size):
        share = point.scarcity[i] / (1 + point.scarcity[i])
        push[i] = problem.weight * 10 * share / point.abundance[i]
        stiffness[i] = push[i] * (11 - 10 * share) / point.abundance[i]
    for j in range(size):
        gradient[j] = 0
        if opened >> j & 1:
            gradient[j] = fishery.slope[j] - dot(fishery.curvature[j], point.mortality, size)
            for i in range(size):
                gradient[j] += push[i] * fishery.response[i][j]
            if point.mortality[j] > 0 or gradient[j] > 0:
                free |= 1 << j
                for i in range(size):
                    weighted[i] = stiffness[i] * fishery.response[i][j]
                for k in range(j + 1):
                    if free >> k & 1:
                        curvature[j][k] = fishery.curvature[j][k]
                        for i in range(size):
                            curvature[j][k] += weighted[i] * fishery.response[i][k]
    while blocked:
        rows = blocked = 0
        for j in range(size):
            if free >> j & 1:
                pivot = add_row(&factors, rows, j, curvature[j], gradient[j])
                # Where the surface curves upwards, turning the pivot over keeps the step uphill.
                scale = fabs(curvature[j][j]) + fabs(pivot - curvature[j][j])
                factors.inverse_pivot[rows] = 1 / max(fabs(pivot), 1e-13 * scale, 1e-100)
                rows += 1
        solve(&factors, rows, step, size)
        for j in range(size):
            if step[j] < 0 and point.mortality[j] == 0:
                blocked |= 1 << j
        free &= ~blocked
    return dot(gradient, step, size)


cdef void ascend(const Problem* problem, Point* point, int opened, double tolerance) noexcept nogil:
    cdef int i, closing, size = problem.fishery.size
    cdef Vector step
    cdef Point trial
    cdef double gain, length, change, slack
    cdef bint last
    for _ in range(MAX_ITERATIONS):
        gain = newton_step(problem, point, opened, step)
        if not gain > 0:
            return
        last = gain <= tolerance * fabs(point.objective)
        length, closing = 1, -1
        for i in range(size):
            change = dot(problem.fishery.response[i], step, size)
            if -change * length > LARGEST_FALL * point.abundance[i]:
                length = LARGEST_FALL * point.abundance[i] / -change
        for i in range(size):
            if -step[i] * length >= point.mortality[i] > 0:
                length, closing = point.mortality[i] / -step[i], i
        for _ in range(MAX_HALVINGS):
            for i in range(size):
                trial.mortality[i] = 0 if i == closing else max(
                    0.0, point.mortality[i] + length * step[i])
            evaluate(problem, &trial)
            # Closing a fishery is progress even when round-off hides the gain.
            slack = PRECISELY * fabs(point.objective) if closing >= 0 else 0
            if trial.objective > point.objective - slack:
                break
            if last:
                return
            length, closing = length / 2, -1
        else:
            return
        point[0] = trial
        if last and closing < 0:
            return


cdef void wander(const Problem* problem, Point* point, const double* uniform) noexcept nogil:
    """Redraws each mortality in turn within the range that keeps every species (hit-and-run)."""
    cdef const Fishery* fishery = &problem.fishery
    cdef int i, j
    cdef double lowest, highest, move
    for j in range(fishery.size):
        lowest, highest = -point.mortality[j], INFINITY
        for i in range(fishery.size):
            if fishery.response[i][j] < 0:
                highest = min(highest, point.abundance[i] / -fishery.response[i][j])
            elif fishery.response[i][j] > 0:
                lowest = max(lowest, point.abundance[i] / -fishery.response[i][j])
        move = lowest + uniform[j] * (highest - lowest) if highest < INFINITY else 0
        point.mortality[j] += move
        for i in range(fishery.size):
            point.abundance[i] += move * fishery.response[i][j]
    evaluate(problem, point)


def best_peaks(
    const double[:, :, ::1] interactions,  # web, affected species, acting species
    const double[:, ::1] growth_rate,  # web, species, as are the next two
    const double[:, ::1] price,
    const double[:, ::1] cost,  # per unit of fishing mortality
    double weight,  # of the penalty
    const double[:, ::1] uniform,  # scattered start, species: numbers between 0 and 1
    double[:, ::1] mortality,  # out
    double[:, ::1] abundance,  # out
):
    """Every web must have a positive unfished equilibrium."""
    cdef int i, opened, species = interactions.shape[1], everyone = (1 << species) - 1
    cdef Py_ssize_t web, start
    cdef Problem problem
    cdef Point unfished, walker, point, best
    if species > MAX_SPECIES or uniform.shape[1] < species:
        raise ValueError("too many species")
    problem.weight = weight
    with nogil:
        for web in range(interactions.shape[0]):
            if not set_up(&problem.fishery, everyone, species, &interactions[web, 0, 0],
                          &growth_rate[web, 0], &price[web, 0], &cost[web, 0]):
                raise ValueError("singular web")
            for i in range(species):
                unfished.mortality[i] = 0
            evaluate(&problem, &unfished)
            best = walker = unfished
            for start in range(everyone + uniform.shape[0]):
                if start < everyone:
                    point, opened = unfished, start + 1
                    ascend(&problem, &point, opened, ROUGHLY)
                else:
                    wander(&problem, &walker, &uniform[start - everyone, 0])
                    if walker.objective == -INFINITY:
                        walker = unfished
                    point = walker
                ascend(&problem, &point, everyone, PRECISELY)
                if point.objective > best.objective:
                    best = point
            for i in range(species):
                mortality[web, i], abundance[web, i] = best.mortality[i], best.abundance[i]
