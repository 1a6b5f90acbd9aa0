"""Places where the paper contradicts itself, checked from its own numbers where they allow."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from harvestlab.audit.findings import Finding, inconsistency, misprint
from harvestlab.papers.matsuda2006 import design
from harvestlab.papers.matsuda2006.published import (
    QUOTED,
    QUOTED_SOLUTIONS,
    REPLICATES,
    SOLUTIONS,
    TABLE3,
)

MOST_LINKS = 14
SLIPS = [
    ("Eq. 2", "The matrix form lacks a minus sign", "The line above it is right."),
    ("Eq. 8", "The growth rate is written r_1", "It means r_j."),
    ("Methods", "One definition of a_ij has its indices reversed", "We take j's effect on i."),
    ("Methods", "Feeding links are given a_ij = a_ji", "It means equal size and opposite sign."),
    ("Methods", "Both omnivory coefficients get one sign", "The prey's must be negative."),
    ("Methods", "The chain's -a_ij is drawn for i > j", "It means i < j."),
    ("Methods", "Every growth rate is drawn from 0 to 1", "A consumer's must be negated."),
    ("Methods", "2915 types of solution", "Unexplained; 665 cases cover six species."),
    ("Results", "C2 is listed as having an unfished predator", "Table 1's C2 has no predator."),
    ("Results", "The 91% ratio is named upside down", "It is constrained over unconstrained."),
    ("Results", "1 to 3 species and 1 to 2 levels are fished", "Only in A. B reaches 5 and 4."),
    ("Table 2", "C8's third effort is blank", "Its predator is present, so it should be 0."),
    (
        "Table 3",
        "The headings of A and B are swapped",
        "The text's counts (9 and 55 whole webs) put self-limitation in B and C, as we do.",
    ),
    (
        "Table 3B",
        "18 webs have three links",
        "Four consumers need four. B and C should also share one distribution of links.",
    ),
    ("Table 3C", "Links are said to be less 3", "The counts match part A's, which are less 4."),
]


def errata() -> Iterator[Finding]:
    yield from _percentages()
    yield from _table3()
    yield from _text()
    yield from (misprint(*slip) for slip in SLIPS)


def _percents(table: str, column: str) -> dict[str, float]:
    printed = map(float, SOLUTIONS[table][column].split())
    return dict(zip(design.solution_names(table), printed, strict=True))


def _percentages() -> Iterator[Finding]:
    for table, column in design.THREE_SPECIES_WEBS:
        total = sum(_percents(table, column).values())
        note = "Rounding can explain a gap of about one."
        yield inconsistency(f"Table {table[-1]}", f"Sum of column ({column})", "100", total, note)
    for table, figures in QUOTED_SOLUTIONS.items():
        for words, solutions, by_column in figures:
            for column, text in by_column.items():
                total = sum(_percents(table, column)[name] for name in solutions.split())
                what = f"{words}, Table {table[-1]} ({column})"
                yield inconsistency("Results", what, text, total, "The text against the table.")


def _table3() -> Iterator[Finding]:
    for part, (index, quantity) in product(design.PARTS, enumerate(design.TABLE3_QUANTITIES)):
        *cells, printed_mean = TABLE3[part][index].split()
        counts, heading = np.array(cells, dtype=float), design.TABLE3_QUANTITIES[quantity]
        item, note = f"Table 3{part}", "From the column's own cells."
        yield inconsistency(item, f"Sum of {heading}", str(REPLICATES), counts.sum(), note)
        values = np.arange(len(counts)) + design.LINK_OFFSETS[part] * (quantity == "initial_links")
        least = float(counts @ values) / REPLICATES
        greatest = least
        if "links" in quantity:
            # The last row is open, so these cells fix their mean only within a range.
            uncounted = REPLICATES - counts[:-1].sum()
            greatest = float(counts[:-1] @ values[:-1] + uncounted * MOST_LINKS) / REPLICATES
            note = f"The column's cells allow {least:.3f} to {greatest:.3f}; ours is the nearest."
        nearest = float(np.clip(float(printed_mean), least, greatest))
        yield inconsistency(item, f"Average of {heading}", printed_mean, nearest, note)


def _text() -> Iterator[Finding]:
    def figure(name: str, part: str) -> float:
        return float(QUOTED[name][1][part])

    survivors = list(design.TABLE3_QUANTITIES).index("extant_species")
    for part, text in QUOTED["extinct"][1].items():
        lost = design.SPECIES - float(TABLE3[part][survivors].split()[-1])
        yield inconsistency("Results", f"Species lost, part {part}", text, lost, "Against Table 3.")
    for part, text in QUOTED["ratio"][1].items():
        whole, on_purpose = (
            figure(f"percent_{n}", part) for n in ("no_extinction", "intentional_only")
        )
        mean = (
            whole * 100
            + on_purpose * figure("ratio_if_intentional_only", part)
            + (REPLICATES - whole - on_purpose) * figure("ratio_if_any_unintentional", part)
        ) / REPLICATES
        # Each subgroup's ratio is itself rounded, by up to a half.
        nearest = float(np.clip(float(text), mean - 0.5, mean + 0.5))
        note = f"The subgroups' ratios imply {mean:.1f}, give or take 0.5; ours is the nearest."
        yield inconsistency("Results", f"Revenue ratio, part {part}", text, nearest, note)
    note = "Half of the 14 possible feeding links."
    yield inconsistency("Results", "Links expected by chance", "7", MOST_LINKS / 2, note)
