"""A mizer model as arrays, however it was given, and their layout for the kernel."""

import math
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np

from harvestlab._arrays import Floats, checked_count
from harvestlab._errors import InputError
from harvestlab.spectrum._grid import SizeGrid
from harvestlab.spectrum._mizer.columns import MAX_BINS
from harvestlab.spectrum._rates import Diffusion, Feeding, Life, Rates, State
from harvestlab.spectrum._scenario import MAX_SPECIES
from harvestlab.spectrum._tiles import tile_diagonals

MAX_GEARS = 100
NEGLIGIBLE_RATE = 1e-18  # mizer takes less food or predation than this for none
ROUND_OFF = 1e-15  # mizer's Fourier transforms blur a preference below this share of the peak
SHARES = ("maturity", "psi")
MAY_BE_INFINITE = ("intake_max", "R_max")
MAY_BE_NEGATIVE = ("ext_encounter", "mu_b", "cc_pp", "initial_n_pp")  # mizer takes them as they are
ABOVE_ZERO = ("w", "w_full", "dw_full", "R_max")
# The values of mizer's RDD and resource_dynamics that can be run, with the default first.
RECRUITMENTS = ("BevertonHoltRDD", "noRDD", "constantRDD")
RESOURCES = ("resource_semichemostat", "resource_constant")

# Each array's type names its axes.
BySpecies = Annotated[Floats, "species"]
ByBin = Annotated[Floats, "all bins"]
BySpeciesAndBin = Annotated[Floats, "species", "fish bins"]


@dataclass(frozen=True)
class Arrays:
    """Under the names of mizer's slots and columns, so that a message names what a user knows."""

    w: Annotated[Floats, "fish bins"]
    w_full: ByBin
    dw_full: ByBin
    rr_pp: ByBin
    cc_pp: ByBin
    initial_n_pp: ByBin
    initial_n: BySpeciesAndBin
    search_vol: BySpeciesAndBin
    intake_max: BySpeciesAndBin
    metab: BySpeciesAndBin
    mu_b: BySpeciesAndBin
    ext_encounter: BySpeciesAndBin
    ext_diffusion: BySpeciesAndBin
    maturity: BySpeciesAndBin
    psi: BySpeciesAndBin
    # By how many bins smaller the prey is, from 1 - fish bins to all bins - 1.
    pred_kernel: Annotated[Floats, "species", "size ratios"]
    interaction: Annotated[Floats, "species", "species"]
    catch_rate: Annotated[Floats, "gears", "species", "fish bins"]
    initial_effort: Annotated[Floats, "gears"]
    alpha: BySpecies
    erepro: BySpecies
    R_max: BySpecies
    constant_reproduction: BySpecies
    interaction_resource: BySpecies
    w_min: BySpecies
    w_mat: BySpecies
    w_inf: BySpecies
    w_max: BySpecies


@dataclass(frozen=True)
class Methods:
    """The choices of a model that are not numbers."""

    recruitment: str = RECRUITMENTS[0]
    resource: str = RESOURCES[0]
    kernel_is_array: bool = False  # mizer then sums directly, and not by Fourier transforms


@dataclass(frozen=True, eq=False)
class Model:
    """A model from `read_model` or `build_model`.

    `assumptions` says where each value came from that was not given.
    """

    species: tuple[str, ...]
    gears: tuple[str, ...]
    assumptions: tuple[str, ...]
    _arrays: Arrays = field(repr=False)
    _methods: Methods = field(default=Methods(), repr=False)

    @property
    def effort(self) -> dict[str, float]:
        """The model's own, by gear."""
        return dict(zip(self.gears, self._arrays.initial_effort.tolist(), strict=True))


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


def wrapped_kernel(kernel: Floats, fish_bins: int) -> Floats:
    """From the preference for prey that is 0, 1, 2 ... bins smaller, to `Arrays.pred_kernel`.

    mizer's Fourier transforms wrap around, so prey larger than the predator get the far tail.
    """
    all_bins = kernel.shape[1]
    return kernel[:, np.arange(1 - fish_bins, all_bins) % all_bins]


def preferences_of(model: Model) -> Floats:
    """The feeding kernel, without the values that are too small to count."""
    kernel = model._arrays.pred_kernel
    return np.where(kernel >= ROUND_OFF * kernel.max(axis=1, keepdims=True), kernel, 0.0)


def rates_of(model: Model) -> Rates:
    if not isinstance(model, Model):
        raise InputError("model should come from read_model or build_model")
    given, methods, preferences = model._arrays, model._methods, preferences_of(model)
    species, bins, all_bins = len(model.species), len(given.w), len(given.w_full)
    egg_bin = np.maximum(np.searchsorted(given.w, given.w_min, side="right") - 1, 0)
    # mizer guards against its transforms' noise with a cut at w_max and a least rate.
    if methods.kernel_is_array:
        prey_bins, negligible = np.full(species, all_bins), 0.0
    else:
        prey_bins, negligible = np.searchsorted(given.w_full, given.w_max), NEGLIGIBLE_RATE
    feeding = Feeding(
        diet=np.arange(species),
        by_predator=tile_diagonals(preferences[:, ::-1], rows=bins),
        by_prey=tile_diagonals(preferences, rows=all_bins),
        interaction=given.interaction,
        resource_share=given.interaction_resource,
        prey_bins=prey_bins,
        search_volume=given.search_vol,
        outside_food=given.ext_encounter,
        max_intake=given.intake_max,
        metabolism=given.metab,
        assimilation=given.alpha,
        negligible=negligible,
    )
    diffusion = None
    if given.ext_diffusion.any():
        first_above_w_max = np.searchsorted(given.w, given.w_max, side="right")
        diffusion = Diffusion(
            given.ext_diffusion, np.clip(first_above_w_max, egg_bin, bins - 1) + 1
        )
    is_constant = methods.recruitment == "constantRDD"
    life = Life(
        asymptotic_size=given.w_inf,
        maturation_size=given.w_mat,
        egg_bin=egg_bin,
        eggs_per_gram=given.erepro / (2 * given.w[egg_bin]),
        max_recruitment=np.full(species, math.inf)
        if methods.recruitment == "noRDD"
        else given.R_max,
        spawning_share=given.psi,
        background_mortality=given.mu_b,
        constant_recruitment=given.constant_reproduction if is_constant else None,
        diffusion=diffusion,
    )
    return Rates(
        SizeGrid(given.w_full, given.dw_full, bins),
        feeding,
        life,
        given.rr_pp,
        given.cc_pp,
        State(given.initial_n, given.initial_n_pp),
        constant_resource=methods.resource == "resource_constant",
    )
