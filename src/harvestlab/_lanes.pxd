"""Vectors that hold one number for each of several problems."""

cdef extern from "_lanes.h" nogil:
    # Declared as a double so that Cython allows arithmetic on it; C sees a vector.
    ctypedef double lanes
    ctypedef unsigned long long lane_bits
    enum: WIDTH
    lanes every_lane(double x)
    double in_lane(lanes x, int lane)
    lanes gather(const double* const* arrays, Py_ssize_t index)
    void set_lane(lanes* x, int lane, double value)
    lanes magnitude(lanes x)
    lanes larger(lanes x, lanes y)
    lane_bits above(lanes x, lanes y)
    lane_bits at_least(lanes x, lanes y)
    lane_bits positive(lanes x)
    lane_bits nowhere()
    bint holds_in(lane_bits condition, int lane)
    bint anywhere(lane_bits condition)
    lanes where(lane_bits condition, lanes x, lanes otherwise)
    lanes zero_unless(lane_bits condition, lanes x)
    lanes zero_if_at_most(lanes x, lanes total, lanes limit)
    lanes clamp(lanes x, lanes low, lanes high)
    lanes low_bits_as_exponent(lanes x)
