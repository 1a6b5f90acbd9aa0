# What both size-spectrum kernels read of a `Rates`. Each includes this file, and so compiles a
# copy of its own: a cimport would need a third compiled module.

from libc.stdint cimport int64_t


cdef class RateArrays:
    """Arrays are by diet or by species, and then by bin. Fish bin k is bin `below` + k of all."""

    cdef Py_ssize_t species, bins, below, resource_bins, most_occupied
    cdef double dt, negligible
    cdef bint constant_resource, has_constant_recruitment, has_diffusion
    cdef const int64_t[::1] egg_bin, occupied, prey_bins, fish_prey_bins, diffusing_bins
    cdef const double[::1] widths, mass, dt_per_width, resource_rate, resource_capacity
    cdef const double[::1] assimilation, resource_share
    cdef const double[::1] eggs_per_gram, max_recruitment, constant_recruitment
    cdef const double[:, ::1] interaction, exposure  # by predator and prey, and the reverse
    cdef const double[:, ::1] search_volume, outside_food, max_intake, metabolism
    cdef const double[:, ::1] spawning_share, diffusion

    def __init__(self, rates, dt):
        grid, feeding, life = rates.grid, rates.feeding, rates.life
        self.species, self.bins = life.spawning_share.shape
        self.below = len(grid.all_sizes) - self.bins
        self.occupied, self.resource_bins = rates.occupied_bins(), rates.resource_bins()
        self.most_occupied = max(self.occupied)
        self.mass, self.widths = grid.all_sizes * grid.all_widths, grid.widths
        self.dt, self.dt_per_width = dt, dt / grid.widths

        self.interaction, self.exposure = feeding.interaction, feeding.interaction.T.copy()
        self.search_volume, self.outside_food = feeding.search_volume, feeding.outside_food
        self.max_intake, self.metabolism = feeding.max_intake, feeding.metabolism
        self.assimilation, self.resource_share = feeding.assimilation, feeding.resource_share
        self.prey_bins, self.fish_prey_bins = feeding.prey_bins, feeding.prey_bins - self.below
        self.negligible = feeding.negligible

        self.spawning_share, self.egg_bin = life.spawning_share, life.egg_bin
        self.eggs_per_gram, self.max_recruitment = life.eggs_per_gram, life.max_recruitment
        self.has_constant_recruitment = life.constant_recruitment is not None
        if self.has_constant_recruitment:
            self.constant_recruitment = life.constant_recruitment
        self.has_diffusion = life.diffusion is not None
        if self.has_diffusion:
            self.diffusion, self.diffusing_bins = life.diffusion.rate, life.diffusion.bins

        self.resource_rate, self.resource_capacity = rates.resource_rate, rates.resource_capacity
        self.constant_resource = rates.constant_resource
