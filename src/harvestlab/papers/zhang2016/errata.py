"""Places where the paper contradicts itself."""

from collections.abc import Iterator

from harvestlab.audit.findings import Finding, misprint


def errata() -> Iterator[Finding]:
    yield misprint(
        "Section 2.3",
        "The target reaches about 40 kg, but the largest species 30 kg",
        "We run the ladder of species up to 40 kg. The sensitivity run tries 30 kg.",
    )
