"""Places where the paper contradicts itself, checked from its own numbers where they allow."""

import math
from collections.abc import Iterator

from harvestlab.audit.findings import Finding, inconsistency, misprint
from harvestlab.papers.enberg2006.published import CORRECTIONS, TABLE2


def errata() -> Iterator[Finding]:
    rows = [row.split() for response in TABLE2.values() for row in response]
    slope, error, g2, _ = next(row for row in rows if row[0] in CORRECTIONS)
    yield inconsistency(
        "Table 2a",
        "Slope for bycatch, stable, least",
        slope,
        float(error) * math.sqrt(float(g2)),
        "A slope is about its standard error times the root of G². We compare with 0.19.",
    )
    ratios = [
        (float(b) / float(a)) ** 2 / float(g2)
        for b, a, g2, _ in rows
        if b not in CORRECTIONS and float(g2) > 0
    ]
    yield Finding(
        "erratum",
        "Table 2",
        "Column a is called the intercept",
        "differs" if min(ratios) > 0.5 and max(ratios) < 2 else "agrees",
        f"It behaves as the slope's standard error: (b/a)² is {min(ratios):.2f} to "
        f"{max(ratios):.2f} times G² in all {len(ratios)} usable rows. We compare it with ours.",
    )
    colour = 0.8
    yield inconsistency(
        "Eq. 2",
        "Mean of the noise factor at an autocorrelation of 0.8",
        "1",
        math.sqrt(1 - colour**2) / (1 - colour),
        "With shocks centred on 1, the factor's mean is 1 only for white noise. We centre the "
        "shocks on 0 and add 1.",
    )
    for item, what, note in (
        (
            "Eq. 1",
            "The whole bracket is divided by K",
            "Only the sum should be. Harmless at K = 1.",
        ),
        ("Table 1", "The caption gives part (c) twice", "The second wording is the full one."),
        ("Table 1", "The last column is headed P(>c²)", "It means chi-square."),
        (
            "Table 1a",
            "The text says target loss, the caption any loss",
            "We follow the caption. Stable targets are lost too rarely for so large a deviance.",
        ),
        (
            "Table 2",
            "The text gives 500 communities per size",
            "The printed standard errors are those of about 100. The printed reading compares at "
            "500 and the fitted one at 100; their standard-error cells show the difference.",
        ),
        (
            "Table 2a",
            "One row is all zeros",
            "Stocking a stable community's commonest species evidently gave no events. Simulated "
            "experiments without events are written the same way.",
        ),
    ):
        yield misprint(item, what, note)
