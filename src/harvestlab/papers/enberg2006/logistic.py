"""Binomial GLMs with a logit link, for many data sets that share one design.

The tables are fitted by statsmodels (see statsmodels_fit.py). The audit refits them to thousands of
simulated experiments, which would take statsmodels minutes, so it uses `fit_batch`.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit, log_expit, xlogy

MAX_ITERATIONS = 100
DEVIANCE_TOLERANCE = 1e-8
LARGEST_LOGIT_STEP = 8.0


@dataclass(frozen=True)
class Fits:
    """One row per data set."""

    coefficients: np.ndarray
    standard_errors: np.ndarray
    deviance: np.ndarray


# Takes a design (cells, terms), events (data sets, cells) and the trials in every cell.
Fitter = Callable[[np.ndarray, np.ndarray, int], Fits]


def fit_batch(design: np.ndarray, events: np.ndarray, trials: int) -> Fits:
    """Newton's method on all data sets at once."""
    terms = design.shape[1]
    products = (design[:, :, None] * design[:, None, :]).reshape(len(design), -1)
    ridge = 1e-10 * np.eye(terms)  # keeps separated data solvable

    def information(share: np.ndarray) -> np.ndarray:
        weights = trials * share * (1 - share)
        return np.asarray((weights @ products).reshape(-1, terms, terms) + ridge)

    observed = (events + 0.5) / (trials + 1)
    working = (trials * observed * (1 - observed) * np.log(observed / (1 - observed))) @ design
    coefficients = np.asarray(
        np.linalg.solve(information(observed), working[..., None])[..., 0], float
    )
    moving = np.arange(len(events))
    for _ in range(MAX_ITERATIONS):
        share = expit(coefficients[moving] @ design.T)
        score = (events[moving] - trials * share) @ design
        step = np.linalg.solve(information(share), score[..., None])[..., 0]
        reach = np.abs(step @ design.T).max(axis=1, keepdims=True)
        coefficients[moving] += step / np.maximum(1, reach / LARGEST_LOGIT_STEP)
        moving = moving[(step * score).sum(axis=1) > DEVIANCE_TOLERANCE]
        if not moving.size:
            break

    logit, misses = coefficients @ design.T, trials - events
    saturated = xlogy(events, events / trials) + xlogy(misses, misses / trials)
    fitted = events * log_expit(logit) + misses * log_expit(-logit)
    variances = np.linalg.inv(information(expit(logit))).diagonal(axis1=1, axis2=2)
    return Fits(coefficients, np.sqrt(np.abs(variances)), 2 * (saturated - fitted).sum(axis=1))


def why_no_slope(events: np.ndarray, trials: int) -> NDArray[np.str_]:
    """Why a slope over increasing cells has no finite estimate, or "" where it has one.

    Read from the counts, since a fit to separated data can report convergence without a warning.
    """

    def all_before(first: np.ndarray, then: np.ndarray) -> np.ndarray:
        last_of_first = first.shape[1] - 1 - first[:, ::-1].argmax(axis=1)
        return np.asarray(last_of_first <= then.argmax(axis=1))

    some, some_spared = events > 0, events < trials
    separated = np.logical_or(all_before(some, some_spared), all_before(some_spared, some))
    return np.select(
        [~some.any(axis=1), ~some_spared.any(axis=1), separated],
        ["no events", "only events", "separation"],
        default="",
    )
