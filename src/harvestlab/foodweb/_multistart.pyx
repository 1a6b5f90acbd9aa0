"""The best peak of Eq. 9, revenue less a penalty on depleted stocks, from many starts.

It climbs from no fishing with each set of species opened first, and from scattered fished states.
"""

from libc.math cimport INFINITY
from libc.stdlib cimport calloc, free
from libc.string cimport memcmp, memset

from harvestlab._lanes cimport (
    WIDTH, every_lane, holds_in, in_lane, lane_bits, positive, set_lane)
from harvestlab.foodweb._ascent cimport Choices, Points, Problem, Vectors, advance, evaluate
from harvestlab.foodweb._matrices cimport MAX_SPECIES, Fishery, Vector, set_up

cdef enum:
    MAX_STEPS = 300

cdef double ROUGHLY = 1e-4, PRECISELY = 1e-13  # gain still expected, relative to the objective

# One lane of Points, between its turns.
cdef struct Climb:
    Vector mortality
    Vector abundance
    Vector scarcity
    double objective
    int opened  # a bit for each species that may be fished; none if the climb is not needed


cdef inline void load(Points* points, int lane, const Climb* climb, int size) noexcept nogil:
    cdef int i
    for i in range(size):
        set_lane(&points.mortality[i], lane, climb.mortality[i])
        set_lane(&points.abundance[i], lane, climb.abundance[i])
        set_lane(&points.scarcity[i], lane, climb.scarcity[i])
    set_lane(&points.objective, lane, climb.objective)


cdef inline void store(const Points* points, int lane, Climb* climb, int size) noexcept nogil:
    cdef int i
    for i in range(size):
        climb.mortality[i] = in_lane(points.mortality[i], lane)
        climb.abundance[i] = in_lane(points.abundance[i], lane)
        climb.scarcity[i] = in_lane(points.scarcity[i], lane)
    climb.objective = in_lane(points.objective, lane)


cdef void evaluate_one(const Problem* problem, Climb* climb) noexcept nogil:
    cdef Points points
    cdef int i, size = problem.fishery.size
    for i in range(size):
        points.mortality[i] = every_lane(climb.mortality[i])
    evaluate(problem, &points, size)
    store(&points, 0, climb, size)


cdef inline void ascend(const Problem* problem, Climb* climbs, Py_ssize_t count, double tolerance,
                        int size) noexcept nogil:
    """Takes each climb to its peak. A lane goes to the next as soon as its own is there."""
    cdef Points points
    cdef Vectors is_opened
    cdef Choices opened
    cdef Climb* climb_in[WIDTH]
    cdef int steps_left[WIDTH]
    cdef Climb* waiting = climbs
    cdef lane_bits climbing
    cdef int i, lane, busy = 0
    memset(&points, 0, sizeof(points))
    memset(is_opened, 0, sizeof(is_opened))
    for lane in range(WIDTH):
        climb_in[lane] = NULL
    while True:
        for lane in range(WIDTH):
            while climb_in[lane] == NULL and waiting < climbs + count:
                if waiting.opened:
                    climb_in[lane], steps_left[lane] = waiting, MAX_STEPS
                    load(&points, lane, waiting, size)
                    for i in range(size):
                        set_lane(&is_opened[i], lane, waiting.opened >> i & 1)
                    busy += 1
                waiting += 1
        if not busy:
            return
        for i in range(size):
            opened[i] = positive(is_opened[i])
        climbing = advance(problem, &points, opened, tolerance, size)
        for lane in range(WIDTH):
            if climb_in[lane] != NULL:
                steps_left[lane] -= 1
                if not (holds_in(climbing, lane) and steps_left[lane]):
                    store(&points, lane, climb_in[lane], size)
                    climb_in[lane] = NULL
                    busy -= 1


cdef void ascend_all(const Problem* problem, Climb* climbs, Py_ssize_t count,
                     double tolerance) noexcept nogil:
    # For the paper's six species the compiler is told the size, so that it unrolls the loops.
    if problem.fishery.size == 6:
        ascend(problem, climbs, count, tolerance, 6)
    else:
        ascend(problem, climbs, count, tolerance, problem.fishery.size)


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
    evaluate_one(problem, point)


cdef bint repeats_a_subset(const Climb* climbs, int opened, int size) noexcept nogil:
    """Whether the climb with one fishery fewer opened has reached the very same point."""
    cdef int i, fewer
    for i in range(size):
        fewer = opened & ~(1 << i)
        if 0 < fewer < opened and not memcmp(
                climbs[opened].mortality, climbs[fewer].mortality, size * sizeof(double)):
            return True
    return False


cdef Climb* best_peak(const Problem* problem, Climb* climbs,
                      const double[:, ::1] uniform) noexcept nogil:
    """`climbs` has room for each set of species, at the index of its bits, and then the rest."""
    cdef int size = problem.fishery.size, sets = 1 << size, everyone = sets - 1
    cdef Py_ssize_t start, count = sets + uniform.shape[0]
    cdef Climb* unfished = climbs  # the empty set, which never moves
    cdef Climb* best = unfished
    evaluate_one(problem, unfished)
    for start in range(1, sets):
        climbs[start] = unfished[0]
        climbs[start].opened = start
    ascend_all(problem, climbs, sets, ROUGHLY)
    for start in range(1, sets):
        climbs[start].opened = 0 if repeats_a_subset(climbs, start, size) else everyone

    cdef Climb walker = unfished[0]
    for start in range(sets, count):
        wander(problem, &walker, &uniform[start - sets, 0])
        if walker.objective == -INFINITY:
            walker = unfished[0]
        climbs[start] = walker
        climbs[start].opened = everyone
    ascend_all(problem, climbs, count, PRECISELY)
    for start in range(count):
        if climbs[start].opened and climbs[start].objective > best.objective:
            best = &climbs[start]
    return best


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
    cdef int i, species = interactions.shape[1]
    cdef Py_ssize_t web
    cdef Problem problem
    cdef Climb* best
    if species > MAX_SPECIES or uniform.shape[1] < species:
        raise ValueError("too many species")
    problem.weight = weight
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
                best = best_peak(&problem, climbs, uniform)
                for i in range(species):
                    mortality[web, i], abundance[web, i] = best.mortality[i], best.abundance[i]
    finally:
        free(climbs)
