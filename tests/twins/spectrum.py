from dataclasses import dataclass

import numpy as np

from harvestlab.spectrum._mizer.model import rates_of
from harvestlab.spectrum._rates import Rates
from harvestlab.spectrum._traits import traits_of


@dataclass
class Spectrum:
    """Every species feeds for itself, by its own matrix of (predator bin, prey bin)."""

    rates: Rates
    dt: float
    preference: np.ndarray

    def __post_init__(self):
        feeding, diet = self.rates.feeding, self.rates.feeding.diet
        self.theta, self.rho = feeding.interaction[diet], feeding.resource_share[diet]
        self.volume, self.outside = feeding.search_volume[diet], feeding.outside_food[diet]
        self.intake, self.metabolism = feeding.max_intake[diet], feeding.metabolism[diet]
        self.alpha, self.negligible = feeding.assimilation[diet, None], feeding.negligible
        self.edible = np.arange(self.preference.shape[2]) < feeding.prey_bins[diet, None]

    def step(self, fish, resource, fishing=0.0):
        rates, grid, life, dt = self.rates, self.rates.grid, self.rates.life, self.dt
        bins, dw = grid.fish_bins, grid.widths
        food = self.rho[:, None] * resource
        food[:, -bins:] += self.theta @ fish
        food *= grid.all_sizes * grid.all_widths
        available = np.einsum("ikl,il->ik", self.preference, food)
        found = self.volume * available * (available >= self.negligible) + self.outside
        hunger = 1 - found / (found + self.intake)
        predation = np.einsum("ikl,ik->il", self.preference, hunger * self.volume * fish * dw)
        predation *= self.edible & (predation >= self.negligible)
        deaths = self.theta.T @ predation[:, -bins:] + life.background_mortality + fishing
        energy = np.maximum(0, self.alpha * hunger * found - self.metabolism)
        growth = (1 - life.spawning_share) * energy
        eggs = life.eggs_per_gram * (life.spawning_share * energy * fish * dw).sum(axis=1)

        # Bins below the egg bin keep their fish and pass none on.
        hatched = np.arange(bins) >= life.egg_bin[:, None]
        growth *= hatched
        leaving, after = 1 + dt * (growth / dw + deaths * hatched), fish.copy()
        recruits = eggs / (1 + eggs / life.max_recruitment)
        after[np.arange(len(fish)), life.egg_bin] += dt * recruits / dw[life.egg_bin]
        inflow = np.zeros(len(fish))
        for k in range(bins):
            after[:, k] = (after[:, k] + dt * inflow / dw[k]) / leaving[:, k]
            inflow = growth[:, k] * after[:, k]
        turnover = rates.resource_rate + self.rho @ predation
        steady = rates.resource_rate * rates.resource_capacity / turnover
        return after, steady + (resource - steady) * np.exp(-turnover * dt)

    def run(self, steps, fishing=0.0):
        fish, resource = self.rates.start.fish, self.rates.start.resource
        for _ in range(steps):
            fish, resource = self.step(fish, resource, fishing)
        return fish, resource


def twin_of_ladder(community):
    traits, w, x = traits_of(community.scenario), community.grid.sizes, community.grid.all_sizes
    ratio = np.log(w[:, None] / (traits.beta[:, None, None] * x))
    preference = np.exp(-(ratio**2) / (2 * traits.sigma[:, None, None] ** 2)) * (x < w[:, None])
    return Spectrum(community.rates, community.scenario.dt, preference)


def twin_of_model(model, dt=0.1):
    """Prey are offset from the predator around a circle, and no preference is dropped."""
    arrays = model._arrays
    bins = np.arange(len(arrays.w_full))
    offset = (bins[-len(arrays.w) :, None] - bins) % len(bins)
    return Spectrum(rates_of(model), dt, np.ascontiguousarray(arrays.pred_kernel[:, offset]))
