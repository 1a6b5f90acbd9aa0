"""Decides whether published numbers could have come from our model. See docs/audit.md."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.audit.findings import Finding, Published, Verdict

LEVEL = 0.05
Z_AT_LEVEL = 1.96


@dataclass(frozen=True)
class Comparison:
    """A published number, with its value in each simulated experiment of the paper's size.

    `simulated` is NaN where an experiment gives no estimate. `ours` defaults to its median, which
    suits statistics that grow with sample size. A deterministic result is one experiment.
    """

    published: Published
    simulated: Floats
    ours: float | None = None
    note: str = ""

    @property
    def testable(self) -> bool:
        return bool(np.isfinite(self.simulated).any())

    @cached_property
    def _range(self) -> tuple[float, float, float]:
        """The lowest, median and highest value that the paper could well have printed."""
        printed = self.published.as_printed(self.simulated[np.isfinite(self.simulated)])
        return (
            float(np.quantile(printed, LEVEL / 2, method="lower")),
            float(np.quantile(printed, 0.5, method="lower")),
            float(np.quantile(printed, 1 - LEVEL / 2, method="higher")),
        )

    def distances(self, printed: Floats) -> Floats:
        """Scaled on each side so that the edge of the range lies at 1.96, as for a normal."""
        low, centre, high = self._range
        reach = np.where(printed > centre, high - centre, centre - low) + self.published.unit / 2
        return np.asarray(np.nan_to_num(Z_AT_LEVEL * (printed - centre) / reach))

    def finding(self) -> Finding:
        number = self.published
        notes = [f"Printed as {number.text}." if number.corrected else "", number.reason, self.note]
        verdict: Verdict = "untestable"
        ours = low = high = distance = math.nan
        if self.testable:
            low, _, high = self._range
            distance = round(float(self.distances(np.array(number.value))), 2)
            verdict = "agrees" if low <= number.value <= high else "differs"
            ours = float(np.nanmedian(self.simulated)) if self.ours is None else self.ours
        else:
            notes.append("These settings give no such number.")
        return Finding(
            "number",
            number.item,
            ", ".join(filter(None, [number.row, number.column])),
            verdict,
            " ".join(filter(None, notes)),
            published=number.compared_text,
            ours=round(ours, 6),
            low=low,
            high=high,
            distance=distance,
            sample_size=number.sample_size or math.nan,
            row=number.row,
            column=number.column,
        )


def not_simulated(published: Published) -> Comparison:
    return Comparison(published, np.array([math.nan]))


def joint_test(
    cells: Sequence[Comparison],
    quantity: str = "whole table",
    kind: Literal["table", "column"] = "table",
    note: str = "",
) -> Finding:
    """Are the cells together farther from our model than its own experiments are?

    The cells must come from the same simulated experiments, so that the p-value allows for
    their correlation.
    """
    item, tested = cells[0].published.item, [cell for cell in cells if cell.testable]
    if not tested:
        return Finding(kind, item, quantity, "untestable", "These settings give none of its cells.")
    published = sum(c.distances(np.array(c.published.value)) ** 2 for c in tested)
    simulated = np.sum([c.distances(c.published.as_printed(c.simulated)) ** 2 for c in tested], 0)
    p = (1 + int(np.sum(simulated >= published - 1e-9))) / (1 + len(simulated))
    return Finding(
        kind,
        item,
        quantity,
        "agrees" if p >= LEVEL else "differs",
        f"Joint test of {len(tested)} cells; ours is its p-value. {note}".strip(),
        ours=round(p, 4),
        low=LEVEL,
        high=1.0,
        distance=round(math.sqrt(published / len(tested)), 2),
    )
