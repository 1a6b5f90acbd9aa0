"""The audit's two records: a number as a paper printed it, and one row of the scorecard."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

import numpy as np

from harvestlab._arrays import Floats

Verdict = Literal["agrees", "differs", "untestable"]
Kind = Literal["number", "table", "column", "claim", "erratum", "missing"]


@dataclass(frozen=True)
class Published:
    """A printed number. `text` is as printed, so "0.20" and "<0.01" carry their own rounding."""

    item: str
    row: str
    column: str
    text: str
    sample_size: int | None = None
    corrected: str | None = None
    reason: str = ""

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
    """`distance` is in standard errors for a number, and their root mean square for a table."""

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


def claim(item: str, statement: str, holds: bool | np.bool_, evidence: str) -> Finding:
    """A verbal claim, with the numbers that decide it. Without those numbers it is untestable."""
    if re.search(r"\bnan\b", evidence):
        return untestable_claim(item, statement, "These settings do not give the numbers it needs.")
    return Finding("claim", item, statement, "agrees" if holds else "differs", evidence)


def untestable_claim(item: str, statement: str, reason: str) -> Finding:
    return Finding("claim", item, statement, "untestable", reason)


def missing(item: str, what: str, reason: str) -> Finding:
    """A table or figure that our copy of the paper lacks."""
    return Finding("missing", item, what, "untestable", reason)


def inconsistency(item: str, what: str, printed: str, implied: float, note: str) -> Finding:
    """A printed number, set against what the paper's other numbers or equations imply."""
    number = Published(item, what, "", printed)
    same = math.isclose(float(number.as_printed(np.array(implied))), number.value, abs_tol=1e-9)
    verdict: Verdict = "agrees" if same else "differs"
    return Finding("erratum", item, what, verdict, note, published=printed, ours=implied)


def misprint(item: str, what: str, note: str) -> Finding:
    """A slip of wording or notation, which has no number to check."""
    return Finding("erratum", item, what, "untestable", note)
