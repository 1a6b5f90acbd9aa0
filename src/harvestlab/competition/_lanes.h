/* The few vector operations that Cython cannot spell. A `lanes` value holds one number for each
   of WIDTH communities. Lanes never mix, so the width cannot change a result. */
#include <stdint.h>

#ifdef __AVX2__
#define WIDTH 4
#else
#define WIDTH 2
#endif

typedef double lanes __attribute__((vector_size(8 * WIDTH)));
typedef uint64_t lane_bits __attribute__((vector_size(8 * WIDTH)));

static inline lanes every_lane(double x) { return x - (lanes){0}; }

/* Keeps NaN, so that a community that blew up is not mistaken for one that died out. */
static inline lanes zero_if_at_most(lanes x, lanes total, lanes limit) {
    return (lanes)((lane_bits)x & ~(lane_bits)(total <= limit));
}

/* min(max(x, low), high), keeping NaN. */
static inline lanes clamp(lanes x, lanes low, lanes high) {
#ifdef __AVX2__
    return __builtin_ia32_minpd256(high, __builtin_ia32_maxpd256(low, x));
#else
    lane_bits below = (lane_bits)(x < low), above = (lane_bits)(x > high);
    return (lanes)(((lane_bits)x & ~(below | above)) | ((lane_bits)low & below) |
                   ((lane_bits)high & above));
#endif
}

/* The double whose exponent field is the lowest 11 bits of x. */
static inline lanes low_bits_as_exponent(lanes x) { return (lanes)((lane_bits)x << 52); }

/* Swaps x and y in the lanes where |challenger| > |holder|. */
static inline void swap_if_larger(lanes challenger, lanes holder, lanes *x, lanes *y) {
    lanes size = (lanes)((lane_bits)challenger & INT64_MAX);
    lane_bits larger = (lane_bits)(size > (lanes)((lane_bits)holder & INT64_MAX));
    lane_bits difference = ((lane_bits)*x ^ (lane_bits)*y) & larger;
    *x = (lanes)((lane_bits)*x ^ difference);
    *y = (lanes)((lane_bits)*y ^ difference);
}
