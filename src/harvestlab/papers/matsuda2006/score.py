"""Compares the tables and the quoted figures with simulated experiments of the paper's size."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.comparison import Comparison, joint_test
from harvestlab.audit.findings import Finding, Published
from harvestlab.audit.resampling import simulated_counts, simulated_totals
from harvestlab.papers.matsuda2006 import design, published, quoted
from harvestlab.papers.matsuda2006.layout import table3_column
from harvestlab.papers.matsuda2006.published import REPLICATES
from harvestlab.papers.matsuda2006.settings import Settings

TEXT = "Results"


def score(results: Results[Settings], rng: np.random.Generator) -> Iterator[Finding]:
    # A stream each, so that a setting cannot move a table that it has no part in.
    streams = iter(rng.spawn(len(design.COLUMNS) + len(design.PARTS)))
    tables = [
        *(list(solution_cells(results, next(streams), table)) for table in design.COLUMNS),
        *(list(table3_cells(results, next(streams), part)) for part in design.PARTS),
    ]
    for cells in tables:
        yield from (cell.finding() for cell in cells)
        # An average follows from its column, so a joint test would count its evidence twice.
        counts = [cell for cell in cells if cell.published.row != "Average"]
        for column in dict.fromkeys(cell.published.column for cell in counts):
            yield joint_test([c for c in counts if c.published.column == column], column, "column")
        yield joint_test(counts)
    for cell in [
        *_quoted_solutions(results, rng),
        *_quoted_of_table3(results, rng),
        *_quoted_means(results, rng),
    ]:
        yield cell.finding()
    for panel, ratio in zip("abcde", published.FIG1_RATIOS, strict=True):
        note = "The authors' web is unknown. Ours was picked for its ratio, which tests nothing."
        yield Finding(
            "number", "Fig. 1", f"Revenue ratio of web {panel}, %", "untestable", note, str(ratio)
        )


def _simulated_percents(
    rng: np.random.Generator, column: pd.DataFrame, happened: pd.DataFrame
) -> pd.DataFrame:
    counts = np.rint(column["percent"] * column["replicates"] / 100)
    found = simulated_counts(rng, happened[counts > 0], counts[counts > 0], REPLICATES)
    return pd.DataFrame(100 * found / REPLICATES, columns=happened.columns)


def solution_cells(
    results: Results[Settings], rng: np.random.Generator, table: str
) -> Iterator[Comparison]:
    for column, printed in published.SOLUTIONS[table].items():
        ours = results.rows(table, column=column)
        simulated = _simulated_percents(rng, ours, pd.get_dummies(ours["solution"]))
        for name, percent, text in zip(
            ours["solution"], ours["percent"], printed.split(), strict=True
        ):
            number = Published(f"Table {table[-1]}", name, f"({column})", text, REPLICATES)
            yield Comparison(number, simulated[name].to_numpy(), percent)


def table3_cells(
    results: Results[Settings], rng: np.random.Generator, part: str
) -> Iterator[Comparison]:
    webs = results.rows("patterns", part=part)
    values = webs[list(design.TABLE3_QUANTITIES)].to_numpy(dtype=np.int64)
    in_row = [
        design.table3_row(part, quantity, values[:, index]) == row
        for index, quantity in enumerate(design.TABLE3_QUANTITIES)
        for row in range(len(design.TABLE3_ROWS))
    ]
    counts = simulated_counts(rng, np.column_stack(in_row), webs["count"], REPLICATES)
    counts = counts.reshape(len(counts), values.shape[1], -1)
    for index, (quantity, heading) in enumerate(design.TABLE3_QUANTITIES.items()):
        simulated = [*counts[:, index].T, _simulated_mean(results, rng, part, quantity)]
        printed, ours = (
            published.TABLE3[part][index].split(),
            table3_column(results, part, quantity),
        )
        for place, row in enumerate([*design.TABLE3_ROWS, "Average"]):
            correction = published.CORRECTIONS.get((part, quantity, row), (None, ""))
            number = Published(
                f"Table 3{part}", row, heading, printed[place], REPLICATES, *correction
            )
            yield Comparison(number, simulated[place], ours[place])


def _seen(results: Results[Settings], part: str, quantity: str) -> pd.DataFrame:
    return results.rows("table3", part=part, quantity=quantity).query("count > 0")


def _simulated_mean(
    results: Results[Settings], rng: np.random.Generator, part: str, quantity: str
) -> np.ndarray:
    seen = _seen(results, part, quantity)
    return simulated_totals(rng, seen["value"], seen["count"], REPLICATES) / REPLICATES


def _quoted_solutions(results: Results[Settings], rng: np.random.Generator) -> Iterator[Comparison]:
    for table, figures in published.QUOTED_SOLUTIONS.items():
        for words, solutions, by_column in figures:
            for column, text in by_column.items():
                ours = results.rows(table, column=column)
                covered = ours[["solution"]].isin(solutions.split())
                simulated = _simulated_percents(rng, ours, covered)["solution"].to_numpy()
                number = Published(
                    TEXT, f"{words}, Table {table[-1]} ({column})", "", text, REPLICATES
                )
                yield Comparison(number, simulated, ours["percent"][covered["solution"]].sum())


def _quoted_of_table3(results: Results[Settings], rng: np.random.Generator) -> Iterator[Comparison]:
    for quantity, text in published.QUOTED_MEANS.items():
        words = f"{design.TABLE3_QUANTITIES[quantity]}, mean, part A"
        simulated = _simulated_mean(results, rng, "A", quantity)
        ours = table3_column(results, "A", quantity)[-1]
        yield Comparison(Published(TEXT, words, "", text, REPLICATES), simulated, ours)
    for quantity, parts, least, greatest in published.QUOTED_RANGES:
        met = []
        for seen in (_seen(results, part, quantity) for part in parts):
            counts = simulated_totals(rng, np.eye(len(seen)), seen["count"], REPLICATES)
            met.append(np.where(counts > 0, seen["value"], np.nan))
        for end, text, extreme in (("least", least, np.nanmin), ("most", greatest, np.nanmax)):
            words = f"{design.TABLE3_QUANTITIES[quantity]}, {end} in part {', '.join(parts)}"
            number = Published(TEXT, words, "", text, REPLICATES)
            yield Comparison(number, extreme(np.hstack(met), axis=1))


def _quoted_means(results: Results[Settings], rng: np.random.Generator) -> Iterator[Comparison]:
    for part, tally in product(design.PARTS, ("outcomes", "ratios")):
        webs, settings = results.rows(tally, part=part), results.settings
        means = quoted.of_ratios(webs) if tally == "ratios" else quoted.of_outcomes(webs, settings)
        names = [name for name, (_, by) in published.QUOTED.items() if name in means and part in by]
        if not names:
            continue
        sums = [
            term
            for name in names
            for term in (means[name].value * means[name].among, means[name].among)
        ]
        totals = simulated_totals(rng, np.column_stack(sums), webs["count"], REPLICATES)
        for name, total, among in zip(names, totals.T[::2], totals.T[1::2], strict=True):
            words, by_part = published.QUOTED[name]
            scale = REPLICATES / 100 if name in published.QUOTED_PER_THOUSAND else 1
            yield Comparison(
                Published(TEXT, f"{words}, part {part}", "", by_part[part], REPLICATES),
                scale * total / np.where(among > 0, among, np.nan),
                scale * results.value("quoted", "mean", part=part, quantity=name),
            )
