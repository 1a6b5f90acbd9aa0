"""A base-2 exponential with the same bits on every CPU, which no system library promises."""

from harvestlab._lanes cimport clamp, every_lane, lanes, low_bits_as_exponent


# 2^x = 2^(k-1) * 2^(f+1), with k whole and |f| <= 1/2. Results below 4e-308 become zero.
# The two factors are found in separate loops, because a CPU overlaps short chains of work best.

cdef inline lanes split_exponent(lanes x, lanes* power_of_two) noexcept nogil:
    """Returns f, and writes 2^(k-1)."""
    # Adding 1.5 * 2^52 rounds to a whole number; the 1022 is the exponent bias, less one.
    cdef double shift = 6755399441055744.0 + 1022.0
    cdef lanes bounded = clamp(x, every_lane(-1022.0), every_lane(1024.0))
    cdef lanes shifted = bounded + shift
    power_of_two[0] = low_bits_as_exponent(shifted)
    return bounded - (shifted - shift)


cdef inline lanes twice_exp2(lanes f) noexcept nogil:
    """2^(f+1), from a rational fit odd / even to tanh(f ln(2) / 2) at Chebyshev nodes."""
    cdef lanes square = f * f
    cdef lanes odd = f * (65554.40245095581 + square * (874.7822998873863 + square))
    cdef lanes even = 189150.0226488665 + square * (
        10097.229710505024 + square * 43.301892932840225)
    return 2.0 + 4.0 * odd / (even - odd)
