"""Autocorrelated series, for environmental noise and for fluctuating management.

Every series is (communities, steps, channels).
"""

import math
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats

Bounding = Literal["rescale", "clip"]
SPREADS_TO_LIMIT = 2.0


def _autoregress(shocks: Floats, autocorrelation: float) -> Floats:
    """e <- kappa e + sqrt(1 - kappa^2) s, which has the variance of the shocks s at any kappa.

    The shocks are (steps, communities, channels), and are overwritten.
    """
    if autocorrelation != 0:
        shocks[1:] *= math.sqrt(1.0 - autocorrelation * autocorrelation)
        for step in range(1, len(shocks)):
            shocks[step] += autocorrelation * shocks[step - 1]
    return shocks.transpose(1, 0, 2)


def environmental_noise(
    rng: np.random.Generator,
    shape: tuple[int, int, int],
    *,
    autocorrelation: float,
    spread: float = 1 / SPREADS_TO_LIMIT,
) -> Floats:
    """Noise with mean zero, from normal shocks of SD `spread` that are redrawn outside -1 to 1.

    Eq. 2 of Enberg et al. (2006) is 1 + w times this series.
    """
    count, steps, channels = shape
    shocks = rng.standard_normal(steps * count * channels) * spread
    outside = np.flatnonzero(np.abs(shocks) > 1)
    while outside.size:
        shocks[outside] = rng.standard_normal(outside.size) * spread
        outside = outside[np.abs(shocks[outside]) > 1]
    return _autoregress(shocks.reshape(steps, count, channels), autocorrelation)


def unit_series(
    rng: np.random.Generator,
    count: int,
    steps: int,
    *,
    autocorrelation: float,
    bounding: Bounding = "rescale",
) -> Floats:
    """Eq. 5 of Enberg & Kaitala, brought into the range 0 to 1.

    `rescale` maps each series' minimum and maximum onto the ends; `clip` maps two standard
    deviations onto them and cuts off the rest.
    """
    series = _autoregress(rng.standard_normal((steps, count, 1)), autocorrelation)
    if bounding == "clip":
        return np.clip(0.5 + series / (2 * SPREADS_TO_LIMIT), 0.0, 1.0)
    # In place, since fresh memory costs more than this arithmetic.
    series -= series.min(axis=1, keepdims=True)
    series /= series.max(axis=1, keepdims=True)
    return series
