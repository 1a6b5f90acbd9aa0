"""The models behind Tables 1 and 2.

Each function takes events with one leading row per data set, and a fitter, so the analysis and
the audit's simulated experiments go through the same code.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import chdtrc

from .logistic import Fitter, why_no_slope

# A part of Table 1: the communities, the loss counted, and the first level of each factor used.
TABLE1_PARTS = {
    "a": ("stable", "any_lost", 0),
    "b": ("unstable", "most_lost", 0),
    "c": ("unstable", "most_lost", 1),
}
DEVIANCE_DECIMALS = 6  # what the fits converge to

Statistics = dict[str, np.ndarray]


def _rounded(deviance: np.ndarray) -> np.ndarray:
    return np.asarray(deviance.clip(0).round(DEVIANCE_DECIMALS))


def _test(drop: np.ndarray, df: float) -> tuple[np.ndarray, np.ndarray]:
    """A drop in deviance, and its p-value."""
    return _rounded(drop), np.asarray(chdtrc(df, _rounded(drop)))


def analysis_of_deviance(fit: Fitter, events: np.ndarray, trials: int) -> dict[str, Statistics]:
    """Adds noise and then harvest as factors. `events` is (data sets, noise, harvest)."""
    count, noises, harvests = events.shape
    noise = np.kron(np.eye(noises), np.ones((harvests, 1)))
    harvest = np.kron(np.ones((noises, 1)), np.eye(harvests))
    designs = {
        "null": np.ones((noises * harvests, 1)),
        "noise": noise,
        "harvest": np.hstack([noise, harvest[:, 1:]]),
    }
    table: dict[str, Statistics] = {}
    previous_deviance, previous_terms = np.full(count, np.nan), 0
    for source, design in designs.items():
        cells, terms = design.shape
        residual = fit(design, events.reshape(count, -1), trials).deviance
        # The null model has none before it, so its test is all NaN.
        df = np.nan if source == "null" else float(terms - previous_terms)
        deviance, p = _test(previous_deviance - residual, df)
        table[source] = {
            "df": np.full(count, df),
            "deviance": deviance,
            "residual_df": np.full(count, float(cells - terms)),
            "residual_deviance": _rounded(residual),
            "p": p,
        }
        previous_deviance, previous_terms = residual, terms
    return table


@dataclass(frozen=True)
class Regression:
    """Estimates are NaN where `problem` says why there are none; G² is defined regardless."""

    statistics: Statistics
    problem: NDArray[np.str_]
    deviance: np.ndarray


def size_regression(fit: Fitter, sizes: np.ndarray, events: np.ndarray, trials: int) -> Regression:
    """Logistic regression of extinction on community size. `events` is (data sets, sizes)."""
    design = np.column_stack([np.ones(len(sizes)), sizes])
    line, flat = fit(design, events, trials), fit(design[:, :1], events, trials)
    problem = why_no_slope(events, trials)
    estimates = {
        "slope": line.coefficients[:, 1],
        "slope_se": line.standard_errors[:, 1],
        "intercept": line.coefficients[:, 0],
    }
    statistics = {
        name: np.where(problem == "", np.round(values, 8), np.nan)
        for name, values in estimates.items()
    }
    statistics["g2"], statistics["p"] = _test(flat.deviance - line.deviance, 1)
    return Regression(statistics, problem, line.deviance)


def between_treatments(
    fit: Fitter,
    test: str,
    sizes: np.ndarray,
    events: np.ndarray,
    trials: int,
    separate: list[Regression],
) -> Statistics:
    """Tests a line per treatment against one shared slope (`interaction`) or intercept.

    `events` is (data sets, treatments, sizes), and `separate` holds each treatment's own line.
    """
    count, treatments, _ = events.shape
    ones = np.ones(len(sizes))
    own, shared = (ones, sizes) if test == "interaction" else (sizes, ones)
    design = np.column_stack(
        [np.kron(np.eye(treatments), own[:, None]), np.tile(shared, treatments)]
    )
    reduced = fit(design, events.reshape(count, -1), trials).deviance
    g2, p = _test(reduced - sum(line.deviance for line in separate), treatments - 1)
    return {"df": np.full(count, treatments - 1.0), "g2": g2, "p": p}
