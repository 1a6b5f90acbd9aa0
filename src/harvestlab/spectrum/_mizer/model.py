"""A mizer model as arrays, however it was given."""

from dataclasses import dataclass, field
from typing import Annotated, get_args

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.spectrum._mizer.columns import Recruitment, ResourceDynamics

ROUND_OFF = 1e-15  # mizer's Fourier transforms blur a preference below this share of the peak
# The values of mizer's RDD and resource_dynamics that can be run, with the default first.
RECRUITMENTS: tuple[str, ...] = get_args(Recruitment)
RESOURCES: tuple[str, ...] = get_args(ResourceDynamics)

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


def wrapped_kernel(kernel: Floats, fish_bins: int) -> Floats:
    """From the preference for prey that is 0, 1, 2 ... bins smaller, to `Arrays.pred_kernel`.

    mizer's Fourier transforms wrap around, so prey larger than the predator get the far tail.
    """
    all_bins = kernel.shape[1]
    return kernel[:, np.arange(1 - fish_bins, all_bins) % all_bins]
