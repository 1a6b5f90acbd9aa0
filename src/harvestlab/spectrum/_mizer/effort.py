"""Spreads fishing effort, however it was given, over the time of a run."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import Floats, Ints, checked_array, checked_number
from harvestlab._errors import InputError
from harvestlab._names import one_of
from harvestlab._phrases import not_in_model
from harvestlab.spectrum._mizer.model import Model

MAX_EFFORT = 1e12
OWN_EFFORT = "the model's own effort"
ON_A_STEP = 0.01  # of a step, so that a month may be written as 0.0833

Effort = float | Mapping[str, ArrayLike] | None


@dataclass(frozen=True)
class Schedule:
    """Each row of `efforts`, which is by gear, holds from its time until the next row's."""

    times: Floats  # rising from 0
    efforts: Floats
    assumptions: list[str]

    def first_steps(self, years: int, dt: float) -> Ints:
        """The step at which each row takes over. Rows beyond the run are left out."""
        times = self.times[self.times < years + dt / 2]
        steps = np.rint(times / dt).astype(np.int64)
        if (merged := np.flatnonzero(np.diff(steps) == 0)).size:
            raise InputError(
                f"effort: the row for {times[merged[0]]:g} years after the start would last no "
                f"step at a dt of {dt:g}; shorten dt"
            )
        if (moved := np.flatnonzero(np.abs(times / dt - steps) > ON_A_STEP)).size:
            warnings.warn(
                f"effort: {times[moved[0]]:g} years after the start is not a whole number of steps "
                f"of {dt:g}, so that change comes at {steps[moved[0]] * dt:g}, and any other such "
                "at its nearest step. Choose a dt that divides the times",
                stacklevel=3,
            )
        return steps


def schedule_of(model: Model, effort: Effort, years: int) -> Schedule:
    if isinstance(effort, Real):
        checked_number("effort", effort, at_least=0, at_most=MAX_EFFORT)
        effort = dict.fromkeys(model.gears, effort)
    given = _by_gear(model, effort)
    listed = _listed_years(given)
    given.pop("year", None)
    order = np.argsort(listed)
    times, efforts = listed[order] - listed.min(), np.empty((len(listed), len(model.gears)))
    for column, (gear, values) in enumerate((model.effort | given).items()):
        efforts[:, column] = checked_array(
            f"effort[{gear!r}]", values, shape=listed.shape, at_least=0, at_most=MAX_EFFORT
        )[order]
    notes = []
    if own := {gear: value for gear, value in model.effort.items() if gear not in given}:
        listing = ", ".join(f"{value:g} for {gear}" for gear, value in own.items())
        notes.append(f"{OWN_EFFORT}, {listing}")
        # mizer gives them 0, but spreads a single named effort over every gear.
        if given and (len(given) == 1 or any(own.values())):
            warnings.warn(
                f"effort: a gear that is left out keeps the model's own effort here ({listing}), "
                "but does not in mizer. Name every gear to get the same in both",
                stacklevel=3,
            )
    if listed.min():
        notes.append(f"year 0 is the effort's first year, {listed.min():g}")
    if len(times) > 1 and not np.array_equal(times[:years], np.arange(years)):
        notes.append("each listed effort holds until the next, and the last to the end")
    return Schedule(times, efforts, notes)


def _by_gear(model: Model, effort: Any) -> dict[str, Any]:
    if effort is None:
        return {}
    if not hasattr(effort, "items"):
        raise InputError("effort should be one number, or be given by the name of each gear")
    given: dict[str, Any] = {}
    for label, values in effort.items():
        if (gear := one_of(str(label), [*model.gears, "year"])) is None:
            raise InputError(f"effort: {not_in_model('gear', label, model.gears)}")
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
    if listed.ndim != 1 or not listed.size or len(set(listed)) < len(listed):
        raise InputError("effort: the years should be a list of numbers, each listed once")
    return listed
