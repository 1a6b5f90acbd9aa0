"""Works out a model's arrays from its species' traits, as `newMultispeciesParams` does."""

import math
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab.spectrum._grid import SizeGrid
from harvestlab.spectrum._limits import refusing_overflow
from harvestlab.spectrum._mizer.checks import checked_axes, checked_model
from harvestlab.spectrum._mizer.columns import MAX_BINS, Arguments, GearRow, SpeciesRow
from harvestlab.spectrum._mizer.gears import catch_rates, logistic
from harvestlab.spectrum._mizer.model import Methods, Model, wrapped_kernel
from harvestlab.spectrum._mizer.traits import FilledRow, assumptions, fill_rates, with_sizes
from harvestlab.spectrum._rates import STARTING_MORTALITY

LEAST_MATURITY = 1e-8
KEPT_TRAITS = (
    "alpha",
    "erepro",
    "R_max",
    "interaction_resource",
    "w_min",
    "w_mat",
    "w_inf",
    "w_max",
)


def model_of_rows(
    rows: Sequence[SpeciesRow],
    gear_rows: Sequence[GearRow],
    interaction: Floats | None,
    arguments: Arguments,
    notes: list[str],
) -> Model:
    with refusing_overflow():
        species, grid = filled_traits(rows, arguments)
        gears, catch_rate = catch_rates(gear_rows, species, grid.sizes)
        values = _fish(species, grid) | _resource_and_start(species, grid, arguments)
    values |= {"w": grid.sizes, "w_full": grid.all_sizes, "dw_full": grid.all_widths}
    if interaction is None:
        interaction, notes = np.ones((len(rows), len(rows))), [*notes, "every interaction = 1"]
    values |= {"interaction": interaction, "catch_rate": catch_rate}
    values |= {"initial_effort": _initial_effort(arguments, gears)}
    values |= {trait: [one[trait] for one in species] for trait in KEPT_TRAITS}
    values |= {"constant_reproduction": [one.get("constant_reproduction", 0) for one in species]}
    repairs = [f"a repair of {repair}" for one in species for repair in one.repairs]
    stated = [*_describe(arguments, grid), *assumptions(species), *repairs, *notes]
    axes = checked_axes([row.species for row in rows], gears, grid.sizes, grid.all_sizes)
    return checked_model(axes, Methods(arguments.RDD, arguments.resource_dynamics), stated, values)


def _initial_effort(arguments: Arguments, gears: list[str]) -> list[float]:
    """As in mizer, a gear that is not named gets 0."""
    given = arguments.initial_effort
    if not isinstance(given, dict):
        return [given] * len(gears)
    if unknown := [gear for gear in given if gear not in gears]:
        raise InputError(f"initial_effort: {unknown_name('gear', unknown[0], gears)}")
    return [given.get(gear, 0.0) for gear in gears]


def filled_traits(
    rows: Sequence[SpeciesRow], arguments: Arguments
) -> tuple[list[FilledRow], SizeGrid]:
    species = with_sizes(rows, arguments)
    grid = _grid(species, arguments)
    has_own_capacity = arguments.resource_capacity not in (None, arguments.kappa)
    if has_own_capacity and any("gamma" not in one for one in species):
        warnings.warn(
            "resource_capacity differs from kappa. A blank gamma is fitted to kappa here, as in "
            "mizer 3.2.1, but later versions fit it to the capacity and give another answer. "
            "Give gamma to get the same in both",
            stacklevel=2,
        )
    for one in species:
        fill_rates(one, arguments)
        if "gamma" not in one:
            one.fill("gamma", _search_coef(one, grid, arguments), "from f0")
    return species, grid


def _describe(arguments: Arguments, grid: SizeGrid) -> list[str]:
    """The arguments that were not given."""
    derived = {"max_w": grid.sizes[-1], "resource_capacity": arguments.kappa}
    numbers = arguments.model_dump(exclude={"initial_effort", "RDD", "resource_dynamics"})
    values = numbers | derived | {"z0exp": arguments.n - 1}
    given = arguments.model_dump(exclude_unset=True, exclude_none=True)
    listed = [f"{key.rstrip('_')} = {value:g}" for key, value in values.items() if key not in given]
    return [f"for the model, {', '.join(listed)}"] if listed else []


def _grid(species: Sequence[FilledRow], arguments: Arguments) -> SizeGrid:
    """Round-off decides whether the last bin exceeds w_max, so these operations are mizer's."""
    low, largest = min(one["w_min"] for one in species), max(one["w_max"] for one in species)
    top = arguments.max_w or largest
    if top < largest * (1 - 1e-9):
        raise InputError(f"max_w: should be at least the largest w_max, {largest:g}")
    if arguments.min_w_pp >= low:
        raise InputError(f"min_w_pp: should be below the smallest w_min, {low:g}")
    step = math.log10(top / low) / (arguments.no_w - 1)
    fish = [10 ** (math.log10(low) + k * step) for k in range(arguments.no_w)]
    first = math.log10(fish[0])
    count = math.floor((first - math.log10(arguments.min_w_pp)) / step + 1e-10) + 1
    if count + len(fish) > MAX_BINS:
        raise InputError(
            f"no_w: with this min_w_pp gives {count + len(fish):,} bins; the limit is {MAX_BINS:,}"
        )
    sizes = np.array([10 ** (first - j * step - step) for j in reversed(range(count))] + fish)
    if sizes[1] == arguments.min_w_pp:
        sizes = sizes[1:]
    return SizeGrid(sizes, (10**step - 1) * sizes, len(fish))


def _kernel(one: FilledRow, sizes: Floats) -> Floats:
    """The preference for prey that is 0, 1, 2 ... bins smaller."""
    ratio, shape = sizes / sizes[0], one["pred_kernel_type"]
    if shape == "box":
        kernel = 1.0 * ((one["ppmr_min"] <= ratio) & (ratio <= one["ppmr_max"]))
    elif shape == "power_law":
        left = logistic(one["kernel_u_l"] * (np.log(ratio) - one["kernel_l_l"]))
        right = logistic(one["kernel_u_r"] * (one["kernel_l_r"] - np.log(ratio)))
        kernel = ratio ** one["kernel_exp"] * left * right
    else:
        kernel = np.exp(-(np.log(ratio / one["beta"]) ** 2) / (2 * one["sigma"] ** 2))
        if shape == "truncated_lognormal":
            kernel *= np.log(ratio / one["beta"]) <= 3 * one["sigma"]
    kernel[0] = 0
    if not kernel.any():
        raise InputError(f"{one['species']}: its {shape} kernel takes no prey size on the grid")
    return np.asarray(kernel)


def _search_coef(one: FilledRow, grid: SizeGrid, arguments: Arguments) -> float:
    """The gamma at which the largest bin reaches the feeding level f0 on an uncut resource."""
    sizes, top, level = grid.all_sizes, grid.sizes[-1], one.fill("f0", 0.6)
    resource = arguments.kappa * sizes ** (1 - arguments.lambda_) * grid.all_widths
    outside_food = one["E_ext"] * top ** (one["n"] - one["q"])
    food = np.sum(_kernel(one, sizes)[::-1] * resource) + outside_food
    return float(one["h"] * level / (1 - level) * top ** (2 - arguments.lambda_) / food)


def _fish(species: Sequence[FilledRow], grid: SizeGrid) -> dict[str, Any]:
    def trait(column: str) -> Floats:
        return np.array([[one.get(column, 0.0)] for one in species])

    w, n, full_size = grid.sizes, trait("n"), trait("w_repro_max")
    steepness = np.log(3) / np.log(trait("w_mat") / trait("w_mat25"))
    maturity = logistic(steepness * np.log(w / trait("w_mat")))
    maturity[maturity < LEAST_MATURITY] = 0
    psi = maturity * np.minimum(1, (w / full_size) ** (trait("m") - n))
    return {
        "search_vol": trait("gamma") * w ** trait("q"),
        "intake_max": trait("h") * w**n,
        "metab": trait("ks") * w ** trait("p") + trait("k") * w,
        "mu_b": trait("z0") + trait("z_ext") * w ** trait("d"),
        "ext_encounter": trait("E_ext") * w**n,
        "ext_diffusion": trait("D_ext") * w ** (n + 1),
        "maturity": maturity,
        "psi": np.where(w > full_size, 1.0, psi),
        "pred_kernel": wrapped_kernel(
            np.array([_kernel(one, grid.all_sizes) for one in species]), len(w)
        ),
    }


def _resource_and_start(
    species: Sequence[FilledRow], grid: SizeGrid, arguments: Arguments
) -> dict[str, Any]:
    x, w, n, q = grid.all_sizes, grid.sizes, species[0]["n"], species[0]["q"]
    if x[0] >= arguments.w_pp_cutoff:
        raise InputError("w_pp_cutoff: should be above min_w_pp")
    shape = x**-arguments.lambda_ * (x < arguments.w_pp_cutoff)
    capacity = (arguments.resource_capacity or arguments.kappa) * shape
    height = capacity[0] * x[0] ** (2 + q - n) / 1000 * w ** (-n - STARTING_MORTALITY)
    return {
        "rr_pp": arguments.resource_rate * x ** (arguments.n - 1),
        "cc_pp": capacity,
        "initial_n_pp": arguments.kappa * shape,
        "initial_n": [
            height
            * one["w_max"] ** (2 * n - q - 2 + STARTING_MORTALITY)
            * ((one["w_min"] <= w) & (w <= one["w_max"]))
            for one in species
        ],
    }
