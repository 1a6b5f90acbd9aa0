"""Reads a community: its competition matrix, and each species' r and K."""

import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._cli.traits import optional_trait
from harvestlab._errors import InputError
from harvestlab._files.long_format import Roles
from harvestlab._files.sheets import Sheet
from harvestlab.competition._management import MAX_GROWTH_RATE, MAX_SPECIES, Management

RATE, CAPACITY = ("r", "growth_rate"), ("K", "carrying_capacity")
FOODWEB_TRAITS = ("price", "cost", "catchability")
SHORTER_STEPS = "For steps a tenth as long, divide every r and the whole matrix by 10"


@dataclass(frozen=True)
class Competitors:
    """A community in which every K is 1, since `alpha` has been divided by it.

    A density here, times the species' `unit`, is a density in the file's units.
    """

    names: list[str]
    alpha: Floats
    growth_rate: Floats
    unit: Floats
    assumed: list[str]


def read_community(
    file: Path,
    encoding: str | None,
    roles: Roles,
    plan: Management,
    *,
    lotka_volterra: bool,
    in_shares: bool,
) -> Competitors:
    """`in_shares` makes each species' unit its own capacity, so that one threshold suits all."""
    traits = [*RATE, *CAPACITY, *FOODWEB_TRAITS] if lotka_volterra else [*RATE, *CAPACITY]
    sheet = Sheet(
        file, traits, max_species=MAX_SPECIES, encoding=encoding, holds_matrix=True, roles=roles
    )
    read = _read_lotka_volterra if lotka_volterra else _read_ricker
    alpha, rates, capacities, assumed = read(sheet, plan)
    if "growth_rate" in plan.model_fields_set and _gives_every_rate(sheet):
        warnings.warn(f"--growth-rate is not used, because {file} gives every r", stacklevel=2)
    with np.errstate(all="ignore"):
        unit = capacities / alpha.diagonal() if in_shares else np.ones(len(alpha))
        scaled = alpha * unit / capacities[:, None]
    if not (np.isfinite(scaled).all() and scaled.diagonal().all()):
        raise InputError(f"{file}: the numbers span too many powers of ten; check their units")
    return Competitors(sheet.names, scaled, rates, unit, assumed)


def _gives_every_rate(sheet: Sheet) -> bool:
    return not np.isnan(sheet.optional_numbers(sheet.find_trait(*RATE))).any()


def _read_ricker(sheet: Sheet, plan: Management) -> tuple[Floats, Floats, Floats, list[str]]:
    """alpha, r, K, and what was assumed."""
    has_rates, has_capacities = (sheet.find_trait(*t) is not None for t in (RATE, CAPACITY))
    # The signs come first, since a table in another form has other faults that would mislead.
    _check_ricker_signs(sheet, has_capacities=has_capacities)
    rates, assumed_rates = optional_trait(
        sheet, RATE, plan.growth_rate, above=0, at_most=MAX_GROWTH_RATE
    )
    capacities, assumed_capacities = optional_trait(sheet, CAPACITY, 1, above=0)
    alpha = sheet.matrix()
    _warn_if_mostly_help(sheet, alpha, help_is="negative")
    if has_rates and not has_capacities and (alpha.diagonal() != 1).any() and (rates != 1).any():
        warnings.warn(
            f"{sheet.path}: has r but no K, so K is 1 and growth is r (1 - alpha N). If yours is "
            "r - alpha N, add a column K equal to r. If not, a column K of ones ends this warning",
            stacklevel=2,
        )
    return alpha, rates, capacities, assumed_rates + assumed_capacities


def _read_lotka_volterra(
    sheet: Sheet, plan: Management
) -> tuple[Floats, Floats, Floats, list[str]]:
    """r_i + sum_j a_ij n_j is r_i (1 - sum_j alpha_ij n_j / K_i), with alpha = -a and K = r."""
    if (column := sheet.find_trait(*CAPACITY)) is not None:
        raise InputError(
            f"{sheet.header_place}: has a column {sheet.headings[column]!r}, but "
            "dn/dt = n (r + A n) has no K. If that is your equation, remove the column. If yours "
            "has a K, leave out --form"
        )
    if "growth_rate" not in plan.model_fields_set:
        # No default would do, because in this form r decides the equilibrium.
        if (column := sheet.find_trait(*RATE)) is None:
            raise InputError(
                f"{sheet.header_place}: has no column 'r', on which the equilibrium of "
                "dn/dt = n (r + A n) depends. Add it, or give all species one with --growth-rate"
            )
        sheet.numbers(column)
    rates, assumed = optional_trait(sheet, RATE, plan.growth_rate)
    _check_lotka_volterra_rates(sheet, rates)
    sheet.set_aside(*FOODWEB_TRAITS)
    places, own = _effects_on_themselves(sheet)
    if (own >= 0).any():
        row = int((own >= 0).argmax())
        remedy = "Give each species a negative effect on itself"
        if (own > 0).all():
            remedy = "If your equation is dn/dt = n (r - A n), change every sign in the matrix"
        raise InputError(
            f"{places[row]}: is {own[row]:g}, but must be below 0, since in this form negative "
            f"means harm and a species limits itself. {remedy}"
        )
    alpha = -sheet.matrix()
    _warn_if_mostly_help(sheet, alpha, help_is="positive")
    return alpha, rates, rates, [*assumed, "one step is one unit of the time in which r is given"]


def _check_lotka_volterra_rates(sheet: Sheet, rates: Floats) -> None:
    for row, rate in enumerate(rates):
        place = sheet.place(row, sheet.find_trait(*RATE))
        if rate <= 0:
            raise InputError(
                f"{place}: is {rate:g}, but must be above 0, since a competitor can grow alone. "
                "For a web with consumers, give each species a price and use harvestlab foodweb"
            )
        if rate > MAX_GROWTH_RATE:
            raise InputError(
                f"{place}: is {rate:g}, but must be at most {MAX_GROWTH_RATE}. {SHORTER_STEPS}"
            )


def _effects_on_themselves(sheet: Sheet) -> tuple[list[str], Floats]:
    """The diagonal's places in the file, and its values."""
    cells = list(enumerate(sheet.species_columns()))
    return [sheet.place(*cell) for cell in cells], np.array([sheet.number(*cell) for cell in cells])


def _check_ricker_signs(sheet: Sheet, *, has_capacities: bool) -> None:
    places, own = _effects_on_themselves(sheet)
    if (own > 0).all():
        return
    if (own > 0).any() or not own.any():
        remedy = "If the other effects are relative to a species' effect on itself, write 1"
    elif has_capacities:
        remedy = "If your growth is r (1 + A N / K), change every sign in the matrix"
    else:
        remedy = "If your equation is dn/dt = n (r + A n), as in foodweb, use --form lotka-volterra"
    row = int((own <= 0).argmax())
    raise InputError(
        f"{places[row]}: is {own[row]:g}, but must be above 0, since positive means harm and a "
        f"species limits itself. {remedy}"
    )


def _warn_if_mostly_help(sheet: Sheet, alpha: Floats, *, help_is: str) -> None:
    helpful, between = (alpha < 0).sum(), np.count_nonzero(alpha) - len(alpha)
    if helpful > between / 2:
        warnings.warn(
            f"{sheet.path}: {helpful} of the {between} effects between species are {help_is}, "
            "which here means help, not competition. If you meant harm, change the signs of the "
            "effects between species, and leave the diagonal as it is",
            stacklevel=2,
        )
