"""harvestlab project: a mizer model's biomass and yield over the years."""

import math
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from harvestlab import mizer
from harvestlab._cli.answer import Answer, Basis, file_label, progress_bar, short_label
from harvestlab._cli.equations import PROJECT_SIGNS, SEASONAL_SIGNS
from harvestlab._cli.mizer_run import equation_of, read_run

if TYPE_CHECKING:
    from matplotlib.figure import Figure

COLLAPSED_BELOW = 1e-6  # of a species' greatest biomass in the run


def answer(model: Path, years: int, **options: Any) -> Answer:
    run = read_run(model, **options)
    with progress_bar(years, "years") as progress:
        found = mizer.project(run.model, years, effort=run.effort, dt=run.dt, progress=progress)
    table = pd.DataFrame(
        {
            "Species": found.species,
            "Biomass in year 0, g": found.biomass[0],
            "Final biomass, g": found.biomass[-1],
            "Final SSB, g": found.ssb[-1],
            "Final yield, g/year": found.yields[-1],
            "Last year's catch, g": found.catch[-1] if years else math.nan,
        }
    )
    times = run.effort["year"] if isinstance(run.effort, dict) else []
    is_seasonal = len({time % 1 for time in times}) > 1
    signs = SEASONAL_SIGNS if is_seasonal else PROJECT_SIGNS
    content = {
        "species": list(found.species),
        "years": list(range(years + 1)),
        "biomass": found.biomass.tolist(),
        "ssb": found.ssb.tolist(),
        "yield": found.yields.tolist(),
        "catch": found.catch.tolist(),
    }
    return Answer(
        f"The model in {short_label(file_label(model))}, projected to year {years}",
        table,
        _remarks(found, run.model.gears),
        content,
        lambda: _draw(found),
        Basis(equation_of(run.model), signs, [*run.assumed, *found.assumptions]),
    )


def _remarks(found: mizer.Projection, gears: tuple[str, ...]) -> list[str]:
    remarks = [f"Gears: {', '.join(gears) or 'none'}."]
    if not (found.yields.any() or found.catch.any()):
        advice = "; --effort sets the fishing" if gears else ""
        remarks.append(f"Nothing is caught in any year{advice}.")
    elif len(found.catch):
        remarks.append("Yield is the rate at an instant, and catch is what a whole year lands.")
    lost = found.biomass[-1] < COLLAPSED_BELOW * found.biomass.max(axis=0)
    if names := [name for name, gone in zip(found.species, lost, strict=True) if gone]:
        remarks.append(f"Below a millionth of their peak biomass by the end: {', '.join(names)}.")
    return remarks


def _draw(found: mizer.Projection) -> "Figure":
    from harvestlab._drawing.projection import draw_projection  # slow to import

    return draw_projection(found, [short_label(name) for name in found.species])
