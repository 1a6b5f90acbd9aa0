"""harvestlab msy: reference points of the user's own stock."""

import shlex
import warnings
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from harvestlab._cli.answer import Answer, Basis
from harvestlab._cli.equations import GROWTH, STOCK_SIGNS
from harvestlab._cli.stock_file import read_stock
from harvestlab._errors import InputError
from harvestlab._files.r_objects import is_r_file
from harvestlab._files.tables import DIGITS_FOR_READING, as_text
from harvestlab._settings import NonNegative
from harvestlab.stock import Stock

if TYPE_CHECKING:
    from matplotlib.figure import Figure

POINTS = {
    "msy": "Maximum sustainable yield (MSY)",
    "stock_at_msy": "Stock at MSY",
    "effort_at_msy": "Effort at MSY",
    "minimum_start": "Smallest safe start under that effort",
    "effort_at_collapse": "Effort above which every stock collapses",
}
EQUILIBRIA = {"stock": "Stock", "minimum_start": "Smallest safe start", "catch": "Yield"}


class _Question(Stock):
    effort: NonNegative | None = None
    quota: NonNegative | None = None


def answer(file: Path | None = None, encoding: str | None = None, **settings: str) -> Answer:
    if file and is_r_file(file):
        command = f"harvestlab yields {shlex.quote(str(file))}"
        raise InputError(f"{file}: msy is for one stock. For a saved mizer model, run: {command}")
    given = read_stock(file, encoding) if file else {}
    try:
        stock = _Question(**given | settings)
    except InputError as error:
        in_file = file and not str(error).startswith(tuple(settings))
        raise InputError(f"{file}: {error}" if in_file else str(error)) from None
    content: dict[str, Any] = asdict(stock.reference_points())
    rows = {words: content[key] for key, words in POINTS.items()}
    at_msy = as_text(content["stock_at_msy"], DIGITS_FOR_READING)
    remarks = [f"As a quota, the MSY is safe only from a stock of {at_msy} or more."]
    _warn_of_allee_form(stock)
    for policy, amount, solve in (
        ("effort", stock.effort, stock.under_effort),
        ("quota", stock.quota, stock.under_quota),
    ):
        found = None if amount is None else solve(amount)
        content[f"under_{policy}"] = asdict(found) if found else None
        if found:
            rows |= {
                f"{words} under {policy} {amount:g}": getattr(found, key)
                for key, words in EQUILIBRIA.items()
            }
        elif amount is not None:
            remarks.append(f"Under {policy} {amount:g} the stock collapses from any start.")
    growth = "a strong Allee effect" if stock.allee_threshold else "logistic growth"
    title = f"A stock with {growth}"
    table = pd.DataFrame({"Quantity": list(rows), "Value": list(rows.values())})
    return Answer(title, table, remarks, content, lambda: _draw(stock), _basis(stock))


def _warn_of_allee_form(stock: Stock) -> None:
    """The two forms never agree, and the default suits only an r that was meant for it."""
    was_chosen = "allee_form" in stock.model_fields_set
    if stock.allee_threshold and not was_chosen:
        unscaled = stock.model_copy(update={"allee_form": "unscaled"}).reference_points().msy
        warnings.warn(
            "this MSY uses the paper's Allee factor (x/L - 1), which rescales r. If r comes from a "
            "logistic (Schaefer) model, use --allee-form unscaled, whose factor is (1 - L/x) and "
            f"whose MSY is {unscaled:.4g}. If it was meant for this factor, use --allee-form paper",
            stacklevel=2,
        )


def _basis(stock: Stock) -> Basis:
    defaults = {"catchability": "q = 1"}
    if stock.allee_threshold:
        defaults["allee_form"] = "the paper's factor (x/L - 1), which rescales r"
    assumed = [words for key, words in defaults.items() if key not in stock.model_fields_set]
    if not stock.allee_threshold:
        return Basis(GROWTH["logistic"], STOCK_SIGNS, [*assumed, "no Allee threshold"])
    return Basis(GROWTH[stock.allee_form], STOCK_SIGNS, assumed)


def _draw(stock: Stock) -> "Figure":
    from harvestlab.papers.ghosh2014.stock_drawing import stock_figure  # slow to import

    return stock_figure(stock)
