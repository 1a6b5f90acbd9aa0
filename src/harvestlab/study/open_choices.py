"""The choices that a paper's text leaves open, and the readings that they allow."""

import warnings
from collections.abc import Mapping
from typing import Any, Self

import numpy as np
from pydantic import model_validator

from harvestlab._arrays import Floats
from harvestlab._settings import Number, Strict
from harvestlab.replication._simulation import random_stream

SIGNIFICANT_DIGITS = 3


class Span(Strict):
    """Ends that are lists make a list, each of whose numbers varies by itself."""

    low: Number | list[Number]
    high: Number | list[Number]
    log: bool = False
    whole: bool = False

    @model_validator(mode="after")
    def _check_ends(self) -> Self:
        if np.shape(self.low) != np.shape(self.high) or np.any(np.greater(self.low, self.high)):
            raise ValueError("low and high should be alike in form, with low not above high")
        if self.log and np.any(np.less_equal(self.low, 0)):
            raise ValueError("a log range should lie above zero")
        return self

    @property
    def varying(self) -> np.typing.NDArray[np.bool_]:
        return np.atleast_1d(np.not_equal(self.low, self.high))

    def at(self, shares: Floats) -> Any:
        low, high = np.atleast_1d(self.low), np.atleast_1d(self.high)
        if self.whole:  # values are rounded down, and the highest should come up as often as any
            high = np.where(self.varying, high + 1, high)
        along = np.zeros(len(low))
        along[self.varying] = shares
        values = low * (high / low) ** along if self.log else low + (high - low) * along
        tidy = [int(v) if self.whole else float(f"{v:.{SIGNIFICANT_DIGITS}g}") for v in values]
        return tidy if isinstance(self.low, list) else tidy[0]


class OpenChoice(Strict):
    """Either `options`, all equally often, or a `range`."""

    reason: str
    options: list[Any] | None = None
    range: Span | None = None

    @model_validator(mode="after")
    def _check_one_form(self) -> Self:
        if bool(self.options) == bool(self.range):
            raise ValueError("needs options or a range; to change form, set the other to null")
        return self

    @property
    def dimensions(self) -> int:
        return int(self.range.varying.sum()) if self.range else 1

    def at(self, shares: Floats) -> Any:
        """The value at these places from 0 up to 1, one for each of its dimensions."""
        if self.range:
            return self.range.at(shares)
        options = self.options or []
        return options[int(shares[0] * len(options))]

    def extremes(self) -> list[Any]:
        return [self.range.low, self.range.high] if self.range else list(self.options or [])


def owners(choices: Mapping[str, OpenChoice]) -> list[str]:
    """The setting behind each dimension of a design."""
    return [name for name, choice in choices.items() for _ in range(choice.dimensions)]


def design(choices: Mapping[str, OpenChoice], seed: int, count: int, *purpose: object) -> Floats:
    """The first points of a scrambled Sobol' sequence, so that a longer one keeps them all."""
    from scipy.stats import qmc  # slow to import, and planning needs only the counts

    sequence = qmc.Sobol(len(owners(choices)), rng=random_stream(seed, "readings", *purpose))
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The balance properties")  # best for powers of two
        return np.asarray(sequence.random(count))


def reading_at(choices: Mapping[str, OpenChoice], point: Floats) -> dict[str, Any]:
    whose = np.array(owners(choices))
    return {name: choice.at(point[whose == name]) for name, choice in choices.items()}
