"""Sets the three printed numbers beside ours, and lists what our copy lacks."""

from collections.abc import Iterator

from harvestlab.papers.ghosh2014.published import ALLEE, MISSING
from harvestlab.papers.ghosh2014.settings import Settings
from harvestlab.replication._findings import Finding, missing
from harvestlab.replication._resampling import Experiments
from harvestlab.study.analysis import Results


def score(results: Results[Settings], experiments: Experiments) -> Iterator[Finding]:
    if results.settings.scope == "abstract":
        for item, what in MISSING.items():
            yield missing(item, what, "Our copy ends in section 3.")
        return
    for quantity, (words, text) in ALLEE.items():
        exact = results.value("reference_points", "value", model="allee", quantity=quantity)
        note = (
            "We inferred K and r/q from these three numbers, so they cannot test our model. This "
            f"one is {abs(float(text) / exact - 1):.1%} from ours."
        )
        yield Finding("number", "Section 3", words, "untestable", note, text, exact, row=words)
