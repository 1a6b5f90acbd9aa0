"""Spreads fishing effort, however it was given, over the years of a run."""

from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats, checked_array, checked_number
from harvestlab._errors import InputError
from harvestlab._settings import unknown_name
from harvestlab.spectrum._mizer.model import Model

MAX_EFFORT = 1e12

Effort = float | Mapping[str, ArrayLike] | None


def effort_by_year(model: Model, effort: Effort, years: int) -> tuple[Floats, list[str]]:
    """As (year, gear) from year 0, with a note on whatever had to be assumed."""
    if isinstance(effort, Real):
        checked_number("effort", effort, at_least=0, at_most=MAX_EFFORT)
        effort = dict.fromkeys(model.gears, effort)
    given = _by_gear(model, effort)
    listed = _listed_years(given)
    given.pop("year", None)
    order = np.argsort(listed)
    row = order[np.searchsorted(listed[order] - listed.min(), np.arange(years + 1), "right") - 1]
    table = np.empty((years + 1, len(model.gears)))
    for column, (gear, values) in enumerate((model.effort | given).items()):
        table[:, column] = checked_array(
            f"effort[{gear!r}]", values, shape=listed.shape, at_least=0, at_most=MAX_EFFORT
        )[row]
    notes = []
    if own := [
        f"{value:g} for {gear}" for gear, value in model.effort.items() if gear not in given
    ]:
        notes.append(f"the model's own effort, {', '.join(own)}")
    if listed.min():
        notes.append(f"year 0 is the effort's first year, {listed.min():g}")
    if len(listed) > 1 and len(set(row[:years])) < years:
        notes.append("each listed effort holds until the next, and the last to the end")
    return table, notes


def _by_gear(model: Model, effort: Any) -> dict[str, Any]:
    if effort is not None and not hasattr(effort, "items"):
        raise InputError("effort should be one number, or be given by the name of each gear")
    given: dict[str, Any] = {}
    for gear, values in () if effort is None else effort.items():
        if gear not in (*model.gears, "year"):
            raise InputError(f"effort: {unknown_name('gear', gear, model.gears)}")
        if gear in given:
            raise InputError(f"effort: {gear!r} is given twice")
        given[gear] = values
    return given


def _listed_years(given: dict[str, Any]) -> Floats:
    """Those under "year", or else the labels of pandas Series, or else 0, 1, 2 and so on."""
    labels = {tuple(values.index) for values in given.values() if hasattr(values, "iloc")}
    if len(labels) > 1:
        raise InputError("effort: the gears' Series have different labels")
    if "year" in given or labels:
        listed = checked_array("effort's year", given["year"] if "year" in given else labels.pop())
    else:
        counts = [checked_array(f"effort[{gear!r}]", given[gear]).size for gear in given]
        listed = np.arange(max(counts, default=1), dtype=float)
    if listed.ndim != 1 or not listed.size or (listed % 1).any() or len(set(listed)) < len(listed):
        raise InputError("effort: the years should be whole numbers, each listed once")
    return listed
