"""Compares Table 1 with simulated experiments of the paper's size."""

from collections.abc import Iterator
from dataclasses import replace

from harvestlab.replication import Comparison, Resampler, Results, Scorecard

from .design import HEADINGS, MANAGED
from .layout import control_percents
from .published import COLUMN_OF, REPLICATES, SIZES, TABLE1
from .settings import Settings


def score(results: Results[Settings], scorecard: Scorecard) -> None:
    scorecard.add_table(table1_cells(results, scorecard.resampler), columns=HEADINGS.values())


def table1_cells(results: Results[Settings], resampler: Resampler) -> Iterator[Comparison]:
    columns = [f"cascade {action} {extent}" for action, extent in MANAGED]
    for species in SIZES:
        numbers = [
            replace(
                TABLE1.number(str(species), COLUMN_OF[scenario]),
                row=f"{species} species",
                column=HEADINGS[scenario],
            )
            for scenario in MANAGED
        ]
        patterns = results.rows("patterns", species=species)
        if patterns.empty:
            yield from (Comparison.left_out(number, "") for number in numbers)
            continue
        counts = resampler.frequencies(patterns[columns], patterns["count"], REPLICATES)
        for number, (action, extent), cascades in zip(numbers, MANAGED, counts.T, strict=True):
            place = {"species": species, "management": action, "extent": extent}
            yield Comparison(
                number,
                100 * cascades / REPLICATES,
                patterns["count"].sum(),
                ours=results.value("table1", "percent", **place),
                note=f"Unmanaged control: {control_percents(results, action)[species]:.2f}%.",
                out_of=100,
            )
