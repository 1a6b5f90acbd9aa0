"""The paper against itself. Our two pages hold no error."""

from collections.abc import Iterator

from harvestlab.replication._findings import Finding, question


def errata() -> Iterator[Finding]:
    yield question(
        "Section 2.3",
        "Is the target the largest species?",
        "It weighs around 40 kg, while the ladder of the first scenario ends at 30 kg. The missing "
        "Table 1 may say.",
    )
