"""Tables of replicates, and the ways to sum them up."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
import pandas as pd

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab.replication._errors import MissingRowsError

Tables = dict[str, pd.DataFrame]
PaperSettings = TypeVar("PaperSettings")
Item = TypeVar("Item")


def named(kind: str, name: str, known: Mapping[str, Item]) -> Item:
    if name not in known:
        raise InputError(unknown_name(kind, name, known))
    return known[name]


def column_of(table: pd.DataFrame, name: str) -> pd.Series:
    if name not in table:
        raise InputError(unknown_name("column", name, map(str, table.columns)))
    return table[name]


def select(table: pd.DataFrame, /, **equal_to: object) -> pd.DataFrame:
    """The rows of a table whose columns have the given values.

    Examples
    --------
    >>> runs = pd.DataFrame({"harvest_rate": [0.1, 0.2], "catch": [5, 8]})
    >>> select(runs, harvest_rate=0.2)["catch"].tolist()
    [8]
    """
    if table.empty or not equal_to:
        return table
    matches = [column_of(table, name).to_numpy() == value for name, value in equal_to.items()]
    return table[np.all(matches, axis=0)]


@dataclass(frozen=True)
class Simulated:
    """The raw tables that a reading's simulations yielded. `analyse` is given these.

    Examples
    --------
    >>> def analyse(settings, simulated):
    ...     runs = simulated.table("runs")
    ...     return {"runs": runs, "table1": means(runs, ["harvest_rate"], catch=runs["catch"])}
    """

    _by_experiment: Mapping[str, Callable[[], Iterator[Tables]]]

    def table(self, name: str, experiment: str | None = None) -> pd.DataFrame:
        """The whole of one table, from one experiment or from all."""
        parts, known = [], set[str]()
        for shard in self.shards(experiment):
            known.update(shard)
            if name in shard:
                parts.append(shard[name])
        if not parts:
            raise InputError(unknown_name("table", name, known))
        return pd.concat(parts, ignore_index=True)

    def shards(self, experiment: str | None = None) -> Iterator[Tables]:
        """The tables by name, a few thousand replicates at a time, so that memory stays flat."""
        for name in self._by_experiment if experiment is None else [experiment]:
            yield from named("experiment", name, self._by_experiment)()


class Tally:
    """Counts the replicates that had each combination of outcomes, shard by shard.

    Use it where a whole table would not fit in memory. Outcomes should be whole numbers, yes or
    no, or text.

    Attributes
    ----------
    counts
        Each combination, with its number of replicates in the column `count`.

    Examples
    --------
    >>> tally = Tally()
    >>> tally.add(pd.DataFrame({"species_lost": [0, 0, 2]}))
    >>> tally.counts.to_numpy().tolist()
    [[0, 2], [2, 1]]
    """

    def __init__(self) -> None:
        self.counts = pd.DataFrame()

    def add(self, outcomes: pd.DataFrame) -> None:
        """Counts each row. Missing values are refused."""
        _refuse_missing("Tally", outcomes)
        new = outcomes.value_counts(sort=False).reset_index()
        both = pd.concat([self.counts, new]) if len(self.counts) else new
        self.counts = both.groupby(list(outcomes.columns))[["count"]].sum().reset_index()

    def add_whole_replicates(
        self, runs: pd.DataFrame, *, by: list[str], scenario: list[str], outcomes: list[str]
    ) -> None:
        """Counts each replicate once, with all its scenarios side by side.

        Resampling such counts keeps the correlation between scenarios that share a replicate.

        Parameters
        ----------
        runs
            Has the column `replicate`.
        by
            The columns that tell apart groups with replicates of their own.
        scenario, outcomes
            Each outcome in each scenario gets a column, named by both with spaces between:
            "collapsed harvest 0.2".
        """
        wide = runs.pivot(index=[*by, "replicate"], columns=scenario, values=outcomes)
        wide.columns = pd.Index([" ".join(map(str, column)) for column in wide.columns])
        self.add(wide.reset_index().drop(columns="replicate"))


def _refuse_missing(function: str, columns: pd.DataFrame | dict[str, pd.Series]) -> None:
    """pandas would leave such runs out without a word, which biases whatever is counted."""
    for name, values in columns.items():
        if values.isna().any():
            raise InputError(
                f"{function}: {name} has missing values; fill them in, or select the runs that "
                "have one"
            )


def means(runs: pd.DataFrame, by: Sequence[str], **values: pd.Series) -> pd.DataFrame:
    """The mean of some outcomes in each scenario.

    Parameters
    ----------
    runs
        One row for each run, with the column `replicate`, or a `Tally`'s counts.
    by
        The columns that make a scenario.
    **values
        Each outcome under its name in the result. Missing values are refused.

    Returns
    -------
    pandas.DataFrame
        The scenario, `replicates`, and each mean. An outcome that is a number also gets
        `<name>_variance`; a yes-or-no one gives a proportion.

    Examples
    --------
    >>> runs = pd.DataFrame({"harvest_rate": 0.2, "collapsed": [True, False, False, False]})
    >>> means(runs, ["harvest_rate"], risk=runs["collapsed"])
       harvest_rate  replicates  risk
    0           0.2           4  0.25
    """
    groups = {name: column_of(runs, name) for name in ([by] if isinstance(by, str) else by)}
    _refuse_missing("means", groups)
    # Among single runs, a column `count` is an outcome like any other.
    is_tally = "count" in runs and "replicate" not in runs
    count = runs["count"] if is_tally else 1
    powers: dict[str, pd.Series] = {}
    for name, value in values.items():
        if not isinstance(value, pd.Series):
            raise InputError(f"means: {name} should be a column, such as runs['{name}']")
        _refuse_missing("means", {name: value})
        # Whole numbers stay whole, since those add up the same in any order.
        wide = value if value.dtype.kind == "f" else value.astype(np.int64)
        powers |= {f"{name} sum": wide * count, f"{name} squares": wide**2 * count}
    totals = pd.DataFrame(groups | powers).assign(replicates=count)
    sums = totals.groupby(list(groups), as_index=False).sum()
    result = sums[[*groups, "replicates"]].copy()
    for name, value in values.items():
        result[name] = sums[f"{name} sum"] / sums["replicates"]
        if value.dtype != bool:
            squares = sums[f"{name} squares"] / sums["replicates"]
            result[f"{name}_variance"] = (squares - result[name] ** 2).clip(0)
    return result


@dataclass(frozen=True)
class Results(Generic[PaperSettings]):
    """What `analyse` returned under one reading. Figures and the audit are given these.

    Attributes
    ----------
    settings
        That reading's settings.
    tables
        The tables by name.

    Examples
    --------
    >>> table1 = pd.DataFrame({"harvest_rate": [0.1, 0.2], "risk": [0.05, 0.25]})
    >>> Results(None, {"table1": table1}).value("table1", "risk", harvest_rate=0.2)
    0.25
    """

    settings: PaperSettings
    tables: Tables
    _at_defaults: bool = False

    def rows(self, table: str, /, **equal_to: object) -> pd.DataFrame:
        """The rows of a table whose columns have the given values.

        When the folder's own settings are scored, a value that its column lacks is refused as a
        slip. Use `select` for one that may rightly be missing.
        """
        whole = named("table", table, self.tables)
        found = select(whole, **equal_to)
        if self._at_defaults and found.empty and len(whole):
            for column, value in equal_to.items():
                if select(whole, **{column: value}).empty and whole[column].dtype != bool:
                    there = ", ".join(map(str, whole[column].unique()[:12]))
                    raise MissingRowsError(
                        f"no row of {table!r} has {column} {value}, only {there}"
                    )
        return found

    def value(self, table: str, column: str, /, **equal_to: object) -> float:
        """The one number in that row and column, or NaN if the settings left the row out."""
        found = column_of(self.rows(table, **equal_to), column)
        if len(found) > 1:
            raise InputError(f"{len(found)} rows of {table!r} have {equal_to}, not one")
        return float(found.item()) if len(found) else float("nan")
