"""Time steps of the size-spectrum model, by the semi-implicit upwind scheme.

Callers check the shapes. The inner loops run along the bins and add no bin to another, so the
compiler can vectorise them without changing a bit.
"""

import numpy as np

cimport cython
from libc.math cimport exp
from libc.stdint cimport int64_t
from libc.string cimport memset

cdef extern from *:
    # A pointer whose memory no other pointer of its loop touches.
    ctypedef double* only "double* __restrict__"


cdef inline void add_scaled(only total, double weight, const double* values,
                            Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t k
    for k in range(count):
        total[k] += weight * values[k]


cdef inline void add_rows(only total, const double* weight, const double* rows, Py_ssize_t width,
                          Py_ssize_t first, Py_ssize_t stop) noexcept nogil:
    """Four weighted rows of a matrix in one pass, so that the total is loaded and stored less."""
    cdef double w0 = weight[0], w1 = weight[1], w2 = weight[2], w3 = weight[3]
    cdef Py_ssize_t k
    for k in range(first, stop):
        total[k] += ((w0 * rows[k] + w1 * rows[width + k])
                     + (w2 * rows[2 * width + k] + w3 * rows[3 * width + k]))


cdef inline Py_ssize_t whole_fours(Py_ssize_t count) noexcept nogil:
    return (count + 3) // 4 * 4


cdef padded(array):
    """With zeros added so that the last two axes come in fours, and starting on a cache line."""
    *stacked, rows, columns = array.shape
    shape = (*stacked, whole_fours(rows), whole_fours(columns))
    memory = np.zeros(np.prod(shape) + 8)
    result = memory[-memory.ctypes.data % 64 // 8:][:np.prod(shape)].reshape(shape)
    result[..., :rows, :columns] = array
    return result


@cython.final
cdef class Stepper:
    """Arrays are by diet or by species, and then by bin. Fish bin k is bin `below` + k of all."""

    cdef Py_ssize_t species, diets, bins, below, resource_bins
    cdef double dt, assimilation, eggs_per_gram
    cdef const int64_t[::1] diet, first_spawning, occupied
    cdef const double[::1] widths, max_recruitment, resource_rate, resource_capacity
    cdef const double[::1] mass, dt_per_width
    cdef const double[:, ::1] interaction, search_volume, max_intake, metabolism, spawning_share
    cdef const double[:, :, ::1] by_predator, by_prey
    cdef double[::1] food, hunters, encounter, death
    cdef double[:, ::1] kept, carried
    # The rates at the start of the latest step.
    cdef readonly double[:, ::1] feeding_level, energy, predation
    cdef readonly double[::1] eggs, recruits, resource_mortality

    def __init__(self, *, dt, sizes, widths, diet, interaction, preference, search_volume,
                 max_intake, metabolism, assimilation, spawning_share, eggs_per_gram,
                 max_recruitment, resource_rate, resource_capacity):
        self.species, self.bins = spawning_share.shape
        self.diets, self.below = len(interaction), len(sizes) - self.bins
        self.dt, self.assimilation, self.eggs_per_gram = dt, assimilation, eggs_per_gram
        self.diet, self.interaction, self.spawning_share = diet, interaction, spawning_share
        self.search_volume, self.max_intake, self.metabolism = search_volume, max_intake, metabolism
        self.max_recruitment = max_recruitment
        self.resource_rate, self.resource_capacity = resource_rate, resource_capacity
        self.resource_bins = len(np.trim_zeros(resource_capacity, "b"))
        self.mass, self.widths = sizes * widths, widths[self.below:]
        self.dt_per_width = dt / widths[self.below:]
        self.by_predator, self.by_prey = padded(preference), padded(preference.swapaxes(1, 2))
        # Fish stop in the first bin where all their energy goes to eggs.
        self.first_spawning = (spawning_share > 0).argmax(axis=1)
        self.occupied = (spawning_share == 1).argmax(axis=1) + 1

        self.food, self.hunters, self.encounter, self.death = padded(np.zeros((4, len(sizes))))
        self.kept, self.carried = np.zeros((2, self.species, self.bins))
        self.feeding_level, self.energy = np.zeros((2, self.diets, self.bins))
        self.predation = padded(np.zeros((self.diets, len(sizes))))
        self.eggs, self.recruits = np.zeros((2, self.species))
        self.resource_mortality = np.zeros(len(sizes))

    cdef void feed(self, Py_ssize_t diet, const double* fish,
                   const double* resource) noexcept nogil:
        """One diet's feeding level and spare energy, and the predation that its eaters cause."""
        cdef Py_ssize_t i, k, bins = self.bins, below = self.below
        cdef Py_ssize_t predator_width = self.by_prey.shape[2], prey_width = self.by_prey.shape[1]
        cdef double* food = &self.food[0]
        cdef double* hunters = &self.hunters[0]
        cdef double* encounter = &self.encounter[0]
        cdef double* predation = &self.predation[diet, 0]
        memset(food, 0, prey_width * sizeof(double))
        memset(predation, 0, prey_width * sizeof(double))
        memset(hunters, 0, predator_width * sizeof(double))
        memset(encounter, 0, predator_width * sizeof(double))
        add_scaled(food, 1, resource, self.resource_bins)
        for i in range(self.species):
            add_scaled(food + below, self.interaction[diet, i], fish + i * bins, self.occupied[i])
            if self.diet[i] == diet:
                add_scaled(hunters, 1, fish + i * bins, self.occupied[i])
        for k in range(below + bins):
            food[k] *= self.mass[k]
        # Fish eat only what is smaller, so each matrix is empty on one side.
        for k in range(0, prey_width, 4):
            add_rows(encounter, food + k, &self.by_prey[diet, k, 0], predator_width,
                     max(k - below, 0) // 4 * 4, predator_width)
        satiate(&self.feeding_level[diet, 0], &self.energy[diet, 0], hunters, encounter,
                &self.search_volume[diet, 0], &self.max_intake[diet, 0], &self.metabolism[diet, 0],
                &self.widths[0], self.assimilation, bins)
        for k in range(0, predator_width, 4):
            add_rows(predation, hunters + k, &self.by_predator[diet, k, 0], prey_width,
                     0, min(whole_fours(below + k + 4), prey_width))

    cdef void prepare(self, Py_ssize_t i, const double* fish,
                      const double* other_mortality) noexcept nogil:
        """Species i's recruits, and each bin's new density as kept + carried * the bin below's."""
        cdef Py_ssize_t diet, k, occupied = self.occupied[i], below = self.below
        cdef const double* energy = &self.energy[self.diet[i], 0]
        cdef const double* share = &self.spawning_share[i, 0]
        cdef double* death = &self.death[0]
        cdef double spawn = 0
        for k in range(self.first_spawning[i], occupied):
            spawn += share[k] * energy[k] * fish[k] * self.widths[k]
        self.eggs[i] = self.eggs_per_gram * spawn
        self.recruits[i] = self.eggs[i] / (1 + self.eggs[i] / self.max_recruitment[i])
        start_deaths(death, other_mortality, self.interaction[0, i], &self.predation[0, below],
                     occupied)
        for diet in range(1, self.diets):
            add_scaled(death, self.interaction[diet, i], &self.predation[diet, below], occupied)
        upwind(&self.kept[i, 0], &self.carried[i, 0], fish, energy, share, death,
               &self.dt_per_width[0], self.dt, occupied)

    cdef void sweep(self, double* fish) noexcept nogil:
        """Moves up the bins, two species at a time, since each bin must wait for the one below."""
        cdef Py_ssize_t i, j, k, bins = self.bins
        cdef const double* kept = &self.kept[0, 0]
        cdef const double* carried = &self.carried[0, 0]
        cdef double one, other
        for i in range(0, self.species, 2):
            j = min(i + 1, self.species - 1)
            one, other = self.recruits[i], self.recruits[j]
            for k in range(max(self.occupied[i], self.occupied[j])):
                one = kept[i * bins + k] + carried[i * bins + k] * one
                other = kept[j * bins + k] + carried[j * bins + k] * other
                fish[i * bins + k], fish[j * bins + k] = one, other

    cdef void renew(self, double* resource) noexcept nogil:
        """The resource's exact path under constant grazing."""
        cdef Py_ssize_t diet, k, count = self.below + self.bins
        cdef double* grazing = &self.resource_mortality[0]
        cdef double turnover, level
        memset(grazing, 0, count * sizeof(double))
        for diet in range(self.diets):
            add_scaled(grazing, 1, &self.predation[diet, 0], count)
        for k in range(self.resource_bins):
            turnover = self.resource_rate[k] + grazing[k]
            level = self.resource_rate[k] * self.resource_capacity[k] / turnover
            resource[k] = level + (resource[k] - level) * exp(-turnover * self.dt)

    def advance(
        self,
        double[:, ::1] fish,  # in and out
        double[::1] resource,  # in and out
        const double[:, ::1] other_mortality,  # background and fishing
        Py_ssize_t target,
        const double[::1] weights,  # that sum the target's bins to its SSB
        double stop_at,
        double[::1] ssb,  # out: one value per step
    ):
        """Returns how many steps it took: all, unless the SSB fell to `stop_at`."""
        cdef Py_ssize_t step = 0, i, k
        cdef double total
        with nogil:
            while step < ssb.shape[0]:
                for i in range(self.diets):
                    self.feed(i, &fish[0, 0], &resource[0])
                for i in range(self.species):
                    self.prepare(i, &fish[i, 0], &other_mortality[i, 0])
                self.sweep(&fish[0, 0])
                self.renew(&resource[0])
                total = 0
                for k in range(self.first_spawning[target], self.occupied[target]):
                    total += weights[k] * fish[target, k]
                ssb[step] = total
                step += 1
                if total <= stop_at:
                    break
        return step


cdef inline void satiate(only level, only energy, only hunters, const double* encounter,
                         const double* volume, const double* intake, const double* metabolism,
                         const double* widths, double assimilation, Py_ssize_t bins) noexcept nogil:
    """Turns `hunters` from densities into the volume searched by hungry fish."""
    cdef Py_ssize_t k
    cdef double found, spare
    for k in range(bins):
        found = volume[k] * encounter[k]
        level[k] = found / (found + intake[k])
        spare = assimilation * level[k] * intake[k] - metabolism[k]
        energy[k] = 0 if spare < 0 else spare
        hunters[k] *= (1 - level[k]) * volume[k] * widths[k]


cdef inline void start_deaths(only death, const double* other, double exposure,
                              const double* predation, Py_ssize_t bins) noexcept nogil:
    cdef Py_ssize_t k
    for k in range(bins):
        death[k] = other[k] + exposure * predation[k]


cdef inline void upwind(only kept, only carried, const double* fish, const double* energy,
                        const double* share, const double* death, const double* dt_per_width,
                        double dt, Py_ssize_t bins) noexcept nogil:
    """The first bin's `carried` multiplies the recruits instead."""
    cdef Py_ssize_t k
    cdef double staying = 1 / (1 + dt_per_width[0] * ((1 - share[0]) * energy[0]) + dt * death[0])
    kept[0], carried[0] = fish[0] * staying, dt_per_width[0] * staying
    for k in range(1, bins):
        staying = 1 / (1 + dt_per_width[k] * ((1 - share[k]) * energy[k]) + dt * death[k])
        kept[k] = fish[k] * staying
        carried[k] = dt_per_width[k] * ((1 - share[k - 1]) * energy[k - 1]) * staying
