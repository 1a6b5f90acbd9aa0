"""Solves alpha x = 1 in one fixed order of operations; LAPACK's order depends on the CPU."""

from libc.math cimport NAN, isfinite
from libc.stdlib cimport free

from harvestlab._lanes cimport WIDTH, allocate, every_lane, lanes, swap_if_larger

cdef union Cell:
    lanes vector
    double lane[WIDTH]


cdef void solve(Cell* rows, Py_ssize_t size) noexcept nogil:
    """Gaussian elimination of [alpha | 1] with partial pivoting. The last column becomes x."""
    cdef Py_ssize_t width = size + 1, k, i, j
    cdef Cell* pivot_row
    cdef Cell* row
    cdef lanes challenger, holder, factor, remainder
    for k in range(size):
        pivot_row = rows + k * width
        for i in range(k + 1, size):
            row = rows + i * width
            challenger, holder = row[k].vector, pivot_row[k].vector
            for j in range(k, width):
                swap_if_larger(challenger, holder, &row[j].vector, &pivot_row[j].vector)
        for i in range(k + 1, size):
            row = rows + i * width
            factor = row[k].vector / pivot_row[k].vector
            for j in range(k + 1, width):
                row[j].vector -= factor * pivot_row[j].vector
    for i in range(size - 1, -1, -1):
        row = rows + i * width
        remainder = row[size].vector
        for j in range(i + 1, size):
            remainder -= row[j].vector * rows[j * width + size].vector
        row[size].vector = remainder / row[i].vector


def solve_for_ones(const double[:, :, ::1] alpha, double[:, ::1] solution):
    """Fills `solution` (community, species), with NaN where alpha is singular."""
    cdef Py_ssize_t size = alpha.shape[1], width = size + 1, first = 0, i, j
    cdef Cell* rows = <Cell*>allocate(size * width)
    cdef int lane, used
    cdef bint regular
    with nogil:
        while first < alpha.shape[0]:
            used = min(<Py_ssize_t>WIDTH, alpha.shape[0] - first)
            for i in range(size):
                for lane in range(used):
                    for j in range(size):
                        rows[i * width + j].lane[lane] = alpha[first + lane, i, j]
                rows[i * width + size].vector = every_lane(1)
            solve(rows, size)
            for lane in range(used):
                # Every other species enters the first, so any division by zero shows there.
                regular = isfinite(rows[size].lane[lane])
                for i in range(size):
                    solution[first + lane, i] = (
                        rows[i * width + size].lane[lane] if regular else NAN)
            first += used
    free(rows)
