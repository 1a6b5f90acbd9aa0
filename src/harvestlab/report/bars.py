"""What the pictures of conclusions show: in how many allowed readings each one holds."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from json import JSONDecodeError, loads
from typing import Any

import numpy as np
import pandas as pd

from harvestlab._files.tables import as_text
from harvestlab.report.evidence import Evidence
from harvestlab.study.open_choices import OpenChoice
from harvestlab.study.setting_words import in_words

CHOICES_SHOWN = 2
PARTS_OF_A_RANGE = 4


@dataclass(frozen=True)
class Bar:
    label: str
    holds: int
    fails: int
    undecided: int
    outcome: str = ""
    is_repetitive: bool = False  # most of the readings repeat the same few simulations

    @property
    def total(self) -> int:
        return self.holds + self.fails + self.undecided


@dataclass(frozen=True)
class Panel:
    title: str
    bars: list[Bar]
    subtitle: str = ""


def footnote(bars: Iterable[Bar]) -> str:
    """Explains the star, if one of these bars has it."""
    if any(bar.is_repetitive for bar in bars):
        return "* Few of the open choices bear on it, so these readings repeat a few simulations."
    return ""


def conclusions_panel(found: Evidence) -> Panel:
    counted = found.varied("robustness", kind="conclusion").to_dict("records")
    simulations = {row["quantity"]: row["simulations"] for row in counted}
    bars = []
    for row in found.conclusions.to_dict("records"):
        holds, fails, undecided = (
            int(row[column] or 0) for column in ("holds_in", "fails_in", "undecided_in")
        )
        readings = holds + fails + undecided
        is_repetitive = simulations.get(row["conclusion"], readings) < readings / 2
        bars.append(Bar(row["conclusion"], holds, fails, undecided, row["outcome"], is_repetitive))
    return Panel(found.info.short_title, bars)


def dependence_panels(found: Evidence) -> list[Panel]:
    """One for each conclusion and each of the open choices that matter most to it."""
    choices, panels = found.config.reruns[found.name].choices, []
    for row in found.varied("robustness", kind="conclusion").to_dict("records"):
        outcomes = found.varied("outcomes", kind="conclusion", quantity=row["quantity"])
        for setting in row["hinges_on"].split()[:CHOICES_SHOWN]:
            drawn = found.varied("readings", setting=setting).set_index("draw")["value"]
            verdicts = outcomes.set_index("draw")["verdict"].reindex(drawn.index)
            values = pd.Series(list(map(_parsed, drawn)), drawn.index, dtype=object)
            bars = bars_by_value(choices[setting], values, verdicts)
            panels.append(Panel(row["quantity"], bars, f"By {found.info.name_of(setting)}"))
    return panels


def bars_by_value(choice: OpenChoice, values: pd.Series, verdicts: pd.Series) -> list[Bar]:
    """A bar for each option, or for each quarter of the values drawn from a range."""
    if not choice.range:
        words = values.map(in_words)
        options = dict.fromkeys([*map(in_words, choice.extremes()), *words])
        bars = [_bar(option, verdicts[words == option]) for option in options]
        return [bar for bar in bars if bar.total]
    if not isinstance(choice.range.low, list):
        return list(_quarters(values, verdicts))
    # Of a list of numbers, the one that tells most.
    by_place = [
        list(_quarters(values.str[place], verdicts, f"no. {place + 1}: "))
        for place in np.flatnonzero(choice.range.varying).tolist()
    ]
    return max(by_place, key=lambda bars: float(np.ptp([bar.holds / bar.total for bar in bars])))


def _quarters(values: pd.Series, verdicts: pd.Series, prefix: str = "") -> Iterator[Bar]:
    numbers = values.astype(float)
    share_below = (numbers.rank(method="min") - 1) / len(numbers)
    for _, part in numbers.groupby((share_below * PARTS_OF_A_RANGE).astype(int)):
        ends = dict.fromkeys(_short(end) for end in (part.min(), part.max()))
        yield _bar(prefix + " to ".join(ends), verdicts[part.index])


def _short(number: float) -> str:
    return as_text(float(number), 2 if abs(number) < 100 else 3).replace("e-0", "e-")


def _bar(label: str, verdicts: pd.Series) -> Bar:
    holds, fails = int((verdicts == "agrees").sum()), int((verdicts == "differs").sum())
    return Bar(label, holds, fails, len(verdicts) - holds - fails)


def _parsed(stored: object) -> Any:
    with suppress(JSONDecodeError):
        return loads(str(stored))
    return stored
