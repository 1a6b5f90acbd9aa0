"""Classical Runge-Kutta steps for many runs side by side. Callers check the shapes."""

from libc.math cimport fabs

cdef enum:
    MAX_LEVELS = 5
    RUNS = 32  # advanced together, so that the compiler can vectorise across them

cdef enum:  # `kernel_code` in _models.py, whose fields give the order of the parameters
    CHAIN, ROSENZWEIG_MACARTHUR, HOLLING_TANNER

cdef double GONE = 1e-100  # arithmetic on far smaller numbers is very slow

ctypedef double Batch[MAX_LEVELS][RUNS]

cdef struct Work:
    int model, levels
    double[3 * MAX_LEVELS] parameters
    Batch fishing
    Batch state
    Batch trial
    Batch slope
    Batch total


cdef inline void chain_growth(Work* w) noexcept nogil:
    """The parameters are three of the prey's polynomial, and then three for each consumer."""
    cdef double constant = w.parameters[0], linear = w.parameters[1], square = w.parameters[2]
    cdef double attack, gain, mortality, prey
    cdef int level, run
    for run in range(RUNS):
        prey = w.trial[0][run]
        w.slope[0][run] = constant + prey * (linear + prey * square)
    for level in range(1, w.levels):
        attack = w.parameters[3 * level]
        gain = w.parameters[3 * level + 1]
        mortality = w.parameters[3 * level + 2]
        for run in range(RUNS):
            w.slope[level - 1][run] -= attack * w.trial[level][run]
            w.slope[level][run] = gain * w.trial[level - 1][run] - mortality


cdef inline void saturating_growth(Work* w) noexcept nogil:
    """Rosenzweig-MacArthur's. Holling-Tanner's prey grows in the same way."""
    cdef double growth_rate = w.parameters[0], capacity = w.parameters[1]
    cdef double attack = w.parameters[2], half_saturation = w.parameters[3]
    cdef double gain = w.parameters[4], mortality = w.parameters[5]
    cdef double prey, predator, saturation
    cdef int run
    for run in range(RUNS):
        prey, predator = w.trial[0][run], w.trial[1][run]
        saturation = 1 / (half_saturation + prey)
        w.slope[0][run] = (
            growth_rate - growth_rate / capacity * prey - attack * predator * saturation)
        w.slope[1][run] = gain * prey * saturation - mortality


cdef inline void logistic_predator_growth(Work* w) noexcept nogil:
    """Holling-Tanner's, in place of the predator's growth above."""
    cdef double growth_rate = w.parameters[4], predators_per_prey = w.parameters[5]
    cdef int run
    for run in range(RUNS):
        w.slope[1][run] = growth_rate * (
            1 - w.trial[1][run] / (predators_per_prey * w.trial[0][run] + GONE))


cdef void find_slope(Work* w) noexcept nogil:
    """The rate of change at `trial`: growth per head, less fishing, times the size."""
    cdef int level, run
    if w.model == CHAIN:
        chain_growth(w)
    else:
        saturating_growth(w)
    if w.model == HOLLING_TANNER:
        logistic_predator_growth(w)
    for level in range(w.levels):
        for run in range(RUNS):
            w.slope[level][run] -= w.fishing[level][run]
            w.slope[level][run] *= w.trial[level][run]


cdef void take_step(Work* w, double dt) noexcept nogil:
    cdef double[3] reach = [dt / 2, dt / 2, dt]
    cdef double[3] weight = [dt / 6, dt / 3, dt / 3]
    cdef int stage, level, run
    cdef double size
    for stage in range(3):
        find_slope(w)
        for level in range(w.levels):
            for run in range(RUNS):
                w.total[level][run] += weight[stage] * w.slope[level][run]
                w.trial[level][run] = w.state[level][run] + reach[stage] * w.slope[level][run]
    find_slope(w)
    for level in range(w.levels):
        for run in range(RUNS):
            size = w.total[level][run] + dt / 6 * w.slope[level][run]
            size = 0 if fabs(size) < GONE else size
            w.state[level][run] = w.trial[level][run] = w.total[level][run] = size


def integrate(
    int model,
    const double[::1] parameters,
    const double[:, :] starts,  # run, level, as are all the arrays below
    const double[:, :] fishing,
    double dt,
    Py_ssize_t steps,
    Py_ssize_t watched_steps,
    double[:, ::1] lowest,  # out
    double[:, ::1] highest,  # out
):
    cdef Work w
    cdef Py_ssize_t first = 0, steps_left, index
    cdef int level, run, used
    cdef double size
    if starts.shape[1] > MAX_LEVELS or parameters.shape[0] > 3 * MAX_LEVELS:
        raise ValueError("too many levels")
    w.model, w.levels = model, starts.shape[1]
    for index in range(parameters.shape[0]):
        w.parameters[index] = parameters[index]
    with nogil:
        while first < starts.shape[0]:
            used = min(<Py_ssize_t>RUNS, starts.shape[0] - first)
            for level in range(w.levels):
                for run in range(RUNS):
                    index = first + min(run, used - 1)
                    size = lowest[index, level] = highest[index, level] = starts[index, level]
                    w.state[level][run] = w.trial[level][run] = w.total[level][run] = size
                    w.fishing[level][run] = fishing[index, level]
            for steps_left in range(steps - 1, -1, -1):
                take_step(&w, dt)
                if steps_left > watched_steps:
                    continue
                for level in range(w.levels):
                    for run in range(used):
                        size, index = w.state[level][run], first + run
                        if steps_left == watched_steps or size < lowest[index, level]:
                            lowest[index, level] = size
                        if steps_left == watched_steps or not size <= highest[index, level]:
                            highest[index, level] = size
            first += used
