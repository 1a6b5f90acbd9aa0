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
    double[3 * MAX_LEVELS] p
    Batch fishing
    Batch state
    Batch trial
    Batch slope
    Batch total


cdef void find_slope(Work* w) noexcept nogil:
    """The rate of change at `trial`."""
    cdef int level, run
    cdef double x, y, saturation
    if w.model == CHAIN:
        for run in range(RUNS):
            x = w.trial[0][run]
            w.slope[0][run] = w.p[0] + x * (w.p[1] + x * w.p[2])
        for level in range(1, w.levels):
            for run in range(RUNS):
                w.slope[level - 1][run] -= w.p[3 * level] * w.trial[level][run]
                w.slope[level][run] = (
                    w.p[3 * level + 1] * w.trial[level - 1][run] - w.p[3 * level + 2])
    else:
        for run in range(RUNS):
            x, y = w.trial[0][run], w.trial[1][run]
            saturation = 1 / (w.p[3] + x)
            w.slope[0][run] = w.p[0] - w.p[0] / w.p[1] * x - w.p[2] * y * saturation
            w.slope[1][run] = w.p[4] * x * saturation - w.p[5]
    if w.model == HOLLING_TANNER:
        for run in range(RUNS):
            w.slope[1][run] = w.p[4] * (1 - w.trial[1][run] / (w.p[5] * w.trial[0][run] + GONE))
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
    cdef Py_ssize_t first = 0, step, index
    cdef int level, run, used
    cdef double size
    if starts.shape[1] > MAX_LEVELS or parameters.shape[0] > 3 * MAX_LEVELS:
        raise ValueError("too many levels")
    w.model, w.levels = model, starts.shape[1]
    for index in range(parameters.shape[0]):
        w.p[index] = parameters[index]
    with nogil:
        while first < starts.shape[0]:
            used = min(<Py_ssize_t>RUNS, starts.shape[0] - first)
            for level in range(w.levels):
                for run in range(RUNS):
                    index = first + min(run, used - 1)
                    size = lowest[index, level] = highest[index, level] = starts[index, level]
                    w.state[level][run] = w.trial[level][run] = w.total[level][run] = size
                    w.fishing[level][run] = fishing[index, level]
            for step in range(steps - 1, -1, -1):
                take_step(&w, dt)
                if step > watched_steps:
                    continue
                for level in range(w.levels):
                    for run in range(used):
                        size, index = w.state[level][run], first + run
                        if step == watched_steps or size < lowest[index, level]:
                            lowest[index, level] = size
                        if step == watched_steps or not size <= highest[index, level]:
                            highest[index, level] = size
            first += used
