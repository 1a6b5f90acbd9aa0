"""Places where the paper contradicts itself."""

from collections.abc import Iterator

from harvestlab.audit.findings import Finding, misprint


def errata() -> Iterator[Finding]:
    yield misprint("Eq. 2", "The sum runs to s", "It means the number of patches.")
    yield misprint(
        "Eq. 5",
        "The series has mean zero",
        "The text gives it a mean of 10% or 2.5%, so it must have been rescaled in some way.",
    )
    yield misprint("Fig. 1", "Stocking is said to fill panels d-e", "Three sizes need d-f.")
