"""Solves alpha x = 1 in one fixed order of operations; LAPACK's order depends on the CPU."""

import numpy as np

from libc.math cimport NAN, fabs


cdef bint eliminate(double* rows, Py_ssize_t size) noexcept nogil:
    """Makes [alpha | 1] upper triangular, with partial pivoting. False if it is singular."""
    cdef Py_ssize_t width = size + 1, k, i, j, pivot
    cdef double factor, largest
    for k in range(size):
        pivot, largest = k, fabs(rows[k * width + k])
        for i in range(k + 1, size):
            if fabs(rows[i * width + k]) > largest:
                pivot, largest = i, fabs(rows[i * width + k])
        if largest == 0:
            return False
        if pivot != k:
            for j in range(k, width):
                rows[k * width + j], rows[pivot * width + j] = (
                    rows[pivot * width + j], rows[k * width + j])
        for i in range(k + 1, size):
            factor = rows[i * width + k] / rows[k * width + k]
            for j in range(k + 1, width):
                rows[i * width + j] -= factor * rows[k * width + j]
    return True


def solve_for_ones(const double[:, :, :] alpha, double[:, ::1] solution):
    """Fills `solution` (community, species), with NaN where alpha is singular."""
    cdef Py_ssize_t size = alpha.shape[1], community, i, j
    cdef double[:, ::1] rows = np.empty((size, size + 1))
    cdef double remainder
    cdef bint regular
    with nogil:
        for community in range(alpha.shape[0]):
            for i in range(size):
                for j in range(size):
                    rows[i, j] = alpha[community, i, j]
                rows[i, size] = 1.0
            regular = eliminate(&rows[0, 0], size)
            for i in range(size - 1, -1, -1):
                remainder = rows[i, size]
                for j in range(i + 1, size):
                    remainder -= rows[i, j] * solution[community, j]
                solution[community, i] = remainder / rows[i, i] if regular else NAN
