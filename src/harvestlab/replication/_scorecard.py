"""Collects a paper's findings under one reading."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import product

import pandas as pd

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab.replication._comparison import NO_SUCH_NUMBER, Comparison
from harvestlab.replication._findings import Finding, Verdict
from harvestlab.replication._joint_test import joint_test
from harvestlab.replication._judging import Check
from harvestlab.replication._matching import MatchedRuns, compare_means, count_replicates, labelled
from harvestlab.replication._published import PublishedNumber, PublishedTable
from harvestlab.replication._resampling import Resampler


class Scorecard:
    """Takes what score.py, claims.py and errata.py find. Each call adds rows to scorecard.csv.

    Attributes
    ----------
    resampler
        For comparisons of your own. See `Comparison`.

    Examples
    --------
    >>> runs = pd.DataFrame({"replicate": range(2000), "collapsed": [True, False] * 1000})
    >>> number = PublishedNumber("Results", "Collapses, %", "", "20", paper_replicates=200)
    >>> Scorecard().compare_number(number, runs, "collapsed", out_of=100)
    'differs'
    """

    def __init__(
        self,
        resampler: Resampler | None = None,
        *,
        _conclusions: Collection[str] = (),
        _at_defaults: bool = True,
    ) -> None:
        self.resampler = resampler or Resampler()
        self._conclusions, self._at_defaults = _conclusions, _at_defaults
        self._findings: list[Finding] = []
        self._simulations = ""

    def compare_table(
        self,
        table: PublishedTable,
        runs: pd.DataFrame,
        *,
        rows: str | Sequence[str],
        columns: str | Sequence[str] = (),
        outcome: str | Mapping[str, str],
        out_of: float | None = None,
        skip: Mapping[str, str] | None = None,
    ) -> tuple[Verdict, float]:
        """Compares a table of frequencies or means, cell by cell and as a whole.

        Parameters
        ----------
        table
            The paper's table.
        runs
            One row for each replicate of each scenario, with the column `replicate`.
        rows, columns
            The columns of `runs` whose values label the table's rows and head its columns. A
            label such as "h = 0.20" matches 0.2.
        outcome
            The column of `runs` whose mean is printed. If the table's columns are different
            outcomes, give the outcome under each heading, and no `columns`. Runs where it is NaN
            are left out of the mean.
        out_of
            For yes-or-no outcomes: 100 for percentages, 1 for proportions, or the paper's
            replicates for counts.
        skip
            Labels of rows or headings of columns that are not to be compared, each with why.

        Returns
        -------
        tuple
            The whole table's verdict, and its p-value.
        """
        skip, known = skip or {}, [*table.rows, *table.columns]
        if unknown := [name for name in skip if name not in known]:
            problem = unknown_name("label", unknown[0], known)
            raise InputError(f"{table.title}: skip has an {problem}")
        cells, comparisons = [], {}
        places = product(
            zip(table.rows, table._labels, strict=True),
            zip(table.columns, table._headings, strict=True),
        )
        for (row, labels), (column, headings) in places:
            if not table[row, column]:
                continue
            number = table.number(row, column)
            reason = skip.get(row, skip.get(column, NO_SUCH_NUMBER))
            comparisons[number] = Comparison.left_out(number, reason)
            if row in skip or column in skip:
                continue
            wanted = _paired(table, "rows", rows, labels)
            if isinstance(outcome, str) and (columns or len(table.columns) > 1):
                wanted |= _paired(table, "columns", columns, headings)
            found = labelled(runs, wanted)
            if len(found):
                cells.append(MatchedRuns(number, found, _outcome_under(table, column, outcome)))
            elif self._at_defaults:
                raise InputError(_no_match(number, runs, wanted))
        if cells:
            replicates = count_replicates(runs, table.title, table.paper_replicates)
            compared = compare_means(cells, replicates, out_of, *self.resampler.split(1))
            comparisons |= {comparison.published: comparison for comparison in compared}
        is_grid = len(table.rows) > 1 and len(table.columns) > 1
        return self.add_table(comparisons.values(), columns=table.columns if is_grid else ())

    def compare_number(
        self,
        number: PublishedNumber,
        runs: pd.DataFrame,
        outcome: str,
        *,
        out_of: float | None = None,
    ) -> Verdict:
        """Compares one frequency or mean with the `runs` of its scenario. See `compare_table`."""
        if runs.empty and self._at_defaults:
            raise InputError(f"{number._place}: there are no runs to compare it with")
        if runs.empty:
            return self.add_number(Comparison.left_out(number, ""))
        replicates = count_replicates(runs, number._place, number.paper_replicates)
        cells = [MatchedRuns(number, runs, outcome)]
        return self.add_number(*compare_means(cells, replicates, out_of, *self.resampler.split(1)))

    def add_number(self, comparison: Comparison) -> Verdict:
        """Adds a comparison of your own, and returns its verdict."""
        return self._add(comparison._finding()).verdict

    def add_table(
        self, cells: Iterable[Comparison], *, columns: Iterable[str] = ()
    ) -> tuple[Verdict, float]:
        """Adds a table's comparisons, a joint test of each of `columns`, and one of the whole.

        Cells that share replicates must come from the same simulated experiments. Returns the
        whole table's verdict and p-value.
        """
        comparisons = list(cells)
        if not comparisons:
            raise InputError("a table needs at least one number")
        for comparison in comparisons:
            self.add_number(comparison)
        for column in columns:
            if chosen := [cell for cell in comparisons if cell.published.column == column]:
                self._add(joint_test(chosen, column, "column"))
        whole = self._add(joint_test(comparisons))
        return whole.verdict, whole.ours

    def claim(
        self,
        where: str,
        statement: str,
        check: Check,
        evidence: str,
        *,
        conclusion: str = "",
        not_counted: str = "",
        reworded: str = "",
        ours: float = math.nan,
    ) -> None:
        """Adds something that the paper says in words.

        Parameters
        ----------
        where, statement
            Where the paper says it, and what.
        check
            From a `Judge`, or `Check.holds`.
        evidence
            A sentence with the numbers that decide it.
        conclusion
            The key in paper.yaml of the conclusion that rests on it.
        not_counted
            Why it stays out of the tallies, as when it cannot fail.
        reworded
            How the test was changed after its result had been seen, if it was.
        ours
            The one number that sums it up.
        """
        if not isinstance(check, Check):
            raise InputError(f'the claim "{statement}" needs a Judge\'s check, or Check.holds')
        if check.verdict == "untestable":
            reason = "These settings do not give the numbers it needs."
            self.untestable(where, statement, reason, conclusion=conclusion)
            return
        notes = [evidence, check._why]
        if not_counted:
            notes.append(f"Not counted: {not_counted}.")
        if reworded:
            notes.append(f"Reworded after its result was seen: {reworded}.")
        finding = Finding(
            "claim",
            where,
            statement,
            check.verdict,
            " ".join(filter(None, notes)),
            ours=ours,
            distance=round(check._excess, 2),
            informative=not not_counted,
            conclusion=conclusion,
            advice=check._advice,
        )
        self._add(finding)

    def untestable(self, where: str, statement: str, reason: str, *, conclusion: str = "") -> None:
        """Adds a claim that cannot be tested."""
        self._add(Finding("claim", where, statement, "untestable", reason, conclusion=conclusion))

    def missing(self, where: str, what: str, reason: str) -> None:
        """Adds a table or figure that our copy of the paper lacks."""
        self._add(Finding("missing", where, what, "untestable", reason))

    def own_finding(self, what: str, evidence: str) -> None:
        """Adds a result of our own, which says nothing for or against the paper."""
        self._add(Finding("finding", "Our extension", what, "untestable", evidence))

    def erratum(self, where: str, what: str, proof: str) -> None:
        """Adds an error that the paper's own numbers or words prove, allowing for rounding."""
        self._add(Finding("erratum", where, what, "differs", proof))

    def damage(self, where: str, what: str, note: str) -> None:
        """Adds a fault of the kind that turning a page into text causes, so perhaps our copy's."""
        self._add(Finding("damage", where, what, "untestable", note))

    def question(self, where: str, what: str, note: str) -> None:
        """Adds something unclear, which only the authors could settle."""
        self._add(Finding("question", where, what, "untestable", note))

    @contextmanager
    def resting_on(self, *simulations: str) -> Iterator[None]:
        """In a `with` block, marks what is added as resting on these simulations alone.

        Readings that differ only in settings which those do not see then count as one simulation.
        """
        before, self._simulations = self._simulations, " ".join(simulations)
        yield
        self._simulations = before

    def _add(self, finding: Finding) -> Finding:
        if finding.conclusion and finding.conclusion not in self._conclusions:
            problem = unknown_name("conclusion", finding.conclusion, self._conclusions)
            raise InputError(f'the claim "{finding.quantity}" names an {problem}')
        self._findings.append(replace(finding, simulations=self._simulations))
        return finding


def _paired(
    table: PublishedTable, side: str, names: str | Sequence[str], labels: tuple[str, ...]
) -> dict[str, str]:
    columns = [names] if isinstance(names, str) else names
    if len(columns) != len(labels):
        raise InputError(
            f"{table.title}: `{side}` should name {len(labels)} column(s) of the runs, one for "
            f"each label of the table's {side}"
        )
    return dict(zip(columns, labels, strict=True))


def _outcome_under(table: PublishedTable, heading: str, outcome: str | Mapping[str, str]) -> str:
    if isinstance(outcome, str):
        return outcome
    if heading not in outcome:
        raise InputError(f"{table.title}: give an outcome for the column {heading!r}, or skip it")
    return outcome[heading]


def _no_match(number: PublishedNumber, runs: pd.DataFrame, wanted: dict[str, str]) -> str:
    have = (f"{name} {', '.join(map(str, runs[name].unique()[:12]))}" for name in wanted)
    return (
        f"{number._place}: no run matches its labels. The runs have {'; '.join(have)}. Simulate "
        "it, relabel it, or give it in `skip`"
    )
