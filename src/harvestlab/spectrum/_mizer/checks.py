"""Checks a model's arrays before a kernel sees them, and names the place of any fault."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from harvestlab._arrays import Floats, checked_count
from harvestlab._errors import InputError
from harvestlab.spectrum._mizer.columns import MAX_BINS
from harvestlab.spectrum._mizer.model import Arrays, Methods, Model
from harvestlab.spectrum._scenario import MAX_SPECIES

MAX_GEARS = 100
SHARES = ("maturity", "psi")
MAY_BE_INFINITE = ("intake_max", "R_max")
MAY_BE_NEGATIVE = ("ext_encounter", "mu_b", "cc_pp", "initial_n_pp")  # mizer takes them as they are
ABOVE_ZERO = ("w", "w_full", "dw_full", "R_max")


@dataclass(frozen=True)
class Axes:
    """What lies along each axis of a model's arrays, so that a fault's place can be named."""

    species: list[str]
    gears: list[str]
    w: Floats
    w_full: Floats

    def length(self, axis: str) -> int:
        return {
            "species": len(self.species),
            "gears": len(self.gears),
            "fish bins": self.w.size,
            "all bins": self.w_full.size,
            "size ratios": self.w.size + self.w_full.size - 1,
        }[axis]

    def place(self, axes: tuple[str, ...], index: list[int]) -> str:
        who, size = [], ""
        for axis, at in zip(axes, index, strict=True):
            if axis == "species":
                who.append(self.species[at])
            elif axis == "gears":
                who.append(self.gears[at])
            elif axis != "size ratios":
                sizes = self.w if axis == "fish bins" else self.w_full
                size = f" at {sizes.flat[at]:.3g} g"
        return f" for {' and '.join(who)}{size}" if who else size

    def checked(self, name: str, values: Any, axes: tuple[str, ...]) -> Floats:
        array, shape = np.array(values, dtype=float, order="C"), tuple(map(self.length, axes))
        if array.shape != shape:
            raise InputError(
                f"{name} has shape {array.shape} but must be {' by '.join(axes)}, {shape}"
            )
        if name in MAY_BE_INFINITE:
            rules = {"a number": np.isnan(array)}
        else:
            rules = {"a finite number": ~np.isfinite(array)}
        if name in ABOVE_ZERO:
            rules["above 0"] = array <= 0
        elif name not in MAY_BE_NEGATIVE:
            rules["at least 0"] = array < 0
        if name in SHARES:
            rules["at most 1"] = array > 1
        for rule, wrong in rules.items():
            if wrong.any():
                index = np.argwhere(wrong)[0].tolist()
                raise InputError(
                    f"{name} is {array[tuple(index)]:g}{self.place(axes, index)}, "
                    f"but must be {rule}"
                )
        return array


def checked_axes(species: list[str], gears: list[str], w: Floats, w_full: Floats) -> Axes:
    checked_count("species", len(species), at_least=1, at_most=MAX_SPECIES)
    checked_count("gears", len(gears), at_least=0, at_most=MAX_GEARS)
    checked_count("the length of w", w.size, at_least=2, at_most=MAX_BINS)
    checked_count("the length of w_full", w_full.size, at_least=w.size, at_most=MAX_BINS)
    axes = Axes(species, gears, w, w_full)
    axes.checked("w", w, ("fish bins",))
    steps = np.diff(np.log(axes.checked("w_full", w_full, ("all bins",))))
    if steps[0] <= 0 or not np.allclose(steps, steps[0], rtol=1e-6, atol=0):
        raise InputError("w_full should rise in equal ratios, as it has since mizer 2")
    if not np.allclose(w_full[-len(w) :], w, rtol=1e-9, atol=0):
        raise InputError("w should be the last bins of w_full")
    return axes


def checked_model(
    axes: Axes, methods: Methods, assumptions: list[str], values: dict[str, Any]
) -> Model:
    """The only way to a kernel, which trusts every shape."""
    arrays = Arrays(
        **{
            name: axes.checked(name, values[name], kind.__metadata__)
            for name, kind in Arrays.__annotations__.items()
        }
    )
    return Model(tuple(axes.species), tuple(axes.gears), tuple(assumptions), arrays, methods)
