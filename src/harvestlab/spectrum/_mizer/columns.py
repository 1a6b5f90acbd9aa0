"""The columns of species and gear tables, and the model's arguments, under mizer's names."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from harvestlab._settings import Count, NonNegative, Number, Positive, Share, Strict

MAX_BINS = 5000  # of fish and resource together

Size = Annotated[Number, Field(ge=1e-30, le=1e12)]
Exponent = Annotated[Number, Field(ge=-10, le=10)]
Unbounded = Annotated[float, Field(allow_inf_nan=True, gt=0)]
Recruitment = Literal["BevertonHoltRDD", "noRDD", "constantRDD"]
ResourceDynamics = Literal["resource_semichemostat", "resource_constant"]

KERNEL_COLUMNS = {
    "lognormal": ("beta", "sigma"),
    "truncated_lognormal": ("beta", "sigma"),
    "box": ("ppmr_min", "ppmr_max"),
    "power_law": ("kernel_exp", "kernel_l_l", "kernel_u_l", "kernel_l_r", "kernel_u_r"),
}
SELECTIVITY_COLUMNS = {
    "knife_edge": ("knife_edge_size",),
    "knife_edge_length": ("knife_edge_length",),
    "sigmoid_length": ("l25", "l50"),
    "double_sigmoid_length": ("l25", "l50", "l50_right", "l25_right"),
    "sigmoid_weight": ("sigmoidal_weight", "sigmoidal_sigma"),
}
SIZES = ("mat", "mat25", "repro_max", "inf", "max", "min")  # each has a w_ and an l_ column
LARGEST_SIZES = [f"{kind}_{size}" for kind in "wl" for size in ("inf", "repro_max", "max")]


class Arguments(Strict):
    """What holds for the whole model. mizer's `lambda` is a reserved word in Python."""

    no_w: Annotated[Count, Field(ge=10, le=2000)] = 100
    min_w: Size = 0.001
    max_w: Size | None = None
    min_w_pp: Size = 1e-12
    n: Exponent = 2 / 3
    p: Exponent = 0.7
    lambda_: Exponent = 2.05
    kappa: Positive = 1e11
    resource_capacity: Positive | None = None
    resource_rate: NonNegative = 10
    w_pp_cutoff: Positive = 10
    z0pre: NonNegative = 0.6
    z0exp: Exponent | None = None
    initial_effort: NonNegative | dict[str, NonNegative] = 0
    RDD: Recruitment = "BevertonHoltRDD"
    resource_dynamics: ResourceDynamics = "resource_semichemostat"


class SpeciesRow(Strict):
    """One species as given. None is a blank cell, which `traits` fills."""

    species: str
    w_mat: Size | None = None
    w_mat25: Size | None = None
    w_repro_max: Size | None = None
    w_inf: Size | None = None
    w_max: Size | None = None
    w_min: Size | None = None
    l_mat: Positive | None = None
    l_mat25: Positive | None = None
    l_repro_max: Positive | None = None
    l_inf: Positive | None = None
    l_max: Positive | None = None
    l_min: Positive | None = None
    a: Positive | None = None
    b: Annotated[Exponent, Field(gt=0)] | None = None
    age_mat: Number | None = None
    k_vb: Number | None = None
    t0: Number | None = None
    h: Unbounded | None = None
    ks: NonNegative | None = None
    k: NonNegative | None = None
    gamma: NonNegative | None = None
    alpha: Share | None = None
    f0: Annotated[Number, Field(gt=0, lt=1)] | None = None
    fc: Share | None = None
    m: Exponent | None = None
    n: Exponent | None = None
    p: Exponent | None = None
    q: Exponent | None = None
    erepro: NonNegative | None = None
    R_max: Unbounded | None = None
    constant_reproduction: NonNegative | None = None
    interaction_resource: NonNegative | None = None
    z0: Number | None = None
    z_ext: Number | None = None
    d: Exponent | None = None
    E_ext: Number | None = None
    D_ext: NonNegative | None = None
    pred_kernel_type: Literal["lognormal", "truncated_lognormal", "box", "power_law"] | None = None
    beta: Positive | None = None
    sigma: Positive | None = None
    ppmr_min: NonNegative | None = None
    ppmr_max: Positive | None = None
    kernel_exp: Number | None = None
    kernel_l_l: Number | None = None
    kernel_u_l: Number | None = None
    kernel_l_r: Number | None = None
    kernel_u_r: Number | None = None

    @model_validator(mode="after")
    def _check_row(self) -> Self:
        if self.h == math.inf and None in (self.ks, self.gamma):
            raise ValueError("h: may be Inf only if ks and gamma are given")
        if self.pred_kernel_type in ("box", "power_law"):
            _require(self, KERNEL_COLUMNS, self.pred_kernel_type)
        if self.pred_kernel_type == "box" and (self.ppmr_min or 0) >= (self.ppmr_max or 0):
            raise ValueError("ppmr_min: should be below ppmr_max")
        return self


class GearRow(Strict):
    """How one gear catches one species. Lengths are in the unit that `a` and `b` take."""

    species: str
    gear: str | None = None
    sel_func: (
        Literal[
            "knife_edge",
            "knife_edge_length",
            "sigmoid_length",
            "double_sigmoid_length",
            "sigmoid_weight",
        ]
        | None
    ) = None
    catchability: NonNegative | None = None
    knife_edge_size: NonNegative | None = None
    knife_edge_length: NonNegative | None = None
    l25: NonNegative | None = None
    l50: NonNegative | None = None
    l50_right: NonNegative | None = None
    l25_right: NonNegative | None = None
    sigmoidal_weight: Positive | None = None
    sigmoidal_sigma: Number | None = None

    @model_validator(mode="after")
    def _check_row(self) -> Self:
        if self.sel_func not in (None, "knife_edge"):
            _require(self, SELECTIVITY_COLUMNS, str(self.sel_func))
        needed = SELECTIVITY_COLUMNS[self.sel_func or "knife_edge"]
        for lower, upper in (("l25", "l50"), ("l50_right", "l25_right")):
            if lower in needed and getattr(self, lower) >= getattr(self, upper):
                raise ValueError(f"{lower}: should be below {upper}")
        return self


def _require(row: Any, columns: dict[str, Any], shape: str) -> None:
    for column in columns[shape]:
        if getattr(row, column) is None:
            raise ValueError(f"{column}: is needed for {shape}, but was not given")


TEXT_COLUMNS = ("species", "gear", "sel_func", "pred_kernel_type")
GEAR_COLUMNS = list(GearRow.model_fields)
SPECIES_COLUMNS = [*SpeciesRow.model_fields, "r_max", *GEAR_COLUMNS[1:]]
