"""What rising effort does to a model's equilibrium: yield, stability, folds and Hopf points."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.stock._models import Model

# Shares of the greatest effort, crowding towards it so that a narrow last range is not missed.
SCAN = np.concatenate([np.linspace(0, 0.99, 100), 1 - np.logspace(-2.5, -7, 10)])
VANISHING = 1e-4  # of the unfished size


def departure_rate(model: Model, state: Floats, fishing: Floats) -> Floats:
    """The largest real part of the Jacobian's eigenvalues. An equilibrium is stable below zero."""
    # A tiny imaginary step gives derivatives without the cancellation of a real one.
    nudged = state[..., None, :] + 1e-30j * np.eye(model.levels)
    jacobian = (nudged * (model.growth(nudged) - fishing[..., None, :])).imag * 1e30
    return np.asarray(np.linalg.eigvals(jacobian).real.max(axis=-1))


@dataclass(frozen=True)
class Peak:
    """The largest yield while all levels coexist. At a `boundary`, one of them is dying out."""

    effort: float
    catch: float
    state: Floats
    stability: str  # stable, unstable or boundary


class Fishery:
    """One effort, applied to each level with the given catchability."""

    def __init__(self, model: Model, catchability: Sequence[float]) -> None:
        self.model, self.catchability = model, np.array(catchability, dtype=float)
        self.unfished = self.state(0.0)
        if np.isnan(self.unfished).any():
            raise InputError(
                f"a {model.levels}-level {type(model).__name__} cannot keep all its levels unfished"
            )

    def mortality(self, effort: Floats | float) -> Floats:
        return np.asarray(np.multiply.outer(effort, self.catchability))

    def state(self, effort: Floats | float) -> Floats:
        return self.model.equilibrium(self.mortality(effort))

    def catch(self, effort: Floats | float) -> Floats:
        """The total over the fished levels."""
        return np.asarray((self.mortality(effort) * self.state(effort)).sum(axis=-1))

    def departure_rate(self, effort: Floats | float) -> Floats:
        return departure_rate(self.model, self.state(effort), self.mortality(effort))

    @cached_property
    def greatest_effort(self) -> float:
        """The last at which all levels coexist, found by zooming in on a grid."""
        efforts = np.append(0, np.geomspace(1e-12, 1e12, 200))
        for _ in range(6):
            gone = int(np.isnan(self.state(efforts)[:, 0]).argmax())
            efforts = np.linspace(efforts[gone - 1], efforts[gone], 100)
        return float(efforts[0])

    @property
    def fold_effort(self) -> float:
        """Where the equilibrium vanishes with every level well stocked; NaN if it never does."""
        well_stocked = (self.state(self.greatest_effort) > VANISHING * self.unfished).all()
        return self.greatest_effort if well_stocked else math.nan

    @property
    def ends_stable(self) -> bool:
        """Is the equilibrium stable just before a level is lost?"""
        return bool(self.departure_rate(SCAN[-1] * self.greatest_effort) < 0)

    @property
    def hopf_effort(self) -> float:
        """Above this the equilibrium is stable. NaN if it always is, or if cycles never end."""
        efforts = SCAN * self.greatest_effort
        unstable = np.flatnonzero(self.departure_rate(efforts) > 0)
        if not unstable.size or unstable[-1] == len(efforts) - 1:
            return math.nan
        bracket = efforts[unstable[-1]], efforts[unstable[-1] + 1]
        return brentq(lambda effort: float(self.departure_rate(effort)), *bracket)

    @cached_property
    def peak(self) -> Peak:
        """The MSY of one fished level, or the maximum total yield of several."""
        efforts = SCAN * self.greatest_effort
        best = int(self.catch(efforts).argmax())
        effort, stability = self.greatest_effort, "boundary"
        if best < len(efforts) - 1:
            bounds, precision = (efforts[best - 1], efforts[best + 1]), {"xatol": 1e-10 * effort}
            found = minimize_scalar(
                lambda e: -float(self.catch(e)), bounds=bounds, options=precision
            )  # type: ignore[call-overload]
            effort = float(found.x)
            stability = "stable" if self.departure_rate(effort) < 0 else "unstable"
        return Peak(effort, float(self.catch(effort)), self.state(effort), stability)
