"""Compares Table 1 with simulated experiments of the paper's size."""

from collections.abc import Iterator

from harvestlab.papers.enberg_kaitala.design import HEADINGS, MANAGED
from harvestlab.papers.enberg_kaitala.layout import control_percents
from harvestlab.papers.enberg_kaitala.published import REPLICATES, TABLE1
from harvestlab.papers.enberg_kaitala.settings import Settings
from harvestlab.replication._comparison import Comparison, joint_test, not_compared
from harvestlab.replication._findings import Finding, Published
from harvestlab.replication._resampling import Experiments
from harvestlab.replication._tables import scenario_column
from harvestlab.study.analysis import Results


def score(results: Results[Settings], experiments: Experiments) -> Iterator[Finding]:
    cells = list(table1_cells(results, experiments))
    yield from (cell.finding() for cell in cells)
    for first, scenario in enumerate(MANAGED):
        yield joint_test(cells[first :: len(MANAGED)], HEADINGS[scenario], "column")
    yield joint_test(cells)


def table1_cells(results: Results[Settings], experiments: Experiments) -> Iterator[Comparison]:
    columns = [scenario_column("cascade", *scenario) for scenario in MANAGED]
    for species, printed in TABLE1.items():
        numbers = [
            Published("Table 1", f"{species} species", HEADINGS[scenario], text, REPLICATES)
            for scenario, text in zip(MANAGED, printed.split(), strict=True)
        ]
        patterns = results.rows("patterns", species=species)
        if patterns.empty:
            yield from map(not_compared, numbers)
            continue
        counts = experiments.counts(patterns[columns], patterns["count"], REPLICATES)
        for number, (action, extent), cascades in zip(numbers, MANAGED, counts.T, strict=True):
            place = {"species": species, "management": action, "extent": extent}
            yield Comparison(
                number,
                100 * cascades / REPLICATES,
                patterns["count"].sum(),
                results.value("table1", "percent", **place),
                f"Unmanaged control: {control_percents(results, action)[species]:.2f}%.",
                whole=100,
            )
