"""Unfished equilibria, and the paper's hill climb towards growth rates that make one positive."""

from cpython.pycapsule cimport PyCapsule_GetPointer
from libc.math cimport INFINITY, NAN, fabs

from harvestlab.foodweb._matrices cimport MAX_SPECIES, Matrix, Vector, dot, invert

cdef extern from "numpy/random/bitgen.h":
    ctypedef struct bitgen_t:
        void* state
        double (*next_double)(void* state) noexcept nogil


cdef bint load_inverse(Matrix inverse, const double* interactions, int species) noexcept nogil:
    cdef int i, j
    for i in range(species):
        for j in range(species):
            inverse[i][j] = interactions[i * species + j]
    return invert(inverse, species)


cdef double rarest(Matrix inverse, const double* growth_rate, int species) noexcept nogil:
    cdef double least = INFINITY
    cdef int i
    for i in range(species):
        least = min(least, -dot(inverse[i], growth_rate, species))
    return least


cdef bint consumers_have_food(const double* interactions, int basal, int species) noexcept nogil:
    cdef int i, j, foods
    for i in range(basal, species):
        foods = 0
        for j in range(species):
            foods += interactions[i * species + j] > 0
        if not foods:
            return False
    return True


def unfished_abundances(
    const double[:, :, ::1] interactions,
    const double[:, ::1] growth_rate,
    double[:, ::1] abundance,  # out: Eq. 2 without fishing, or NaN for a singular web
):
    cdef int i, species = interactions.shape[1]
    cdef Py_ssize_t web
    cdef Matrix inverse
    cdef bint regular
    if species > MAX_SPECIES:
        raise ValueError("too many species")
    with nogil:
        for web in range(interactions.shape[0]):
            regular = load_inverse(inverse, &interactions[web, 0, 0], species)
            for i in range(species):
                abundance[web, i] = (
                    -dot(inverse[i], &growth_rate[web, 0], species) if regular else NAN)


def climb(
    const double[:, :, ::1] interactions,
    double[:, ::1] growth_rate,  # in and out
    int basal,  # how many species, from the first, need no food
    double step,
    Py_ssize_t tries,
    bint proportional,
    bit_generator,
    unsigned char[::1] coexists,  # out
):
    """Keeps each mutation that raises the rarest species, until all are positive.

    A mutation adds U(-step, step) to each rate that then keeps its sign, and a size below 1 if it
    had one. A proportional one multiplies each by 1 + U(-step, step), without bounds.
    """
    cdef bitgen_t* random = <bitgen_t*>PyCapsule_GetPointer(bit_generator.capsule, "BitGenerator")
    cdef int i, species = interactions.shape[1]
    cdef Py_ssize_t web
    cdef Matrix inverse
    cdef Vector mutant
    cdef double least, mutant_least, change
    cdef double* rates
    if species > MAX_SPECIES:
        raise ValueError("too many species")
    with bit_generator.lock, nogil:
        for web in range(interactions.shape[0]):
            coexists[web] = False
            # No climb can save a consumer without food.
            if not (consumers_have_food(&interactions[web, 0, 0], basal, species)
                    and load_inverse(inverse, &interactions[web, 0, 0], species)):
                continue
            rates = &growth_rate[web, 0]
            least = rarest(inverse, rates, species)
            for _ in range(tries):
                if least > 0:
                    break
                for i in range(species):
                    change = step * (2 * random.next_double(random.state) - 1)
                    if proportional:
                        mutant[i] = rates[i] * (1 + change)
                    else:
                        mutant[i] = rates[i] + change
                        if mutant[i] * rates[i] <= 0 or fabs(mutant[i]) >= 1 > fabs(rates[i]):
                            mutant[i] = rates[i]
                mutant_least = rarest(inverse, mutant, species)
                if mutant_least > least:
                    least = mutant_least
                    for i in range(species):
                        rates[i] = mutant[i]
            coexists[web] = least > 0
