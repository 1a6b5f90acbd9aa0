"""Tells whether a spectral radius lies in a range, nearly always without finding the eigenvalues.

Squaring a matrix squares its eigenvalues. So the radius is below 1 once some power has a norm
below 1, and above 1 once some power has a trace larger than the number of species.
"""

from harvestlab._simd import aligned_zeros

from libc.math cimport INFINITY

from harvestlab._lanes cimport (
    WIDTH, above, anywhere, every_lane, gather, holds_in, lane_bits, lanes, larger, magnitude,
    nowhere)

cdef enum:
    MAX_SQUARINGS = 14

# Of a matrix's norm. It exceeds the round-off of a product, and that of LAPACK's eigenvalues.
cdef double ROUND_OFF = 1e-13

cdef struct Batch:
    Py_ssize_t size
    double growth_rate
    const double* alpha[WIDTH]
    const double* density[WIDTH]
    lanes* work  # room for two matrices

# Neither holds in a lane where the radius is too near the bound to tell.
cdef struct Sides:
    lane_bits under
    lane_bits over


cdef inline void square(const lanes* matrix, lanes* out, Py_ssize_t size) noexcept nogil:
    cdef Py_ssize_t i, j, k
    cdef lanes total
    for i in range(size):
        for j in range(size):
            total = every_lane(0)
            for k in range(size):
                total += matrix[i * size + k] * matrix[k * size + j]
            out[i * size + j] = total


cdef Sides compare_radius(const Batch* batch, double bound) noexcept nogil:
    """Of the Jacobian I - r diag(x) alpha."""
    cdef Py_ssize_t i, j, size = batch.size
    cdef lanes* power = batch.work
    cdef lanes* spare = batch.work + size * size
    cdef lanes rate, norm, row, trace, error
    cdef Sides sides
    sides.under = ~nowhere() if bound == INFINITY else nowhere()
    sides.over = ~nowhere() if bound < 0 else nowhere()
    if not 0 < bound < INFINITY:
        return sides
    for i in range(size):
        rate = batch.growth_rate / bound * gather(batch.density, i)
        for j in range(size):
            power[i * size + j] = -rate * gather(batch.alpha, i * size + j)
        power[i * size + i] += 1 / bound
    error = every_lane(ROUND_OFF * (1 + batch.growth_rate) / bound)
    for _ in range(MAX_SQUARINGS):
        norm = trace = every_lane(0)
        for i in range(size):
            row = every_lane(0)
            for j in range(size):
                row += magnitude(power[i * size + j])
            norm = larger(row, norm)
            trace += power[i * size + i]
        sides.under |= above(every_lane(1), norm + error)
        sides.over |= above(magnitude(trace), <double>size * (1 + error))
        if not anywhere(~(sides.under | sides.over)):
            break
        square(power, spare, size)
        power, spare = spare, power
        error = error * (2 * norm + error) + ROUND_OFF * norm * norm
    return sides


cdef inline bint is_feasible(const double* density, Py_ssize_t size) noexcept nogil:
    cdef Py_ssize_t i, present = 0
    for i in range(size):
        present += density[i] > 0
    return present == size


def screen(
    const double[:, :, ::1] alpha,  # community, species, species
    const double[:, ::1] density,  # community, species: the equilibrium
    double growth_rate,
    double lowest,
    double highest,
    unsigned char[::1] possible,  # in as zeros; out: feasible, and the radius may be in the range
    unsigned char[::1] certain,  # the same, but it is known to be
):
    cdef Batch batch
    cdef Sides low, high
    cdef Py_ssize_t community_in[WIDTH]
    cdef Py_ssize_t waiting = 0, size = alpha.shape[1]
    cdef int lane, used
    cdef double[::1] memory = aligned_zeros(WIDTH * 2 * size * size)
    batch.size, batch.growth_rate, batch.work = size, growth_rate, <lanes*>&memory[0]
    with nogil:
        while True:
            used = 0
            while used < WIDTH and waiting < alpha.shape[0]:
                community_in[used] = waiting
                used += is_feasible(&density[waiting, 0], size)
                waiting += 1
            if not used:
                break
            for lane in range(WIDTH):
                batch.alpha[lane] = &alpha[community_in[lane % used], 0, 0]
                batch.density[lane] = &density[community_in[lane % used], 0]
            low, high = compare_radius(&batch, lowest), compare_radius(&batch, highest)
            for lane in range(used):
                possible[community_in[lane]] = not holds_in(low.under | high.over, lane)
                certain[community_in[lane]] = holds_in(low.over & high.under, lane)
