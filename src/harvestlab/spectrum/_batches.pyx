"""Runs one mizer model under several fishing mortalities at once, one to each vector lane.

equations.py has the same step in NumPy. Callers check the shapes, and give each species its own
diet. Lanes never mix, so a run's result depends neither on its neighbours nor on the vector width.
"""

import numpy as np

from harvestlab._simd import aligned_zeros

cimport cython
from libc.math cimport INFINITY, exp
from libc.stdint cimport int64_t

from harvestlab._lanes cimport (
    WIDTH, above, every_lane, in_lane, lanes, magnitude, positive, set_lane, where, zero_unless,
)

include "_rate_arrays.pxd"

RUNS_AT_ONCE = WIDTH

ctypedef lanes* row_of_lanes

cdef enum:
    BLOCK = 6  # sums that are kept in registers together
    MARGIN = 12  # zeros between one row and the next, so that a block may overhang either end

cdef double FORGETS_ITS_START = 50  # exp(-50) is far below round-off


@cython.final
cdef class Diagonals:
    """A matrix for each species, with `values[species, column - row + rows - 1]` as its entries."""

    cdef const double[:, ::1] values
    cdef const int64_t[::1] least, greatest  # column - row, where the entries are not 0
    cdef Py_ssize_t main

    def __init__(self, values, rows):
        filled = values != 0
        self.values = np.ascontiguousarray(np.pad(values, [(0, 0), (0, MARGIN)]))
        self.main = rows - 1
        self.least = filled.argmax(axis=1) - (rows - 1)
        self.greatest = values.shape[1] - rows - filled[:, ::-1].argmax(axis=1)

    cdef void weigh_rows(self, lanes* total, Py_ssize_t i, const lanes* weights, Py_ssize_t rows,
                         Py_ssize_t columns) noexcept nogil:
        """The weighted sum of the first `rows` rows, whose weights have a margin on each side."""
        cdef Py_ssize_t column = 0, diagonal, stop, j
        cdef lanes[BLOCK] sums
        cdef const lanes* weight
        cdef const double* entry
        while column < columns:
            for j in range(BLOCK):
                sums[j] = every_lane(0)
            diagonal = max(self.least[i], column - rows + 1)
            stop = min(self.greatest[i] + 1, column + BLOCK)
            while diagonal < stop:
                weight, entry = weights + column - diagonal, &self.values[i, self.main + diagonal]
                for j in range(BLOCK):
                    sums[j] += (entry[0] * weight[j] + entry[1] * weight[j - 1]) + (
                        entry[2] * weight[j - 2] + entry[3] * weight[j - 3])
                diagonal += 4
            for j in range(BLOCK):
                total[column + j] = sums[j]
            column += BLOCK


@cython.final
cdef class Batch(RateArrays):
    """Serves one call of `run`. Its working arrays by species and bin have rows of `width`."""

    cdef Py_ssize_t width
    cdef Diagonals by_predator, by_prey
    cdef const double[::1] first_resource
    cdef const double[:, ::1] first_fish, background
    cdef double[::1] memory
    cdef row_of_lanes fish, growth, predation, other_mortality  # by species and fish bin
    cdef row_of_lanes resource, grazing, food, hunters, sums, death  # by bin
    cdef row_of_lanes recruits

    def __init__(self, rates, preferences, dt):
        """`preferences` is by species, and by how many bins smaller the prey is."""
        RateArrays.__init__(self, rates, dt)
        self.width = self.bins + MARGIN
        self.by_predator = Diagonals(preferences[:, ::-1], self.bins)
        self.by_prey = Diagonals(preferences, self.below + self.bins)
        self.first_fish, self.first_resource = rates.start.fish, rates.start.resource
        self.background = rates.life.background_mortality

        cdef Py_ssize_t table = self.species * self.width, row = self.below + self.width
        self.memory = aligned_zeros(WIDTH * (4 * table + 6 * row + self.species))
        self.fish = <lanes*>&self.memory[0]
        self.growth, self.predation = self.fish + table, self.fish + 2 * table
        self.other_mortality, self.resource = self.fish + 3 * table, self.fish + 4 * table
        self.grazing, self.food = self.resource + row, self.resource + 2 * row
        self.hunters, self.sums = self.resource + 3 * row, self.resource + 4 * row
        self.death, self.recruits = self.resource + 5 * row, self.resource + 6 * row

    cdef void encounter(self, Py_ssize_t i) noexcept nogil:
        """Leaves in `sums` the food that suits each of species i's bins."""
        cdef Py_ssize_t k, food_bins = max(self.resource_bins, self.below + self.most_occupied)
        cdef lanes* food = self.food
        cdef const lanes* resource = self.resource
        cdef const double* mass = &self.mass[0]
        cdef double share = self.resource_share[i]
        mix_rows(food + self.below, &self.interaction[i, 0], self.fish, self.width,
                 &self.occupied[0], self.species, food_bins - self.below)
        for k in range(self.below):
            food[k] = share * mass[k] * resource[k]
        for k in range(self.below, food_bins):
            food[k] = mass[k] * (share * resource[k] + food[k])
        self.by_prey.weigh_rows(self.sums, i, food, food_bins, self.occupied[i])

    cdef void feed(self, Py_ssize_t i) noexcept nogil:
        """Species i's growth and recruits, and the volume that its hungry fish search."""
        cdef Py_ssize_t k, bins = self.occupied[i]
        cdef const lanes* fish = self.fish + i * self.width
        cdef const lanes* food = self.sums
        cdef lanes* growth = self.growth + i * self.width
        cdef lanes* hunters = self.hunters
        cdef const double* volume = &self.search_volume[i, 0]
        cdef const double* outside = &self.outside_food[i, 0]
        cdef const double* intake = &self.max_intake[i, 0]
        cdef const double* metabolism = &self.metabolism[i, 0]
        cdef const double* share = &self.spawning_share[i, 0]
        cdef const double* widths = &self.widths[0]
        cdef double assimilation = self.assimilation[i], negligible = self.negligible
        cdef lanes found, hunger, spare, numbers, eggs, spawn = every_lane(0)
        for k in range(bins):
            found = volume[k] * zero_below(food[k], negligible) + outside[k]
            if intake[k] == INFINITY:
                hunger = every_lane(1)
            else:
                hunger = every_lane(intake[k]) / (found + intake[k])
            spare = zero_below(assimilation * hunger * found - metabolism[k], 0)
            numbers = fish[k] * widths[k]
            growth[k] = (1 - share[k]) * spare
            spawn += share[k] * spare * numbers
            hunters[k] = hunger * volume[k] * numbers
        for k in range(bins, bins + MARGIN):  # a larger species may have been here
            hunters[k] = every_lane(0)
        if self.has_constant_recruitment:
            self.recruits[i] = every_lane(self.constant_recruitment[i])
        else:
            eggs = self.eggs_per_gram[i] * spawn
            self.recruits[i] = eggs / (1.0 + eggs / every_lane(self.max_recruitment[i]))

    cdef void hunt(self, Py_ssize_t i) noexcept nogil:
        """Species i's predation on fish, and its part of the grazing on the resource."""
        cdef Py_ssize_t k, below = self.below, prey_bins = self.prey_bins[i]
        cdef lanes* attacks = self.sums
        cdef lanes* grazing = self.grazing
        cdef lanes* predation = self.predation + i * self.width
        cdef double share = self.resource_share[i], negligible = self.negligible
        self.by_predator.weigh_rows(attacks, i, self.hunters, self.occupied[i], prey_bins)
        for k in range(min(prey_bins, self.resource_bins)):
            grazing[k] += share * zero_below(attacks[k], negligible)
        for k in range(below, prey_bins):
            predation[k - below] = zero_below(attacks[k], negligible)

    cdef void move(self, Py_ssize_t i) noexcept nogil:
        """Species i's new densities, from the egg bin up."""
        cdef Py_ssize_t k
        cdef lanes* fish = self.fish + i * self.width
        cdef const lanes* growth = self.growth + i * self.width
        cdef const lanes* other = self.other_mortality + i * self.width
        cdef const lanes* eaten = self.death
        cdef const double* dt_per_width = &self.dt_per_width[0]
        cdef double dt = self.dt
        cdef lanes staying, one = every_lane(1), density = one, speed = self.recruits[i]
        for k in range(self.egg_bin[i], self.occupied[i]):
            staying = one / (1.0 + dt_per_width[k] * growth[k] + dt * (eaten[k] + other[k]))
            density = fish[k] * staying + (dt_per_width[k] * speed * staying) * density
            fish[k], speed = density, growth[k]

    cdef void diffuse(self, Py_ssize_t i) noexcept nogil:
        """As `move`, when fish also spread down: the Thomas algorithm for a tridiagonal system."""
        cdef Py_ssize_t k, egg = self.egg_bin[i], stop = self.diffusing_bins[i]
        cdef lanes* fish = self.fish + i * self.width
        cdef lanes* from_above = self.sums
        cdef const lanes* growth = self.growth + i * self.width
        cdef const lanes* other = self.other_mortality + i * self.width
        cdef lanes up, staying, one = every_lane(1)
        cdef lanes inflow = self.recruits[i], lost_below = every_lane(0)
        cdef double down, step
        for k in range(egg, stop):
            step, up = self.dt_per_width[k], growth[k] + self.diffusion[i, k] / (2 * self.widths[k])
            down = self.diffusion[i, k + 1] / (2 * self.widths[k]) if k + 1 < stop else 0
            staying = one / (1.0 + step * (up + lost_below) + self.dt * (self.death[k] + other[k]))
            fish[k], from_above[k] = (fish[k] + step * inflow) * staying, step * down * staying
            inflow, lost_below = up * fish[k], down - up * from_above[k]
        for k in range(stop - 2, egg - 1, -1):
            fish[k] += from_above[k] * fish[k + 1]
        for k in range(stop, self.occupied[i]):
            fish[k] = every_lane(0)

    cdef void renew(self) noexcept nogil:
        """The resource's exact path under constant grazing."""
        cdef Py_ssize_t k
        cdef int lane
        cdef lanes turnover, level, remembered
        for k in range(self.resource_bins):
            turnover, remembered = self.resource_rate[k] + self.grazing[k], every_lane(0)
            if self.resource_rate[k] * self.dt < FORGETS_ITS_START:
                for lane in range(WIDTH):
                    set_lane(&remembered, lane, exp(-in_lane(turnover, lane) * self.dt))
            level = every_lane(self.resource_rate[k] * self.resource_capacity[k]) / turnover
            self.resource[k] = where(positive(magnitude(turnover)),
                                     level + (self.resource[k] - level) * remembered,
                                     self.resource[k])

    cdef void step(self) noexcept nogil:
        cdef Py_ssize_t i, k
        for k in range(self.resource_bins):
            self.grazing[k] = every_lane(0)
        for i in range(self.species):
            self.encounter(i)
            self.feed(i)
            self.hunt(i)
        for i in range(self.species):
            mix_rows(self.death, &self.exposure[i, 0], self.predation, self.width,
                     &self.fish_prey_bins[0], self.species, self.occupied[i])
            if self.has_diffusion:
                self.diffuse(i)
            else:
                self.move(i)
        if not self.constant_resource:
            self.renew()

    cdef void start(self, const double[:, :, ::1] fishing) noexcept nogil:
        cdef Py_ssize_t i, k
        cdef int lane
        for k in range(self.below + self.bins):
            self.resource[k] = every_lane(self.first_resource[k])
        for i in range(self.species):
            for k in range(self.bins):
                self.fish[i * self.width + k] = every_lane(self.first_fish[i, k])
                for lane in range(WIDTH):  # a spare lane repeats the last run
                    set_lane(&self.other_mortality[i * self.width + k], lane,
                             self.background[i, k] + fishing[min(lane, fishing.shape[0] - 1), i, k])

    cdef void record(self, const double[:, :, ::1] weights, double[:, :, :, ::1] totals,
                     Py_ssize_t row) noexcept nogil:
        cdef Py_ssize_t kind, i, k
        cdef int lane
        cdef lanes total
        for kind in range(weights.shape[0]):
            for i in range(self.species):
                total = every_lane(0)
                for k in range(self.occupied[i]):
                    total += weights[kind, i, k] * self.fish[i * self.width + k]
                for lane in range(totals.shape[0]):
                    totals[lane, kind, row, i] = in_lane(total, lane)

    def run(
        self,
        const double[:, :, ::1] fishing,  # by run (up to RUNS_AT_ONCE), species and bin
        Py_ssize_t years,
        Py_ssize_t steps_in_a_year,
        const double[:, :, ::1] weights,  # that sum a species' bins, for each kind of total
        double[:, :, :, ::1] totals,  # out: by run, kind, each of the last years, and species
    ):
        cdef Py_ssize_t year, _, first_recorded = years + 1 - totals.shape[2]
        with nogil:
            self.start(fishing)
            for year in range(years + 1):
                if year > 0:
                    for _ in range(steps_in_a_year):
                        self.step()
                if year >= first_recorded:
                    self.record(weights, totals, year - first_recorded)


cdef inline lanes zero_below(lanes values, double least) noexcept nogil:
    """Keeps NaN, so that a community that blew up is not mistaken for one that died out."""
    return zero_unless(~above(every_lane(least), values), values)


cdef inline void mix_rows(lanes* total, const double* weights, const lanes* rows, Py_ssize_t width,
                          const int64_t* lengths, Py_ssize_t count, Py_ssize_t bins) noexcept nogil:
    """The weighted sum of rows, each of which is 0 past its length."""
    cdef Py_ssize_t k = 0, row, j
    cdef lanes[BLOCK] sums
    while k < bins:
        for j in range(BLOCK):
            sums[j] = every_lane(0)
        for row in range(count):
            if k < lengths[row]:
                for j in range(BLOCK):
                    sums[j] += weights[row] * rows[row * width + k + j]
        for j in range(BLOCK):
            total[k + j] = sums[j]
        k += BLOCK
