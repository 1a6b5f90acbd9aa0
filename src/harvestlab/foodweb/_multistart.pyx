"""The best peak of Eq. 9, revenue less a penalty on depleted stocks, from many starts.

It climbs from no fishing with each set of species opened first, and from scattered fished states.
"""

from libc.math cimport INFINITY, fabs
from libc.stdlib cimport calloc, free

from harvestlab._lanes cimport every_lane, in_lane
from harvestlab.foodweb._ascent cimport Points, Problem, objective, state_problem
from harvestlab.foodweb._climbs cimport Climb, Goal, take_turns
from harvestlab.foodweb._matrices cimport MAX_SPECIES, Fishery, dot, set_up

cdef double ROUGHLY = 1e-4, PRECISELY = 1e-13  # gain still expected, relative to the objective


cdef void ascend(const Problem* problem, Climb* climbs, Py_ssize_t count, Goal goal) noexcept nogil:
    # For the paper's six species the compiler is told the size, so that it unrolls the loops.
    if problem.fishery.size == 6:
        take_turns(problem, climbs, count, goal, 6)
    else:
        take_turns(problem, climbs, count, goal, problem.fishery.size)


cdef void evaluate(const Problem* problem, Climb* climb) noexcept nogil:
    """Fills in all that follows from the mortalities."""
    cdef const Fishery* fishery = &problem.fishery
    cdef Points points
    cdef int i, size = fishery.size
    for i in range(size):
        climb.abundance[i] = fishery.unfished[i] + dot(fishery.response[i], climb.mortality, size)
        points.mortality[i] = every_lane(climb.mortality[i])
        points.abundance[i] = every_lane(climb.abundance[i])
    climb.objective = in_lane(objective(problem, &points, size), 0)


cdef void wander(const Problem* problem, Climb* point, const double* uniform) noexcept nogil:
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


cdef bint repeats_a_subset(const Climb* climbs, int opened, double near, int size) noexcept nogil:
    """Whether a climb left a fishery unused, and ended where the climb without it did."""
    cdef int i, fished = 0
    for i in range(size):
        fished |= (climbs[opened].mortality[i] > 0) << i
    for i in range(size):
        if fabs(climbs[opened].abundance[i] / climbs[fished].abundance[i] - 1) > near:
            return False
    return 0 < fished < opened


cdef Climb* highest(Climb* climbs, Py_ssize_t count) noexcept nogil:
    cdef Climb* best = climbs
    cdef Py_ssize_t start
    for start in range(count):
        if climbs[start].objective > best.objective:
            best = &climbs[start]
    return best


cdef Climb* best_peak(const Problem* problem, Climb* climbs, const double[:, ::1] uniform,
                      double near) noexcept nogil:
    """`climbs` has room for each set of species, at the index of its bits, and then the rest."""
    cdef int size = problem.fishery.size, sets = 1 << size, everyone = sets - 1
    cdef Py_ssize_t start, count = sets + uniform.shape[0]
    cdef Climb unfished, walker
    for start in range(size):
        unfished.mortality[start] = 0
    evaluate(problem, &unfished)
    for start in range(sets):
        climbs[start] = unfished
        climbs[start].opened = start
    ascend(problem, climbs, sets, Goal(ROUGHLY, NULL, 0))
    for start in range(1, sets):
        climbs[start].opened = 0 if repeats_a_subset(climbs, start, near, size) else everyone

    walker = unfished
    for start in range(sets, count):
        wander(problem, &walker, &uniform[start - sets, 0])
        if walker.objective == -INFINITY:
            walker = unfished
        climbs[start] = walker
        climbs[start].opened = everyone

    # Most climbs lead to the same peak as the best so far, which therefore goes first.
    cdef Climb* leader = highest(climbs, sets)
    leader.opened = everyone
    ascend(problem, leader, 1, Goal(PRECISELY, NULL, 0))
    leader.opened = 0
    ascend(problem, climbs, count, Goal(PRECISELY, leader, near))
    return highest(climbs, count)


def best_peaks(
    const double[:, :, ::1] interactions,  # web, affected species, acting species
    const double[:, ::1] growth_rate,  # web, species, as are the next two
    const double[:, ::1] price,
    const double[:, ::1] cost,  # per unit of fishing mortality
    double weight,  # of the penalty
    const double[:, ::1] uniform,  # scattered start, species: numbers between 0 and 1
    double near,  # two climbs have met once each abundance differs by less than this share
    double[:, ::1] mortality,  # out
    double[:, ::1] abundance,  # out
):
    """Every web must have a positive unfished equilibrium."""
    cdef int i, species = interactions.shape[1]
    cdef Py_ssize_t web
    cdef Problem problem
    cdef Climb* best
    if species > MAX_SPECIES or uniform.shape[1] < species:
        raise ValueError("too many species")
    cdef Climb* climbs = <Climb*>calloc((1 << species) + uniform.shape[0], sizeof(Climb))
    if climbs == NULL:
        raise MemoryError()
    try:
        with nogil:
            for web in range(interactions.shape[0]):
                if not set_up(&problem.fishery, (1 << species) - 1, species,
                              &interactions[web, 0, 0], &growth_rate[web, 0], &price[web, 0],
                              &cost[web, 0]):
                    raise ValueError("singular web")
                state_problem(&problem, &price[web, 0], &cost[web, 0], weight)
                best = best_peak(&problem, climbs, uniform, near)
                for i in range(species):
                    mortality[web, i], abundance[web, i] = best.mortality[i], best.abundance[i]
    finally:
        free(climbs)
