"""The global maximum of revenue over the equilibria that keep every stock above a floor.

Those equilibria form a polytope with two slacks per species: its fishing mortality, and its stock
above the floor. Revenue is quadratic but need not be concave, so a climb can end on a lower peak.
The maximum is the peak of some face on which revenue is strictly concave, so we visit the faces.
"""

from libc.math cimport fabs

from harvestlab.foodweb._matrices cimport MAX_SPECIES

cdef double TIE = 1e-9  # revenues this close, relatively, are equal
cdef double ZERO = 1e-10  # for slacks and their slopes, which the caller scales to about 1

# On a face, slack[i] = rows[i][0] + rows[i][1:] . x, where x >= 0 are `free` of the slacks.
# The mortalities come first, and then the stocks.
cdef struct Face:
    int free
    double rows[2 * MAX_SPECIES][MAX_SPECIES + 1]

cdef struct Search:
    int species
    const double* gain
    const double* margin
    const double* pace
    # The best so far:
    double revenue, fishing
    double* slacks


cdef void consider(Search* search, const double* slacks) noexcept nogil:
    """Keeps a point if it earns more, or as much with less fishing."""
    cdef int i, species = search.species
    cdef double revenue = 0, fishing = 0
    for i in range(species):
        revenue += slacks[i] * (search.margin[i] + search.gain[i] * slacks[species + i])
        fishing += slacks[i] * search.pace[i]
    if revenue > search.revenue * (1 + TIE) or (
            revenue > search.revenue * (1 - TIE) and fishing < search.fishing):
        search.revenue, search.fishing = revenue, fishing
        for i in range(2 * species):
            search.slacks[i] = slacks[i]


cdef bint consider_if_feasible(Search* search, const Face* face, const double* x) noexcept nogil:
    cdef double slacks[2 * MAX_SPECIES]
    cdef int i, k
    for i in range(2 * search.species):
        slacks[i] = face.rows[i][0]
        for k in range(1, face.free + 1):
            slacks[i] += face.rows[i][k] * x[k]
        if not slacks[i] >= -ZERO:
            return False
        if slacks[i] < ZERO:
            slacks[i] = 0
    consider(search, slacks)
    return True


cdef bint settled_by_peak(Search* search, const Face* face) noexcept nogil:
    """True if the face is concave, and its peak is feasible or too low, so its edges are too."""
    cdef double form[MAX_SPECIES + 1][MAX_SPECIES + 1]  # twice the revenue, as a form in (1, x)
    cdef double worth[MAX_SPECIES + 1]
    cdef double x[MAX_SPECIES + 1]
    cdef const double* rate
    cdef int i, j, k, size = face.free + 1
    cdef double factor
    for j in range(size):
        for k in range(j + 1):
            form[j][k] = 0
    for i in range(search.species):
        rate = face.rows[i]
        for k in range(size):
            worth[k] = search.gain[i] * face.rows[search.species + i][k]
        worth[0] += search.margin[i]
        for j in range(size):
            for k in range(j + 1):
                form[j][k] += rate[j] * worth[k] + rate[k] * worth[j]
    for i in range(size - 1, 0, -1):
        if not form[i][i] < -1e-13:
            return False
        for j in range(i):
            factor = form[i][j] / form[i][i]
            for k in range(j + 1):
                form[j][k] -= factor * form[i][k]
    if form[0][0] / 2 < search.revenue * (1 - TIE):
        return True
    x[0] = 1
    for i in range(1, size):
        x[i] = 0
        for k in range(i):
            x[i] -= form[i][k] * x[k] / form[i][i]
    return consider_if_feasible(search, face, x)


cdef int steepest(const Face* face, int row) noexcept nogil:
    """The free slack that moves a row most, or 0 if the row is constant."""
    cdef int k, found = 0
    cdef double slope = ZERO
    for k in range(1, face.free + 1):
        if fabs(face.rows[row][k]) > slope:
            found, slope = k, fabs(face.rows[row][k])
    return found


cdef void exchange(Face* into, const Face* face, int slacks, int row, int column) noexcept nogil:
    """Makes the slack `row` free in place of `column`. `into` may be `face` itself."""
    cdef double pivot[MAX_SPECIES + 1]
    cdef double factor, inverse = 1 / face.rows[row][column]
    cdef int i, k, size = face.free + 1
    for k in range(size):
        pivot[k] = face.rows[row][k] * inverse
    for i in range(slacks):
        factor = face.rows[i][column]
        for k in range(size):
            into.rows[i][k] = 0 if i == row else face.rows[i][k] - factor * pivot[k]
        into.rows[i][column] = factor * inverse
    into.free = face.free


cdef bint is_empty(Face* face, int slacks) noexcept nogil:
    """Simplex steps in search of a negative slack that nothing can raise. False if unsure."""
    cdef int i, k, row, column, raiser
    cdef double slope, distance, farthest
    for _ in range(2 * face.free + 1):
        row, column, farthest = -1, 0, 0
        for i in range(slacks):
            if face.rows[i][0] < -100 * ZERO:
                raiser, slope = 0, 0
                for k in range(1, face.free + 1):
                    if face.rows[i][k] > slope:
                        raiser, slope = k, face.rows[i][k]
                if slope < 1e-3 * ZERO:
                    return True
                distance = -face.rows[i][0] / slope
                if slope > 1e-3 and distance > farthest:  # a small pivot would cost precision
                    row, column, farthest = i, raiser, distance
        if row < 0:
            break
        exchange(face, face, slacks, row, column)
    return False


cdef bint visit(Search* search, Face* face, int closable) noexcept nogil:
    """Tries a face, and those within it on which some of the `closable` slacks (bits) are zero.

    False if no part of the face needs another look, so that its fellows can leave that part out.
    """
    cdef Face edge
    cdef int i, row, column, still_open = 0, slacks = 2 * search.species
    if is_empty(face, slacks) or settled_by_peak(search, face):
        return False
    for row in range(slacks - 1, -1, -1):
        column = steepest(face, row) if closable >> row & 1 else 0
        if column:
            exchange(&edge, face, slacks, row, column)
            for i in range(slacks):
                edge.rows[i][column] = edge.rows[i][face.free]
            edge.free -= 1
            still_open |= visit(search, &edge, still_open) << row
    return True


def best_point(
    const double[:, ::1] rows,  # slack, 1 + species: the whole polytope, in terms of the stocks
    const double[::1] margin,  # revenue is the sum of mortality * (margin + gain * stock slack)
    const double[::1] gain,
    const double[::1] pace,  # turns each mortality's slack into a rate
    double[::1] slacks,  # in: the unfished state; out: the best
):
    cdef Search search
    cdef Face whole
    cdef int i, k, species = gain.shape[0]
    if species > MAX_SPECIES:
        raise ValueError("too many species")
    search.species, search.revenue, search.fishing, search.slacks = species, 0, 0, &slacks[0]
    search.margin, search.gain, search.pace = &margin[0], &gain[0], &pace[0]
    whole.free = species
    for i in range(2 * species):
        for k in range(species + 1):
            whole.rows[i][k] = rows[i, k]
    with nogil:
        visit(&search, &whole, (1 << 2 * species) - 1)
