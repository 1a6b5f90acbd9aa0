"""harvestlab community: harvest, bycatch and stocking in the user's own community."""

import math
import warnings
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from harvestlab._arrays import Flags, Floats
from harvestlab._cli.answer import Answer, Basis, file_label, progress_bar, short_label
from harvestlab._cli.community_table import SHORTER_STEPS, Competitors, read_community
from harvestlab._cli.equations import COMMUNITY, COMMUNITY_SIGNS, LOTKA_VOLTERRA_SIGNS
from harvestlab._errors import InputError
from harvestlab._files.long_format import Roles
from harvestlab._files.places import faults_in
from harvestlab.competition import Impact, Management, equilibrium, spectral_radius
from harvestlab.competition._dynamics import checked_rates
from harvestlab.competition._management import LANDSCAPE_SIZE, manage
from harvestlab.competition._survivors import find_survivors, small_starts

if TYPE_CHECKING:
    from matplotlib.figure import Figure

OUTCOMES_SHOWN = 3
NOTHING_TO_MANAGE = "There is no equilibrium to manage."


def answer(
    file: Path,
    encoding: str | None = None,
    form: str = "ricker",
    roles: Roles = None,
    **settings: str,
) -> Answer:
    plan, in_shares = _plan(settings)
    lotka_volterra = form == "lotka-volterra"
    community = read_community(
        file, encoding, roles, plan, lotka_volterra=lotka_volterra, in_shares=in_shares
    )
    with faults_in(file):
        content, remarks = _describe(community, plan)
        feasible, stable = content["feasible"], bool(content["stable"])
        alive, depends_on_start, on_survival = _who_survives(
            community, plan, feasible=feasible, stable=stable
        )
        survivors = _among(community, alive)
        densities = equilibrium(survivors.alpha) * survivors.unit if alive.any() else np.empty(0)
        has_equilibrium = bool(alive.any() and np.isfinite(densities).all())
        impacts = _manage(survivors, plan) if has_equilibrium else []
        # An equilibrium of all can be managed too, even though small starts do not reach it.
        of_all = _manage(community, plan) if feasible and not alive.all() else []
    if lotka_volterra and (_steps_are_too_long(community) or _steps_are_too_long(survivors)):
        warnings.warn(
            "at these rates, whole steps of time cause swings that dn/dt = n (r + A n) does not "
            f"have. {SHORTER_STEPS}. Rates of management are then per shorter step",
            stacklevel=2,
        )
    remarks += on_survival
    if has_equilibrium and not alive.all():
        remarks += _on_survivors(survivors, densities)
    if of_all:
        remarks.append("The rows among all start at the equilibrium of all, which would not last.")
    remarks += _on_management(plan, in_shares) if impacts or of_all else [NOTHING_TO_MANAGE]
    rows = [_as_row(impact, survivors.names, plan.runs) for impact in impacts]
    among_survivors = [_as_json(impact, survivors.names, community.names) for impact in impacts]
    among_all = [_as_json(impact, community.names, community.names) for impact in of_all]
    if of_all:
        rows = [
            *(_as_row(impact, community.names, plan.runs) | {"Among": "all"} for impact in of_all),
            *(row | {"Among": "survivors"} for row in rows),
        ]
    content |= {
        "impacts": among_all if of_all else among_survivors,
        "survivors": survivors.names,
        "survivor_equilibrium": densities.tolist() if has_equilibrium else None,
        "survivor_impacts": among_survivors if of_all else None,
        "depends_on_start": depends_on_start,
    }
    assumed = community.assumed + _assumed(plan)
    if not stable:
        shares = dict.fromkeys(f"{s:.3g}" for s in small_starts(community.alpha, plan.threshold))
        assumed.append(f"small starts = {' or '.join(shares)} of each species' capacity")
    return Answer(
        f"Managing the community in {file_label(file)}",
        pd.DataFrame(rows or {"Species": community.names, "Equilibrium": content["equilibrium"]}),
        remarks,
        content,
        lambda: _draw(community.names, alive, densities, impacts),
        Basis(COMMUNITY, LOTKA_VOLTERRA_SIGNS if lotka_volterra else COMMUNITY_SIGNS, assumed),
    )


def _plan(settings: dict[str, str]) -> tuple[Management, bool]:
    """Also whether the threshold is a share of each species' capacity, rather than a density."""
    given = settings.get("threshold", "")
    if not given.endswith("%"):
        return Management(**settings), not given
    percent = Management(**settings | {"threshold": given[:-1].strip()})
    if percent.threshold >= 100:
        raise InputError(f"threshold: should be below 100% (it is {given})")
    return percent.model_copy(update={"threshold": percent.threshold / 100}), True


def _describe(community: Competitors, plan: Management) -> tuple[dict[str, Any], list[str]]:
    """The equilibrium of all the species together."""
    in_units = equilibrium(community.alpha)
    densities = in_units * community.unit
    singular = not np.isfinite(in_units).all()
    feasible = bool((in_units > plan.threshold).all())
    radius = _radius(community) if feasible else None
    content = {
        "species": community.names,
        "feasible": feasible,
        "equilibrium": None if singular else densities.tolist(),
        "stable": None if radius is None else radius < 1,
        "spectral_radius": radius,
    }
    if radius is not None:
        state = _state(community.names, densities)
        return content, [f"Feasible, at equilibrium with {state}.", _stability(radius)]
    short = ", ".join(compress(community.names, in_units <= plan.threshold))
    cause = "the matrix is singular" if singular else f"an equilibrium leaves no room for {short}"
    return content, [f"Not feasible: {cause}."]


def _who_survives(
    community: Competitors, plan: Management, *, feasible: bool, stable: bool
) -> tuple[Flags, bool, list[str]]:
    """The survivors, whether they depend on the start, and what to say of them."""
    everyone = np.ones(len(community.names), dtype=bool)
    found = find_survivors(community.alpha, community.growth_rate, plan.threshold)

    def listed(alive: Flags) -> str:
        return ", ".join(compress(community.names, alive)) or "none"

    remarks = []
    if stable:
        alive = everyone
    elif found.usual is None:
        # Small starts give no answer, so only an equilibrium of all is left to manage.
        alive = everyone if feasible else ~everyone
    else:
        alive = found.usual
        lost = "" if alive.all() else f" Lost: {listed(~alive)}."
        remarks.append(f"From small starts the survivors are: {listed(alive)}.{lost}")
    outcomes = found.others if found.usual is None else [found.usual, *found.others]
    others = [other for other in outcomes if (other != alive).any()]
    if others:
        shown = "; or ".join(map(listed, others[:OUTCOMES_SHOWN]))
        if len(others) > OUTCOMES_SHOWN:
            shown += f"; or one of {len(others) - OUTCOMES_SHOWN} more sets"
        warnings.warn(
            f"who survives depends on the start. Some of the {found.starts_tried} starts tried "
            f"leave {shown}",
            stacklevel=2,
        )
        remarks.append("Who survives depends on the start.")
    if found.any_unbounded:
        remarks.append("From some small starts, densities grow without limit.")
    return alive, bool(others) or (found.any_unbounded and bool(alive.any())), remarks


def _steps_are_too_long(community: Competitors) -> bool:
    """Whether the Ricker map is unstable where the differential equation is stable."""
    if not community.names:
        return False
    if (community.growth_rate > 2).any():
        return True  # a species on its own then swings about its capacity
    densities = equilibrium(community.alpha)
    if not (np.isfinite(densities) & (densities > 0)).all():
        return False
    jacobian = -(community.growth_rate * densities)[:, None] * community.alpha
    return bool(np.linalg.eigvals(jacobian).real.max() < 0) and _radius(community) >= 1


def _among(community: Competitors, alive: Flags) -> Competitors:
    return replace(
        community,
        names=list(compress(community.names, alive)),
        alpha=community.alpha[np.ix_(alive, alive)],
        growth_rate=community.growth_rate[alive],
        unit=community.unit[alive],
    )


def _manage(community: Competitors, plan: Management) -> list[Impact]:
    with progress_bar(len(community.names), "targets") as progress:
        rates = checked_rates(community.growth_rate, len(community.names))
        return manage(community.alpha, rates, plan, community.names, progress)


def _radius(community: Competitors) -> float:
    return float(spectral_radius(community.alpha, growth_rate=community.growth_rate))


def _state(names: Sequence[str], densities: Floats) -> str:
    return ", ".join(f"{name} {size:.4g}" for name, size in zip(names, densities, strict=True))


def _stability(radius: float) -> str:
    if radius < 1:
        return f"Stable: the spectral radius is {radius:.3f}."
    return (
        f"Unstable: the spectral radius is {radius:.3f}. Any nudge sets it moving, so management "
        "may not be to blame for a loss."
    )


def _on_survivors(survivors: Competitors, densities: Floats) -> list[str]:
    state = _state(survivors.names, densities)
    return [
        f"The survivors are managed alone, at equilibrium with {state}.",
        _stability(_radius(survivors)),
    ]


def _on_management(plan: Management, in_shares: bool) -> list[str]:
    level = f"a density of {plan.threshold:g}, in the file's units"
    if in_shares:
        level = f"{100 * plan.threshold:g}% of its own capacity, K_i / alpha_ii"
    remarks = [
        f"Bycatch takes the others at {plan.bycatch / plan.harvest:.3g} times the target's rate.",
        f"A species is lost if it falls to {level}, within {plan.steps} steps.",
    ]
    if plan.runs > 1:
        remarks.append(
            f"Percentages are of {plan.runs} runs; the smallest rate loses one in half of them."
        )
    return remarks


def _assumed(plan: Management) -> list[str]:
    """The options that bear on the answer and were left at their defaults."""
    patchy, noisy = plan.patches > 1, plan.noise > 0
    options = ["harvest", "bycatch", "stocking", "steps", "patches", "noise"]
    if patchy:
        options += ["extent", "emigration", "distance_decay"]
    if noisy:
        options.append("autocorrelation")
    if patchy or noisy:
        options += ["replicates", "seed"]
    assumed = [f"{o} = {getattr(plan, o)}" for o in options if o not in plan.model_fields_set]
    if "threshold" not in plan.model_fields_set:
        assumed.append(f"threshold = {100 * plan.threshold:g}% of each species' capacity")
    if patchy:
        assumed.append(f"patches lie at random in a square of side {LANDSCAPE_SIZE:g}")
    if noisy:
        assumed.append("all species and patches share one noise")
    return assumed


def _as_json(impact: Impact, survivors: Sequence[str], species: Sequence[str]) -> dict[str, Any]:
    pairs = zip(survivors, impact.risk.tolist(), strict=True)
    risks = {name: risk for name, risk in pairs if not math.isnan(risk)}
    return {
        "target": None if impact.target is None else survivors[impact.target],
        "management": impact.management,
        "rate": impact.rate,
        "lost": [name for name, risk in risks.items() if risk > 0],
        "risk": [risks.get(name) for name in species],
        "smallest_rate": impact.smallest_rate,
        "unbounded_rate": impact.unbounded_rate,
    }


def _as_row(impact: Impact, names: Sequence[str], runs: int) -> dict[str, object]:
    lost = [
        f"{name} ({risk:.0%})" if runs > 1 else name
        for name, risk in zip(names, impact.risk, strict=True)
        if risk > 0
    ]
    if np.isnan(impact.risk).any():
        lost = ["unknown: grows without limit"]
    smallest: object = "none up to 1" if impact.smallest_rate is None else impact.smallest_rate
    if impact.unbounded_rate is not None:
        found = "none found" if impact.smallest_rate is None else f"{impact.smallest_rate:g}"
        smallest = f"{found}, but grows without limit at {impact.unbounded_rate:g}"
    return {
        "Target": "" if impact.target is None else names[impact.target],
        "Management": impact.management,
        "Rate": impact.rate,
        "Lost": ", ".join(lost) or "none",
        "Smallest rate that loses one": "" if impact.target is None else smallest,
    }


def _draw(
    names: Sequence[str], alive: Flags, densities: Floats, impacts: Sequence[Impact]
) -> "Figure":
    from harvestlab._drawing.community import community_figure  # slow to import

    return community_figure(list(map(short_label, names)), alive, densities, impacts)
