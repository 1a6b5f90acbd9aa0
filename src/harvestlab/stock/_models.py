"""A stock with predators: food chains, and two models that cycle.

States and fishing mortalities (q e) are (..., levels), with the prey first.
"""

from abc import abstractmethod
from typing import Annotated, Any, ClassVar

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._settings import Positive, Strict
from harvestlab.stock._single import Stock

Numbers = NDArray[Any]  # real, or complex for exact derivatives


class Model(Strict):
    # Which equations the compiled integrator uses.
    kernel_code: ClassVar[int]

    @property
    def levels(self) -> int:
        return 2

    @property
    def kernel_parameters(self) -> list[float]:
        return list(self.model_dump().values())

    @abstractmethod
    def growth(self, state: Numbers) -> Numbers:
        """Per capita, without fishing."""

    @abstractmethod
    def _solve(self, fishing: Floats) -> list[Floats]:
        """Each level's size where every level's growth equals its fishing mortality."""

    def equilibrium(self, fishing: Floats) -> Floats:
        """The coexistence equilibrium with the most prey, or NaN where there is none."""
        with np.errstate(all="ignore"):
            state = np.stack(self._solve(fishing), axis=-1)
        return np.where((state > 0).all(axis=-1, keepdims=True), state, np.nan)


class Consumer(Strict):
    attack: Positive  # its effect on its food
    gain: Positive  # its food's effect on it
    mortality: Positive


class Chain(Model):
    """A Lotka-Volterra food chain on a stock. Without consumers it is the stock alone."""

    kernel_code = 0
    prey: Stock
    consumers: Annotated[list[Consumer], Field(max_length=4)]

    @property
    def levels(self) -> int:
        return 1 + len(self.consumers)

    @property
    def _polynomial(self) -> tuple[float, float, float]:
        """The prey's per capita growth, by rising power of its size."""
        r, capacity = self.prey.growth_rate, self.prey.carrying_capacity
        threshold = self.prey.allee_threshold
        if threshold is None:
            return r, -r / capacity, 0.0
        if self.prey.allee_form != "paper":
            raise InputError("a chain's prey must have the paper's form of Allee effect")
        return -r, r / capacity + r / threshold, -r / (capacity * threshold)

    @property
    def kernel_parameters(self) -> list[float]:
        parameters = list(self._polynomial)
        for consumer in self.consumers:
            parameters += [consumer.attack, consumer.gain, consumer.mortality]
        return parameters

    def _prey_growth(self, prey: Numbers) -> Numbers:
        constant, linear, square = self._polynomial
        return constant + prey * (linear + prey * square)

    def growth(self, state: Numbers) -> Numbers:
        rates = [self._prey_growth(state[..., 0])]
        for food, consumer in enumerate(self.consumers):
            rates[food] = rates[food] - consumer.attack * state[..., food + 1]
            rates.append(consumer.gain * state[..., food] - consumer.mortality)
        return np.stack(rates, axis=-1)

    def _solve(self, fishing: Floats) -> list[Floats]:
        # The top level fixes every second level below it; the prey fixes the others above it.
        # Above the top stands an empty level, which attacks nothing.
        size = [np.zeros(fishing.shape[:-1])] * (self.levels + 1)
        attack = [*(consumer.attack for consumer in self.consumers), 0.0]
        for level in range(self.levels - 1, 0, -2):
            eater = self.consumers[level - 1]
            losses = eater.mortality + fishing[..., level] + attack[level] * size[level + 1]
            size[level - 1] = losses / eater.gain
        if self.levels % 2:
            constant, linear, square = self._polynomial
            spare = constant - fishing[..., 0] - attack[0] * size[1]
            if square:
                size[0] = (linear + np.sqrt(linear**2 - 4 * square * spare)) / (-2 * square)
            else:
                size[0] = -spare / linear
            first_unused = 1  # the lowest level whose own balance has not been used yet
        else:
            size[1] = (self._prey_growth(size[0]) - fishing[..., 0]) / attack[0]
            first_unused = 2
        for level in range(first_unused, self.levels - 1, 2):
            eater = self.consumers[level - 1]
            spare = eater.gain * size[level - 1] - eater.mortality - fishing[..., level]
            size[level + 1] = spare / attack[level]
        return size[:-1]


class _SaturatingPredation(Model):
    """Logistic prey, eaten at the rate attack x y / (half_saturation + x)."""

    growth_rate: Positive
    carrying_capacity: Positive
    attack: Positive
    half_saturation: Positive

    def _prey_growth(self, prey: Numbers, predator: Numbers | float) -> Numbers:
        eaten = self.attack * predator / (self.half_saturation + prey)
        return self.growth_rate * (1 - prey / self.carrying_capacity) - eaten


class RosenzweigMacArthur(_SaturatingPredation):
    """The predator grows by what it eats."""

    kernel_code = 1
    gain: Positive
    mortality: Positive

    def growth(self, state: Numbers) -> Numbers:
        prey, predator = state[..., 0], state[..., 1]
        fed = self.gain * prey / (self.half_saturation + prey)
        return np.stack([self._prey_growth(prey, predator), fed - self.mortality], axis=-1)

    def _solve(self, fishing: Floats) -> list[Floats]:
        losses = self.mortality + fishing[..., 1]
        prey = self.half_saturation * losses / (self.gain - losses)
        spare = self._prey_growth(prey, 0.0) - fishing[..., 0]
        return [prey, spare * (self.half_saturation + prey) / self.attack]


class HollingTanner(_SaturatingPredation):
    """The predator grows logistically, up to a capacity in proportion to its prey."""

    kernel_code = 2
    predator_growth_rate: Positive
    predators_per_prey: Positive

    def growth(self, state: Numbers) -> Numbers:
        prey, predator = state[..., 0], state[..., 1]
        room = 1 - predator / (self.predators_per_prey * prey)
        return np.stack(
            [self._prey_growth(prey, predator), self.predator_growth_rate * room], axis=-1
        )

    def _solve(self, fishing: Floats) -> list[Floats]:
        ratio = self.predators_per_prey * (1 - fishing[..., 1] / self.predator_growth_rate)
        spare = self.growth_rate - fishing[..., 0]
        crowding = self.growth_rate / self.carrying_capacity
        linear = spare - crowding * self.half_saturation - self.attack * ratio
        root = np.sqrt(linear**2 + 4 * crowding * spare * self.half_saturation)
        prey = (linear + root) / (2 * crowding)
        return [prey, ratio * prey]
