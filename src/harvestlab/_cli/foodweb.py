"""harvestlab foodweb: the optima of the user's own web."""

import math
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import pandas as pd
from pydantic import Field

from harvestlab._arrays import Floats
from harvestlab._cli.answer import Answer, Basis, file_label, progress_bar, short_label
from harvestlab._cli.equations import FOODWEB, FOODWEB_SIGNS
from harvestlab._cli.traits import optional_trait
from harvestlab._files.long_format import Roles
from harvestlab._files.places import faults_in
from harvestlab._files.sheets import Sheet
from harvestlab._settings import Positive, Share, Strict
from harvestlab.foodweb import (
    FoodWeb,
    Optimum,
    constrained_optimum,
    floored_optimum,
    unconstrained_optimum,
)
from harvestlab.foodweb._optima import MAX_SPECIES
from harvestlab.foodweb._structure import has_loop

if TYPE_CHECKING:
    from matplotlib.figure import Figure

RATE = ("growth_rate", "r")
LETTERS_ACROSS = 110  # that fit on a line of the figure's legend
BARELY_KEPT = 0.05  # of the unfished abundance; Eq. 9 aims at a tenth or more


class _Options(Strict):
    floor: Annotated[Share, Field(gt=0)] = 0.1
    penalty_weight: Positive = 1


def _read_web(
    file: Path, encoding: str | None, roles: Roles
) -> tuple[list[str], FoodWeb, list[str]]:
    """The species' names, the web, and the values that had to be assumed."""
    headings = [*RATE, "price", "cost", "catchability"]
    sheet = Sheet(
        file, headings, max_species=MAX_SPECIES, encoding=encoding, holds_matrix=True, roles=roles
    )
    growth_rate = sheet.numbers(sheet.require_trait(*RATE))
    price = sheet.numbers(sheet.require_trait("price"), at_least=0)
    cost, assumed_cost = optional_trait(sheet, ["cost"], 0, at_least=0)
    catchability, assumed_catchability = optional_trait(sheet, ["catchability"], 1, above=0)
    interactions = sheet.matrix()
    with faults_in(file):
        web = FoodWeb(
            interactions,
            growth_rate,
            price,
            cost=cost,
            catchability=catchability,
            names=sheet.names,
        )
    return sheet.names, web, assumed_cost + assumed_catchability


def answer(file: Path, encoding: str | None = None, roles: Roles = None, **settings: str) -> Answer:
    options = _Options(**settings)
    with progress_bar(4, "stages") as progress:
        names, web, assumed = _read_web(file, encoding, roles)
        progress(1)
        floored = floored_optimum(web, floor=options.floor)
        progress(1)
        best = unconstrained_optimum(web)
        progress(1)
        penalised = constrained_optimum(web, penalty_weight=options.penalty_weight)
    optima = {"floored": floored, "unconstrained": best, "constrained": penalised}
    titles = {
        "floored": f"Floored at {100 * options.floor:g}%",
        "unconstrained": "Unconstrained",
        "constrained": "Matsuda & Abrams' Eq. 9",
    }
    unfished = web.unfished_abundances
    _warn_of(optima, unfished, options.penalty_weight)
    table = pd.DataFrame(
        {
            "Species": names,
            "Level": web.trophic_levels,
            "Unfished": unfished,
            "Effort, floored": floored.efforts,
            "Stock, floored": floored.abundances,
            "Effort": best.efforts,
            "Stock": best.abundances,
            "Fate": _fates(best),
            "Effort, Eq. 9": penalised.efforts,
            "Stock, Eq. 9": penalised.abundances,
        }
    )
    remarks = [
        f"Keeping every stock at {100 * options.floor:g}% of its unfished size or more costs "
        f"{_cost_in_words(best, floored)}.",
        *(
            f"{titles[key]} ({_exactness(o)}): revenue {o.revenue:.4g}, stability: {o.stability}."
            for key, o in optima.items()
        ),
        f"Eq. 9 costs {_cost_in_words(best, penalised)}. Its penalty is a sum of money, so that "
        "share changes with the currency.",
        "The columns Effort, Stock and Fate are the unconstrained optimum's.",
    ]
    if has_loop(web.feeding_links, web.trophic_levels):
        table = table.drop(columns="Level")
        remarks.append("The web has a feeding loop, so it has no trophic levels.")
    content = {key: _as_json(optimum) for key, optimum in optima.items()} | {
        "species": names,
        "unfished_abundances": unfished.tolist(),
        "cost_of_floor": _cost(best, floored),
        "cost_of_conservation": _cost(best, penalised),
    }
    assumed += [f"{key} = {value:g}" for key, value in options if key not in settings]
    return Answer(
        f"Greatest sustainable revenue from {file_label(file)}",
        table,
        remarks,
        content,
        lambda: _draw(names, web, {titles[key]: found for key, found in optima.items()}),
        Basis(FOODWEB, FOODWEB_SIGNS, assumed),
    )


def _warn_of(optima: dict[str, Optimum], unfished: Floats, weight: float) -> None:
    if (least := (optima["constrained"].abundances / unfished).min()) < BARELY_KEPT:
        warnings.warn(
            f"Matsuda & Abrams' Eq. 9 lets a stock fall to {least:.2%} of its unfished size, "
            "because its penalty is small beside this revenue. Use the floored optimum, or try "
            f"--penalty-weight {max(optima['unconstrained'].revenue, 10 * weight):.2g}",
            stacklevel=2,
        )
    for key, words in (("floored", "the floored optimum"), ("constrained", "Eq. 9's optimum")):
        if optima[key].stability == "saddle":
            warnings.warn(f"{words} is a saddle, so it would not last", stacklevel=2)


def _cost(best: Optimum, careful: Optimum) -> float:
    same = math.isclose(best.revenue, careful.revenue)
    return 0.0 if same else max(best.revenue - careful.revenue, 0.0)


def _cost_in_words(best: Optimum, careful: Optimum) -> str:
    cost = _cost(best, careful)
    return f"{cost:.4g}, or {100 * cost / best.revenue:.3g}% of the revenue" if cost else "nothing"


def _exactness(optimum: Optimum) -> str:
    return "exact" if optimum.exact else "best found"


def _fates(optimum: Optimum) -> list[str]:
    return list(map(_fate, optimum.efforts, optimum.abundances, optimum.invasion_rates))


def _fate(effort: float, stock: float, invasion_rate: float) -> str:
    if stock > 0:
        return "fished" if effort > 0 else "unfished"
    # A species that could come back is absent only because it is kept out.
    return "removed on purpose" if invasion_rate > 0 else "lost as a side effect"


def _as_json(optimum: Optimum) -> dict[str, Any]:
    return {
        "revenue": optimum.revenue,
        "efforts": optimum.efforts.tolist(),
        "abundances": optimum.abundances.tolist(),
        "fates": _fates(optimum),
        "stability": optimum.stability,
        "exact": optimum.exact,
    }


def _draw(names: Sequence[str], web: FoodWeb, optima: dict[str, Optimum]) -> "Figure":
    from harvestlab._drawing import style  # slow to import
    from harvestlab.papers.matsuda2006.web_drawing import draw_web, web_legend

    levels = 0 if has_loop(web.feeding_links, web.trophic_levels) else web.trophic_levels.max()
    figure, axes = style.panels(1, 3, height=max(3.5, 1.5 + 0.5 * levels))
    numbers = [str(number + 1) for number in range(len(names))]
    for panel, (title, found) in zip(axes, optima.items(), strict=True):
        draw_web(
            panel,
            web.feeding_links,
            web.trophic_levels,
            extant=found.abundances > 0,
            fished=found.efforts > 0,
            labels=numbers,
        )
        panel.set_title(f"{title}\nRevenue {found.revenue:.4g} ({_exactness(found)})")
    axes[0].set_ylabel("Trophic level" if levels else "")
    entries = [f"{n} {short_label(name)}" for n, name in zip(numbers, names, strict=True)]
    across = LETTERS_ACROSS // (4 + max(map(len, entries)))
    key = "\n".join("    ".join(entries[i : i + across]) for i in range(0, len(entries), across))
    style.legend_below(figure, web_legend(), title=key)
    return figure
