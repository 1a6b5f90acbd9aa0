"""harvestlab community: harvest, bycatch and stocking in the user's own community."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from harvestlab._arrays import Flags, Floats
from harvestlab._cli.answer import Answer, Basis, blaming, progress_bar, short_label
from harvestlab._cli.community_table import Community, read_community
from harvestlab._cli.equations import COMMUNITY, COMMUNITY_SIGNS
from harvestlab._errors import InputError
from harvestlab.competition import Impact, Management, equilibrium, spectral_radius, try_management
from harvestlab.competition._management import ACTIONS, LANDSCAPE_SIZE
from harvestlab.competition._survivors import find_survivors, small_start

if TYPE_CHECKING:
    from matplotlib.figure import Figure

OUTCOMES_SHOWN = 3


def answer(file: Path, encoding: str | None = None, **settings: str) -> Answer:
    plan = Management(**settings)
    if plan.threshold >= 1:
        raise InputError("threshold: is a share of each species' capacity, so should be below 1")
    whole = read_community(file, encoding, plan)
    with blaming(file):
        content, remarks = _describe(whole, plan)
        alive, depends, fate = _who_survives(whole, plan, stable=content["stable"])
        left = _among(whole, alive)
        shares = equilibrium(left.alpha) if left.names else np.empty(0)
        densities, remarks = shares * left.capacity, remarks + fate
        balanced = bool(left.names) and bool(np.isfinite(shares).all())
        impacts = _manage(left, plan) if balanced else []
    if not balanced:
        remarks.append("There is no equilibrium to manage.")
        table = pd.DataFrame({"Species": whole.names, "Equilibrium": content["equilibrium"]})
    else:
        remarks += _on_management(left, densities, plan, is_whole=bool(alive.all()))
        table = pd.DataFrame(_as_row(impact, left.names, plan.runs) for impact in impacts)
    content |= {
        "impacts": [_as_json(impact, left.names, whole.names) for impact in impacts],
        "survivors": left.names,
        "survivor_equilibrium": densities.tolist() if balanced else None,
        "depends_on_start": depends,
    }
    starts = [f"small starts = {small_start(plan.threshold):g} of each species' capacity"]
    assumed = whole.assumed + _assumed(plan) + starts * (not content["stable"])
    return Answer(
        f"Managing the community in {file.name}",
        table,
        remarks,
        content,
        lambda: _draw(whole.names, alive, densities, impacts),
        Basis(COMMUNITY, COMMUNITY_SIGNS, assumed),
    )


def _describe(whole: Community, plan: Management) -> tuple[dict[str, Any], list[str]]:
    """The equilibrium of all the species together."""
    shares = equilibrium(whole.alpha)
    singular, feasible = not np.isfinite(shares).all(), bool((shares > plan.threshold).all())
    radius = _radius(whole) if feasible else None
    content = {
        "species": whole.names,
        "feasible": feasible,
        "equilibrium": None if singular else (shares * whole.capacity).tolist(),
        "stable": None if radius is None else radius < 1,
        "spectral_radius": radius,
    }
    if radius is not None:
        state = _state(whole.names, shares * whole.capacity)
        return content, [f"Feasible, at equilibrium with {state}.", _stability(radius)]
    short = ", ".join(compress(whole.names, shares <= plan.threshold))
    cause = "the matrix is singular" if singular else f"an equilibrium leaves no room for {short}"
    return content, [f"Not feasible: {cause}."]


def _who_survives(
    whole: Community, plan: Management, *, stable: bool | None
) -> tuple[Flags, bool, list[str]]:
    """The survivors, whether they depend on the start, and what to say of them.

    `stable` is None if the whole community is not feasible.
    """
    everyone = np.ones(len(whole.names), dtype=bool)
    try:
        found = find_survivors(whole.alpha, whole.growth_rate, plan.threshold)
    except InputError:
        alive = ~everyone if stable is None else everyone
        return alive, stable is not None, ["From some small starts, densities grow without limit."]

    def listed(alive: Flags) -> str:
        return ", ".join(compress(whole.names, alive)) or "none"

    alive = everyone if stable else found.usual
    others = [other for other in (found.usual, *found.others) if (other != alive).any()]
    if others:
        shown = "; or ".join(map(listed, others[:OUTCOMES_SHOWN]))
        more = f"; or one of {len(others) - OUTCOMES_SHOWN} more sets"
        warnings.warn(
            f"who survives depends on the start. Some of the {found.starts_tried} starts tried "
            f"leave {shown}{more * (len(others) > OUTCOMES_SHOWN)}",
            stacklevel=2,
        )
    remarks = ["Who survives depends on the start."] * bool(others)
    if not stable:
        lost = f" Lost: {listed(~alive)}." * (not alive.all())
        remarks.insert(0, f"From small starts the survivors are: {listed(alive)}.{lost}")
    return alive, bool(others), remarks


def _among(whole: Community, alive: Flags) -> Community:
    return replace(
        whole,
        names=list(compress(whole.names, alive)),
        alpha=whole.alpha[np.ix_(alive, alive)],
        growth_rate=whole.growth_rate[alive],
        capacity=whole.capacity[alive],
    )


def _manage(left: Community, plan: Management) -> list[Impact]:
    with progress_bar(len(left.names), "targets") as progress:
        return try_management(left.alpha, plan, progress=progress, growth_rate=left.growth_rate)


def _radius(community: Community) -> float:
    return float(spectral_radius(community.alpha, growth_rate=community.growth_rate))


def _state(names: Sequence[str], densities: Floats) -> str:
    return ", ".join(f"{name} {size:.4g}" for name, size in zip(names, densities, strict=True))


def _stability(radius: float) -> str:
    return f"{'Stable' if radius < 1 else 'Unstable'}: the spectral radius is {radius:.3f}."


def _on_management(
    left: Community, densities: Floats, plan: Management, *, is_whole: bool
) -> list[str]:
    radius, remarks = _radius(left), []
    if not is_whole:
        state = _state(left.names, densities)
        remarks += [
            f"The table is of the survivors alone, at equilibrium with {state}.",
            _stability(radius),
        ]
    if radius >= 1:
        remarks.append("Any nudge sets it moving, so management may not be to blame for a loss.")
    remarks += [
        f"Bycatch takes the others at {plan.bycatch / plan.harvest:.3g} times the target's rate.",
        f"A species is lost if it falls to {plan.threshold:g} of its own capacity, K_i / alpha_ii, "
        f"within {plan.steps} steps.",
    ]
    if plan.runs > 1:
        remarks.append(
            f"Percentages are of {plan.runs} runs; the smallest rate loses one in half of them."
        )
    return remarks


def _assumed(plan: Management) -> list[str]:
    """The options that bear on the answer and were left at their defaults."""
    patchy, noisy = plan.patches > 1, plan.noise > 0
    options = [
        *("harvest", "bycatch", "stocking", "steps", "threshold", "patches", "noise"),
        *("extent", "emigration", "distance_decay") * patchy,
        *["autocorrelation"] * noisy,
        *("replicates", "seed") * (patchy or noisy),
    ]
    return [
        *(f"{o} = {getattr(plan, o)}" for o in options if o not in plan.model_fields_set),
        *[f"patches lie at random in a square of side {LANDSCAPE_SIZE:g}"] * patchy,
        *["all species and patches share one noise"] * noisy,
    ]


def _as_json(impact: Impact, survivors: Sequence[str], species: Sequence[str]) -> dict[str, Any]:
    risks = dict(zip(survivors, impact.risk.tolist(), strict=True))
    return {
        "target": None if impact.target is None else survivors[impact.target],
        "management": impact.management,
        "rate": impact.rate,
        "lost": [name for name, risk in risks.items() if risk > 0],
        "risk": [risks.get(name) for name in species],
        "smallest_rate": impact.smallest_rate,
    }


def _as_row(impact: Impact, names: Sequence[str], runs: int) -> dict[str, object]:
    lost = [
        name + f" ({risk:.0%})" * (runs > 1)
        for name, risk in zip(names, impact.risk, strict=True)
        if risk > 0
    ]
    smallest = "none up to 1" if impact.smallest_rate is None else impact.smallest_rate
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
    from harvestlab._drawing import style  # slow to import

    figure, axes = style.panels(1, 2 if impacts else 1, height=1.6 + 0.25 * len(names), sharey=True)
    places = np.flatnonzero(alive)
    axes[0].barh(places, np.nan_to_num(densities, posinf=0, neginf=0), color=style.SKY)
    for place in np.flatnonzero(~alive).tolist():
        axes[0].text(0, place, " not among the survivors", va="center", color=style.GREY)
    axes[0].set_xlim(left=0)
    axes[0].set_yticks(range(len(names)), map(short_label, names))
    axes[0].set(xlabel="Unmanaged equilibrium density", ylim=(len(names) - 0.4, -0.6))
    if impacts:
        for offset, (action, marker) in enumerate(
            zip(ACTIONS, style.MARKERS, strict=False), start=-1
        ):
            rates = np.array(
                [i.smallest_rate for i in impacts if i.management == action], dtype=float
            )
            axes[1].plot(rates, places + 0.2 * offset, marker, label=action.capitalize())
        axes[1].set(xlabel="Smallest rate on this target that loses a species", xlim=(-0.03, 1.03))
        style.legend_below(figure, axes[1], title="No symbol means that no rate up to 1 does")
    return figure
