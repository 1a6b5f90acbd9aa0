"""The paper against itself: proven errors, probable damage in our copy, and open questions."""

import math
from collections.abc import Iterator

from harvestlab.papers.enberg2006.published import CORRECTIONS, TABLE2
from harvestlab.replication._findings import Finding, damage, erratum, question


def errata() -> Iterator[Finding]:
    rows = [row.split() for response in TABLE2.values() for row in response]
    ratios = [
        (float(b) / float(a)) ** 2 / float(g2)
        for b, a, g2, _ in rows
        if b not in CORRECTIONS and float(g2) > 0
    ]
    yield erratum(
        "Table 2",
        "Column a is called the intercept",
        f"It is the slope's standard error: (b/a)² is {min(ratios):.2f} to {max(ratios):.2f} times "
        f"G² in all {len(ratios)} usable rows. We compare it as such.",
    )
    slope, error, g2, p = next(row for row in rows if row[0] in CORRECTIONS)
    yield question(
        "Results",
        'Is "no clear trend" with size under bycatch meant of the four treatments together?',
        f"It fits three of them. For a stable community's rarest species, Table 2a prints G² = "
        f"{g2} and P {p.replace('<', '< ')}.",
    )
    yield damage(
        "Table 2a",
        f"The slope for bycatch, stable, least is {slope}",
        f"Its standard error and G² imply about {float(error) * math.sqrt(float(g2)):.2f}. We "
        f"compare with {CORRECTIONS[slope][0]}.",
    )
    yield damage("Eq. 1", "The whole bracket is divided by K", "Only the sum should be; K is 1.")
    yield damage("Table 1", "The caption gives part (c) twice", "The second is the full one.")
    yield damage("Table 1", "The last column is headed P(>c²)", "It means chi-square.")
    yield question(
        "Table 2",
        "How many communities of each size were there?",
        'The Methods give "500 (deterministic model)" replicates, without saying whether for each '
        "size. The published standard errors are those of about 100 for each.",
    )
    yield question(
        "Table 1a",
        "Does it count any loss, or the target's?",
        "The caption says any species, and the Results the target. We follow the caption, since "
        "our stable communities lose the target too rarely for so large a deviance.",
    )
    yield question(
        "Eq. 2",
        "How was coloured noise kept about 1?",
        "With shocks centred on 1, the factor's mean is 1 only for the white noise that the paper "
        "shows. We centre the shocks on 0 and add 1.",
    )
