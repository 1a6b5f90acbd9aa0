"""Lays out a mizer model's arrays as the `Rates` that the kernels read."""

import math

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab.spectrum._grid import SizeGrid
from harvestlab.spectrum._mizer.model import ROUND_OFF, Model
from harvestlab.spectrum._rates import Diffusion, Feeding, Life, Rates, State
from harvestlab.spectrum._tiles import tile_diagonals

NEGLIGIBLE_RATE = 1e-18  # mizer takes less food or predation than this for none


def preferences_of(model: Model) -> Floats:
    """The feeding kernel, without the values that are too small to count."""
    kernel = model._arrays.pred_kernel
    return np.where(kernel >= ROUND_OFF * kernel.max(axis=1, keepdims=True), kernel, 0.0)


def rates_of(model: Model) -> Rates:
    if not isinstance(model, Model):
        raise InputError(
            f"model: should come from read_model or build_model (it is a {type(model).__name__})"
        )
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
    is_unlimited = methods.recruitment == "noRDD"
    life = Life(
        asymptotic_size=given.w_inf,
        maturation_size=given.w_mat,
        egg_bin=egg_bin,
        eggs_per_gram=given.erepro / (2 * given.w[egg_bin]),
        max_recruitment=np.full(species, math.inf) if is_unlimited else given.R_max,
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
