"""Time steps of a size-spectrum model, by the semi-implicit upwind scheme.

equations.py has the same step in NumPy. Callers check the shapes. The inner loops run along the
bins and add no bin to another, so the compiler can vectorise them without changing a bit.
"""

import numpy as np

from harvestlab._simd import aligned_zeros

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, exp
from libc.stdint cimport int64_t
from libc.string cimport memset

cdef extern from *:
    # A pointer whose memory no other pointer of its loop touches.
    ctypedef double* unshared "double* __restrict__"

cdef extern from "_strips.h" nogil:
    enum: STRIP
    void sum_tiles(double* total, const double* weights, const double* tiles, Py_ssize_t step,
                   Py_ssize_t blocks)
    void add_rows(double* total, const double* start, const double* weights, const double* rows,
                  Py_ssize_t width, const int64_t* lengths, Py_ssize_t count, Py_ssize_t bins)

include "_rate_arrays.pxd"

cdef double EXP_UNDERFLOWS = 746


cdef aligned(array):
    """A copy that starts on a cache line."""
    result = aligned_zeros(array.size).reshape(array.shape)
    result[...] = array
    return result


cdef padded(array):
    """With zeros added to each row, so that a strip may start at any of its bins."""
    to_whole_strips = -array.shape[1] % STRIP
    return aligned(np.pad(array, [(0, 0), (0, to_whole_strips + STRIP)]))


@cython.final
cdef class Matrices:
    """One matrix for each diet, from a `Tiles`."""

    cdef const double[::1] values
    cdef const int64_t[:, ::1] origin, first, stop
    cdef Py_ssize_t step

    def __init__(self, tiles):
        self.values, self.step = aligned(tiles.values), tiles.step
        self.origin, self.first, self.stop = tiles.origin, tiles.first, tiles.stop

    cdef void weigh_rows(self, double* total, Py_ssize_t diet, const double* weights,
                         Py_ssize_t rows, Py_ssize_t columns) noexcept nogil:
        """The weighted sum of the first `rows` rows, in at least the first `columns` columns."""
        cdef Py_ssize_t strip, first, stop
        for strip in range((columns + STRIP - 1) // STRIP):
            first, stop = self.first[diet, strip], min(self.stop[diet, strip], (rows + 3) // 4)
            sum_tiles(total + strip * STRIP, weights + 4 * first,
                      &self.values[self.origin[diet, strip] + first * self.step], self.step,
                      stop - first)


@cython.final
cdef class Stepper(RateArrays):
    """Advances one community. Species that share a diet feed as one."""

    cdef Py_ssize_t diets
    cdef Matrices by_predator, by_prey
    cdef const int64_t[::1] diet, first_spawning, hunting_bins
    cdef double[::1] food, hunters, encounter, death
    cdef double[:, ::1] fish, other_mortality, kept, carried
    # The rates at the start of the latest step, in the bins that fish can reach.
    cdef readonly double[:, ::1] feeding_level, energy, predation
    cdef readonly double[::1] eggs, recruits, resource_mortality

    def __init__(self, rates, dt):
        RateArrays.__init__(self, rates, dt)
        feeding = rates.feeding
        self.diet, self.diets = feeding.diet, len(feeding.interaction)
        self.by_predator, self.by_prey = Matrices(feeding.by_predator), Matrices(feeding.by_prey)
        self.first_spawning = (rates.life.spawning_share > 0).argmax(axis=1)
        self.hunting_bins = np.array(
            [np.asarray(self.occupied)[feeding.diet == diet].max() for diet in range(self.diets)]
        )

        every_bin = self.below + self.bins
        self.food, self.hunters, self.encounter, self.death = padded(np.zeros((4, every_bin)))
        self.fish, self.other_mortality, self.kept, self.carried = (
            padded(np.zeros((self.species, self.bins))) for _ in range(4)
        )
        self.feeding_level, self.energy = np.zeros((2, self.diets, self.bins))
        self.predation = padded(np.zeros((self.diets, every_bin)))
        self.eggs, self.recruits = np.zeros((2, self.species))
        self.resource_mortality = np.zeros(every_bin)

    cdef void feed(self, Py_ssize_t diet, const double* resource) noexcept nogil:
        """One diet's feeding level and spare energy, and the predation that its eaters cause."""
        cdef Py_ssize_t i, bins = self.hunting_bins[diet], prey_bins = self.prey_bins[diet]
        cdef Py_ssize_t food_bins = max(self.resource_bins, self.below + self.most_occupied)
        cdef double* food = &self.food[0]
        cdef double* hunters = &self.hunters[0]
        cdef double* predation = &self.predation[diet, 0]
        memset(food, 0, self.food.shape[0] * sizeof(double))
        add_scaled(food, self.resource_share[diet], resource, self.resource_bins)
        add_rows(food + self.below, food + self.below, &self.interaction[diet, 0], &self.fish[0, 0],
                 self.fish.shape[1], &self.occupied[0], self.species, self.most_occupied)
        multiply(food, &self.mass[0], food_bins)
        self.by_prey.weigh_rows(&self.encounter[0], diet, food, food_bins, bins)

        memset(hunters, 0, (bins + 3) * sizeof(double))
        for i in range(self.species):
            if self.diet[i] == diet:
                add_scaled(hunters, 1, &self.fish[i, 0], self.occupied[i])
        satiate(&self.feeding_level[diet, 0], &self.energy[diet, 0], hunters, &self.encounter[0],
                &self.search_volume[diet, 0], &self.outside_food[diet, 0],
                &self.max_intake[diet, 0], &self.metabolism[diet, 0], &self.widths[0],
                self.assimilation[diet], self.negligible, bins)
        self.by_predator.weigh_rows(predation, diet, hunters, bins, prey_bins)
        drop_below(predation, self.negligible, prey_bins)
        memset(predation + prey_bins, 0, STRIP * sizeof(double))

    cdef void find_recruits_and_mortality(self, Py_ssize_t i) noexcept nogil:
        """Species i's recruits, and in `death` its mortality."""
        cdef Py_ssize_t k, occupied = self.occupied[i]
        cdef const double* fish = &self.fish[i, 0]
        cdef const double* energy = &self.energy[self.diet[i], 0]
        cdef const double* share = &self.spawning_share[i, 0]
        cdef const double* widths = &self.widths[0]
        cdef double* death = &self.death[0]
        cdef double spawn = 0
        for k in range(self.first_spawning[i], occupied):
            spawn += share[k] * energy[k] * fish[k] * widths[k]
        self.eggs[i] = self.eggs_per_gram[i] * spawn
        if self.has_constant_recruitment:
            self.recruits[i] = self.constant_recruitment[i]
        else:
            self.recruits[i] = self.eggs[i] / (1 + self.eggs[i] / self.max_recruitment[i])
        add_rows(death, &self.other_mortality[i, 0], &self.exposure[i, 0],
                 &self.predation[0, self.below], self.predation.shape[1], &self.fish_prey_bins[0],
                 self.diets, occupied)

    cdef void prepare(self, Py_ssize_t i) noexcept nogil:
        """Each of species i's new densities, as kept + carried * the bin below's."""
        cdef Py_ssize_t k, egg = self.egg_bin[i]
        upwind(&self.kept[i, egg], &self.carried[i, egg], &self.fish[i, egg],
               &self.energy[self.diet[i], egg], &self.spawning_share[i, egg], &self.death[egg],
               &self.dt_per_width[egg], self.dt, self.recruits[i], self.occupied[i] - egg)
        for k in range(egg):
            self.kept[i, k] = self.fish[i, k]

    cdef void sweep(self) noexcept nogil:
        """Moves up the bins, four species at a time, since each bin waits for the one below."""
        cdef Py_ssize_t i, j, k, width = self.fish.shape[1], bins
        cdef Py_ssize_t[4] row
        cdef double[4] density
        cdef const double* kept = &self.kept[0, 0]
        cdef const double* carried = &self.carried[0, 0]
        cdef double* fish = &self.fish[0, 0]
        for i in range(0, self.species, 4):
            bins = 0
            for j in range(4):
                k = min(i + j, self.species - 1)
                row[j], density[j], bins = k * width, 0, max(bins, self.occupied[k])
            for k in range(bins):
                for j in range(4):
                    density[j] = kept[row[j] + k] + carried[row[j] + k] * density[j]
                    fish[row[j] + k] = density[j]

    cdef void diffuse(self, Py_ssize_t i) noexcept nogil:
        """Moves fish that also spread down: the Thomas algorithm for a tridiagonal system."""
        cdef Py_ssize_t k, egg = self.egg_bin[i], stop = self.diffusing_bins[i]
        cdef double* fish = &self.fish[i, 0]
        cdef double* from_above = &self.carried[i, 0]
        cdef double growth, up, down, step, staying, inflow = self.recruits[i], lost_below = 0
        for k in range(egg, stop):
            growth = (1 - self.spawning_share[i, k]) * self.energy[self.diet[i], k]
            step, up = self.dt_per_width[k], growth + self.diffusion[i, k] / (2 * self.widths[k])
            down = self.diffusion[i, k + 1] / (2 * self.widths[k]) if k + 1 < stop else 0
            staying = 1 / (1 + step * (up + lost_below) + self.dt * self.death[k])
            fish[k], from_above[k] = (fish[k] + step * inflow) * staying, step * down * staying
            inflow, lost_below = up * fish[k], down - up * from_above[k]
        for k in range(stop - 2, egg - 1, -1):
            fish[k] += from_above[k] * fish[k + 1]
        for k in range(stop, self.occupied[i]):
            fish[k] = 0

    cdef void renew(self, double* resource) noexcept nogil:
        """The resource's exact path under constant grazing."""
        cdef Py_ssize_t diet, k
        cdef double* grazing = &self.resource_mortality[0]
        cdef double turnover, level
        memset(grazing, 0, (self.below + self.bins) * sizeof(double))
        for diet in range(self.diets):
            add_scaled(grazing, self.resource_share[diet], &self.predation[diet, 0],
                       self.prey_bins[diet])
        for k in range(self.resource_bins):
            turnover = self.resource_rate[k] + grazing[k]
            if turnover != 0:
                level = self.resource_rate[k] * self.resource_capacity[k] / turnover
                resource[k] = level if turnover * self.dt > EXP_UNDERFLOWS else (
                    level + (resource[k] - level) * exp(-turnover * self.dt)
                )

    cdef void step(self, double* resource) noexcept nogil:
        cdef Py_ssize_t i
        for i in range(self.diets):
            self.feed(i, resource)
        for i in range(self.species):
            self.find_recruits_and_mortality(i)
            if self.has_diffusion:
                self.diffuse(i)
            else:
                self.prepare(i)
        if not self.has_diffusion:
            self.sweep()
        if not self.constant_resource:
            self.renew(resource)

    def advance(
        self,
        double[:, ::1] fish,  # in and out
        double[::1] resource,  # in and out
        const double[:, ::1] other_mortality,  # background and fishing
        Py_ssize_t target,
        const double[::1] weights,  # that sum the target's bins to its SSB
        double stop_at,
        double[::1] ssb,  # out: one value per step
        double[:, ::1] fish_years=None,  # in and out: gains dt times the fish after each step
    ):
        """Returns how many steps it took: all, unless the SSB fell to `stop_at`."""
        cdef Py_ssize_t step = 0, i, k, first = (np.asarray(weights) > 0).argmax()
        cdef double total
        self.fish[:, :self.bins] = fish
        self.other_mortality[:, :self.bins] = other_mortality
        while step < ssb.shape[0]:
            PyErr_CheckSignals()
            with nogil:
                self.step(&resource[0])
            if fish_years is not None:
                for i in range(self.species):
                    add_scaled(&fish_years[i, 0], self.dt, &self.fish[i, 0], self.occupied[i])
            total = 0
            for k in range(first, self.occupied[target]):
                total += weights[k] * self.fish[target, k]
            ssb[step] = total
            step += 1
            if total <= stop_at:
                break
        fish[:, :] = self.fish[:, :self.bins]
        return step


cdef inline void add_scaled(unshared total, double weight, const double* values,
                            Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t k
    for k in range(count):
        total[k] += weight * values[k]


cdef inline void multiply(unshared values, const double* factors,
                          Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t k
    for k in range(count):
        values[k] *= factors[k]


cdef inline void drop_below(unshared values, double least, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t k
    for k in range(count):
        values[k] = 0 if values[k] < least else values[k]


cdef inline void satiate(unshared level, unshared energy, unshared hunters,
                         const double* encounter, const double* volume, const double* outside,
                         const double* intake, const double* metabolism, const double* widths,
                         double assimilation, double negligible, Py_ssize_t bins) noexcept nogil:
    """Turns `hunters` from densities into the volume searched by hungry fish."""
    cdef Py_ssize_t k
    cdef double found, sated, gained, spare
    for k in range(bins):
        found = volume[k] * (0 if encounter[k] < negligible else encounter[k]) + outside[k]
        sated = found / (found + intake[k])
        gained = assimilation * found if intake[k] == INFINITY else assimilation * sated * intake[k]
        spare = gained - metabolism[k]
        level[k] = sated
        energy[k] = 0 if spare < 0 else spare
        hunters[k] *= (1 - sated) * volume[k] * widths[k]


cdef inline void upwind(unshared kept, unshared carried, const double* fish, const double* energy,
                        const double* share, const double* death, const double* dt_per_width,
                        double dt, double recruits, Py_ssize_t bins) noexcept nogil:
    """The first bin gains the recruits, and nothing from below."""
    cdef Py_ssize_t k
    cdef double staying = 1 / (1 + dt_per_width[0] * ((1 - share[0]) * energy[0]) + dt * death[0])
    kept[0] = fish[0] * staying + dt_per_width[0] * staying * recruits
    for k in range(1, bins):
        staying = 1 / (1 + dt_per_width[k] * ((1 - share[k]) * energy[k]) + dt * death[k])
        kept[k] = fish[k] * staying
        carried[k] = dt_per_width[k] * ((1 - share[k - 1]) * energy[k - 1]) * staying
