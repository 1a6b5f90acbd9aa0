"""Compares Tables 1 and 2 with simulated experiments of the paper's size."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from harvestlab.replication import Comparison, PublishedNumber, Resampler, Results, Scorecard

from . import published, regressions
from .design import (
    BETWEEN_TREATMENTS,
    COMMUNITIES,
    MANAGEMENT_SIMULATIONS,
    NOISE_SIMULATIONS,
    RESPONSES,
    SOURCES,
    TABLE1_COLUMNS,
    TABLE1_REPLICATES,
    TREATMENTS,
)
from .logistic import fit_batch
from .settings import Settings

# Each of our statistics, with its heading on the page and its name in the scorecard.
TABLE2_COLUMNS = {
    "slope": ("b", "Slope"),
    "slope_se": ("a", "SE of slope"),
    "g2": ("G²", "G²"),
    "p": ("P", "P"),
}
ROLES: dict[str, Any] = {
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


def score(results: Results[Settings], scorecard: Scorecard) -> None:
    for_table1, for_table2 = scorecard.resampler.split(2)
    with scorecard.resting_on(*NOISE_SIMULATIONS):
        for cells in table1_cells(results, for_table1):
            scorecard.add_table(cells)
    with scorecard.resting_on(*MANAGEMENT_SIMULATIONS):
        for cells in table2_cells(results, for_table2):
            scorecard.add_table(cells, columns=["Slope", "SE of slope"])
    mortality = published.TEXT.number("Fishing mortality of North Sea cod").value
    number = replace(
        published.TEXT.number("Harvest ratio at that mortality"),
        row=f"Harvest ratio at a fishing mortality of {mortality}",
        derived=True,
    )
    scorecard.add_number(Comparison.exact(number, 1 - math.exp(-mortality)))


def _compared(
    number: PublishedNumber, statistic: str, simulated: np.ndarray, replicates: float
) -> Comparison:
    is_independent = number.column in INDEPENDENT or (number.row, number.column) in ALSO_INDEPENDENT
    number = replace(number, derived=not is_independent, role=ROLES.get(statistic, ""))
    # The design fixes the degrees of freedom, so our sampling error has no part in them.
    basis = math.inf if number.role == "degrees of freedom" else replicates
    return Comparison(number, simulated, basis, skewed=statistic in SKEWED)


def table1_cells(results: Results[Settings], resampler: Resampler) -> Iterator[list[Comparison]]:
    settings, size = results.settings, TABLE1_REPLICATES
    levels = list(product(settings.noise_levels, settings.harvest_levels))
    for part, (community, loss, first) in regressions.TABLE1_PARTS.items():
        patterns = results.rows("noise_patterns", community=community)
        columns = [f"{loss} {noise} {harvest}" for noise, harvest in levels]
        totals = resampler.frequencies(patterns[columns], patterns["count"], size)
        events = totals.reshape(len(totals), len(settings.noise_levels), -1)[:, first:, first:]
        table = regressions.analysis_of_deviance(fit_batch, events, size)
        page, replicates = published.TABLE1[part], patterns["count"].sum()
        yield [
            _compared(
                replace(page.number(row, column), paper_replicates=size),
                statistic,
                table[source][statistic],
                replicates,
            )
            for source, row in SOURCES.items()
            for statistic, column in TABLE1_COLUMNS.items()
            if page[row, column]
        ]


def _simulated_events(
    results: Results[Settings], resampler: Resampler, response: str
) -> np.ndarray:
    """Events as (experiments, treatments, sizes)."""
    by_treatment: dict[tuple[str, str, str], list[np.ndarray]] = {key: [] for key in TREATMENTS}
    for community, species in product(COMMUNITIES, results.settings.species):
        sharing = [treatment for treatment in TREATMENTS if treatment[1] == community]
        columns = [f"{response}_lost {action} {target}" for action, _, target in sharing]
        patterns = results.rows("management_patterns", community=community, species=species)
        patterns = patterns.groupby(columns, as_index=False)[["count"]].sum()
        size = results.settings.paper_replicates
        totals = resampler.frequencies(patterns[columns], patterns["count"], size)
        for treatment, events in zip(sharing, totals.T, strict=True):
            by_treatment[treatment].append(events)
    return np.array(list(by_treatment.values())).transpose(2, 0, 1)


def table2_cells(results: Results[Settings], resampler: Resampler) -> Iterator[list[Comparison]]:
    size, test = results.settings.paper_replicates, results.settings.between_test
    sizes = np.array(results.settings.species, dtype=float)
    replicates = results.rows("extinctions")["replicates"].iloc[0]
    for response in RESPONSES:
        page, events = published.TABLE2[response], _simulated_events(results, resampler, response)
        lines = [
            regressions.size_regression(fit_batch, sizes, e, size) for e in events.swapaxes(0, 1)
        ]
        cells = []
        for treatment, line in zip(TREATMENTS, lines, strict=True):
            ours = line.statistics | {
                name: np.where(line.problem == "no events", value, line.statistics[name])
                for name, value in NO_EVENTS.items()
            }
            for statistic, (heading, column) in TABLE2_COLUMNS.items():
                place = published.ROW_OF[treatment], heading
                corrected, why = published.CORRECTIONS.get((page.title, *place), (None, ""))
                number = PublishedNumber(
                    page.title,
                    ", ".join(treatment),
                    column,
                    page[place],
                    size,
                    corrected=corrected,
                    note=why,
                )
                cells.append(_compared(number, statistic, ours[statistic], replicates))
        between = regressions.between_treatments(fit_batch, test, sizes, events, size, lines)
        for statistic, column, text in (
            ("df", "d.f.", published.TEXT["d.f. of the effects between all treatments", "Value"]),
            ("g2", "G²", page[BETWEEN_TREATMENTS, "G²"]),
            ("p", "P", page[BETWEEN_TREATMENTS, "P"]),
        ):
            number = PublishedNumber(page.title, "between treatments", column, text, size)
            cells.append(_compared(number, statistic, between[statistic], replicates))
        yield cells
