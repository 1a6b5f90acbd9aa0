"""Makes a model of a saved `MizerParams` or `MizerSim`, or says why it is beyond this program."""

import math
import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._mizer.checks import checked_axes, checked_model
from harvestlab.spectrum._mizer.model import RECRUITMENTS, RESOURCES, Methods, Model
from harvestlab.spectrum._mizer.saved_kernels import kernel_of_array, kernel_of_transforms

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
    "constant_reproduction": ((), None),
    "interaction_resource": (("interaction_p",), 1.0),
    "w_min": ((), None),
    "w_mat": ((), None),
    "w_max": (("w_inf",), None),
    "w_inf": (("w_max",), None),
}
# Each slot of a model's start, and the simulation's slot that holds it at every saved time.
SIMULATED = {"initial_n": "n", "initial_n_pp": "n_pp", "initial_effort": "effort"}

Slots = Mapping[str, Any]


def model_of_slots(slots: Slots, start: str = "the saved arrays and starting state") -> Model:
    """`start` says for the answer's assumptions where the run begins."""
    if reasons := list(_unsupported_features(slots)):
        raise InputError(f"harvestlab cannot run this model, which {', and '.join(reasons)}")
    if missing := [name for name in NEEDED_SLOTS if slots.get(name) is None]:
        raise InputError(
            f"the model has no slot {missing[0]!r}; pass it through a recent mizer's validParams() "
            "and save it again"
        )
    table, notes, methods = slots["species_params"], [start], _methods(slots)
    if not isinstance(table, Mapping) or "species" not in table:
        raise InputError("species_params should be a table with a column 'species'")
    species, gears = _names("species", table["species"]), _gears(slots["catchability"])
    values: dict[str, Any] = {name: _numbers(name, slots[name]) for name in STORED_ARRAYS}
    axes = checked_axes(species, gears, values["w"], values["w_full"])
    for name in TRAITS:
        # A column that this recruitment does not use may be blank or absent.
        if name == "R_max" and methods.recruitment != "BevertonHoltRDD":
            values[name] = np.full(len(species), math.inf)
        elif name == "constant_reproduction" and methods.recruitment != "constantRDD":
            values[name] = np.zeros(len(species))
        else:
            values[name] = _trait(table, name, species, notes)
    for name in ("ext_encounter", "ext_diffusion"):
        values[name] = _numbers(name, slots.get(name, np.zeros(values["psi"].shape)))
    catchability, selectivity = (
        axes.checked(name, _numbers(name, slots[name]), along)
        for name, along in (
            ("catchability", ("gears", "species")),
            ("selectivity", ("gears", "species", "fish bins")),
        )
    )
    values["catch_rate"] = catchability[..., None] * selectivity
    values["initial_effort"] = _effort(slots.get("initial_effort"), gears)
    if methods.kernel_is_array:
        values["pred_kernel"] = kernel_of_array(_numbers("pred_kernel", slots["pred_kernel"]), axes)
    else:
        transforms = slots["ft_pred_kernel_e"], slots.get("ft_pred_kernel_p")
        values["pred_kernel"] = kernel_of_transforms(*transforms, axes)
    return checked_model(axes, methods, notes, values)


def model_of_simulation(slots: Slots) -> Model:
    """The model in a `MizerSim`, with the last saved state and effort as its own."""
    last = {}
    for slot, series in SIMULATED.items():
        if np.ndim(slots.get(series, 0)) < 2 or not len(slots[series]):
            raise InputError(f"the simulation has no saved times in its slot {series!r}")
        last[slot] = slots[series][-1]
    times = _texts(_labels(slots["n"]))
    start = "the saved arrays, and the simulation's last state and effort"
    if times:
        start += f", so the run starts at its time {times[-1]}"
    model = model_of_slots({**slots["params"], **last}, start)
    scheme = slots.get("sim_params")
    if isinstance(scheme, Mapping) and _texts(scheme.get("method", "euler")) != ["euler"]:
        warnings.warn(
            f"the simulation was made by the method {', '.join(_texts(scheme['method']))}, but "
            "goes on here by mizer's default, euler",
            stacklevel=2,
        )
    return model


def _methods(slots: Slots) -> Methods:
    recruitment = _texts(dict(slots.get("rates_funcs") or {}).get("RDD")) or RECRUITMENTS
    resource = _texts(slots.get("resource_dynamics")) or RESOURCES
    # mizer marks an array that is in use with a comment. Early versions blanked the transform.
    in_use = slots.get("pred_kernel_has_comment") or np.size(slots["ft_pred_kernel_e"]) == 1
    is_array = np.ndim(slots.get("pred_kernel", 0)) == 3 and bool(in_use)
    return Methods(recruitment[0], resource[0], is_array)


def _texts(value: Any) -> list[str]:
    return [] if value is None else [str(item) for item in np.ravel(value)]


def _unsupported_features(slots: Slots) -> Iterator[str]:
    if kinds := [kind for kind in _texts(slots.get("class")) if kind != "MizerParams"]:
        yield f"is of the extended class {kinds[0]}"
    for name in ADDITIONS:
        if (added := slots.get(name)) is not None and len(added):
            yield f"has {name} ({', '.join(_texts(list(added)))})"
    if any(name in slots for name in OLD_FUNCTIONS):
        yield "was saved before mizer 2, with its recruitment as R code"
    for dynamics in _texts(slots.get("resource_dynamics")):
        if dynamics not in RESOURCES:
            yield f"has the resource_dynamics {dynamics}"
    for rate, function in dict(slots.get("rates_funcs") or {}).items():
        known = RECRUITMENTS if rate == "RDD" else (f"mizer{rate}",)
        if (name := ", ".join(_texts(function))) not in known:
            yield f"computes {rate} with {name}"
    if np.any(slots.get("use_predation_diffusion", 0)):
        yield "has diffusion from predation (use_predation_diffusion)"
    if np.any(slots.get("diffusion", 0)):
        yield "keeps its diffusion in a slot 'diffusion', and not in mizer 3.2.1's ext_diffusion"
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
    if count == 0:
        return []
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
    for column in (name, *older):
        if column not in table:
            continue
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
    if stored is None or not gears:
        return np.zeros(len(gears))
    effort, labels = _numbers("initial_effort", stored), _texts(_labels(stored))
    if labels and sorted(labels) != sorted(gears):
        raise InputError(f"initial_effort names {labels}, but the gears are {gears}")
    return effort[[labels.index(gear) for gear in gears]] if labels else effort
