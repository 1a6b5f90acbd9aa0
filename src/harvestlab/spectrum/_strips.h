/* Sums of weighted rows over a strip of bins, whose totals stay in registers. Cython cannot spell
   that. No bin is added to another, so the vector width cannot change a result. */
#include <stddef.h>
#include <stdint.h>

#define STRIP 16

#ifdef __AVX2__
#define WIDTH 4
#else
#define WIDTH 2
#endif
#define VECTORS (STRIP / WIDTH)

typedef double vector __attribute__((vector_size(8 * WIDTH), aligned(8), may_alias));

/* The rows come in `blocks` of four, `step` apart. A block is four tiles of 4 x 4, side by side. */
static inline void sum_tiles(double *total, const double *weights, const double *tiles,
                             ptrdiff_t step, ptrdiff_t blocks) {
    vector sums[VECTORS] = {0};
    for (ptrdiff_t block = 0; block < blocks; block++) {
        const double *w = weights + 4 * block;
        for (int v = 0; v < VECTORS; v++) {
            const double *rows = tiles + block * step + v * WIDTH / 4 * 16 + v * WIDTH % 4;
            sums[v] += (w[0] * *(const vector *)rows + w[1] * *(const vector *)(rows + 4)) +
                       (w[2] * *(const vector *)(rows + 8) + w[3] * *(const vector *)(rows + 12));
        }
    }
    for (int v = 0; v < VECTORS; v++) ((vector *)total)[v] = sums[v];
}

/* total = start + the weighted rows, in whole strips. A row is zero past its length. */
static inline void add_rows(double *total, const double *start, const double *weights,
                            const double *rows, ptrdiff_t width, const int64_t *lengths,
                            ptrdiff_t count, ptrdiff_t bins) {
    for (ptrdiff_t at = 0; at < bins; at += STRIP) {
        vector sums[VECTORS];
        for (int v = 0; v < VECTORS; v++) sums[v] = ((const vector *)(start + at))[v];
        for (ptrdiff_t row = 0; row < count; row++)
            if (at < lengths[row])
                for (int v = 0; v < VECTORS; v++)
                    sums[v] += weights[row] * ((const vector *)(rows + row * width + at))[v];
        for (int v = 0; v < VECTORS; v++) ((vector *)(total + at))[v] = sums[v];
    }
}
