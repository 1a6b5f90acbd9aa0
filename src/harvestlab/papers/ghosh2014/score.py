"""Sets the three printed numbers beside ours, and lists what our copy lacks."""

from harvestlab.replication import Comparison, Results, Scorecard

from .published import ALLEE, MISSING
from .settings import Settings


def score(results: Results[Settings], scorecard: Scorecard) -> None:
    if results.settings.scope == "abstract":
        for item, what in MISSING.items():
            scorecard.missing(item, what, "Our copy ends in section 3.")
        return
    note = "We inferred K and r/q from these three numbers, so they cannot test our model."
    for quantity, number in ALLEE.items():
        exact = results.value("reference_points", "value", model="allee", quantity=quantity)
        scorecard.add_number(Comparison.left_out(number, note, exact))
