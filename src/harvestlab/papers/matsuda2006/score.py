"""Compares the tables and the quoted figures with simulated experiments of the paper's size."""

import math
from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np
import pandas as pd

from harvestlab._arrays import Floats
from harvestlab.papers.matsuda2006 import design, published, quoted
from harvestlab.papers.matsuda2006.layout import table3_column
from harvestlab.papers.matsuda2006.published import REPLICATES
from harvestlab.papers.matsuda2006.settings import Settings
from harvestlab.replication._comparison import Comparison, joint_test, not_compared
from harvestlab.replication._estimates import ratio
from harvestlab.replication._findings import Finding, Published, resting_on
from harvestlab.replication._resampling import Experiments
from harvestlab.study.analysis import Results

TEXT = "Results"
MOST_VALUES = design.MOST_LINKS + 1
REGROUPED = {
    "ratio_if_intentional_only": "Ours is for webs with no intentional loss; see the errata.",
    "ratio_if_any_unintentional": "Ours is for webs with some intentional loss; see the errata.",
}


def score(results: Results[Settings], experiments: Experiments) -> Iterator[Finding]:
    streams = iter(experiments.spawn(len(design.COLUMNS) + len(design.PARTS)))
    solutions = {table: SolutionTable(results, next(streams), table) for table in design.COLUMNS}
    parts = {part: Table3Part(results, next(streams), part) for part in design.PARTS}
    yield from resting_on(_judged(solutions["table1"].cells()), "two_prey")
    yield from resting_on(_judged(solutions["table2"].cells()), "three_levels")
    for part in parts.values():
        yield from _judged(part.cells())
    for cell in [
        *(cell for table in solutions.values() for cell in table.quoted()),
        *_quoted_of_table3(parts),
        *_quoted_links(parts, results.settings),
        *_quoted_means(results, experiments),
    ]:
        yield cell.finding()
    for panel, percent in zip("abcde", published.FIG1_RATIOS, strict=True):
        number = Published("Fig. 1", f"Revenue ratio of web {panel}, %", "", str(percent))
        reason = "The authors' web is unknown. Ours was picked to resemble it, which tests nothing."
        yield not_compared(number, reason).finding()


def _judged(table: Iterable[Comparison]) -> Iterator[Finding]:
    cells = list(table)
    yield from (cell.finding() for cell in cells)
    for column in dict.fromkeys(cell.published.column for cell in cells):
        yield joint_test([c for c in cells if c.published.column == column], column, "column")
    yield joint_test(cells)


def _restated(words: str, text: str) -> Published:
    """A figure of the text that follows from a table."""
    return Published(TEXT, words, "", text, REPLICATES, derived=True)


class SolutionTable:
    """Table 1 or 2, in percent: ours, and each simulated experiment's."""

    def __init__(self, results: Results[Settings], experiments: Experiments, table: str) -> None:
        self.table, self.item = table, f"Table {table[-1]}"
        self.ours, self.simulated = {}, {}
        for column in design.COLUMNS[table]:
            rows = results.rows(table, column=column)
            self.replicates, self.ours[column] = (
                rows["replicates"].iloc[0],
                rows["percent"].to_numpy(),
            )
            counts = np.rint(self.ours[column] * self.replicates / 100)
            # A last kind of web has none of the table's solutions, as when nothing is fished.
            kinds = np.eye(len(counts) + 1, len(counts))
            found = experiments.counts(kinds, [*counts, self.replicates - counts.sum()], REPLICATES)
            self.simulated[column] = 100 * found / REPLICATES

    def cells(self) -> Iterator[Comparison]:
        for column, printed in published.SOLUTIONS[self.table].items():
            names = design.solution_names(self.table)
            for place, (name, text) in enumerate(zip(names, printed.split(), strict=True)):
                number = Published(self.item, name, f"({column})", text, REPLICATES)
                simulated, ours = self.simulated[column][:, place], self.ours[column][place]
                yield Comparison(number, simulated, self.replicates, ours, whole=100)

    def quoted(self) -> Iterator[Comparison]:
        for words, solutions, by_column in published.QUOTED_SOLUTIONS[self.table]:
            covered = np.isin(design.solution_names(self.table), solutions.split())
            for column, text in by_column.items():
                yield Comparison(
                    _restated(f"{words}, {self.item} ({column})", text),
                    self.simulated[column][:, covered].sum(axis=1).clip(0, 100),
                    self.replicates,
                    min(100, self.ours[column][covered].sum()),
                    whole=100,
                )


class Table3Part:
    """`histograms[quantity][experiment, value]` counts the webs of each simulated experiment."""

    def __init__(self, results: Results[Settings], experiments: Experiments, part: str) -> None:
        self.results, self.experiments, self.part = results, experiments, part
        webs = results.rows("patterns", part=part)
        self.replicates = int(webs["count"].sum())
        has = webs[list(design.TABLE3_QUANTITIES)].to_numpy()[:, :, None] == np.arange(MOST_VALUES)
        occurs = has.any(axis=0)
        totals = np.zeros((experiments.count, *occurs.shape))
        totals[:, occurs] = experiments.totals(has[:, occurs], webs["count"], REPLICATES)
        self.histograms = dict(zip(design.TABLE3_QUANTITIES, totals.swapaxes(0, 1), strict=True))

    def means(self, quantity: str) -> Floats:
        return np.asarray(self.histograms[quantity] @ np.arange(MOST_VALUES) / REPLICATES)

    def cells(self) -> Iterator[Comparison]:
        part, rows = self.part, [*design.TABLE3_ROWS, "Average"]
        for printed, (quantity, heading) in zip(
            published.TABLE3[part], design.TABLE3_QUANTITIES.items(), strict=True
        ):
            ours = table3_column(self.results, part, quantity)
            simulated = [*self._counts(quantity, ours[:-1]).T, self.means(quantity)]
            for row, text, found, value in zip(rows, printed.split(), simulated, ours, strict=True):
                corrected, why = published.CORRECTIONS.get((part, quantity, row), (None, ""))
                is_mean = row == "Average"
                number = Published(
                    f"Table 3{part}", row, heading, text, REPLICATES, corrected, why, is_mean
                )
                unusable = published.UNUSABLE.get((part, quantity), {})
                if reason := unusable.get(row, unusable.get("all")):
                    yield not_compared(number, reason)
                else:
                    whole = None if is_mean else REPLICATES
                    yield Comparison(number, found, self.replicates, value, whole=whole)

    def _counts(self, quantity: str, per_thousand: list[float]) -> Floats:
        row_of_value = design.table3_row(self.part, quantity, np.arange(MOST_VALUES))
        counts = self.histograms[quantity] @ (row_of_value[:, None] == np.arange(len(per_thousand)))
        seen = np.rint(np.array(per_thousand) * self.replicates / 1000)
        return self.experiments.with_surprises(counts, seen, self.replicates, REPLICATES)


def _quoted_of_table3(parts: dict[str, Table3Part]) -> Iterator[Comparison]:
    first = parts["A"]
    for quantity, text in published.QUOTED_MEANS.items():
        number = _restated(f"{design.TABLE3_QUANTITIES[quantity]}, mean, part A", text)
        ours = table3_column(first.results, "A", quantity)[-1]
        yield Comparison(number, first.means(quantity), first.replicates, ours)
    for quantity, covered, least, greatest in published.QUOTED_RANGES:
        counts = np.sum([parts[part].histograms[quantity] for part in covered], axis=0)
        met = np.where(counts > 0, np.arange(MOST_VALUES), np.nan)
        for end, text, extreme in (("least", least, np.nanmin), ("most", greatest, np.nanmax)):
            words = f"{design.TABLE3_QUANTITIES[quantity]}, {end} in part {', '.join(covered)}"
            # Table 3's last row of links is open, so it does not give their greatest number.
            derived = (quantity, end) != ("extant_links", "most")
            number = Published(TEXT, words, "", text, REPLICATES, derived=derived)
            yield Comparison(number, extreme(met, axis=1), first.replicates)
            if covered == "A" and end == "most":
                words = f"{design.TABLE3_QUANTITIES[quantity]}, most in part B"
                reason = "The paper's own Table 3B goes beyond this; see the errata."
                yield not_compared(_restated(words, text), reason)


def _quoted_links(parts: dict[str, Table3Part], settings: Settings) -> Iterator[Comparison]:
    number = _restated("Links expected before any web is discarded", published.EXPECTED_LINKS)
    expected = np.full(parts["A"].experiments.count, settings.link_probability * design.MOST_LINKS)
    yield Comparison(number, expected, math.inf)
    for part, text in published.WEBS_WITH_FIVE_LINKS.items():
        number = _restated(f"Webs that start with five links, part {part}", text)
        if reason := published.UNUSABLE[part, "initial_links"].get("all"):
            yield not_compared(number, f"It restates Table 3{part}'s initial links. {reason}")
        else:
            counts = parts[part].histograms["initial_links"][:, 5]
            yield Comparison(number, counts, parts[part].replicates, whole=REPLICATES)


def _quoted_means(results: Results[Settings], experiments: Experiments) -> Iterator[Comparison]:
    for part, tally in product(design.PARTS, ("outcomes", "ratios")):
        webs, settings = results.rows(tally, part=part), results.settings
        means = quoted.of_ratios(webs) if tally == "ratios" else quoted.of_outcomes(webs, settings)
        is_regrouped = (part, tally, settings.ratio_groups) == ("B", "ratios", "regrouped")
        if is_regrouped:
            means |= quoted.regrouped_ratios(webs)
        names = [name for name, (_, by) in published.QUOTED.items() if name in means and part in by]
        if not names:
            continue
        sums = pd.concat([term for name in names for term in means[name].terms], axis=1)
        totals = experiments.totals(sums.astype(float), webs["count"], REPLICATES)
        for name, total, among in zip(names, totals.T[::2], totals.T[1::2], strict=True):
            words, by_part = published.QUOTED[name]
            scale = REPLICATES / 100 if name in published.QUOTED_PER_THOUSAND else 1
            derived = name in published.RESTATED
            yield Comparison(
                Published(
                    TEXT, f"{words}, part {part}", "", by_part[part], REPLICATES, derived=derived
                ),
                scale * total / np.where(among > 0, among, np.nan),
                webs["count"].sum(),
                scale * ratio(webs["count"], *means[name].terms).value,
                REGROUPED.get(name, "") if is_regrouped else "",
                whole=100 * scale if name.startswith("percent") else None,
            )
