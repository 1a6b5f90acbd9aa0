"""Compares Tables 1 and 2 with simulated experiments of the paper's size."""

import math
from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np

from harvestlab._arrays import Floats
from harvestlab.papers.enberg2006 import published, regressions
from harvestlab.papers.enberg2006.design import (
    COMMUNITIES,
    MANAGEMENT_SIMULATIONS,
    NOISE_SIMULATIONS,
    RESPONSES,
    TABLE1_REPLICATES,
    TREATMENTS,
)
from harvestlab.papers.enberg2006.layout import PART_OF, SOURCES, TABLE1_COLUMNS
from harvestlab.papers.enberg2006.logistic import fit_batch
from harvestlab.papers.enberg2006.settings import Settings
from harvestlab.replication._comparison import Comparison, joint_test
from harvestlab.replication._findings import Finding, Published, Role, resting_on
from harvestlab.replication._resampling import Experiments
from harvestlab.replication._tables import scenario_column
from harvestlab.study.analysis import Results

TABLE2_COLUMNS = {"slope": "Slope", "slope_se": "SE of slope", "g2": "G²", "p": "P"}
ROLES: dict[str, Role] = {
    "df": "degrees of freedom",
    "residual_df": "degrees of freedom",
    "slope": "slope",
    "slope_se": "standard error",
    "p": "p-value",
}
# The other cells follow from these: G² is close to the squared ratio of a slope to its error.
INDEPENDENT = {"Deviance", "Slope", "SE of slope"}
ALSO_INDEPENDENT = {("Harvest rate", "Residual deviance"), ("between treatments", "G²")}
SKEWED = ("deviance", "residual_deviance", "slope_se", "g2")
# How the paper prints a regression without a single event.
NO_EVENTS = {"slope": 0.0, "slope_se": 0.0}


def score(results: Results[Settings], experiments: Experiments) -> Iterator[Finding]:
    first, second = experiments.spawn(2)
    yield from resting_on(_judged(table1_cells(results, first)), *NOISE_SIMULATIONS)
    yield from resting_on(_judged(table2_cells(results, second)), *MANAGEMENT_SIMULATIONS)
    words = f"Harvest ratio at a fishing mortality of {published.COD_MORTALITY}"
    number = Published("Methods", words, "", published.COD_HARVEST_RATIO, derived=True)
    ratio = 1 - math.exp(-published.COD_MORTALITY)
    yield Comparison(number, np.full(experiments.count, ratio), math.inf).finding()


def _judged(tables: Iterable[list[Comparison]]) -> Iterator[Finding]:
    for cells in tables:
        yield from (cell.finding() for cell in cells)
        for column in ("Slope", "SE of slope"):
            if chosen := [cell for cell in cells if cell.published.column == column]:
                yield joint_test(chosen, column, "column")
        yield joint_test(cells)


def _row(
    place: tuple[str, str],
    headings: dict[str, str],
    printed: str,
    ours: dict[str, Floats],
    size: int,
    replicates: float,
) -> Iterator[Comparison]:
    for (name, heading), text in zip(headings.items(), printed.split(), strict=True):
        if text != "-":
            corrected, reason = published.CORRECTIONS.get(text, (None, ""))
            derived = heading not in INDEPENDENT and (place[1], heading) not in ALSO_INDEPENDENT
            role = ROLES.get(name, "")
            number = Published(*place, heading, text, size, corrected, reason, derived, role)
            # The design fixes the degrees of freedom, so our sampling error has no part in them.
            basis = math.inf if role == "degrees of freedom" else replicates
            yield Comparison(number, ours[name], basis, skewed=name in SKEWED)


def table1_cells(
    results: Results[Settings], experiments: Experiments
) -> Iterator[list[Comparison]]:
    settings, size = results.settings, TABLE1_REPLICATES
    levels = list(product(settings.noise_levels, settings.harvest_levels))
    for part, (community, loss, first) in regressions.TABLE1_PARTS.items():
        patterns = results.rows("noise_patterns", community=community)
        columns = [scenario_column(loss, *level) for level in levels]
        totals = experiments.counts(patterns[columns], patterns["count"], size)
        events = totals.reshape(len(totals), len(settings.noise_levels), -1)[:, first:, first:]
        table = regressions.analysis_of_deviance(fit_batch, events, size)
        yield [
            cell
            for source, printed in published.TABLE1[part].items()
            for cell in _row(
                (f"Table 1{part}", SOURCES[source]),
                TABLE1_COLUMNS,
                printed,
                table[source],
                size,
                patterns["count"].sum(),
            )
        ]


def _simulated_events(
    results: Results[Settings], experiments: Experiments, response: str
) -> Floats:
    """Events as (experiments, treatments, sizes)."""
    by_treatment: dict[tuple[str, str, str], list[Floats]] = {key: [] for key in TREATMENTS}
    for community, species in product(COMMUNITIES, results.settings.species):
        sharing = [treatment for treatment in TREATMENTS if treatment[1] == community]
        columns = [
            scenario_column(f"{response}_lost", action, target) for action, _, target in sharing
        ]
        patterns = results.rows("management_patterns", community=community, species=species)
        patterns = patterns.groupby(columns, as_index=False)[["count"]].sum()
        size = results.settings.paper_replicates
        totals = experiments.counts(patterns[columns], patterns["count"], size)
        for treatment, events in zip(sharing, totals.T, strict=True):
            by_treatment[treatment].append(events)
    return np.array(list(by_treatment.values())).transpose(2, 0, 1)


def table2_cells(
    results: Results[Settings], experiments: Experiments
) -> Iterator[list[Comparison]]:
    size, test = results.settings.paper_replicates, results.settings.between_test
    sizes = np.array(results.settings.species, dtype=float)
    replicates = results.rows("extinctions")["replicates"].iloc[0]
    for response in RESPONSES:
        item, events = (
            f"Table 2{PART_OF[response]}",
            _simulated_events(results, experiments, response),
        )
        lines = [
            regressions.size_regression(fit_batch, sizes, e, size) for e in events.swapaxes(0, 1)
        ]
        cells: list[Comparison] = []
        for treatment, line, printed in zip(
            TREATMENTS, lines, published.TABLE2[response], strict=True
        ):
            ours = line.statistics | {
                name: np.where(line.problem == "no events", value, line.statistics[name])
                for name, value in NO_EVENTS.items()
            }
            cells += _row(
                (item, ", ".join(treatment)), TABLE2_COLUMNS, printed, ours, size, replicates
            )
        between = regressions.between_treatments(fit_batch, test, sizes, events, size, lines)
        headings = {"df": "d.f.", "g2": "G²", "p": "P"}
        printed = published.BETWEEN_TREATMENTS[response]
        yield [
            *cells,
            *_row((item, "between treatments"), headings, printed, between, size, replicates),
        ]
