"""Takes many climbs up Eq. 9 to their peaks, by giving each a turn in a lane."""

from libc.string cimport memset

from harvestlab._lanes cimport (
    WIDTH, above, every_lane, holds_in, in_lane, lane_bits, magnitude, positive, set_lane)
from harvestlab.foodweb._ascent cimport Choices, Points, Problem, Vectors, advance
from harvestlab.foodweb._matrices cimport Vector

cdef enum:
    MAX_STEPS = 3000  # a dozen are usual, but a slight penalty can take hundreds

# One lane of Points, between its turns.
cdef struct Climb:
    Vector mortality
    Vector abundance
    double objective
    int opened  # a bit for each species that may be fished; none if the climb is not needed

# When a climb ends.
cdef struct Goal:
    double tolerance  # the gain still expected, relative to the objective
    const Climb* known  # a peak that need not be climbed again, or NULL
    double near  # a climb is on that peak once each abundance is within this share of the peak's


cdef inline void load(Points* points, int lane, const Climb* climb, int size) noexcept nogil:
    cdef int i
    for i in range(size):
        set_lane(&points.mortality[i], lane, climb.mortality[i])
        set_lane(&points.abundance[i], lane, climb.abundance[i])
    set_lane(&points.objective, lane, climb.objective)


cdef inline void store(const Points* points, int lane, Climb* climb, int size) noexcept nogil:
    cdef int i
    for i in range(size):
        climb.mortality[i] = in_lane(points.mortality[i], lane)
        climb.abundance[i] = in_lane(points.abundance[i], lane)
    climb.objective = in_lane(points.objective, lane)


cdef inline lane_bits off_known_peak(const Points* points, Goal goal, int size) noexcept nogil:
    cdef lane_bits off = above(points.objective, every_lane(goal.known.objective))
    cdef int i
    for i in range(size):
        off |= above(magnitude(points.abundance[i] - goal.known.abundance[i]),
                     every_lane(goal.near * goal.known.abundance[i]))
    return off


cdef inline void take_turns(const Problem* problem, Climb* climbs, Py_ssize_t count, Goal goal,
                            int size) noexcept nogil:
    """A lane goes to the next climb as soon as its own has ended."""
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
        climbing = advance(problem, &points, opened, goal.tolerance, size)
        if goal.known != NULL:
            climbing &= off_known_peak(&points, goal, size)
        for lane in range(WIDTH):
            if climb_in[lane] != NULL:
                steps_left[lane] -= 1
                if not (holds_in(climbing, lane) and steps_left[lane]):
                    store(&points, lane, climb_in[lane], size)
                    climb_in[lane] = NULL
                    busy -= 1
