/* The few vector operations that Cython cannot spell. A `lanes` value holds one number for each
   of WIDTH problems. Lanes never mix, so the width cannot change a result. */
#include <stddef.h>
#include <stdint.h>

#ifdef __AVX2__
#define WIDTH 4
#else
#define WIDTH 2
#endif

typedef double lanes __attribute__((vector_size(8 * WIDTH)));
typedef uint64_t lane_bits __attribute__((vector_size(8 * WIDTH)));

static inline lanes every_lane(double x) { return x - (lanes){0}; }
static inline double in_lane(lanes x, int lane) { return x[lane]; }
static inline lanes magnitude(lanes x) { return (lanes)((lane_bits)x & INT64_MAX); }

/* A comparison sets every bit of the lanes where it holds, so &, | and ~ combine its results. */
static inline lane_bits above(lanes x, lanes y) { return (lane_bits)(x > y); }
static inline lane_bits at_least(lanes x, lanes y) { return (lane_bits)(x >= y); }
static inline lane_bits positive(lanes x) { return above(x, every_lane(0)); }
static inline lane_bits nowhere(void) { return (lane_bits){0}; }
static inline int holds_in(lane_bits condition, int lane) { return condition[lane] != 0; }

static inline int anywhere(lane_bits condition) {
#ifdef __AVX2__
    return __builtin_ia32_movmskpd256((lanes)condition) != 0;
#else
    return (condition[0] | condition[1]) != 0;
#endif
}

static inline lanes where(lane_bits condition, lanes x, lanes otherwise) {
#ifdef __AVX2__
    return __builtin_ia32_blendvpd256(otherwise, x, (lanes)condition);
#else
    return (lanes)(((lane_bits)x & condition) | ((lane_bits)otherwise & ~condition));
#endif
}

static inline lanes zero_unless(lane_bits condition, lanes x) {
    return (lanes)((lane_bits)x & condition);
}

/* x, unless y is larger. */
static inline lanes larger(lanes x, lanes y) {
#ifdef __AVX2__
    return __builtin_ia32_maxpd256(y, x);
#else
    return where(above(y, x), y, x);
#endif
}

/* The entry at `index` of each lane's own array. */
static inline lanes gather(const double *const *arrays, ptrdiff_t index) {
#ifdef __AVX2__
    return (lanes){arrays[0][index], arrays[1][index], arrays[2][index], arrays[3][index]};
#else
    return (lanes){arrays[0][index], arrays[1][index]};
#endif
}

/* Writes the whole vector, because a CPU stalls on reading one that was written in parts. */
static inline void set_lane(lanes *x, int lane, double value) {
    static const union { double each[4]; lanes all; } number = {{0, 1, 2, 3}};
    *x = where((lane_bits)(number.all == every_lane(lane)), every_lane(value), *x);
}

/* Keeps NaN, so that a community that blew up is not mistaken for one that died out. */
static inline lanes zero_if_at_most(lanes x, lanes total, lanes limit) {
    return (lanes)((lane_bits)x & ~(lane_bits)(total <= limit));
}

/* min(max(x, low), high), keeping NaN. */
static inline lanes clamp(lanes x, lanes low, lanes high) {
#ifdef __AVX2__
    return __builtin_ia32_minpd256(high, __builtin_ia32_maxpd256(low, x));
#else
    return where(above(x, high), high, larger(x, low));
#endif
}

/* The double whose exponent field is the lowest 11 bits of x. */
static inline lanes low_bits_as_exponent(lanes x) { return (lanes)((lane_bits)x << 52); }
