"""Lists what our copy lacks. It prints no number that could be compared."""

from collections.abc import Iterator

from harvestlab.papers.zhang2016.published import MISSING
from harvestlab.papers.zhang2016.settings import Settings
from harvestlab.replication._findings import Finding, missing
from harvestlab.replication._resampling import Experiments
from harvestlab.study.analysis import Results


def score(results: Results[Settings], experiments: Experiments) -> Iterator[Finding]:
    for item, what in MISSING.items():
        yield missing(item, what, "Our copy ends in section 2.3.")
