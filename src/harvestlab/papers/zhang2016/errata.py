"""The paper against itself. Our two pages hold no error."""

from harvestlab.replication import Scorecard


def errata(scorecard: Scorecard) -> None:
    scorecard.question(
        "Section 2.3",
        "Is the target the largest species?",
        "It weighs around 40 kg, while the largest species of the first scenario weighs 30 kg. "
        "The missing Table 1 may say.",
    )
