"""The held-out check of Table 2: prices fitted on one column predict the other three."""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import chdtrc

from harvestlab.replication import Rerunner

from . import design, published
from .settings import Settings
from .simulate import best_harvests, states
from .webs import three_levels

# These two were chosen on all four columns, so they are not held out.
FITTED_WEBS = {"chain_basal_limitation": "random", "chain_self_limitation": "random_consumers"}
MIDDLE_LIMITS = (1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 7, 10)
TOP_LIMITS = (3, 5, 7, 8, 9, 10, 11, 12, 15, 20, 50, 100)
SMALLEST_EXPECTED = 5


def held_out(paper: Rerunner) -> pd.DataFrame:
    settings = paper.settings(**FITTED_WEBS, chain_price_limits=[1, 1])
    prices, columns = list(product(MIDDLE_LIMITS, TOP_LIMITS)), design.COLUMNS["table2"]
    misfits = np.array([_misfits(paper, settings, column, prices) for column in columns])
    rows = []
    for index, column in enumerate(columns):
        best = int(misfits[index, :, 0].argmin())
        chi_square, df = np.delete(misfits[:, best], index, axis=0).sum(axis=0)
        rows.append(
            {
                "fitted_on": f"({column})",
                "middle_price_limit": prices[best][0],
                "top_price_limit": prices[best][1],
                "chi_square_of_the_others": round(chi_square, 1),
                "df": int(df),
                "p": float(chdtrc(df, chi_square)),
            }
        )
    return pd.DataFrame(rows)


def _misfits(
    paper: Rerunner, settings: Settings, column: str, prices: list[tuple[float, int]]
) -> list[tuple[float, int]]:
    """Of the same webs at each pair of highest prices."""
    rng = paper.random("held out", column)
    webs = three_levels(settings, rng, paper.replicates("three_species"), column)
    places = [design.state_names().index(state) for state in design.SOLUTIONS["table2"]]
    theirs = np.array(published.solution_percents("table2", column))
    theirs *= published.REPLICATES / theirs.sum()
    found = []
    for limits in prices:
        best = best_harvests(settings, replace(webs, price=webs.price * [1, *limits]))
        ours = np.bincount(states(settings, best), minlength=len(design.state_names()))
        found.append(chi_square(theirs, ours[places]))
    return found


def chi_square(theirs: np.ndarray, ours: ArrayLike) -> tuple[float, int]:
    """The two-sample statistic and its degrees of freedom. Rare classes join the next rarest."""
    counts = np.array([theirs, ours], dtype=float)
    counts = counts[:, np.argsort(counts.sum(axis=0), kind="stable")]
    expected = counts.sum(axis=0) * theirs.sum() / counts.sum()
    rare = np.sum(expected < SMALLEST_EXPECTED)
    if expected[:rare].sum() < SMALLEST_EXPECTED:
        rare += 1
    counts = np.column_stack([counts[:, :rare].sum(axis=1), counts[:, rare:]])
    expected = np.outer(counts.sum(axis=1), counts.sum(axis=0)) / counts.sum()
    return float(np.sum((counts - expected) ** 2 / expected)), counts.shape[1] - 1
