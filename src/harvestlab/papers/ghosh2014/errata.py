"""Places where the paper contradicts itself, checked from its own numbers where they allow."""

from collections.abc import Iterator

from harvestlab.audit.findings import Finding, inconsistency, misprint
from harvestlab.papers.ghosh2014.published import ALLEE, THRESHOLD


def errata() -> Iterator[Finding]:
    stock, effort, start = (text for _, text in ALLEE.values())
    # The two fished equilibria sum to K + L.
    capacity = float(stock) + float(start) - THRESHOLD
    yield inconsistency(
        "Section 3",
        "Effort that holds the stock at 70",
        effort,
        2 * (1 - float(stock) / capacity) * (float(stock) / THRESHOLD - 1),
        "With the inferred K = 100 and r/q = 2, the printed stock and effort do not match.",
    )
    yield misprint("Section 2", "The yield is written Y = e x", "It lacks the catchability q.")
