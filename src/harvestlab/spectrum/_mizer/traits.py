"""Fills the blanks in each species' row as mizer does, and keeps account of what it assumed."""

import math
import warnings
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from harvestlab._errors import InputError
from harvestlab.spectrum._mizer.columns import SIZES, Arguments, SpeciesRow

FALLBACK_INTAKE = 30.0  # h, where growth is unknown
CONSTANTS = {
    "alpha": 0.6,
    "k": 0.0,
    "m": 1.0,
    "erepro": 1.0,
    "R_max": math.inf,
    "interaction_resource": 1.0,
    "z_ext": 0.0,
    "E_ext": 0.0,
    "pred_kernel_type": "lognormal",
}


class FilledRow(dict[str, Any]):
    """One row's values by column. `assumed` holds the rule for each that was blank."""

    def __init__(self, **given: Any) -> None:
        super().__init__(given)
        self.assumed: list[str] = []
        self.repairs: list[str] = []

    def fill(self, column: str, value: Any, rule: str = "") -> Any:
        """The column's value, which is `value` if it was blank."""
        if column not in self:
            self[column] = value
            if not rule:
                shown = value if isinstance(value, str) else f"{value:g}".replace("inf", "Inf")
                rule = f"= {shown}"
            self.assumed.append(f"{column} {rule}")
        return self[column]

    def repair(self, column: str, value: float, reason: str) -> None:
        self.repairs.append(
            f"{self['species']}: {column} of {self[column]:g} is {reason}, "
            f"so it becomes {value:g}, as in mizer"
        )
        warnings.warn(self.repairs[-1], stacklevel=2)
        self[column] = value


def assumptions(rows: Sequence[FilledRow]) -> list[str]:
    """A phrase for each set of species, with the rules that filled their blanks."""
    rows_by_rule: dict[str, list[FilledRow]] = defaultdict(list)
    for row in rows:
        for rule in row.assumed:
            rows_by_rule[rule].append(row)
    rules: dict[str, list[str]] = defaultdict(list)
    for rule, some in rows_by_rule.items():
        names = " and ".join(row["species"] for row in some)
        column = rule.split()[0]
        if " from " in rule:
            rule += f" ({', '.join(f'{row[column]:.4g}' for row in some)})"
        rules["every species" if len(some) == len(rows) else names].append(rule)
    return [f"for {who}, {', '.join(found)}" for who, found in rules.items()]


def with_sizes(rows: Sequence[SpeciesRow], arguments: Arguments) -> list[FilledRow]:
    """Every size. The grid follows from these, and gamma from the grid."""
    species = [FilledRow(**row.model_dump(exclude_none=True)) for row in rows]
    for one in species:
        _weigh_lengths(one)
    largest = next(
        (key for key in ("w_inf", "w_repro_max", "w_max") if any(key in one for one in species)),
        "w_inf",
    )
    for one in species:
        if largest not in one:
            raise InputError(
                f"{one['species']}: needs {largest}, or l{largest[1:]} together with a and b"
            )
        one.fill("w_inf", one[largest], f"= {largest}")
        _fill_sizes(one, arguments)
    return species


def _weigh_lengths(one: FilledRow) -> None:
    lengths = [size for size in SIZES if f"l_{size}" in one and f"w_{size}" not in one]
    has_both = "a" in one and "b" in one
    for size in lengths:
        # mizer weighs l_mat25 later than the others, when a and b have their defaults.
        if has_both or size == "mat25":
            weight = one.fill("a", 0.01) * one[f"l_{size}"] ** one.fill("b", 3.0)
            one.fill(f"w_{size}", weight, f"= a l_{size}^b")
        else:
            warnings.warn(
                f"{one['species']}: l_{size} is not used, as the row lacks a or b", stacklevel=2
            )


def _fill_sizes(one: FilledRow, arguments: Arguments) -> None:
    largest = one["w_inf"]
    if one.fill("w_mat", largest / 4, "= w_inf/4") >= largest:
        one.repair("w_mat", largest / 4, "not below w_inf")
    mature = one["w_mat"]
    if one.fill("w_min", arguments.min_w) >= mature:
        one.repair("w_min", min(0.001, mature / 10), "not below w_mat")
    if one.fill("w_mat25", mature / 3**0.1, "= w_mat/3^0.1") >= mature:
        one.repair("w_mat25", mature / 3**0.1, "not below w_mat")
    if one.fill("w_repro_max", largest, "= w_inf") <= mature:
        one.repair("w_repro_max", 4 * mature, "not above w_mat")
    if one.fill("w_max", 1.5 * largest, "= 1.5 w_inf") <= mature:
        raise InputError(f"{one['species']}: w_max should be above w_mat, {mature:g}")


def fill_rates(one: FilledRow, arguments: Arguments) -> None:
    """All but gamma. A default that nothing needs is left out, so that none is claimed."""
    for column, value in CONSTANTS.items():
        one.fill(column, value)
    if arguments.RDD == "constantRDD" and "constant_reproduction" not in one:
        raise InputError(f"{one['species']}: needs constant_reproduction, for the RDD constantRDD")
    if arguments.RDD != "constantRDD" and "constant_reproduction" in one:
        warnings.warn(
            "constant_reproduction is not used, as the argument RDD is not constantRDD",
            stacklevel=2,
        )
    if one["pred_kernel_type"].endswith("lognormal"):
        one.fill("beta", 30.0)
        one.fill("sigma", 2.0)
    n, p = one.fill("n", arguments.n, "= the model's"), one.fill("p", arguments.p, "= the model's")
    one.fill("q", arguments.lambda_ - 2 + n, "= lambda - 2 + n")
    if one["z_ext"]:
        one.fill("d", n - 1, "= n - 1")
    exponent = arguments.n - 1 if arguments.z0exp is None else arguments.z0exp
    one.fill("z0", arguments.z0pre * one["w_inf"] ** exponent, "= z0pre w_inf^z0exp")
    if "h" not in one:
        _fill_intake(one)
    if "ks" not in one:
        metabolism = one.fill("fc", 0.2) * one["alpha"] * one["h"] * one["w_mat"] ** (n - p)
        one.fill("ks", metabolism, "from fc")


def _fill_intake(one: FilledRow) -> None:
    """The h at which a fish at the feeding level f0 matures at its age."""
    if "age_mat" not in one and one.get("k_vb"):
        grown = (one["w_mat"] / one["w_inf"]) ** (1 / one.fill("b", 3.0))
        age = one.fill("t0", 0.0) - math.log(1 - grown) / one["k_vb"]
        one.fill("age_mat", age, "from k_vb")
    if "age_mat" in one:
        power, surplus = 1 - one["n"], one.fill("f0", 0.6) - one.fill("fc", 0.2)
        scale = one["age_mat"] * power * one["alpha"] * surplus
        if scale and (h := (one["w_mat"] ** power - one["w_min"] ** power) / scale) > 0:
            one.fill("h", h, "from age_mat")
    one.fill("h", FALLBACK_INTAKE)
