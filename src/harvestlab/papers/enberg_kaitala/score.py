"""Compares Table 1 with simulated experiments of the paper's size."""

from collections.abc import Iterator

import numpy as np

from harvestlab._pipeline.analysis import Results
from harvestlab._statistics.tally import scenario_column
from harvestlab.audit.comparison import Comparison, joint_test, not_simulated
from harvestlab.audit.findings import Finding, Published
from harvestlab.audit.resampling import simulated_counts
from harvestlab.papers.enberg_kaitala.design import HEADINGS, MANAGED
from harvestlab.papers.enberg_kaitala.published import REPLICATES, TABLE1
from harvestlab.papers.enberg_kaitala.settings import Settings


def score(results: Results[Settings], rng: np.random.Generator) -> Iterator[Finding]:
    cells = list(table1_cells(results, rng))
    yield from (cell.finding() for cell in cells)
    yield joint_test(cells, note=_departures(results.settings))


def table1_cells(results: Results[Settings], rng: np.random.Generator) -> Iterator[Comparison]:
    columns = [scenario_column("cascade", *scenario) for scenario in MANAGED]
    for species, printed in TABLE1.items():
        numbers = [
            Published("Table 1", f"{species} species", HEADINGS[scenario], text, REPLICATES)
            for scenario, text in zip(MANAGED, printed.split(), strict=True)
        ]
        patterns = results.rows("patterns", species=species)
        if patterns.empty:
            yield from map(not_simulated, numbers)
            continue
        counts = simulated_counts(rng, patterns[columns], patterns["count"], REPLICATES)
        control = results.value("table1", "percent", species=species, management="none")
        for number, (action, extent), cascades in zip(numbers, MANAGED, counts.T, strict=True):
            ours = results.value(
                "table1", "percent", species=species, management=action, extent=extent
            )
            note = f"Unmanaged control: {control:.2f}%."
            yield Comparison(number, 100 * cascades / REPLICATES, ours, note)


def _departures(settings: Settings) -> str:
    """The ways in which these settings contradict the paper's words."""
    contradictions = {
        "the harvested species is not the most abundant": settings.harvest_target != "most",
        "the stocked species is not the least abundant": settings.stocking_target != "least",
        "stocking adds a density, not a share": settings.stocking_rule != "proportional",
        "a single extinction counts as a cascade": settings.cascade != "two_or_more",
    }
    found = [words for words, applies in contradictions.items() if applies]
    if not found:
        return "No reading true to the text is known to reproduce this table."
    return f"This reading contradicts the text, so it confirms nothing: {'; '.join(found)}."
