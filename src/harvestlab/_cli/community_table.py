"""Reads a community: its competition matrix, and each species' r and K."""

import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._cli.answer import filled_in
from harvestlab._errors import InputError
from harvestlab._files.sheets import Sheet
from harvestlab.competition._management import MAX_GROWTH_RATE, MAX_SPECIES, Management

RATE, CAPACITY = ("r", "growth_rate"), ("K", "carrying_capacity")
OTHER_SIGN = "If harm is negative in your matrix, as in foodweb, change the signs"


@dataclass(frozen=True)
class Community:
    """K is folded into `alpha`, which counts each species in its own `unit` of the file's."""

    names: list[str]
    alpha: Floats
    growth_rate: Floats
    unit: Floats
    assumed: list[str]


def read_community(
    file: Path, encoding: str | None, plan: Management, *, in_shares: bool
) -> Community:
    """`in_shares` makes each species' unit its own capacity, so that one threshold suits all."""
    sheet = Sheet(
        file, [*RATE, *CAPACITY], max_species=MAX_SPECIES, encoding=encoding, holds_matrix=True
    )
    rates = sheet.optional_numbers(sheet.find_trait(*RATE), above=0, at_most=MAX_GROWTH_RATE)
    capacities = sheet.optional_numbers(sheet.find_trait(*CAPACITY), above=0)
    alpha = sheet.matrix()
    _check_signs(sheet, alpha)
    if "growth_rate" in plan.model_fields_set and not np.isnan(rates).any():
        warnings.warn(f"--growth-rate is not used, because {file} gives every r", stacklevel=2)
    for symbol, values, default in (("r", rates, plan.growth_rate), ("K", capacities, 1)):
        if 0 < np.isnan(values).sum() < len(values):
            message = f"{file}: a missing {symbol} is taken as {default:g}, whatever the others are"
            warnings.warn(message, stacklevel=2)
    rates, assumed_rates = filled_in("r", rates, plan.growth_rate, sheet.names)
    capacities, assumed_capacities = filled_in("K", capacities, 1, sheet.names)
    with np.errstate(all="ignore"):
        unit = capacities / alpha.diagonal() if in_shares else np.ones(len(alpha))
        scaled = alpha * unit / capacities[:, None]
    if not (np.isfinite(scaled).all() and scaled.diagonal().all()):
        raise InputError(f"{file}: the numbers span too many powers of ten; check their units")
    return Community(sheet.names, scaled, rates, unit, assumed_rates + assumed_capacities)


def _check_signs(sheet: Sheet, alpha: Floats) -> None:
    for row in np.flatnonzero(alpha.diagonal() <= 0).tolist():
        raise InputError(
            f"{sheet.place(row, sheet.require(sheet.names[row]))}: is {alpha[row, row]:g}, but "
            f"must be above 0, since positive means harm and a species limits itself. {OTHER_SIGN}"
        )
    helpful, between = (alpha < 0).sum(), np.count_nonzero(alpha) - len(alpha)
    if helpful > between / 2:
        warnings.warn(
            f"{sheet.path}: {helpful} of the {between} effects between species are negative, which "
            f"here means help, not competition. {OTHER_SIGN}",
            stacklevel=2,
        )
