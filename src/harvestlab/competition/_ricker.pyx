"""The Ricker competition kernel, for one patch or several. Callers check the shapes.

Communities advance side by side, one per lane, each by the same fixed order of operations.
"""

from libc.math cimport M_LOG2E
from libc.stdlib cimport free
from libc.string cimport memset
from posix.stdlib cimport posix_memalign

from harvestlab.competition._exponential cimport (
    WIDTH, every_lane, lanes, split_exponent, twice_exp2, zero_if_at_most)

cdef enum:
    VECTORS = 2  # independent vectors in flight, to keep the CPU's arithmetic units busy
    LANES = VECTORS * WIDTH
    STEPS_BETWEEN_CHECKS = 4

# One quantity, for all the communities of a group.
cdef union Pack:
    lanes vector[VECTORS]
    double lane[LANES]


cdef Pack* allocate(Py_ssize_t count) except NULL:
    cdef void* memory
    if posix_memalign(&memory, 64, count * sizeof(Pack)):
        raise MemoryError()
    return <Pack*>memset(memory, 0, count * sizeof(Pack))


cdef inline void load(Pack* packs, int lane, const double[:, :, :] source,
                      Py_ssize_t community, double scale) noexcept nogil:
    cdef Py_ssize_t row, column, columns = source.shape[2]
    for row in range(source.shape[1]):
        for column in range(columns):
            packs[row * columns + column].lane[lane] = scale * source[community, row, column]


cdef inline void multiply_rows(Pack* out, const Pack* matrix, const Pack* values, Py_ssize_t size,
                               Py_ssize_t stride, int rows) noexcept nogil:
    cdef Pack total[2]
    cdef Py_ssize_t j, v, row
    for v in range(VECTORS):
        for row in range(rows):
            total[row].vector[v] = matrix[row * size].vector[v] * values[0].vector[v]
    for j in range(1, size):
        for v in range(VECTORS):
            for row in range(rows):
                total[row].vector[v] += (
                    matrix[row * size + j].vector[v] * values[j * stride].vector[v])
    for row in range(rows):
        for v in range(VECTORS):
            out[row * stride].vector[v] = total[row].vector[v]


cdef inline void multiply(Pack* out, const Pack* matrix, const Pack* values, Py_ssize_t size,
                          Py_ssize_t stride) noexcept nogil:
    """out = matrix @ values. Rows go in pairs, which share the loads that limit this loop."""
    cdef Py_ssize_t i
    for i in range(0, size - 1, 2):
        multiply_rows(out + i * stride, matrix + i * size, values, size, stride, 2)
    if size % 2:
        i = size - 1
        multiply_rows(out + i * stride, matrix + i * size, values, size, stride, 1)


cdef class Group:
    """LANES communities. A cell is one species in one patch, at patch * species + i.

    `alpha` and `room` are held multiplied by r log2(e), so that growth is a power of two.
    """

    cdef Py_ssize_t species, patches, cells
    cdef double threshold
    cdef Pack *alpha
    cdef Pack *dispersal
    cdef Pack *density
    cdef Pack *centre
    cdef Pack *room
    cdef Pack *survival
    cdef Pack *addition
    cdef Pack *swing
    cdef Pack *forcing
    cdef Pack *offset
    cdef Pack *scratch

    def __cinit__(self, Py_ssize_t patches, Py_ssize_t species, double threshold):
        self.patches, self.species, self.cells = patches, species, patches * species
        self.threshold = threshold
        self.alpha = allocate(species * species + patches * patches + 9 * self.cells)
        self.dispersal = self.alpha + species * species
        self.density = self.dispersal + patches * patches
        self.centre = self.density + self.cells
        self.room = self.centre + self.cells
        self.survival = self.room + self.cells
        self.addition = self.survival + self.cells
        self.swing = self.addition + self.cells
        self.forcing = self.swing + self.cells
        self.offset = self.forcing + self.cells
        self.scratch = self.offset + self.cells

    def __dealloc__(self):
        free(self.alpha)


cdef inline void grow(Group group, const Pack* offset) noexcept nogil:
    """N <- N exp(r (room - alpha offset)); without a centre, room is 1 and the offset is N."""
    cdef Py_ssize_t patch, cell, v, species = group.species, cells = group.cells
    cdef Pack* work = group.scratch
    cdef Pack* density = group.density
    cdef const Pack* room = group.room
    cdef lanes power_of_two
    for patch in range(group.patches):
        multiply(work + patch * species, group.alpha, offset + patch * species, species, 1)
    for cell in range(cells):
        for v in range(VECTORS):
            work[cell].vector[v] = split_exponent(
                room[cell].vector[v] - work[cell].vector[v], &power_of_two)
            density[cell].vector[v] *= power_of_two
    for cell in range(cells):
        for v in range(VECTORS):
            density[cell].vector[v] *= twice_exp2(work[cell].vector[v])


cdef inline void measure_from_centre(Group group) noexcept nogil:
    cdef Py_ssize_t cell, v
    cdef Pack* offset = group.offset
    cdef const Pack* density = group.density
    cdef const Pack* centre = group.centre
    for cell in range(group.cells):
        for v in range(VECTORS):
            offset[cell].vector[v] = density[cell].vector[v] - centre[cell].vector[v]


cdef inline void disperse(Group group) noexcept nogil:
    cdef Py_ssize_t i, species = group.species, patches = group.patches
    if patches == 1:
        return
    for i in range(species):
        multiply(group.scratch + i, group.dispersal, group.density + i, patches, species)
    group.density, group.scratch = group.scratch, group.density


cdef inline void manage(Group group) noexcept nogil:
    cdef Py_ssize_t cell, v
    cdef Pack* density = group.density
    cdef const Pack* survival = group.survival
    cdef const Pack* addition = group.addition
    for cell in range(group.cells):
        for v in range(VECTORS):
            density[cell].vector[v] = (
                density[cell].vector[v] * survival[cell].vector[v] + addition[cell].vector[v])


cdef inline void force(Group group, bint per_species, bint additive) noexcept nogil:
    cdef Py_ssize_t patch, i, cell, v
    cdef Pack* density = group.density
    cdef const Pack* swing = group.swing
    cdef const Pack* forcing
    cdef lanes change
    for patch in range(group.patches):
        for i in range(group.species):
            cell = patch * group.species + i
            forcing = group.forcing + (i if per_species else 0)
            for v in range(VECTORS):
                change = swing[cell].vector[v] * forcing.vector[v]
                if additive:
                    density[cell].vector[v] += change
                else:
                    density[cell].vector[v] *= 1.0 + change


cdef inline void remove_extinct(Group group) noexcept nogil:
    """Zeroes every species whose total over the patches is at or below the threshold."""
    cdef Py_ssize_t patch, i, v, species = group.species, patches = group.patches
    cdef lanes threshold = every_lane(group.threshold)
    cdef Pack* density
    cdef Pack total
    for i in range(species):
        density = group.density + i
        for v in range(VECTORS):
            total.vector[v] = density.vector[v]
        for patch in range(1, patches):
            for v in range(VECTORS):
                total.vector[v] += density[patch * species].vector[v]
        for patch in range(patches):
            for v in range(VECTORS):
                density[patch * species].vector[v] = zero_if_at_most(
                    density[patch * species].vector[v], total.vector[v], threshold)


cdef inline void finish_plain_step(Group group) noexcept nogil:
    """manage, remove_extinct and measure_from_centre in one pass, for one unforced patch."""
    cdef Py_ssize_t i, v
    cdef Pack* density = group.density
    cdef Pack* offset = group.offset
    cdef const Pack* survival = group.survival
    cdef const Pack* addition = group.addition
    cdef const Pack* centre = group.centre
    cdef lanes left, threshold = every_lane(group.threshold)
    for i in range(group.species):
        for v in range(VECTORS):
            left = density[i].vector[v] * survival[i].vector[v] + addition[i].vector[v]
            left = zero_if_at_most(left, left, threshold)
            density[i].vector[v] = left
            offset[i].vector[v] = left - centre[i].vector[v]


cdef inline void store(Group group, int lane, double[:, :, :] density,
                       Py_ssize_t community) noexcept nogil:
    cdef Py_ssize_t patch, i
    for patch in range(group.patches):
        for i in range(group.species):
            density[community, patch, i] = group.density[patch * group.species + i].lane[lane]


cdef inline bint has_every_species(Group group, int lane) noexcept nogil:
    cdef Py_ssize_t patch, i
    for i in range(group.species):
        for patch in range(group.patches):
            if group.density[patch * group.species + i].lane[lane] > 0:
                break
        else:
            return False
    return True


def project(
    double[:, :, :] density,  # in and out: community, patch, species
    const double[:, :, :] alpha,  # community, species, species
    const double[:, :, :] dispersal,  # community, destination, origin
    const double[:, :, :] centre,  # like density, as are the next four
    const double[:, :, :] room,
    const double[:, :, :] survival,
    const double[:, :, :] addition,
    const double[:, :, :] swing,
    const double[:, :, :] series,  # community, step, channel: none, one, or one per species
    bint additive,
    double growth_rate,
    Py_ssize_t steps,
    double threshold,
):
    """Advances every community by `steps`: grow, disperse, manage, force, remove the extinct."""
    cdef Group group = Group(density.shape[1], density.shape[2], threshold)
    cdef double rate = growth_rate * M_LOG2E
    cdef Py_ssize_t first = 0, step, channel, channels = series.shape[2]
    cdef int lane, used
    with nogil:
        while first < density.shape[0]:
            used = min(<Py_ssize_t>LANES, density.shape[0] - first)
            for lane in range(used):
                load(group.density, lane, density, first + lane, 1)
                load(group.alpha, lane, alpha, first + lane, rate)
                load(group.dispersal, lane, dispersal, first + lane, 1)
                load(group.centre, lane, centre, first + lane, 1)
                load(group.room, lane, room, first + lane, rate)
                load(group.survival, lane, survival, first + lane, 1)
                load(group.addition, lane, addition, first + lane, 1)
                load(group.swing, lane, swing, first + lane, 1)
            measure_from_centre(group)
            for step in range(steps):
                grow(group, group.offset)
                if group.patches == 1 and not channels:
                    finish_plain_step(group)
                    continue
                disperse(group)
                manage(group)
                if channels:
                    for channel in range(channels):
                        for lane in range(used):
                            group.forcing[channel].lane[lane] = series[first + lane, step, channel]
                    force(group, channels > 1, additive)
                remove_extinct(group)
                measure_from_centre(group)
            for lane in range(used):
                store(group, lane, density, first + lane)
            first += used


def assemble(
    double[:, :, :] density,  # in and out; a draw that lost a species stops early
    const double[:, :, :] alpha,
    const double[:, :, :] dispersal,
    double growth_rate,
    Py_ssize_t steps,
    double threshold,
):
    """Runs unmanaged draws, handing a lane to the next draw once its own has lost a species.

    An extinct species never returns, so the draws that keep every species are the same ones,
    with the same final densities, as if all had run to the end.
    """
    cdef Group group = Group(density.shape[1], density.shape[2], threshold)
    cdef double rate = growth_rate * M_LOG2E
    cdef Py_ssize_t draw_in[LANES]
    cdef Py_ssize_t steps_left[LANES]
    cdef Py_ssize_t waiting = 0, cell, stretch, step
    cdef int lane, busy
    with nogil:
        for lane in range(LANES):
            draw_in[lane] = -1
            for cell in range(group.cells):
                group.room[cell].lane[lane] = rate
        while True:
            busy, stretch = 0, STEPS_BETWEEN_CHECKS
            for lane in range(LANES):
                if draw_in[lane] >= 0 and (
                        steps_left[lane] == 0 or not has_every_species(group, lane)):
                    store(group, lane, density, draw_in[lane])
                    draw_in[lane] = -1
                if draw_in[lane] < 0 and waiting < density.shape[0]:
                    load(group.density, lane, density, waiting, 1)
                    load(group.alpha, lane, alpha, waiting, rate)
                    load(group.dispersal, lane, dispersal, waiting, 1)
                    draw_in[lane], steps_left[lane] = waiting, steps
                    waiting += 1
                if draw_in[lane] >= 0:
                    busy += 1
                    stretch = min(stretch, steps_left[lane])
            if not busy:
                break
            for step in range(stretch):
                grow(group, group.density)
                disperse(group)
                remove_extinct(group)
            for lane in range(LANES):
                if draw_in[lane] >= 0:
                    steps_left[lane] -= stretch


def exp2_in_place(double[::1] values):
    """The kernel's own exponential, for inputs that must have the same bits everywhere."""
    cdef Pack pack
    cdef lanes power_of_two, remainder
    cdef Py_ssize_t index
    with nogil:
        for index in range(values.shape[0]):
            remainder = split_exponent(every_lane(values[index]), &power_of_two)
            pack.vector[0] = power_of_two * twice_exp2(remainder)
            values[index] = pack.lane[0]
