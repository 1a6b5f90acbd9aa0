"""Puts what `yields` found into an opening paragraph and a table."""

from typing import Any

import numpy as np
import pandas as pd

from harvestlab import mizer
from harvestlab._arrays import Floats
from harvestlab._phrases import listed
from harvestlab.spectrum._yields.cautions import TITLES


def _percent_of_unfished(ssb: Floats, found: mizer.Yields) -> Floats:
    return 100 * ssb / np.where(found.unfished_ssb > 0, found.unfished_ssb, np.nan)


def _in_words(percent: float, digits: int) -> str:
    if 0 < percent < 0.01:
        return "under 0.01%"
    return f"{_rounded(percent, digits):g}%"


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def lead_on_policies(found: mizer.Yields, floor: float, total: str) -> str:
    """`total` is the word for what is added up: "yield" or "revenue"."""
    return " ".join([_on_the_greatest(found, floor, total), *_on_today(found, floor)])


def _on_the_greatest(found: mizer.Yields, floor: float, total: str) -> str:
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


def table_of_policies(found: mizer.Yields, floor: float, total: str) -> pd.DataFrame:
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
            *(_rounded(f, 3) for f in policy.f),  # the searches give no more digits
            *policy.yields.tolist(),
            *_percent_of_unfished(policy.ssb, found).tolist(),
        ]
    return pd.DataFrame(table, dtype=object)


def _highest_points(found: mizer.Yields) -> tuple[Floats, Floats, Floats]:
    """Each species' F, yield and SSB at the top of its own curve, or today's if that is higher."""
    species, today = np.arange(len(found.species)), found.current
    top = found.yield_curves[species, :, species].argmax(axis=1)
    highest = found.yield_curves[species, top, species]
    ssb = found.ssb_curves[species, top, species]
    gains = highest > (1 + 1e-9) * today.yields
    return (
        np.where(gains, found.f[top], today.f),
        np.where(gains, highest, today.yields),
        np.where(gains, ssb, today.ssb),
    )


def lead_on_curves(found: mizer.Yields) -> str:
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


def table_of_curves(found: mizer.Yields) -> pd.DataFrame:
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
