"""harvestlab foodweb: both optima of the user's own web."""

import math
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from harvestlab._cli.answer import Answer, blaming, progress_bar, short_label
from harvestlab._files.sheets import Sheet
from harvestlab._settings import Positive, Strict
from harvestlab.foodweb import FoodWeb, Optimum, constrained_optimum, unconstrained_optimum
from harvestlab.foodweb._optima import MAX_SPECIES

if TYPE_CHECKING:
    from matplotlib.figure import Figure

OPTIONAL_COLUMNS = {"cost": {"at_least": 0.0}, "catchability": {"above": 0.0}}
BARELY_KEPT = 0.05  # of the unfished abundance; Eq. 9 aims at a tenth or more
TITLES = {
    "unconstrained": "Unconstrained (exact)",
    "constrained": "Keeping all species (best found)",
}


class _Options(Strict):
    penalty_weight: Positive = 1


def read_web(file: Path, encoding: str | None) -> tuple[list[str], FoodWeb]:
    sheet = Sheet(
        file,
        ["growth_rate", "price", *OPTIONAL_COLUMNS],
        max_species=MAX_SPECIES,
        encoding=encoding,
    )
    growth_rate = sheet.numbers(sheet.require("growth_rate"))
    price = sheet.numbers(sheet.require("price"), at_least=0)
    optional = {
        name: sheet.numbers(column, **bounds)
        for name, bounds in OPTIONAL_COLUMNS.items()
        if (column := sheet.find(name)) is not None
    }
    interactions = sheet.matrix()
    with blaming(file):
        return sheet.names, FoodWeb(interactions, growth_rate, price, names=sheet.names, **optional)


def answer(file: Path, encoding: str | None = None, **settings: str) -> Answer:
    weight = _Options(**settings).penalty_weight
    with progress_bar(3, "stages") as progress:
        names, web = read_web(file, encoding)
        progress(1)
        best = unconstrained_optimum(web)
        progress(1)
        conserving = constrained_optimum(web, penalty_weight=weight)
    optima, unfished = {"unconstrained": best, "constrained": conserving}, web.unfished_abundances
    if (least := (conserving.abundances / unfished).min()) < BARELY_KEPT:
        warnings.warn(
            f"the constraint lets a stock fall to {least:.2%} of its unfished size, because the "
            f"penalty is small beside this revenue. "
            f"Try --penalty-weight {max(best.revenue, 10 * weight):.2g}",
            stacklevel=2,
        )
    if conserving.stability == "saddle":
        warnings.warn(
            "the optimum that keeps all species is a saddle, so it would not last", stacklevel=2
        )
    same = math.isclose(best.revenue, conserving.revenue)
    cost = 0.0 if same else max(best.revenue - conserving.revenue, 0.0)
    table = pd.DataFrame(
        {
            "Species": names,
            "Level": web.trophic_levels,
            "Unfished": unfished,
            "Effort": best.efforts,
            "Stock": best.abundances,
            "Fate": _fates(best),
            "Effort, keeping all": conserving.efforts,
            "Stock, keeping all": conserving.abundances,
        }
    )
    remarks = [
        f"{TITLES[key]}: revenue {o.revenue:.4g}, stability: {o.stability}."
        for key, o in optima.items()
    ]
    share = f", or {cost / best.revenue:.1%} of the revenue" if best.revenue else ""
    remarks.append(f"Keeping all species costs {cost:.4g}{share}.")
    content = {key: _as_json(optimum) for key, optimum in optima.items()} | {
        "species": names,
        "unfished_abundances": unfished.tolist(),
        "cost_of_conservation": cost,
    }
    return Answer(
        f"Greatest sustainable revenue from {file.name}",
        table,
        remarks,
        content,
        lambda: _draw(names, web, optima),
    )


def _fates(optimum: Optimum) -> list[str]:
    return [
        ("fished" if effort > 0 else "unfished")
        if stock > 0
        else ("removed on purpose" if invasion > 0 else "lost as a side effect")
        for effort, stock, invasion in zip(
            optimum.efforts, optimum.abundances, optimum.invasion_rates, strict=True
        )
    ]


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
    from harvestlab._drawing.web import draw_web, web_legend

    figure, (*axes, key) = style.panels(1, 3, height=max(3.2, 1.2 + 0.5 * web.trophic_levels.max()))
    numbers = [str(number + 1) for number in range(len(names))]
    for panel, (name, found) in zip(axes, optima.items(), strict=True):
        draw_web(
            panel,
            web.feeding_links,
            web.trophic_levels,
            extant=found.abundances > 0,
            fished=found.efforts > 0,
            labels=numbers,
        )
        panel.set_title(f"{TITLES[name]}\nRevenue {found.revenue:.4g}")
    axes[0].set_ylabel("Trophic level")
    key.text(
        0.1,
        0.5,
        "\n".join(f"{n}  {short_label(name)}" for n, name in zip(numbers, names, strict=True)),
        va="center",
    )
    key.set_axis_off()
    style.legend_below(figure, web_legend())
    return figure
