"""The size-spectrum model in plain NumPy: what the kernels compute, written to be read.

Nothing that a user runs comes here. The tests hold both kernels to these equations, which have
names because our copy of Zhang et al. (2016) stops before it numbers any.

Arrays are by species i, then by fish bin k of mass w, or by bin l of mass x on the longer grid
that includes the resource. N is fish and P is resource, both in numbers per gram.
"""

from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._mizer.layout import rates_of
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._rates import Rates, State
from harvestlab.spectrum._traits import traits_of


@dataclass(frozen=True)
class Equations:
    """`preference` (phi) is by species, predator bin and prey bin."""

    rates: Rates
    preference: Floats
    dt: float

    def encounter(self, state: State) -> Floats:
        """E_ik = V_ik sum_l phi_ikl (rho_i P_l + sum_j theta_ij N_jl) x_l dx_l + outside food"""
        feeding, diet, grid = self.rates.feeding, self.rates.feeding.diet, self.rates.grid
        prey = feeding.resource_share[diet, None] * state.resource
        prey[:, -grid.fish_bins :] += feeding.interaction[diet] @ state.fish
        food = np.einsum("ikl,il->ik", self.preference, prey * grid.all_sizes * grid.all_widths)
        food[food < feeding.negligible] = 0
        return np.asarray(feeding.search_volume[diet] * food + feeding.outside_food[diet])

    def feeding_level(self, encounter: Floats) -> Floats:
        """f = E / (E + maximum intake)"""
        feeding = self.rates.feeding
        return encounter / (encounter + feeding.max_intake[feeding.diet])

    def spare_energy(self, encounter: Floats, feeding_level: Floats) -> Floats:
        """s = max(0, alpha (1 - f) E - metabolism). Eggs take a share psi, growth the rest."""
        feeding, diet = self.rates.feeding, self.rates.feeding.diet
        assimilated = feeding.assimilation[diet, None] * (1 - feeding_level) * encounter
        return np.maximum(0, assimilated - feeding.metabolism[diet])

    def predation(self, fish: Floats, feeding_level: Floats) -> Floats:
        """Q_il = sum_k phi_ikl (1 - f_ik) V_ik N_ik dw_k, the rate at which i attacks size l."""
        feeding, diet, grid = self.rates.feeding, self.rates.feeding.diet, self.rates.grid
        searched = (1 - feeding_level) * feeding.search_volume[diet] * fish * grid.widths
        attacks = np.einsum("ikl,ik->il", self.preference, searched)
        edible = np.arange(len(grid.all_sizes)) < feeding.prey_bins[diet, None]
        return np.where(edible & (attacks >= feeding.negligible), attacks, 0.0)

    def mortality(self, predation: Floats, fishing: Floats | float) -> Floats:
        """mu_jk = sum_i theta_ij Q_ik + background + F"""
        feeding, bins = self.rates.feeding, self.rates.grid.fish_bins
        eaten = feeding.interaction[feeding.diet].T @ predation[:, -bins:]
        return np.asarray(eaten + self.rates.life.background_mortality + fishing)

    def recruitment(self, fish: Floats, spare_energy: Floats) -> Floats:
        """Beverton-Holt: R = O / (1 + O / R_max), from the eggs O = e sum_k psi s N dw."""
        life = self.rates.life
        if life.constant_recruitment is not None:
            return life.constant_recruitment
        spawn = (life.spawning_share * spare_energy * fish * self.rates.grid.widths).sum(axis=1)
        eggs = life.eggs_per_gram * spawn
        return np.asarray(eggs / (1 + eggs / life.max_recruitment))

    def fish_after_step(
        self, fish: Floats, growth: Floats, mortality: Floats, recruits: Floats
    ) -> Floats:
        """McKendrick-von Foerster, dN/dt + d(g N)/dw = -mu N, by the semi-implicit upwind scheme:

            N'_k (1 + dt mu_k) + dt (J'_k - J'_(k-1)) / dw_k = N_k

        J'_k = g_k N'_k is the flow to the next bin, and the recruits flow into the egg bin. Bins
        below that keep their fish, and pass none on.
        """
        dt, widths, egg_bin = self.dt, self.rates.grid.widths, self.rates.life.egg_bin
        after, inflow = fish.copy(), np.zeros(len(fish))
        for k, width in enumerate(widths):
            inflow = np.where(k == egg_bin, recruits, inflow)
            leaving = 1 + dt * mortality[:, k] + dt * growth[:, k] / width
            moved = (fish[:, k] + dt * inflow / width) / leaving
            after[:, k] = np.where(k >= egg_bin, moved, fish[:, k])
            inflow = growth[:, k] * after[:, k]
        return after

    def fish_after_step_with_diffusion(
        self, fish: Floats, growth: Floats, mortality: Floats, recruits: Floats
    ) -> Floats:
        """The same, with J_k = g_k N_k - (D_(k+1) N_(k+1) - D_k N_k) / (2 dw_k).

        Fish now move both ways, so each species has a linear system. N is 0 past its last bin.
        """
        dt, life, after = self.dt, self.rates.life, fish.copy()
        assert life.diffusion is not None
        for i, (egg_bin, stop) in enumerate(zip(life.egg_bin, life.diffusion.bins, strict=True)):
            live = slice(egg_bin, stop)
            spread, widths = life.diffusion.rate[i, live], self.rates.grid.widths[live]
            outflow = np.diag(growth[i, live] + spread / (2 * widths))  # J = outflow @ N
            outflow -= np.diag(spread[1:] / (2 * widths[:-1]), k=1)
            net_outflow = np.diff(outflow, axis=0, prepend=0)
            system = np.diag(1 + dt * mortality[i, live]) + dt * net_outflow / widths[:, None]
            known = fish[i, live].copy()
            known[0] += dt * recruits[i] / widths[0]
            after[i, live], after[i, stop:] = np.linalg.solve(system, known), 0
        return after

    def resource_after_step(self, resource: Floats, predation: Floats) -> Floats:
        """A semichemostat, dP/dt = r (c - P) - P sum_i rho_i Q_i, solved exactly over the step."""
        rates, feeding = self.rates, self.rates.feeding
        if rates.constant_resource:
            return resource
        turnover = rates.resource_rate + feeding.resource_share[feeding.diet] @ predation
        renewal = rates.resource_rate * rates.resource_capacity
        steady = np.divide(renewal, turnover, out=resource.copy(), where=turnover != 0)
        return np.asarray(steady + (resource - steady) * np.exp(-turnover * self.dt))

    def step(self, state: State, fishing: Floats | float = 0.0) -> State:
        """Every rate comes from the state at the start of the step."""
        life, encounter = self.rates.life, self.encounter(state)
        feeding_level = self.feeding_level(encounter)
        spare_energy = self.spare_energy(encounter, feeding_level)
        predation = self.predation(state.fish, feeding_level)
        growth = (1 - life.spawning_share) * spare_energy
        mortality = self.mortality(predation, fishing)
        recruits = self.recruitment(state.fish, spare_energy)
        if life.diffusion is None:
            fish = self.fish_after_step(state.fish, growth, mortality, recruits)
        else:
            fish = self.fish_after_step_with_diffusion(state.fish, growth, mortality, recruits)
        return State(fish, self.resource_after_step(state.resource, predation))

    def run(self, steps: int, fishing: Floats | float = 0.0) -> State:
        state = self.rates.start
        for _ in range(steps):
            state = self.step(state, fishing)
        return state


def trait_based_equations(community: Community) -> Equations:
    """Zhang's community: phi = exp(-ln(w / (beta x))^2 / (2 sigma^2)), for smaller prey only."""
    traits, w, x = traits_of(community.scenario), community.grid.sizes, community.grid.all_sizes
    beta, sigma = traits.beta[:, None, None], traits.sigma[:, None, None]
    lognormal = np.exp(-(np.log(w[:, None] / (beta * x)) ** 2) / (2 * sigma**2))
    preference = np.where(x < w[:, None], lognormal, 0.0)
    return Equations(community.rates, preference, community.scenario.dt)


def mizer_equations(model: Model, dt: float = 0.1) -> Equations:
    """A mizer model: phi depends on how many bins smaller the prey is. None of it is dropped."""
    arrays = model._arrays
    predator, prey = np.ogrid[: len(arrays.w), : len(arrays.w_full)]
    preference = arrays.pred_kernel[:, predator - prey + len(arrays.w_full) - 1]
    return Equations(rates_of(model), np.ascontiguousarray(preference), dt)
