"""The Ricker competition kernel, for one patch or several. Callers check the shapes.

Communities advance side by side, one per lane, each by the same fixed order of operations.
"""

from harvestlab._simd import aligned_zeros

from libc.math cimport M_LOG2E
from libc.string cimport memcpy

from harvestlab.competition._exponential cimport split_exponent, twice_exp2
from harvestlab._lanes cimport WIDTH, every_lane, lanes, zero_if_at_most

cdef enum:
    VECTORS = 2  # independent vectors in flight, to keep the CPU's arithmetic units busy
    LANES = VECTORS * WIDTH
    STRETCH = 24  # steps between checks; it also catches cycles whose length divides it
    SHORT_STRETCH = 6  # for when most communities stop within a few dozen steps
    IDLE = -1

# One quantity, for all the communities of a group.
cdef union Pack:
    lanes vector[VECTORS]
    double lane[LANES]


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
    cdef double[::1] memory  # behind all the pointers below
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
    cdef Pack *earlier

    def __cinit__(self, Py_ssize_t patches, Py_ssize_t species, double threshold):
        self.patches, self.species, self.cells = patches, species, patches * species
        self.threshold = threshold
        self.memory = aligned_zeros(
            LANES * (species * species + patches * patches + 10 * self.cells))
        self.alpha = <Pack*>&self.memory[0]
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
        self.earlier = self.scratch + self.cells


cdef inline void grow(Group group) noexcept nogil:
    """N <- N exp(r (room - alpha offset)); without a centre, room is 1 and the offset is N."""
    cdef Py_ssize_t patch, cell, v, species = group.species, cells = group.cells
    cdef Pack* work = group.scratch
    cdef Pack* density = group.density
    cdef const Pack* room = group.room
    cdef lanes power_of_two
    for patch in range(group.patches):
        multiply(work + patch * species, group.alpha, group.offset + patch * species, species, 1)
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
    for i in range(species):
        multiply(group.scratch + i, group.dispersal, group.density + i, patches, species)
    group.density, group.scratch = group.scratch, group.density


cdef inline void finish_step(Group group, Py_ssize_t patches, Py_ssize_t channels,
                             bint additive) noexcept nogil:
    """Manages, forces, removes species at or below the threshold, and measures from the centre."""
    cdef Py_ssize_t patch, i, cell, v, species = group.species
    cdef Pack* density = group.density
    cdef Pack* offset = group.offset
    cdef const Pack* survival = group.survival
    cdef const Pack* addition = group.addition
    cdef const Pack* swing = group.swing
    cdef const Pack* centre = group.centre
    cdef const Pack* forcing = group.forcing
    cdef lanes left, change, threshold = every_lane(group.threshold)
    cdef lanes[VECTORS] total
    for i in range(species):
        for v in range(VECTORS):
            total[v] = every_lane(-0.0)  # adding this changes nothing, so it is free
        for patch in range(patches):
            cell = patch * species + i
            for v in range(VECTORS):
                left = density[cell].vector[v] * survival[cell].vector[v] + addition[cell].vector[v]
                if channels:
                    change = swing[cell].vector[v] * forcing.vector[v]
                    if additive:
                        # A quota cannot take more than there is.
                        left = zero_if_at_most(left + change, left + change, every_lane(0))
                    else:
                        left *= 1.0 + change
                density[cell].vector[v] = left
                total[v] += left
        for patch in range(patches):
            cell = patch * species + i
            for v in range(VECTORS):
                left = zero_if_at_most(density[cell].vector[v], total[v], threshold)
                density[cell].vector[v] = left
                offset[cell].vector[v] = left - centre[cell].vector[v]
        if channels > 1:
            forcing += 1


cdef void take_plain_steps(Group group, Py_ssize_t steps) noexcept nogil:
    for _ in range(steps):
        grow(group)
        finish_step(group, 1, 0, False)


cdef void take_step(Group group, Py_ssize_t channels, bint additive) noexcept nogil:
    grow(group)
    if group.patches == 1:
        finish_step(group, 1, channels, additive)
    else:
        disperse(group)
        finish_step(group, group.patches, channels, additive)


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


cdef inline bint is_unchanged(Group group, int lane) noexcept nogil:
    cdef Py_ssize_t cell
    for cell in range(group.cells):
        if group.density[cell].lane[lane] != group.earlier[cell].lane[lane]:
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
    bint stop_at_loss,
):
    """Advances every community by `steps`: grow, disperse, manage, force, remove the extinct.

    A lane goes to the next community as soon as its own is done, which can be early. An unforced
    community that ends a stretch with the very bits it began with will do so for ever, so those
    stretches are skipped. With `stop_at_loss`, one that has lost a species is left as it stands.
    """
    cdef Group group = Group(density.shape[1], density.shape[2], threshold)
    cdef double rate = growth_rate * M_LOG2E
    cdef Py_ssize_t community_in[LANES]
    cdef Py_ssize_t steps_left[LANES]
    cdef Py_ssize_t waiting = 0, stretch, step, channel, channels = series.shape[2]
    cdef int lane, busy
    with nogil:
        for lane in range(LANES):
            community_in[lane] = IDLE
        while True:
            busy = 0
            stretch = SHORT_STRETCH if stop_at_loss else STRETCH
            for lane in range(LANES):
                if community_in[lane] == IDLE and waiting < density.shape[0]:
                    load(group.density, lane, density, waiting, 1)
                    load(group.alpha, lane, alpha, waiting, rate)
                    load(group.dispersal, lane, dispersal, waiting, 1)
                    load(group.centre, lane, centre, waiting, 1)
                    load(group.room, lane, room, waiting, rate)
                    load(group.survival, lane, survival, waiting, 1)
                    load(group.addition, lane, addition, waiting, 1)
                    load(group.swing, lane, swing, waiting, 1)
                    community_in[lane], steps_left[lane] = waiting, steps
                    waiting += 1
                if community_in[lane] != IDLE:
                    busy += 1
                    stretch = min(stretch, steps_left[lane])
            if not busy:
                break

            memcpy(group.earlier, group.density, group.cells * sizeof(Pack))
            measure_from_centre(group)
            if group.patches == 1 and not channels:
                take_plain_steps(group, stretch)
            else:
                for step in range(stretch):
                    for channel in range(channels):
                        for lane in range(LANES):
                            if community_in[lane] != IDLE:
                                group.forcing[channel].lane[lane] = series[
                                    community_in[lane], steps - steps_left[lane] + step, channel]
                    take_step(group, channels, additive)

            for lane in range(LANES):
                if community_in[lane] == IDLE:
                    continue
                steps_left[lane] -= stretch
                if stretch and not channels and is_unchanged(group, lane):
                    steps_left[lane] %= stretch
                if steps_left[lane] == 0 or (stop_at_loss and not has_every_species(group, lane)):
                    store(group, lane, density, community_in[lane])
                    community_in[lane] = IDLE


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
