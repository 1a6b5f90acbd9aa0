"""Lists what our copy lacks. It prints no number that could be compared."""

from harvestlab.replication import Results, Scorecard

from .published import MISSING
from .settings import Settings


def score(results: Results[Settings], scorecard: Scorecard) -> None:
    for item, what in MISSING.items():
        scorecard.missing(item, what, "Our copy ends in section 2.3.")
