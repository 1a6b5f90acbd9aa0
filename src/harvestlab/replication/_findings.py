"""The audit's two records: a number as a paper printed it, and one row of the scorecard."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats

Verdict = Literal["agrees", "differs", "inconclusive", "untestable"]
Kind = Literal[
    "number",
    "table",
    "column",
    "claim",
    "missing",
    "finding",
    "erratum",
    "damage",
    "question",
    "conclusion",
]
# What sort of statistic a published number is, where that changes how it is shown or counted.
Role = Literal["", "p-value", "degrees of freedom", "slope", "standard error"]


@dataclass(frozen=True)
class Published:
    """A printed number. `text` is as printed, so "0.20" and "<0.01" carry their own rounding.

    One that is `derived` follows from other printed numbers, or from the design alone.
    """

    item: str
    row: str
    column: str
    text: str
    sample_size: int | None = None
    corrected: str | None = None
    reason: str = ""
    derived: bool = False
    role: Role = ""

    @property
    def compared_text(self) -> str:
        return self.corrected or self.text

    @property
    def unit(self) -> float:
        """The last printed digit."""
        return 10.0 ** int(Decimal(self.compared_text.lstrip("<")).as_tuple().exponent)

    @property
    def value(self) -> float:
        """A bound such as "<0.01" counts as zero, as does everything below it."""
        return 0.0 if self.compared_text.startswith("<") else float(self.compared_text)

    def as_printed(self, values: Floats) -> Floats:
        """What the paper would have printed for these values."""
        # Round-off must not decide which way an exact half goes.
        rounded = np.round(np.floor(np.round(values / self.unit, 7) + 0.5) * self.unit, 10)
        if self.compared_text.startswith("<"):
            return np.where(values < float(self.compared_text[1:]), 0.0, rounded)
        return np.asarray(rounded)


@dataclass(frozen=True)
class Finding:
    """`distance` is in standard errors for a number, and their root mean square for a table. For a
    claim it is how far it lies beyond its bound, in our own standard errors.

    Only `informative` rows enter the tallies. A claim may carry one of the paper's conclusions.
    `corrected_from` is what the page has, if `published` is our correction of it. `simulations`
    names those that the row rests on, if it does not rest on all.
    """

    kind: Kind
    item: str
    quantity: str
    verdict: Verdict
    note: str = ""
    published: str = ""
    ours: float = math.nan
    low: float = math.nan
    high: float = math.nan
    distance: float = math.nan
    sample_size: float = math.nan
    row: str = ""
    column: str = ""
    cause: str = ""
    informative: bool = False
    conclusion: str = ""
    role: Role = ""
    corrected_from: str = ""
    simulations: str = ""


def resting_on(findings: Iterable[Finding], *simulations: str) -> Iterator[Finding]:
    """The same findings, marked as resting on these functions of simulate.py alone.

    Allowed readings that differ only in other settings are then counted as one simulation.
    """
    for finding in findings:
        yield replace(finding, simulations=" ".join(simulations))


def untestable_claim(item: str, statement: str, reason: str, conclusion: str = "") -> Finding:
    return Finding("claim", item, statement, "untestable", reason, conclusion=conclusion)


def missing(item: str, what: str, reason: str) -> Finding:
    """A table or figure that our copy of the paper lacks."""
    return Finding("missing", item, what, "untestable", reason)


def our_finding(what: str, evidence: str) -> Finding:
    """A result of our own extension, which says nothing for or against the paper."""
    return Finding("finding", "Our extension", what, "untestable", evidence)


def erratum(item: str, what: str, proof: str) -> Finding:
    """An error that the paper's own numbers or words prove, allowing for rounding."""
    return Finding("erratum", item, what, "differs", proof)


def damage(item: str, what: str, note: str) -> Finding:
    """A fault of the kind that converting a page to text causes, so perhaps our copy's alone."""
    return Finding("damage", item, what, "untestable", note)


def question(item: str, what: str, note: str) -> Finding:
    """Something unclear, which only the authors could settle."""
    return Finding("question", item, what, "untestable", note)
