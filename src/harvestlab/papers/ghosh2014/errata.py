"""The paper against itself."""

from harvestlab.replication import Scorecard


def errata(scorecard: Scorecard) -> None:
    scorecard.erratum(
        "Section 2",
        "The yield is written as effort times stock",
        "The same section defines the harvest as qex. The optimal effort is unaffected.",
    )
    scorecard.question(
        "Section 3",
        "What were r, q and K?",
        "Our copy gives none. With K = 100 and r/q = 1.98, an effort of 1.485 has its equilibria "
        "at exactly 70 and 50, and the exact peak of the yield is at a stock of 70.55.",
    )
