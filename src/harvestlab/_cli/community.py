"""harvestlab community: harvest, bycatch and stocking in the user's own community."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from harvestlab._arrays import Floats
from harvestlab._cli.answer import Answer, blaming, progress_bar, short_label
from harvestlab._files.sheets import Sheet
from harvestlab.competition import Impact, Management, equilibrium, spectral_radius, try_management
from harvestlab.competition._management import ACTIONS, MAX_SPECIES

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def answer(file: Path, encoding: str | None = None, **settings: str) -> Answer:
    plan, sheet = (
        Management(**settings),
        Sheet(file, max_species=MAX_SPECIES, encoding=encoding, holds_matrix=True),
    )
    names, alpha = sheet.names, sheet.matrix()
    for row, name in enumerate(names):
        sheet.number(row, sheet.require(name), above=0)  # a species must limit itself
    densities, title = equilibrium(alpha), f"Managing the community in {file.name}"
    feasible, singular = bool((densities > plan.threshold).all()), not np.isfinite(densities).all()
    content: dict[str, Any] = {
        "species": names,
        "feasible": feasible,
        "equilibrium": None if singular else densities.tolist(),
        "stable": None,
        "spectral_radius": None,
        "impacts": [],
    }
    if not feasible:
        cause = (
            "the matrix is singular" if singular else f"a density is not above {plan.threshold:g}"
        )
        remark = f"Not feasible: {cause}, so there is no whole community to manage."
        table = pd.DataFrame({"Species": names, "Equilibrium": densities})
        return Answer(title, table, [remark], content, lambda: _draw(names, densities, []))

    with blaming(file), progress_bar(len(names), "targets") as progress:
        radius = float(spectral_radius(alpha, growth_rate=plan.growth_rate))
        impacts = try_management(alpha, plan, progress=progress)
    content |= {
        "stable": radius < 1,
        "spectral_radius": radius,
        "impacts": [_as_json(i, names) for i in impacts],
    }
    state = ", ".join(
        f"{name} {density:.3g}" for name, density in zip(names, densities, strict=True)
    )
    remarks = [
        f"Feasible, at equilibrium with {state}.",
        f"{'Stable' if radius < 1 else 'Unstable'}: the spectral radius is {radius:.3f}.",
        f"Bycatch takes the others at {plan.bycatch / plan.harvest:.3g} times the target's rate.",
        f"Losses are within {plan.steps} steps.",
    ]
    if radius >= 1:
        remarks.append(
            "Any nudge, even round-off, can topple it, so management may not be to blame."
        )
    if plan.runs > 1:
        remarks.append(
            f"Percentages are of {plan.runs} runs; the smallest rate loses one in half of them."
        )
    table = pd.DataFrame(_as_row(impact, names, plan.runs) for impact in impacts)
    return Answer(title, table, remarks, content, lambda: _draw(names, densities, impacts))


def _as_json(impact: Impact, names: Sequence[str]) -> dict[str, Any]:
    return {
        "target": None if impact.target is None else names[impact.target],
        "management": impact.management,
        "rate": impact.rate,
        "lost": [name for name, risk in zip(names, impact.risk, strict=True) if risk > 0],
        "risk": impact.risk.tolist(),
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


def _draw(names: Sequence[str], densities: Floats, impacts: Sequence[Impact]) -> "Figure":
    from harvestlab._drawing import style  # slow to import

    figure, axes = style.panels(1, 2 if impacts else 1, height=1.6 + 0.25 * len(names), sharey=True)
    axes[0].barh(range(len(names)), np.nan_to_num(densities, posinf=0, neginf=0), color=style.SKY)
    axes[0].set_yticks(range(len(names)), map(short_label, names))
    axes[0].set(xlabel="Unmanaged equilibrium density", ylim=(len(names) - 0.4, -0.6))
    if impacts:
        for offset, (action, marker) in enumerate(
            zip(ACTIONS, style.MARKERS, strict=False), start=-1
        ):
            rates = np.array(
                [i.smallest_rate for i in impacts if i.management == action], dtype=float
            )
            axes[1].plot(
                rates, np.arange(len(names)) + 0.2 * offset, marker, label=action.capitalize()
            )
        axes[1].set(xlabel="Smallest rate on this target that loses a species", xlim=(-0.03, 1.03))
        style.legend_below(figure, axes[1], title="No symbol means that no rate up to 1 does")
    return figure
