"""The paper against itself: proven errors, probable damage in our copy, and open questions."""

import math

from harvestlab.replication import Scorecard

from .published import CORRECTIONS, ROW_OF, TABLE2


def errata(scorecard: Scorecard) -> None:
    lines = [
        [table.number(row, column).value for column in ("b", "a", "G²")]
        for table in TABLE2.values()
        for row in ROW_OF.values()
        if (table.title, row, "b") not in CORRECTIONS
    ]
    ratios = [(b / a) ** 2 / g2 for b, a, g2 in lines if g2 > 0]
    scorecard.erratum(
        "Table 2",
        "Column a is called the intercept",
        f"It is the slope's standard error: (b/a)² is {min(ratios):.2f} to {max(ratios):.2f} times "
        f"G² in all {len(ratios)} usable rows. We compare it as such.",
    )
    damaged = ROW_OF["bycatch", "stable", "least"]
    slope, error, g2, p = (TABLE2["target"][damaged, column] for column in ("b", "a", "G²", "P"))
    scorecard.question(
        "Results",
        'Is "no clear trend" with size under bycatch meant of the four treatments together?',
        f"It fits three of them. For a stable community's rarest species, Table 2a prints G² = "
        f"{g2} and P {p.replace('<', '< ')}.",
    )
    scorecard.damage(
        "Table 2a",
        f"The slope for bycatch, stable, least is {slope}",
        f"Its standard error and G² imply about {float(error) * math.sqrt(float(g2)):.2f}. We "
        f"compare with {CORRECTIONS['Table 2a', damaged, 'b'][0]}.",
    )
    scorecard.damage(
        "Eq. 1", "The whole bracket is divided by K", "Only the sum should be; K is 1."
    )
    scorecard.damage("Table 1", "The caption gives part (c) twice", "The second is the full one.")
    scorecard.damage("Table 1", "The last column is headed P(>c²)", "It means chi-square.")
    scorecard.question(
        "Table 2",
        "How many communities of each size were there?",
        'The Methods give "500 (deterministic model)" replicates, without saying whether for each '
        "size. The published standard errors are those of about 100 for each.",
    )
    scorecard.question(
        "Table 1a",
        "Does it count any loss, or the target's?",
        "The caption says any species, and the Results the target. We follow the caption, since "
        "our stable communities lose the target too rarely for so large a deviance.",
    )
    scorecard.question(
        "Eq. 2",
        "How was coloured noise kept about 1?",
        "With shocks centred on 1, the factor's mean is 1 only for the white noise that the paper "
        "shows. We centre the shocks on 0 and add 1.",
    )
