"""Tests the cells of a published table, or of one column, together. See docs/audit.md."""

import math
from collections.abc import Sequence
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.replication._comparison import QUANTILE_VARIANCE, Comparison
from harvestlab.replication._findings import Finding, Kind
from harvestlab.replication._verdicts import LEVEL, SMALLEST_P, Z_OF_OUR_ERROR, p_text, verdict_of


def joint_test(
    cells: Sequence[Comparison],
    quantity: str = "whole table",
    kind: Literal["table", "column"] = "table",
) -> Finding:
    """Are the cells together farther from our model than its own experiments are?

    The cells must come from the same simulated experiments, so that the p-value allows for
    their correlation. Derived cells are left out, as they would count their evidence twice.
    """
    item = cells[0].published.where
    tested = [cell for cell in cells if cell._testable and not cell.published.derived]
    if not tested:
        reason = cells[0].note or "These settings give none of its cells."
        return Finding(kind, item, quantity, "untestable", reason)
    if all(cell.our_replicates == math.inf for cell in tested):
        return _exact_test(tested, quantity, kind)
    published = np.array([cell.distance for cell in tested])
    counts = {len(cell._values) for cell in tested if cell.our_replicates < math.inf}
    if len(counts) > 1:
        raise InputError(f"{item}: its cells should come from the same simulated experiments")
    # An exact cell has the same value in any number of experiments.
    simulated = np.array([np.resize(cell._distances(cell._printed), *counts) for cell in tested])
    # The root of the sum of squared distances, for the paper's table and for each experiment's.
    length = math.hypot(*published)
    lengths = np.sqrt(np.sum(simulated**2, axis=0))

    # Our own error moves the model, and so the table's distance, as an experiment's error would.
    along = np.sum(published[:, None] * simulated, axis=0) / (length or 1)
    least_sure = max(tested, key=lambda cell: cell._own_variance)
    own_variance = least_sure._own_variance * max(1, along.var())
    error = math.sqrt(own_variance + lengths.var() * QUANTILE_VARIANCE / len(lengths))
    p = _p_value(length, lengths)
    verdict = verdict_of(length - float(np.quantile(lengths, 1 - LEVEL)), error)
    result = p_text(p)
    if verdict == "inconclusive":
        least = max(_p_value(length + Z_OF_OUR_ERROR * error, lengths), SMALLEST_P)
        most = _p_value(length - Z_OF_OUR_ERROR * error, lengths)
        result += f", but our own error allows {least:.2g} to {most:.2g}"
    return Finding(
        kind,
        item,
        quantity,
        verdict,
        f"Joint test of {len(tested)} cells: {result}.",
        ours=round(p, 4),
        low=LEVEL,
        high=1.0,
        distance=round(length / math.sqrt(len(tested)), 2),
        informative=True,
        advice=least_sure._advice if verdict == "inconclusive" else "",
    )


def _p_value(length: float, simulated: Floats) -> float:
    """The share of tables that lie at least as far from our model, the published one included."""
    return (1 + int(np.sum(simulated >= length - 1e-9))) / (1 + len(simulated))


def _exact_test(cells: Sequence[Comparison], quantity: str, kind: Kind) -> Finding:
    """Without chance there is no p-value: every cell must round to the published number."""
    missed = sum(cell._finding().verdict != "agrees" for cell in cells)
    return Finding(
        kind,
        cells[0].published.where,
        quantity,
        "differs" if missed else "agrees",
        f"Of {len(cells)} exact numbers, {missed} do not round to the published ones.",
        distance=round(math.hypot(*(cell.distance for cell in cells)) / math.sqrt(len(cells)), 2),
        informative=True,
    )
