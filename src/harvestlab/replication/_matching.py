"""Finds the runs behind each cell of a published table, and compares their means with it."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.numbers import MINUS_SIGNS, parse_number
from harvestlab.replication._comparison import Comparison
from harvestlab.replication._published import PublishedNumber
from harvestlab.replication._resampling import Resampler
from harvestlab.replication._tables import column_of

NUMBER_IN_WORDS = re.compile(r"-?\d*[.,]?\d+(?:[eE][-+]?\d+)?")
NEAR_SHARE = 0.15  # two proportions that are closer than this may be the same


class MatchedRuns(NamedTuple):
    number: PublishedNumber
    runs: pd.DataFrame
    outcome: str


def labelled(runs: pd.DataFrame, labels: Mapping[str, str]) -> pd.DataFrame:
    """The runs whose columns have the values that these labels on the page name."""
    for column, label in labels.items():
        values = column_of(runs, column)
        named = [value for value in values.unique() if _names(label, value)]
        if len(named) > 1:
            raise InputError(f"the label {label!r} could mean {column} {named[0]} or {named[1]}")
        runs = runs[values.isin(named)]
    return runs


def _names(label: str, value: object) -> bool:
    """In either case. A label with one number in it, such as "h = 0.20" or "20%", names that."""
    if label.casefold().replace("_", " ") == str(value).casefold().replace("_", " "):
        return True
    numbers = NUMBER_IN_WORDS.findall(label.translate(MINUS_SIGNS))
    if len(numbers) != 1 or not isinstance(value, int | float | np.number):
        return False
    # "1,000" is a thousand, where either would do.
    found = parse_number(numbers[0])
    number = found.get(".", found.get(",", math.nan))
    meanings = [number, number / 100] if "%" in label else [number]
    return any(math.isclose(meaning, float(value), rel_tol=1e-9) for meaning in meanings)


def compare_means(
    cells: Sequence[MatchedRuns], replicates: int, out_of: float | None, resampler: Resampler
) -> list[Comparison]:
    """All from the same simulated experiments, drawn from our `replicates`."""
    is_frequency = [column_of(cell.runs, cell.outcome).dtype == bool for cell in cells]
    _check_scale(cells, is_frequency, out_of)
    scales = np.where(is_frequency, out_of or 1, 1)
    values = np.column_stack([_by_replicate(cell, replicates) for cell in cells])
    known = ~np.isnan(values)
    size = cells[0].number.paper_replicates
    if size is None:
        return [
            Comparison.exact(cell.number, float(value * scale))
            for cell, value, scale in zip(cells, values[0], scales, strict=True)
        ]
    kinds, counts = np.unique(np.hstack([np.nan_to_num(values), known]), axis=0, return_counts=True)
    sums, among = np.hsplit(resampler.totals(kinds, counts, size), 2)
    comparisons = []
    for place, (cell, scale) in enumerate(zip(cells, scales, strict=True)):
        if not known[:, place].any():
            comparisons.append(Comparison.left_out(cell.number, "No run of ours gives it."))
            continue
        total = sums[:, place]
        is_share_of_all = is_frequency[place] and known[:, place].all()
        if is_share_of_all:
            total = resampler.allow_unseen(total, values[:, place].sum(), replicates, size)
        simulated = scale * total / np.where(among[:, place] > 0, among[:, place], np.nan)
        ours = float(scale * np.nanmean(values[:, place]))
        limit = out_of if is_share_of_all else None
        comparisons.append(Comparison(cell.number, simulated, replicates, ours=ours, out_of=limit))
    _refuse_proportions([found for found in comparisons if found.out_of])
    return comparisons


def _refuse_proportions(frequencies: list[Comparison]) -> None:
    """Proportions that are taken for percentages would differ, through no fault of the paper."""
    if not frequencies or frequencies[0].out_of == 1:
        return
    theirs = np.array([cell.published.value for cell in frequencies])
    ours = np.array([(cell.ours or 0) / (cell.out_of or 1) for cell in frequencies])
    fit_as_proportions = (theirs <= 1).all() and (abs(theirs - ours) < NEAR_SHARE).all()
    # Small numbers would fit by chance.
    if fit_as_proportions and (np.minimum(theirs, ours) > NEAR_SHARE).any():
        where = frequencies[0].published.where
        raise InputError(f"{where}: the published numbers seem to be proportions; give out_of=1")


def _check_scale(
    cells: Sequence[MatchedRuns], is_frequency: list[bool], out_of: float | None
) -> None:
    where = cells[0].number.where
    if any(is_frequency) and out_of is None:
        raise InputError(
            f"{where}: {cells[is_frequency.index(True)].outcome!r} is yes or no, so give out_of: "
            "100 if the paper prints percentages, 1 for proportions, or its replicates for counts"
        )
    if out_of is not None and not any(is_frequency):
        raise InputError(
            f"{where}: out_of is for yes-or-no outcomes, and {cells[0].outcome!r} holds numbers. "
            "If those are 0 and 1, use .astype(bool)"
        )


def _by_replicate(cell: MatchedRuns, replicates: int) -> Floats:
    """NaN for a replicate that has no such run."""
    runs, place = cell.runs, cell.number._place
    if runs[cell.outcome].dtype.kind not in "biuf" or np.isinf(runs[cell.outcome]).any():
        raise InputError(f"{place}: {cell.outcome!r} should hold finite numbers, or yes and no")
    numbers = runs["replicate"].to_numpy(int) if "replicate" in runs else np.zeros(len(runs), int)
    if len(set(numbers)) < len(numbers):
        alike = runs[numbers == pd.Series(numbers).mode()[0]]
        varying = [
            str(name) for name in alike if name != cell.outcome and alike[name].nunique() > 1
        ]
        raise InputError(
            f"{place}: matches {len(alike)} runs of one replicate, which differ in "
            f"{', '.join(varying) or 'nothing'}. Select one scenario first"
        )
    values = np.full(replicates, np.nan)
    values[numbers] = runs[cell.outcome]
    return values


def count_replicates(runs: pd.DataFrame, where: str, paper_replicates: int | None) -> int:
    has_many = "replicate" in runs and runs["replicate"].max() > 0
    if paper_replicates is None and has_many:
        raise InputError(f"{where}: say how many replicates the paper ran")
    if paper_replicates is not None and "replicate" not in runs:
        raise InputError(
            f"{where}: needs the single runs, with the column `replicate`, and not their means. "
            "Yield replicate=batch.replicate_numbers, and return that table from analyse"
        )
    return int(runs["replicate"].max()) + 1 if has_many else 1
