"""The PCG64 generator (O'Neill 2014), with one stream in each lane.

There is no baseline build, because without AVX2 NumPy's own loop is the faster.
"""

from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memcpy

from harvestlab._lanes cimport WIDTH, as_bits, as_lanes, every_lane, lane_bits, lanes, low_product

cdef enum:
    VECTORS = 2  # independent vectors in flight
    LANES = VECTORS * WIDTH

STREAMS = LANES

# A word of 64 bits, or a digit of 32, for each stream.
cdef union Words:
    lane_bits vector[VECTORS]
    uint64_t lane[LANES]


cdef inline void step(lane_bits* high, lane_bits* low, const lane_bits* a,
                      const lane_bits* c) noexcept nogil:
    """x <- a x + c modulo 2^128, by long multiplication in digits of 32 bits, lowest first."""
    cdef uint64_t digit = <uint32_t>-1
    cdef lane_bits x0 = low[0], x1 = low[0] >> 32, x2 = high[0], x3 = high[0] >> 32
    cdef lane_bits first = low_product(x0, a[0]) + c[0]
    cdef lane_bits carried = low_product(x1, a[0]) + c[1] + (first >> 32)
    cdef lane_bits second = low_product(x0, a[1]) + (carried & digit)
    cdef lane_bits third = low_product(x0, a[2]) + low_product(x1, a[1]) + low_product(x2, a[0])
    cdef lane_bits fourth = (low_product(x0, a[3]) + low_product(x1, a[2])
                             + low_product(x2, a[1]) + low_product(x3, a[0]))
    low[0] = second << 32 | first & digit
    high[0] = (fourth << 32) + third + (carried >> 32) + (second >> 32) + (c[3] << 32 | c[2])


cdef inline lanes uniform(lane_bits high, lane_bits low) noexcept nogil:
    """Scrambles the state, and reads its leading 53 bits as a fraction."""
    cdef lane_bits folded = high ^ low, turn = high >> 58
    cdef lane_bits bits = folded >> turn | folded << ((64 - turn) & 63)
    # AVX2 cannot convert whole numbers, so the bits go into the mantissas of 1 and of 1/2.
    cdef lanes first_52 = as_lanes(as_bits(every_lane(1)) | bits >> 12) - 1
    cdef lanes last = as_lanes(as_bits(every_lane(0.5)) | bits >> 11 & 1) - 0.5
    return first_52 + last


cdef void split_into_digits(number, lane_bits* digits):
    cdef Words words
    for place in range(4):
        for lane in range(WIDTH):
            words.lane[lane] = (number >> 32 * place) % 2**32
        digits[place] = words.vector[0]


def interleave(states, multiplier, increment, double[::1] out):
    """Fills whole rounds of `out` with a number from each state in turn, and steps them all."""
    cdef Words high, low
    cdef lane_bits a[4]
    cdef lane_bits c[4]
    cdef lanes numbers
    cdef Py_ssize_t turn, v
    for lane in range(LANES):
        high.lane[lane], low.lane[lane] = divmod(states[lane], 2**64)
    split_into_digits(multiplier, a)
    split_into_digits(increment, c)
    with nogil:
        for turn in range(out.shape[0] // LANES):
            for v in range(VECTORS):
                numbers = uniform(high.vector[v], low.vector[v])
                memcpy(&out[turn * LANES + v * WIDTH], &numbers, sizeof(lanes))
                step(&high.vector[v], &low.vector[v], a, c)
