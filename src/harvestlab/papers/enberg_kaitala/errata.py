"""The paper against itself. Nothing in it is a proven error."""

from harvestlab.replication import Scorecard


def errata(scorecard: Scorecard) -> None:
    scorecard.damage("Eq. 2", "The sum runs to s", "It means the number of patches.")
    scorecard.damage("Fig. 1", "Stocking is said to fill panels d-e", "Three sizes need d-f.")
    scorecard.question(
        "Eq. 5",
        "How was the series brought into its range?",
        "The equation has mean zero and no bounds, while the text gives means of 10% and 2.5%.",
    )
    scorecard.question(
        "Methods",
        "What were r, m, c, the distances and the threshold of extinction?",
        "None is given, and whether stocking causes extinctions depends on them.",
    )
