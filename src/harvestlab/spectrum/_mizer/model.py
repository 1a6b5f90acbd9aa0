"""A mizer model as arrays, however it was given, and their layout for the kernel."""

import math
from dataclasses import dataclass, field
from typing import Annotated, Any

import numpy as np

from harvestlab._arrays import Floats, checked_array, checked_count
from harvestlab._errors import InputError
from harvestlab.spectrum._grid import Grid
from harvestlab.spectrum._mizer.columns import MAX_BINS
from harvestlab.spectrum._rates import Feeding, Life, Rates, State
from harvestlab.spectrum._scenario import MAX_SPECIES
from harvestlab.spectrum._tiles import tile_diagonals

MAX_GEARS = 100
NEGLIGIBLE_RATE = 1e-18  # mizer takes less food or predation than this for none
ROUND_OFF = 1e-15  # mizer's Fourier transforms blur a preference below this share of the peak
SHARES = ("maturity", "psi")
MAY_BE_INFINITE = ("intake_max", "R_max")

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
    maturity: BySpeciesAndBin
    psi: BySpeciesAndBin
    pred_kernel: Annotated[Floats, "species", "all bins"]  # by how many bins smaller the prey is
    interaction: Annotated[Floats, "species", "species"]
    catch_rate: Annotated[Floats, "gears", "species", "fish bins"]
    initial_effort: Annotated[Floats, "gears"]
    alpha: BySpecies
    erepro: BySpecies
    R_max: BySpecies
    interaction_resource: BySpecies
    w_min: BySpecies
    w_mat: BySpecies
    w_inf: BySpecies
    w_max: BySpecies


@dataclass(frozen=True, eq=False)
class Model:
    """A model from `read_model` or `build_model`.

    `assumptions` says where each value came from that was not given.
    """

    species: tuple[str, ...]
    gears: tuple[str, ...]
    assumptions: tuple[str, ...]
    _arrays: Arrays = field(repr=False)

    @property
    def effort(self) -> dict[str, float]:
        """The model's own, by gear."""
        return dict(zip(self.gears, self._arrays.initial_effort.tolist(), strict=True))


def checked_model(
    species: list[str], gears: list[str], assumptions: list[str], values: dict[str, Any]
) -> Model:
    """The only way to a kernel, which trusts every shape."""
    counts = {
        "species": checked_count("species", len(species), at_least=1, at_most=MAX_SPECIES),
        "gears": checked_count("gears", len(gears), at_least=0, at_most=MAX_GEARS),
        "fish bins": np.size(values["w"]),
        "all bins": np.size(values["w_full"]),
    }
    checked_count("the length of w", counts["fish bins"], at_least=2, at_most=MAX_BINS)
    checked_count(
        "the length of w_full", counts["all bins"], at_least=counts["fish bins"], at_most=MAX_BINS
    )
    arrays = Arrays(
        **{
            name: checked_slot(name, values[name], counts, kind.__metadata__)
            for name, kind in Arrays.__annotations__.items()
        }
    )
    for name in ("w_full", "dw_full", "R_max"):
        checked_array(name, np.minimum(getattr(arrays, name), 1), above=0)
    steps = np.diff(np.log(arrays.w_full))
    if steps[0] <= 0 or not np.allclose(steps, steps[0], rtol=1e-6, atol=0):
        raise InputError("w_full should rise in equal ratios, as it has since mizer 2")
    if not np.allclose(arrays.w_full[-len(arrays.w) :], arrays.w, rtol=1e-9, atol=0):
        raise InputError("w should be the last bins of w_full")
    return Model(tuple(species), tuple(gears), tuple(assumptions), arrays)


def checked_slot(name: str, values: Any, counts: dict[str, int], axes: tuple[str, ...]) -> Floats:
    array, shape = np.asarray(values), tuple(counts[axis] for axis in axes)
    if array.shape != shape:
        raise InputError(f"{name} has shape {array.shape} but must be {' by '.join(axes)}, {shape}")
    finite = np.where(array == math.inf, 0, array) if name in MAY_BE_INFINITE else array
    checked_array(name, finite, at_least=0, at_most=1 if name in SHARES else math.inf)
    return np.array(array, dtype=float, order="C")


def rates_of(model: Model) -> Rates:
    if not isinstance(model, Model):
        raise InputError("model should come from read_model or build_model")
    given = model._arrays
    bins, all_bins = len(given.w), len(given.w_full)
    egg_bin = np.maximum(np.searchsorted(given.w, given.w_min, side="right") - 1, 0)
    kernel = given.pred_kernel
    kernel = kernel * (kernel >= ROUND_OFF * kernel.max(axis=1, keepdims=True))
    # By predator bin less prey bin. As in mizer, prey larger than the predator wrap around.
    diagonals = kernel[:, np.arange(1 - bins, all_bins) % all_bins]
    feeding = Feeding(
        diet=np.arange(len(kernel)),
        by_predator=tile_diagonals(diagonals[:, ::-1], rows=bins),
        by_prey=tile_diagonals(diagonals, rows=all_bins),
        interaction=given.interaction,
        resource_share=given.interaction_resource,
        prey_bins=np.searchsorted(given.w_full, given.w_max),
        search_volume=given.search_vol,
        outside_food=given.ext_encounter,
        max_intake=given.intake_max,
        metabolism=given.metab,
        assimilation=given.alpha,
        negligible=NEGLIGIBLE_RATE,
    )
    life = Life(
        asymptotic_size=given.w_inf,
        maturation_size=given.w_mat,
        egg_bin=egg_bin,
        eggs_per_gram=given.erepro / (2 * given.w[egg_bin]),
        max_recruitment=given.R_max,
        spawning_share=given.psi,
        background_mortality=given.mu_b,
    )
    grid, start = (
        Grid(given.w_full, given.dw_full, bins),
        State(given.initial_n, given.initial_n_pp),
    )
    return Rates(grid, feeding, life, given.rr_pp, given.cc_pp, start)
