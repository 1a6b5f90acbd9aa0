"""Binomial GLMs by statsmodels."""

import warnings

import numpy as np
from statsmodels.genmod.families import Binomial
from statsmodels.genmod.generalized_linear_model import GLM
from statsmodels.tools.sm_exceptions import PerfectSeparationWarning

from .logistic import Fits


def fit_statsmodels(design: np.ndarray, events: np.ndarray, trials: int) -> Fits:
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        # Callers find separation from the counts; the deviance converges in spite of it.
        warnings.simplefilter("ignore", PerfectSeparationWarning)
        fits = [
            GLM(np.column_stack([row, trials - row]), design, family=Binomial()).fit(tol=1e-10)
            for row in events
        ]
        return Fits(
            np.array([fit.params for fit in fits]),
            np.array([fit.bse for fit in fits]),
            np.array([fit.deviance for fit in fits]),
        )
