"""Compares the three printed numbers, and lists what our copy lacks."""

from collections.abc import Iterator

import numpy as np

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.comparison import Comparison
from harvestlab.audit.findings import Finding, Published, missing
from harvestlab.papers.ghosh2014.published import ALLEE, MISSING
from harvestlab.papers.ghosh2014.settings import Settings


def score(results: Results[Settings], rng: np.random.Generator) -> Iterator[Finding]:
    if results.settings.scope == "abstract":
        yield from (
            missing(item, what, "Our copy ends in section 3.") for item, what in MISSING.items()
        )
        return
    for quantity, (words, text) in ALLEE.items():
        exact = results.value("reference_points", "value", model="allee", quantity=quantity)
        note = (
            f"The exact value is {exact:.6f}, and the printed one is "
            f"{abs(float(text) / exact - 1):.1%} off. K and r/q are inferred from these very "
            "numbers, so being close confirms little."
        )
        yield Comparison(
            Published("Section 3", words, "", text), np.array([exact]), note=note
        ).finding()
