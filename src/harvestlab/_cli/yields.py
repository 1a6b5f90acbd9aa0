"""harvestlab yields: a mizer model's yield curves, its greatest total yield, and who is lost."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from harvestlab import mizer
from harvestlab._cli.answer import Answer, Basis, file_label, progress_bar, short_label
from harvestlab._cli.equations import YIELDS_SIGNS
from harvestlab._cli.mizer_run import equation_of, read_run
from harvestlab._cli.yields_summary import (
    lead_on_curves,
    lead_on_policies,
    table_of_curves,
    table_of_policies,
)
from harvestlab._errors import InputError
from harvestlab._files.mizer_files import read_prices
from harvestlab.spectrum._yields.cautions import TITLES
from harvestlab.spectrum._yields.question import MEAN_OF

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DEFAULTS: dict[str, Any] = {"max_f": 2.0, "points": 11, "years": 100, "floor": 0.1}
SETTINGS = [*DEFAULTS, "mean_of"]
MEANINGS = [
    "Each alone: every species at the F where its own curve peaks, all at once.",
    "Nash: no species' yield rises if its F alone changes.",
    "Greatest: the greatest total found. Floored: the same, with no SSB below the floor.",
    "These are the best that a search found, and are not proved to be the best.",
]


def answer(model: Path, curves_only: bool, prices: Path | None = None, **options: Any) -> Answer:
    given = {key: options.pop(key) for key in SETTINGS if key in options}
    settings = DEFAULTS | given
    settings.setdefault("mean_of", min(MEAN_OF, settings["years"]))
    run = read_run(model, **options)
    price = read_prices(prices, run.model.species, options.get("encoding")) if prices else None
    try:
        with progress_bar(100, "done") as progress:
            found = mizer.yields(
                run.model,
                **settings,
                prices=price,
                curves_only=curves_only,
                effort=run.effort,
                dt=run.dt,
                progress=lambda share: progress(100 * share),
            )
    except InputError as error:
        raise InputError(_in_the_users_terms(str(error), prices, options.get("effort"))) from None
    assumed = [f"{_option(key)} {value:g}" for key, value in settings.items() if key not in given]
    assumed += run.assumed
    if not (prices or curves_only):
        assumed.append("a gram of every species counts the same")
    total, floor = "revenue" if prices else "yield", settings["floor"]
    if curves_only:
        lead, table, meanings = lead_on_curves(found), table_of_curves(found), []
    else:
        lead = lead_on_policies(found, floor, total)
        table, meanings = table_of_policies(found, floor, total), MEANINGS
    remarks = [*meanings, _period(settings["years"], settings["mean_of"])]
    if run.model.gears and run.effort is None and not found.current.f.any():
        remarks.append("Nothing is fished today; --effort sets today's fishing.")
    if found.cautions:
        remarks += ["", *found.cautions]
    return Answer(
        f"Yields of the model in {short_label(file_label(model))}",
        table,
        remarks,
        _content(found),
        lambda: _draw(found, floor),
        Basis(equation_of(run.model), YIELDS_SIGNS, [*assumed, *found.assumptions]),
        lead=lead,
    )


def _option(key: str) -> str:
    return f"--{key.replace('_', '-')}"


def _in_the_users_terms(message: str, prices: Path | None, effort: float | Path | None) -> str:
    """With the option or the file in place of a Python argument's name."""
    key, _, rest = message.partition(" ")
    if key in SETTINGS:
        return f"{_option(key)} {rest}"
    if key == "effort:" and isinstance(effort, Path):
        return f"{effort}: {message}"
    return f"{prices}: {message}" if key.startswith("prices") else message


def _period(years: int, mean_of: int) -> str:
    if mean_of == 1:
        return f"Values are those of year {years}."
    return f"Values are means over years {years - mean_of + 1} to {years}."


def _content(found: mizer.Yields) -> dict[str, Any]:
    content: dict[str, Any] = {
        "species": list(found.species),
        "f": found.f.tolist(),
        "unfished_ssb": found.unfished_ssb.tolist(),
        "curves": {"yield": found.yield_curves.tolist(), "ssb": found.ssb_curves.tolist()},
    }
    for name in TITLES:
        content[name] = None
        if policy := getattr(found, name):
            content[name] = {
                "f": policy.f.tolist(),
                "yield": policy.yields.tolist(),
                "ssb": policy.ssb.tolist(),
                "total": policy.total,
                "settled": policy.settled,
            }
    return content | {"cautions": list(found.cautions)}


def _draw(found: mizer.Yields, floor: float) -> "Figure":
    from harvestlab._drawing.yields import draw_yields  # slow to import

    return draw_yields(found, [short_label(name) for name in found.species], floor)
