"""harvestlab yields: a mizer model's yield curves, its greatest total yield, and who is lost."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from harvestlab import mizer
from harvestlab._arrays import Floats
from harvestlab._cli.answer import Answer, Basis, file_label, progress_bar, short_label
from harvestlab._cli.equations import YIELDS_SIGNS
from harvestlab._cli.mizer_run import equation_of, read_run
from harvestlab._errors import InputError
from harvestlab._files.mizer_files import read_prices
from harvestlab.spectrum._yields.cautions import TITLES, listed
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
        lead, table, meanings = _lead_on_curves(found), _table_of_curves(found), []
    else:
        lead = " ".join([_lead(found, floor, total), *_on_today(found, floor)])
        table, meanings = _table_of_policies(found, floor, total), MEANINGS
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


def _percent_of_unfished(ssb: Floats, found: mizer.Yields) -> Floats:
    return 100 * ssb / np.where(found.unfished_ssb > 0, found.unfished_ssb, np.nan)


def _in_words(percent: float, digits: int) -> str:
    return "under 0.01%" if 0 < percent < 0.01 else f"{float(f'{percent:.{digits}g}'):g}%"


def _lead(found: mizer.Yields, floor: float, total: str) -> str:
    today, greatest, floored = found.current, found.greatest, found.floored
    assert greatest is not None
    assert floored is not None
    if not greatest.total:
        return f"No fishing that was tried gives any {total}."
    gain = f"The greatest total {total} found"
    if (today.f > found.f[-1]).any():
        gain += f" with no F above {found.f[-1]:g}"
    if not greatest.settled:
        gain += ", in a run that had not settled,"
    if today.total:
        gain += f" is {greatest.total / today.total:.3g} times today's."
    else:
        unit = "a year" if total == "revenue" else "g a year"
        gain += f" is {greatest.total:.3g} {unit}, and today's is 0."
    left, the_floor = _percent_of_unfished(greatest.ssb, found), f"{100 * floor:g}%"
    below = np.flatnonzero(greatest.ssb < floor * found.unfished_ssb)
    if not below.size:
        if np.isnan(left).all():
            return gain
        lowest = np.nanargmin(left)
        return (
            f"{gain} It leaves {found.species[lowest]} lowest, at {_in_words(left[lowest], 3)} of "
            f"unfished SSB, so keeping a floor of {the_floor} costs nothing."
        )
    lost = listed(f"{found.species[i]} to {_in_words(left[i], 3)}" for i in below)
    cost = _in_words(100 * (1 - floored.total / greatest.total), 2)
    return (
        f"{gain} It takes {lost} of unfished SSB, below the floor of {the_floor}, and keeping "
        f"every species at the floor costs {cost} of that {total}."
    )


def _on_today(found: mizer.Yields, floor: float) -> list[str]:
    """Without this, a loss that has already happened would seem the price of the greatest total."""
    below = np.flatnonzero(found.current.ssb < floor * found.unfished_ssb)
    if not below.size:
        return []
    left = _percent_of_unfished(found.current.ssb, found)
    lost = listed(f"{found.species[i]} ({_in_words(left[i], 3)})" for i in below)
    return [f"Today's fishing already takes {lost} below the floor."]


def _table_of_policies(found: mizer.Yields, floor: float, total: str) -> pd.DataFrame:
    rows = [
        "Total revenue a year" if total == "revenue" else "Total yield, g/year",
        "Times today's",
        "Species below the floor",
        "Settled",
    ]
    for quantity in ("F", "Yield, g/year", "SSB, % of unfished"):
        rows += [f"{quantity}: {name}" for name in found.species]
    table: dict[str, list[Any]] = {"Policy": rows}
    for name, title in TITLES.items():
        if (policy := getattr(found, name)) is None:
            table[title] = ["none found", *[None] * (len(rows) - 1)]
            continue
        table[title] = [
            policy.total,
            policy.total / found.current.total if found.current.total else None,
            int(np.sum(policy.ssb < floor * found.unfished_ssb)),
            "yes" if policy.settled else "no",
            *(float(f"{f:.3g}") for f in policy.f),  # the searches give no more digits
            *policy.yields.tolist(),
            *_percent_of_unfished(policy.ssb, found).tolist(),
        ]
    return pd.DataFrame(table, dtype=object)


def _highest_points(found: mizer.Yields) -> tuple[Floats, Floats, Floats]:
    """Each species' F, yield and SSB at the top of its own curve, or today's if that is higher."""
    species, today = np.arange(len(found.species)), found.current
    top = found.yield_curves[species, :, species].argmax(axis=1)
    highest, ssb = (
        found.yield_curves[species, top, species],
        found.ssb_curves[species, top, species],
    )
    gains = highest > (1 + 1e-9) * today.yields
    return (
        np.where(gains, found.f[top], today.f),
        np.where(gains, highest, today.yields),
        np.where(gains, ssb, today.ssb),
    )


def _lead_on_curves(found: mizer.Yields) -> str:
    f, highest, _ = _highest_points(found)
    if not highest.any():
        return "No fishing that was tried gives any yield."
    parts = [
        f"{listed(found.species[i] for i in np.flatnonzero(side))} would yield more at {word} F"
        for word, side in (("a higher", f > found.current.f), ("a lower", f < found.current.f))
        if side.any()
    ]
    if not parts:
        return "No point on any species' curve gives it more yield than today."
    return f"With one species' F changed at a time, {', while '.join(parts)}."


def _table_of_curves(found: mizer.Yields) -> pd.DataFrame:
    f, highest, ssb = _highest_points(found)
    return pd.DataFrame(
        {
            "Species": found.species,
            "Today's F": found.current.f,
            "Today's yield, g/year": found.current.yields,
            "Best F tried": f,
            "Its yield, g/year": highest,
            "Its SSB, % of unfished": _percent_of_unfished(ssb, found),
        }
    )


def _draw(found: mizer.Yields, floor: float) -> "Figure":
    from harvestlab._drawing.yields import draw_yields  # slow to import

    return draw_yields(found, [short_label(name) for name in found.species], floor)
