"""Solves alpha x = 1 in one fixed order of operations; LAPACK's order depends on the CPU."""

from harvestlab._simd import aligned_zeros

from libc.math cimport INFINITY, NAN

from harvestlab._lanes cimport (
    WIDTH, above, anywhere, every_lane, gather, in_lane, lane_bits, lanes, magnitude, where)


cdef inline lanes raise_pivot(lanes* column, const lane_bits* swaps, Py_ssize_t k,
                              Py_ssize_t size) noexcept nogil:
    """Swaps row k with each chosen row below it in turn, and returns what ends up in it."""
    cdef lanes held = column[k], entry
    cdef Py_ssize_t i
    for i in range(k + 1, size):
        entry = column[i]
        column[i] = where(swaps[i], held, entry)
        held = where(swaps[i], entry, held)
    column[k] = held
    return held


cdef void solve(lanes* columns, lane_bits* swaps, Py_ssize_t size) noexcept nogil:
    """Gaussian elimination of [alpha | 1] with partial pivoting. The last column becomes x."""
    cdef Py_ssize_t k, i, j
    cdef lanes* factors
    cdef lanes* column
    cdef lanes* x = columns + size * size
    cdef lanes largest, pivot, remainder
    cdef bint swapping
    for k in range(size - 1):
        factors = columns + k * size
        largest = magnitude(factors[k])
        for i in range(k + 1, size):
            swaps[i] = above(magnitude(factors[i]), largest)
            largest = where(swaps[i], magnitude(factors[i]), largest)
        # Species limit themselves most, so the first rows seldom need a swap.
        swapping = anywhere(above(largest, magnitude(factors[k])))
        pivot = raise_pivot(factors, swaps, k, size) if swapping else factors[k]
        for i in range(k + 1, size):
            factors[i] /= pivot
        for j in range(k + 1, size + 1):
            column = columns + j * size
            pivot = raise_pivot(column, swaps, k, size) if swapping else column[k]
            for i in range(k + 1, size):
                column[i] -= factors[i] * pivot
    for i in range(size - 1, -1, -1):
        remainder = x[i]
        for j in range(i + 1, size):
            remainder -= columns[j * size + i] * x[j]
        x[i] = remainder / columns[i * size + i]


def solve_for_ones(const double[:, :, ::1] alpha, double[:, ::1] solution):
    """Fills `solution` (community, species), with NaN where alpha is singular."""
    cdef Py_ssize_t size = alpha.shape[1], first = 0, i, j
    # The columns of alpha, then one for x, and one for the swaps.
    cdef double[::1] memory = aligned_zeros(WIDTH * size * (size + 2))
    cdef lanes* columns = <lanes*>&memory[0]
    cdef lanes* x = columns + size * size
    cdef const double* matrices[WIDTH]
    cdef lane_bits regular
    cdef int lane, used
    with nogil:
        while first < alpha.shape[0]:
            used = min(<Py_ssize_t>WIDTH, alpha.shape[0] - first)
            for lane in range(WIDTH):
                matrices[lane] = &alpha[first + min(lane, used - 1), 0, 0]
            for i in range(size):
                for j in range(size):
                    columns[j * size + i] = gather(matrices, i * size + j)
                x[i] = every_lane(1)
            solve(columns, <lane_bits*>(x + size), size)
            # Every other species enters the first, so any division by zero shows there.
            regular = above(every_lane(INFINITY), magnitude(x[0]))
            for i in range(size):
                x[i] = where(regular, x[i], every_lane(NAN))
                for lane in range(used):
                    solution[first + lane, i] = in_lane(x[i], lane)
            first += used
