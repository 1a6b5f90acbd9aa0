"""One stock with logistic growth or a strong Allee effect, in closed form."""

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, field_validator, model_validator

from harvestlab._arrays import Floats, checked_array, checked_number
from harvestlab._errors import InputError
from harvestlab._settings import Number, Strict

Parameter = Annotated[Number, Field(ge=1e-30, le=1e30)]
AT_THE_FOLD = 1e-12  # a harvest this close to the greatest possible is taken to equal it


@dataclass(frozen=True)
class ReferencePoints:
    """A stock must start above `minimum_start` to reach `stock_at_msy` under `effort_at_msy`.

    Under a quota of `msy` it must start at `stock_at_msy` or above. No stock survives an effort
    above `effort_at_collapse`, which is a fold if there is an Allee effect.
    """

    msy: float
    stock_at_msy: float
    effort_at_msy: float
    minimum_start: float
    effort_at_collapse: float


@dataclass(frozen=True)
class Equilibria:
    """A stock that starts above `minimum_start` settles at `stock`, and yields `catch`."""

    stock: float
    minimum_start: float
    catch: float


class Stock(Strict):
    """dx/dt = r x (1 - x/K), times (x/L - 1) if there is an Allee threshold (Eqs. 2.1 and 3.1).

    Parameters
    ----------
    growth_rate, carrying_capacity, catchability : float
        r, K and q.
    allee_threshold : float, optional
        L, below which the stock declines. None or 0 is no Allee effect.
    allee_form : {"paper", "unscaled"}
        The paper's factor (x/L - 1) rescales r. "unscaled" has (1 - L/x) in its place, and is the
        one to choose if r comes from a logistic (Schaefer) model.

    Examples
    --------
    >>> from harvestlab.stock import Stock
    >>> Stock(growth_rate=0.4, carrying_capacity=1000).reference_points().msy
    100.0
    """

    growth_rate: Parameter  # r
    carrying_capacity: Parameter  # K
    allee_threshold: Parameter | None = None  # L
    catchability: Parameter = 1  # q
    allee_form: Literal["paper", "unscaled"] = "paper"

    @field_validator("allee_threshold", mode="before")
    @classmethod
    def _zero_is_no_threshold(cls, given: Any) -> Any:
        with suppress(TypeError, ValueError, OverflowError):
            if float(given) == 0 and given is not False:
                return None
        return given

    @model_validator(mode="after")
    def _check_threshold(self) -> Self:
        if (self.allee_threshold or 0) >= self.carrying_capacity:
            raise ValueError("allee_threshold should be below carrying_capacity")
        return self

    def surplus(self, stock: ArrayLike) -> Floats:
        """Growth without fishing, which is the catch that holds the stock steady.

        Parameters
        ----------
        stock : float or array_like
            Its size x, in the units of `carrying_capacity`.

        Examples
        --------
        >>> from harvestlab.stock import Stock
        >>> stock = Stock(growth_rate=0.4, carrying_capacity=1000)
        >>> stock.surplus([0, 500, 1000]).tolist()
        [0.0, 100.0, 0.0]
        """
        x = checked_array("stock", stock, at_least=0, at_most=1e40)
        if self.allee_threshold and self.allee_form == "unscaled":
            above = np.where(x > 0, x - self.allee_threshold, 0.0)
            return np.asarray(self.growth_rate * above * (1 - x / self.carrying_capacity))
        allee = x / self.allee_threshold - 1 if self.allee_threshold else 1
        return np.asarray(self.growth_rate * x * (1 - x / self.carrying_capacity) * allee)

    def reference_points(self) -> ReferencePoints:
        """The maximum sustainable yield (MSY), and the efforts that give it and that ruin it.

        Examples
        --------
        >>> from harvestlab.stock import Stock
        >>> stock = Stock(growth_rate=0.4, carrying_capacity=1000)
        >>> stock.reference_points().effort_at_msy
        0.2
        """
        rate, capacity = self.growth_rate / self.catchability, self.carrying_capacity
        if (threshold := self.allee_threshold) and self.allee_form == "unscaled":
            stock = (capacity + threshold) / 2
            minimum_start = capacity * threshold / stock
            gap = (capacity - threshold) / (math.sqrt(capacity) + math.sqrt(threshold))
            collapse = rate * gap**2 / capacity
        elif threshold:
            root = math.sqrt(capacity**2 - capacity * threshold + threshold**2)
            stock = (capacity + threshold + root) / 3
            minimum_start = capacity + threshold - stock
            collapse = rate * (capacity - threshold) ** 2 / (4 * capacity * threshold)
        else:
            stock, minimum_start, collapse = capacity / 2, 0.0, rate
        msy = float(self.surplus(stock))
        return ReferencePoints(
            msy, stock, msy / (self.catchability * stock), minimum_start, collapse
        )

    def under_effort(self, effort: float) -> Equilibria | None:
        """With a catch of q e x. None if that effort ruins every stock.

        Parameters
        ----------
        effort : float
            e, held constant.

        Examples
        --------
        >>> from harvestlab.stock import Stock
        >>> stock = Stock(growth_rate=0.4, carrying_capacity=1000)
        >>> stock.under_effort(0.2)
        Equilibria(stock=500.0, minimum_start=0.0, catch=100.0)
        """
        effort = checked_number("effort", effort, at_least=0)
        capacity, threshold = self.carrying_capacity, self.allee_threshold
        slack = 1 - effort / self.reference_points().effort_at_collapse
        if threshold is None:
            if slack <= 0:
                return None
            upper, lower = capacity * slack, 0.0
        elif slack < -AT_THE_FOLD:
            return None
        elif self.allee_form == "unscaled":
            # The two equilibria multiply to K L, and meet at its root.
            fold = math.sqrt(capacity * threshold)
            spare = ((capacity + threshold) / 2 - fold) * max(slack, 0)
            upper = fold + spare + math.sqrt(max(spare * (spare + 2 * fold), 0))
            lower = capacity * threshold / upper
        else:
            middle = (capacity + threshold) / 2
            reach = (capacity - threshold) / 2 * math.sqrt(max(slack, 0))
            upper, lower = middle + reach, middle - reach
        return Equilibria(upper, lower, self.catchability * effort * upper)

    def under_quota(self, quota: float) -> Equilibria | None:
        """With a constant catch. None if it is more than the MSY.

        Parameters
        ----------
        quota : float
            The catch per unit of time.

        Examples
        --------
        >>> from harvestlab.stock import Stock
        >>> stock = Stock(growth_rate=0.4, carrying_capacity=1000)
        >>> round(stock.under_quota(64).stock), round(stock.under_quota(64).minimum_start)
        (800, 200)
        """
        from scipy.optimize import brentq  # slow to import

        quota, peak = checked_number("quota", quota, at_least=0), self.reference_points()
        if not peak.msy > 0:
            raise InputError("allee_threshold is too close to carrying_capacity to compute")
        if quota > peak.msy * (1 + AT_THE_FOLD):
            return None
        if quota >= peak.msy * (1 - AT_THE_FOLD):
            return Equilibria(peak.stock_at_msy, peak.stock_at_msy, quota)
        upper, lower = (
            brentq(
                lambda x: float(self.surplus(x)) - quota,
                peak.stock_at_msy,
                end,
                xtol=1e-300,
                maxiter=2000,
            )
            for end in (self.carrying_capacity, self.allee_threshold or 0.0)
        )
        return Equilibria(upper, lower, quota)
