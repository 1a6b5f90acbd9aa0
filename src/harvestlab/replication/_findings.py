"""One row of a scorecard."""

import math
from dataclasses import dataclass
from typing import Literal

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
class Finding:
    """`distance` is in standard errors for a number, and their root mean square for a table. For a
    claim it is how far it lies beyond its bound, in our own standard errors.

    Only `informative` rows enter the tallies. A claim may carry one of the paper's conclusions.
    `corrected_from` is what the page has, if `published` is our correction of it. `simulations`
    names those that the row rests on, if it does not rest on all. `advice` says how many replicates
    would decide it.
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
    advice: str = ""
