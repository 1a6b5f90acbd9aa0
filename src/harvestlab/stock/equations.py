"""The stock models in plain NumPy: what the kernel computes, written to be read.

Nothing that a user runs comes here. The tests hold the kernel to these equations. The numbers are
those of Ghosh, Kar & Legovic (2014). Our copy stops after Eq. 3.1, so the models with predators
have their textbook forms and no number.

A state is (..., levels), with the prey first. `fishing` is each level's mortality q e.
"""

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.stock._models import Chain, HollingTanner, RosenzweigMacArthur
from harvestlab.stock._single import Stock


def stock_growth(stock: Stock, x: Floats) -> Floats:
    """Eq. 2.1's r x (1 - x/K), or with an Allee effect Eq. 3.1's r x (1 - x/K) (x/L - 1)."""
    logistic = stock.growth_rate * x * (1 - x / stock.carrying_capacity)
    if stock.allee_threshold is None:
        return logistic
    return logistic * (x / stock.allee_threshold - 1)


def chain_growth(chain: Chain, state: Floats) -> Floats:
    """Each consumer y takes attack x y from its food x, and grows by (gain x - mortality) y."""
    growth = [stock_growth(chain.prey, state[..., 0])]
    for level, consumer in enumerate(chain.consumers, start=1):
        x, y = state[..., level - 1], state[..., level]
        growth[level - 1] = growth[level - 1] - consumer.attack * x * y
        growth.append((consumer.gain * x - consumer.mortality) * y)
    return np.stack(growth, axis=-1)


def saturating_growth(model: RosenzweigMacArthur | HollingTanner, state: Floats) -> Floats:
    """Logistic prey x, and a predator y whose appetite saturates."""
    x, y = state[..., 0], state[..., 1]
    saturation = x / (model.half_saturation + x)
    prey = model.growth_rate * x * (1 - x / model.carrying_capacity) - model.attack * saturation * y
    if isinstance(model, RosenzweigMacArthur):
        predator = (model.gain * saturation - model.mortality) * y
    else:
        predator = model.predator_growth_rate * y * (1 - y / (model.predators_per_prey * x))
    return np.stack([prey, predator], axis=-1)


def runge_kutta(
    model: Chain | RosenzweigMacArthur | HollingTanner,
    state: Floats,
    fishing: Floats,
    dt: float,
    steps: int,
) -> Floats:
    """The state after so many classical fourth-order steps of dx/dt = growth - q e x."""

    def change(x: Floats) -> Floats:
        growth = chain_growth(model, x) if isinstance(model, Chain) else saturating_growth(model, x)
        return growth - fishing * x

    for _ in range(steps):
        first = change(state)
        second = change(state + dt / 2 * first)
        third = change(state + dt / 2 * second)
        fourth = change(state + dt * third)
        state = state + dt / 6 * (first + 2 * second + 2 * third + fourth)
    return state
