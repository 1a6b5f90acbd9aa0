"""The global maximum of sustainable revenue, by trying who survives and who is fished.

On a set of survivors, revenue is quadratic in the fishing mortalities. Its maximum is a peak over
some set of fished species, so only sets on which it is strictly concave can hold it. Where it is
flat in some direction, or the survivors' matrix is singular, a smaller set earns as much.
"""

from libc.stdint cimport int64_t

from harvestlab.foodweb._matrices cimport (
    MAX_SPECIES, Factors, Fishery, Vector, add_row, dot, set_up, solve)

cdef double TIE = 1e-9  # revenues this close, relatively, are equal
cdef double VANISHED = 1e-10  # of the unfished abundance

cdef struct Search:
    Fishery fishery
    Factors factors
    int extant, species, tie_direction, exclusions
    const int64_t* excluded
    const double* unfished
    # The best so far:
    double revenue
    int survivors
    int64_t case
    double* mortality
    double* abundance


cdef bint beats_best(Search* search, double revenue) noexcept nogil:
    if revenue > search.revenue * (1 + TIE):
        return True
    return (revenue > search.revenue * (1 - TIE)
            and (search.fishery.size - search.survivors) * search.tie_direction > 0)


cdef void keep_if_feasible(Search* search, int rows, int fished, double revenue) noexcept nogil:
    cdef Fishery* fishery = &search.fishery
    cdef Vector mortality, abundance
    cdef int64_t case = <int64_t>search.extant << MAX_SPECIES | fished
    cdef int i
    solve(&search.factors, rows, mortality, fishery.size)
    for i in range(rows):
        if not mortality[search.factors.index[i]] > 0:
            return
    for i in range(fishery.size):
        abundance[i] = fishery.unfished[i] + dot(fishery.response[i], mortality, fishery.size)
        if not abundance[i] > VANISHED * search.unfished[fishery.species[i]]:
            return
    for i in range(search.exclusions):
        if search.excluded[i] == case:
            return
    search.revenue, search.survivors, search.case = revenue, fishery.size, case
    for i in range(search.species):
        search.mortality[i] = search.abundance[i] = 0
    for i in range(fishery.size):
        search.mortality[fishery.species[i]] = mortality[i]
        search.abundance[fishery.species[i]] = abundance[i]


cdef void fish_one_more(Search* search, int rows, int first, int fished,
                        double revenue) noexcept nogil:
    """Tries every larger fished set. One that is not concave has no concave superset."""
    cdef Fishery* fishery = &search.fishery
    cdef Factors* factors = &search.factors
    cdef double pivot, peak
    cdef int i
    for i in range(first, fishery.size):
        pivot = add_row(factors, rows, i, fishery.curvature[i], fishery.slope[i])
        if pivot > 0 and pivot > 1e-12 * fishery.curvature[i][i]:
            factors.inverse_pivot[rows] = 1 / pivot
            peak = revenue + factors.partial[rows] * factors.partial[rows] / (2 * pivot)
            if beats_best(search, peak):
                keep_if_feasible(search, rows + 1, fished | 1 << i, peak)
            fish_one_more(search, rows + 1, i + 1, fished | 1 << i, peak)


def best_cases(
    const double[:, :, ::1] interactions,  # web, affected species, acting species
    const double[:, ::1] growth_rate,  # web, species, as are the next three
    const double[:, ::1] price,
    const double[:, ::1] cost,  # per unit of fishing mortality
    const double[:, ::1] unfished,
    const int64_t[:, ::1] excluded,  # web, one or more cases to pass over
    bint ties_keep_species,
    double[:, ::1] mortality,  # out
    double[:, ::1] abundance,  # out
    int64_t[::1] case,  # out: names the survivors and the fished; 0 is no fishing
):
    cdef Search search
    cdef Py_ssize_t web
    cdef int i, extant, species = interactions.shape[1]
    if species > MAX_SPECIES:
        raise ValueError("too many species")
    search.species, search.exclusions = species, excluded.shape[1]
    search.tie_direction = 1 if ties_keep_species else -1
    with nogil:
        for web in range(interactions.shape[0]):
            search.excluded, search.unfished = &excluded[web, 0], &unfished[web, 0]
            search.mortality, search.abundance = &mortality[web, 0], &abundance[web, 0]
            search.revenue, search.survivors, search.case = 0, species, 0
            for i in range(species):
                mortality[web, i], abundance[web, i] = 0, unfished[web, i]
            for extant in range(1, 1 << species):
                search.extant = extant
                if set_up(&search.fishery, extant, species, &interactions[web, 0, 0],
                          &growth_rate[web, 0], &price[web, 0], &cost[web, 0]):
                    fish_one_more(&search, 0, 0, 0, 0)
            case[web] = search.case
