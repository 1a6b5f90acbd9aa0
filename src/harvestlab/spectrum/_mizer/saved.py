"""Makes a model of the slots of a saved `MizerParams`, or says why it is beyond this program."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._mizer.model import ROUND_OFF, Model, checked_model, checked_slot

STORED_ARRAYS = (
    *("w", "w_full", "dw_full", "rr_pp", "cc_pp", "initial_n", "initial_n_pp", "interaction"),
    *("search_vol", "intake_max", "metab", "mu_b", "maturity", "psi"),
)
NEEDED_SLOTS = (*STORED_ARRAYS, "ft_pred_kernel_e", "species_params", "catchability", "selectivity")
ADDITIONS = ("extensions", "other_dynamics", "other_encounter", "other_mort")
# Before mizer 2, these held R functions, which cannot be checked.
OLD_FUNCTIONS = ("srr", "plankton_dynamics")
# Each trait's column, its older names, and mizer's default.
TRAITS = {
    "alpha": ((), None),
    "erepro": ((), None),
    "R_max": (("r_max",), math.inf),
    "interaction_resource": (("interaction_p",), 1.0),
    "w_min": ((), None),
    "w_mat": ((), None),
    "w_max": (("w_inf",), None),
    "w_inf": (("w_max",), None),
}

Slots = Mapping[str, Any]


def model_of_slots(slots: Slots) -> Model:
    if reasons := list(_beyond_us(slots)):
        raise InputError(f"harvestlab cannot run this model, which {', and '.join(reasons)}")
    if missing := [name for name in NEEDED_SLOTS if slots.get(name) is None]:
        raise InputError(
            f"the model has no slot {missing[0]!r}; pass it through a recent mizer's validParams() "
            "and save it again"
        )
    table, notes = slots["species_params"], ["the saved arrays and starting state"]
    if not isinstance(table, Mapping) or "species" not in table:
        raise InputError("species_params should be a table with a column 'species'")
    species, gears = _names("species", table["species"]), _gears(slots["catchability"])
    values: dict[str, Any] = {name: _numbers(name, slots[name]) for name in STORED_ARRAYS}
    values |= {name: _trait(table, name, species, notes) for name in TRAITS}
    counts = {"gears": len(gears), "species": len(species), "fish bins": values["w"].size}
    catchability, selectivity = (
        checked_slot(name, _numbers(name, slots[name]), counts, tuple(counts)[:axes])
        for name, axes in (("catchability", 2), ("selectivity", 3))
    )
    outside_food = slots.get("ext_encounter", np.zeros(values["psi"].shape))
    values |= {
        "catch_rate": catchability[..., None] * selectivity,
        "initial_effort": _effort(slots.get("initial_effort"), gears),
        "ext_encounter": _numbers("ext_encounter", outside_food),
        "pred_kernel": _kernel(slots, (len(species), values["w_full"].size)),
    }
    return checked_model(species, gears, notes, values)


def _texts(value: Any) -> list[str]:
    return [] if value is None else [str(item) for item in np.ravel(value)]


def _beyond_us(slots: Slots) -> Iterator[str]:
    if kinds := [kind for kind in _texts(slots.get("class")) if kind != "MizerParams"]:
        yield f"is of the extended class {kinds[0]}"
    for name in ADDITIONS:
        if (added := slots.get(name)) is not None and len(added):
            yield f"has {name} ({', '.join(_texts(list(added)))})"
    if any(name in slots for name in OLD_FUNCTIONS):
        yield "was saved before mizer 2, with its recruitment as R code"
    for dynamics in set(_texts(slots.get("resource_dynamics"))) - {"resource_semichemostat"}:
        yield f"has the resource_dynamics {dynamics}"
    for rate, function in dict(slots.get("rates_funcs") or {}).items():
        if _texts(function) != ["BevertonHoltRDD" if rate == "RDD" else f"mizer{rate}"]:
            yield f"computes {rate} with {', '.join(_texts(function))}"
    if np.ndim(slots.get("pred_kernel", 0)) == 3:
        yield "has a pred_kernel that depends on more than the ratio of sizes"
    if np.any(slots.get("ext_diffusion", 0)) or np.any(slots.get("use_predation_diffusion", 0)):
        yield "has diffusion"
    scheme = dict(slots.get("second_order_w") or {})
    if _texts(scheme.get("flux", "upwind")) != ["upwind"] or np.any(scheme.get("bin_average", 0)):
        yield "uses a second-order scheme"


def _names(kind: str, value: Any) -> list[str]:
    names = _texts(value)
    if len(set(names)) < len(names):
        raise InputError(f"two {kind} have the same name")
    return names


def _labels(array: Any) -> Any:
    """The names along an array's first axis, which arrive as xarray's coordinates."""
    named = hasattr(array, "coords") and array.dims[0] in array.coords
    return array.coords[array.dims[0]] if named else None


def _gears(catchability: Any) -> list[str]:
    count = len(np.atleast_1d(catchability))
    return _names("gears", _labels(catchability)) or [f"gear {n + 1}" for n in range(count)]


def _numbers(name: str, value: Any) -> Floats:
    """R's NA becomes NaN, which the checks then name."""
    try:
        return np.ma.filled(np.ma.asarray(value).astype(float, casting="same_kind"), math.nan)
    except (TypeError, ValueError):
        raise InputError(f"{name} should hold numbers") from None


def _trait(table: Slots, name: str, species: list[str], notes: list[str]) -> Floats:
    older, default = TRAITS[name]
    values = np.full(len(species), math.nan)
    for column in filter(table.__contains__, (name, *older)):
        if (found := _numbers(column, table[column]).ravel()).shape != values.shape:
            raise InputError(
                f"species_params has {len(species)} species, but {found.size} {column}"
            )
        values = np.where(np.isnan(values), found, values)
    if blank := [one for one, value in zip(species, values, strict=True) if math.isnan(value)]:
        if default is None:
            raise InputError(f"species_params has no {name} for {blank[0]}")
        notes.append(f"{name} = {default:g} for {', '.join(blank)}")
        values[np.isnan(values)] = default
    return values


def _effort(stored: Any, gears: list[str]) -> Floats:
    if stored is None:
        return np.zeros(len(gears))
    effort, labels = _numbers("initial_effort", stored), _texts(_labels(stored))
    if labels and sorted(labels) != sorted(gears):
        raise InputError(f"initial_effort names {labels}, but the gears are {gears}")
    return effort[[labels.index(gear) for gear in gears]] if labels else effort


def _kernel(slots: Slots, shape: tuple[int, int]) -> Floats:
    """mizer stores its Fourier transform, once for feeding and once in reverse for predation."""
    feeding = np.asarray(slots["ft_pred_kernel_e"])
    predation = np.asarray(slots.get("ft_pred_kernel_p", feeding))
    for name, stored in (("ft_pred_kernel_e", feeding), ("ft_pred_kernel_p", predation)):
        if stored.shape != shape or stored.dtype.kind not in "fc" or not stored.size:
            raise InputError(f"{name} should be numbers of shape {shape}, not {stored.shape}")
    if (
        "ft_pred_kernel_p" in slots
        and (
            np.abs(predation - feeding.conj()).max(axis=1) > 1e-9 * np.abs(feeding).max(axis=1)
        ).any()
    ):
        raise InputError(
            "harvestlab cannot run this model, which has different kernels for feeding and for "
            "predation"
        )
    kernel = np.fft.ifft(feeding).real
    noise = -1000 * ROUND_OFF * np.abs(kernel).max(axis=1, keepdims=True)
    return np.where((noise <= kernel) & (kernel < 0), 0.0, kernel)
