import numpy as np


class Spectrum:
    """Every species feeds for itself. It takes the grid and allocation from a `Community`."""

    def __init__(self, community):
        self.c, s, t = community, community.scenario, community.traits
        w, x = community.grid.sizes, community.grid.all_sizes
        ratio = np.log(w[:, None] / (t.beta[:, None, None] * x))
        self.preference = np.exp(-(ratio**2) / (2 * t.sigma[:, None, None] ** 2)) * (x < w[:, None])
        self.volume = t.search_coef[:, None] * w**s.search_exponent
        self.intake = t.max_intake_coef[:, None] * w**s.intake_exponent
        self.metabolism = t.metabolism_coef[:, None] * w**s.metabolism_exponent
        self.renewal = s.resource_rate_coef * x ** (s.intake_exponent - 1)

    def step(self, fish, resource, fishing=0.0):
        c, s, grid = self.c, self.c.scenario, self.c.grid
        bins, dw = len(grid.sizes), grid.widths
        food = np.tile(resource, (len(fish), 1))
        food[:, -bins:] += c.interaction @ fish
        food *= grid.all_sizes * grid.all_widths
        found = self.volume * np.einsum("ikl,il->ik", self.preference, food)
        level = found / (found + self.intake)
        predation = np.einsum("ikl,ik->il", self.preference, (1 - level) * self.volume * fish * dw)
        self.deaths = c.interaction.T @ predation[:, -bins:]
        self.deaths += c.traits.background_mortality[:, None] + fishing
        energy = np.maximum(0, s.assimilation * level * self.intake - self.metabolism)
        growth = (1 - c.spawning_share) * energy
        eggs = (c.spawning_share * energy * fish * dw).sum(axis=1)
        eggs *= s.reproductive_efficiency / (2 * s.egg_size)
        inflow = eggs / (1 + eggs / c.traits.max_recruitment)

        after, leaving = np.empty_like(fish), 1 + s.dt * (growth / dw + self.deaths)
        for k in range(bins):
            after[:, k] = (fish[:, k] + s.dt * inflow / dw[k]) / leaving[:, k]
            inflow = growth[:, k] * after[:, k]
        turnover = self.renewal + predation.sum(axis=0)
        steady = self.renewal * c.resource_capacity / turnover
        return after, steady + (resource - steady) * np.exp(-turnover * s.dt)

    def run(self, steps, fishing=0.0):
        state = self.c.initial_state()
        fish, resource = state.fish, state.resource
        for _ in range(steps):
            fish, resource = self.step(fish, resource, fishing)
        return fish, resource
