"""Algebra on one small matrix. At this size a call to LAPACK costs more than the arithmetic."""

from libc.math cimport fabs

cdef enum:
    MAX_SPECIES = 14

ctypedef double Vector[MAX_SPECIES]
ctypedef double Matrix[MAX_SPECIES][MAX_SPECIES]


cdef inline bint invert(Matrix matrix, int size) noexcept nogil:
    """Gauss-Jordan in place. False if a pivot is lost in its column's round-off."""
    cdef int i, j, k, pivot
    cdef int swapped_with[MAX_SPECIES]
    cdef Vector negligible
    cdef double factor
    for j in range(size):
        negligible[j] = 0
        for i in range(size):
            negligible[j] = max(negligible[j], 1e-12 * fabs(matrix[i][j]))
    for k in range(size):
        pivot = k
        for i in range(k + 1, size):
            if fabs(matrix[i][k]) > fabs(matrix[pivot][k]):
                pivot = i
        if not fabs(matrix[pivot][k]) > negligible[k]:
            return False
        swapped_with[k] = pivot
        factor = 1 / matrix[pivot][k]
        matrix[pivot][k] = 1
        for j in range(size):
            matrix[pivot][j], matrix[k][j] = matrix[k][j], matrix[pivot][j] * factor
        for i in range(size):
            if i != k:
                factor, matrix[i][k] = matrix[i][k], 0
                for j in range(size):
                    matrix[i][j] -= factor * matrix[k][j]
    for k in range(size - 1, -1, -1):
        pivot = swapped_with[k]
        for i in range(size):
            matrix[i][k], matrix[i][pivot] = matrix[i][pivot], matrix[i][k]
    return True


cdef inline double dot(const double* left, const double* right, int size) noexcept nogil:
    cdef double total = 0
    cdef int i
    for i in range(size):
        total += left[i] * right[i]
    return total


# At equilibrium under fishing mortalities f = q e, with `response` the inverse of A:
#   abundance = unfished + response f             (Eq. 7)
#   revenue = slope . f - f . curvature f / 2     (Eq. 5)
cdef struct Fishery:
    int size
    int[MAX_SPECIES] species
    Vector unfished
    Vector slope
    Matrix response
    Matrix curvature


cdef inline bint set_up(Fishery* fishery, int extant, int species, const double* interactions,
                        const double* growth_rate, const double* price,
                        const double* cost) noexcept nogil:
    """The fishery on the species whose bits are set in `extant`. False if they are singular."""
    cdef int i, j, size = 0
    cdef int* member = fishery.species
    cdef Vector decline
    for i in range(species):
        if extant >> i & 1:
            member[size], decline[size] = i, -growth_rate[i]
            size += 1
    fishery.size = size
    for i in range(size):
        for j in range(size):
            fishery.response[i][j] = interactions[member[i] * species + member[j]]
    if not invert(fishery.response, size):
        return False
    for i in range(size):
        fishery.unfished[i] = dot(fishery.response[i], decline, size)
        fishery.slope[i] = price[member[i]] * fishery.unfished[i] - cost[member[i]]
        for j in range(size):
            fishery.curvature[i][j] = -(price[member[i]] * fishery.response[i][j]
                                        + price[member[j]] * fishery.response[j][i])
    return True


# A symmetric matrix as L D L', built a row at a time, with the solution of L y = right side.
cdef struct Factors:
    int[MAX_SPECIES] index
    Matrix lower
    Vector inverse_pivot
    Vector partial


cdef inline double add_row(Factors* factors, int row, int index, const double* matrix_row,
                           double right_side) noexcept nogil:
    """Returns the new pivot. The caller judges it, and stores its inverse."""
    cdef Vector scaled
    cdef int k
    factors.index[row] = index
    for k in range(row):
        scaled[k] = matrix_row[factors.index[k]] - dot(scaled, factors.lower[k], k)
        factors.lower[row][k] = scaled[k] * factors.inverse_pivot[k]
    factors.partial[row] = right_side - dot(factors.lower[row], factors.partial, row)
    return matrix_row[index] - dot(scaled, factors.lower[row], row)


cdef inline void solve(const Factors* factors, int rows, double* solution,
                       int size) noexcept nogil:
    """The solution over the first `rows` rows added, and zero elsewhere."""
    cdef int row, k
    cdef double value
    for k in range(size):
        solution[k] = 0
    for row in range(rows - 1, -1, -1):
        value = factors.partial[row] * factors.inverse_pivot[row]
        for k in range(row + 1, rows):
            value -= factors.lower[k][row] * solution[factors.index[k]]
        solution[factors.index[row]] = value
