"""Compares the tables and the quoted numbers with simulated experiments of the paper's size."""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd

from harvestlab.replication import (
    Comparison,
    Estimate,
    PublishedNumber,
    Resampler,
    Results,
    Scorecard,
)

from . import design, published, quoted
from .layout import table3_column
from .published import REPLICATES
from .settings import Settings

TEXT = "Results"
MOST_VALUES = design.MOST_LINKS + 1
REGROUPED = {
    "ratio_if_intentional_only": "Ours is for webs with no intentional loss; see the errata.",
    "ratio_if_any_unintentional": "Ours is for webs with some intentional loss; see the errata.",
}


def score(results: Results[Settings], scorecard: Scorecard) -> None:
    streams = iter(scorecard.resampler.split(len(design.COLUMNS) + len(design.PARTS)))
    solutions = {table: SolutionTable(results, next(streams), table) for table in design.COLUMNS}
    parts = {part: Table3Part(results, next(streams), part) for part in design.PARTS}
    for table, simulation in (("table1", "two_prey"), ("table2", "three_levels")):
        with scorecard.resting_on(simulation):
            columns = published.SOLUTIONS[table].columns
            scorecard.add_table(solutions[table].cells(), columns=columns)
    for part in parts.values():
        scorecard.add_table(part.cells(), columns=design.TABLE3_QUANTITIES.values())
    for cell in [
        *(cell for table in solutions.values() for cell in table.quoted()),
        *_quoted_of_table3(parts),
        *_quoted_links(parts, results.settings),
        *_quoted_means(results, scorecard.resampler),
    ]:
        scorecard.add_number(cell)
    reason = "The authors' web is unknown. Ours was picked to resemble it, which tests nothing."
    for panel in "abcde":
        scorecard.add_number(Comparison.left_out(published.fig1_ratio(panel), reason))


def _restated(words: str, text: str) -> PublishedNumber:
    """A number in the text that follows from a table."""
    return PublishedNumber(TEXT, words, "", text, REPLICATES, derived=True)


class SolutionTable:
    """Table 1 or 2, in percent: ours, and each simulated experiment's."""

    def __init__(self, results: Results[Settings], resampler: Resampler, table: str) -> None:
        self.table, self.item = table, f"Table {table[-1]}"
        self.ours, self.simulated = {}, {}
        for column in design.COLUMNS[table]:
            rows = results.rows(table, column=column)
            self.replicates = rows["replicates"].iloc[0]
            self.ours[column] = rows["percent"].to_numpy()
            counts = np.rint(self.ours[column] * self.replicates / 100)
            # A last kind of web has none of the table's solutions, as when nothing is fished.
            kinds = np.eye(len(counts) + 1, len(counts))
            found = resampler.frequencies(
                kinds, [*counts, self.replicates - counts.sum()], REPLICATES
            )
            self.simulated[column] = 100 * found / REPLICATES

    def cells(self) -> Iterator[Comparison]:
        page = published.SOLUTIONS[self.table]
        for column, (place, name) in product(self.ours, enumerate(page.rows)):
            number = page.number(name, f"({column})")
            simulated, ours = self.simulated[column][:, place], self.ours[column][place]
            yield Comparison(number, simulated, self.replicates, ours=ours, out_of=100)

    def quoted(self) -> Iterator[Comparison]:
        page = published.QUOTED_SOLUTIONS[self.table]
        for words, column in product(page.rows, self.ours):
            if text := page[words, f"({column})"]:
                solutions = published.SOLUTIONS_COVERED[words].split()
                covered = np.isin(design.solution_names(self.table), solutions)
                yield Comparison(
                    _restated(f"{words}, {self.item} ({column})", text),
                    self.simulated[column][:, covered].sum(axis=1).clip(0, 100),
                    self.replicates,
                    ours=min(100, self.ours[column][covered].sum()),
                    out_of=100,
                )


class Table3Part:
    """`histograms[quantity][experiment, value]` counts the webs of each simulated experiment."""

    def __init__(self, results: Results[Settings], resampler: Resampler, part: str) -> None:
        self.results, self.resampler, self.part = results, resampler, part
        webs = results.rows("patterns", part=part)
        self.replicates = int(webs["count"].sum())
        has = webs[list(design.TABLE3_QUANTITIES)].to_numpy()[:, :, None] == np.arange(MOST_VALUES)
        occurs = has.any(axis=0)
        totals = np.zeros((resampler.count, *occurs.shape))
        totals[:, occurs] = resampler.totals(has[:, occurs], webs["count"], REPLICATES)
        self.histograms = dict(zip(design.TABLE3_QUANTITIES, totals.swapaxes(0, 1), strict=True))

    def means(self, quantity: str) -> np.ndarray:
        return np.asarray(self.histograms[quantity] @ np.arange(MOST_VALUES) / REPLICATES)

    def cells(self) -> Iterator[Comparison]:
        part, rows = self.part, [*design.TABLE3_ROWS, "Average"]
        for quantity in design.TABLE3_QUANTITIES:
            ours = table3_column(self.results, part, quantity)
            simulated = [*self._counts(quantity, ours[:-1]).T, self.means(quantity)]
            for row, found, value in zip(rows, simulated, ours, strict=True):
                number = published.table3_number(part, quantity, row)
                unusable = published.UNUSABLE.get((part, quantity), {})
                if reason := unusable.get(row, unusable.get("all")):
                    yield Comparison.left_out(number, reason)
                else:
                    out_of = None if row == "Average" else REPLICATES
                    yield Comparison(number, found, self.replicates, ours=value, out_of=out_of)

    def _counts(self, quantity: str, per_thousand: list[float]) -> np.ndarray:
        row_of_value = design.table3_row(self.part, quantity, np.arange(MOST_VALUES))
        counts = self.histograms[quantity] @ (row_of_value[:, None] == np.arange(len(per_thousand)))
        seen = np.rint(np.array(per_thousand) * self.replicates / 1000)
        return self.resampler.allow_unseen(counts, seen, self.replicates, REPLICATES)


def _quoted_of_table3(parts: dict[str, Table3Part]) -> Iterator[Comparison]:
    first = parts["A"]
    for quantity in ("initial_links", "initial_levels"):
        words = f"{design.TABLE3_QUANTITIES[quantity]}, mean"
        number = _restated(f"{words}, part A", published.QUOTED_BY_PART[words, "A"])
        ours = table3_column(first.results, "A", quantity)[-1]
        yield Comparison(number, first.means(quantity), first.replicates, ours=ours)
    for quantity, covered in published.PARTS_IN_RANGE.items():
        counts = np.sum([parts[part].histograms[quantity] for part in covered], axis=0)
        met = np.where(counts > 0, np.arange(MOST_VALUES), np.nan)
        for end, extreme in (("least", np.nanmin), ("most", np.nanmax)):
            text = published.QUOTED_RANGES[design.TABLE3_QUANTITIES[quantity], end]
            words = f"{design.TABLE3_QUANTITIES[quantity]}, {end} in part {', '.join(covered)}"
            # Table 3's last row of links is open, so it does not give their greatest number.
            derived = (quantity, end) != ("extant_links", "most")
            number = PublishedNumber(TEXT, words, "", text, REPLICATES, derived=derived)
            yield Comparison(number, extreme(met, axis=1), first.replicates)
            if covered == "A" and end == "most":
                words = f"{design.TABLE3_QUANTITIES[quantity]}, most in part B"
                reason = "The paper's own Table 3B goes beyond this; see the errata."
                yield Comparison.left_out(_restated(words, text), reason)


def _quoted_links(parts: dict[str, Table3Part], settings: Settings) -> Iterator[Comparison]:
    words = "Links expected before any web is discarded"
    number = _restated(words, published.QUOTED_OTHERS[words, "Value"])
    yield Comparison.exact(number, settings.link_probability * design.MOST_LINKS)
    words = "Webs that start with five links"
    for part in "AB":
        number = _restated(f"{words}, part {part}", published.QUOTED_BY_PART[words, part])
        if reason := published.UNUSABLE[part, "initial_links"].get("all"):
            yield Comparison.left_out(
                number, f"It restates Table 3{part}'s initial links. {reason}"
            )
        else:
            counts = parts[part].histograms["initial_links"][:, 5]
            yield Comparison(number, counts, parts[part].replicates, out_of=REPLICATES)


def _quoted_means(results: Results[Settings], resampler: Resampler) -> Iterator[Comparison]:
    for part, tally in product(design.PARTS, ("outcomes", "ratios")):
        webs, settings = results.rows(tally, part=part), results.settings
        means = quoted.of_ratios(webs) if tally == "ratios" else quoted.of_outcomes(webs, settings)
        is_regrouped = (part, tally, settings.ratio_groups) == ("B", "ratios", "regrouped")
        if is_regrouped:
            means |= quoted.regrouped_ratios(webs)
        texts = {
            name: published.QUOTED_BY_PART[row, part] for name, row in published.QUOTED.items()
        }
        names = [name for name, text in texts.items() if name in means and text]
        if not names:
            continue
        sums = pd.concat([term for name in names for term in means[name].terms], axis=1)
        totals = resampler.totals(sums.astype(float), webs["count"], REPLICATES)
        for name, total, among in zip(names, totals.T[::2], totals.T[1::2], strict=True):
            words = published.QUOTED[name]
            scale = REPLICATES / 100 if name in published.QUOTED_PER_THOUSAND else 1
            derived = name in published.RESTATED
            yield Comparison(
                PublishedNumber(
                    TEXT, f"{words}, part {part}", "", texts[name], REPLICATES, derived=derived
                ),
                scale * total / np.where(among > 0, among, np.nan),
                webs["count"].sum(),
                ours=scale * Estimate.ratio(webs["count"], *means[name].terms).value,
                note=REGROUPED.get(name, "") if is_regrouped else "",
                out_of=100 * scale if name.startswith("percent") else None,
            )
