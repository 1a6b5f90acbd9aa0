"""Lists what our copy lacks. It prints no number that could be compared."""

from collections.abc import Iterator

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.findings import Finding, missing
from harvestlab.audit.resampling import Experiments
from harvestlab.papers.zhang2016.published import MISSING
from harvestlab.papers.zhang2016.settings import Settings


def score(results: Results[Settings], experiments: Experiments) -> Iterator[Finding]:
    for item, what in MISSING.items():
        yield missing(item, what, "Our copy ends in section 2.3.")
