"""Says what differs between two folders of results: settings, outcomes, verdicts and numbers."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

import numpy as np
import pandas as pd

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab.audit.conclusions import headline_outcomes
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.stored_tables import read_table
from harvestlab.replication._verdicts import Z_AT_LEVEL
from harvestlab.report.differences import differing_tables, simulated_in_both
from harvestlab.report.setting_changes import SettingChange, setting_changes
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paths import Paths
from harvestlab.study.stored_settings import FIRST_RELEASE, THIS_RELEASE, read_settings

MOST_MOVES = 5
MOST_MOVES_IN_A_TABLE = 2
SAME_ROW = ["reading", "kind", "item", "quantity"]
ABSENT = "(absent)"


@dataclass(frozen=True)
class Change:
    """Of an outcome, a verdict or a number, from folder A to folder B."""

    what: str
    a: str | float
    b: str | float
    kind: str = ""
    reading: str = ""
    published: str = ""


@dataclass(frozen=True)
class PaperComparison:
    """`numbers` are ours for published ones, and `cells` are of the simulated `tables`.

    Both hold only those that moved most.
    """

    settings: list[SettingChange]
    outcomes: list[Change]
    verdicts: list[Change]
    numbers: list[Change]
    tables: list[str]
    cells: list[Change]
    remarks: list[str]

    @property
    def differs(self) -> bool:
        return any([self.settings, self.outcomes, self.verdicts, self.tables])


@dataclass(frozen=True)
class Comparison:
    papers: dict[str, PaperComparison]
    only_in_a: list[str]
    only_in_b: list[str]

    @property
    def differs(self) -> bool:
        """A run of one paper is often compared with one of all, so the others do not count."""
        return any(paper.differs for paper in self.papers.values())


def compare_folders(a: Path, b: Path) -> Comparison:
    first, second = Paths(a), Paths(b)
    in_a, in_b = _papers(first), _papers(second)
    if not set(in_a) & set(in_b):
        raise InputError(f"{first.results} and {second.results} have no paper in common")
    return Comparison(
        {name: _compare_paper(name, first, second) for name in in_a if name in in_b},
        [name for name in in_a if name not in in_b],
        [name for name in in_b if name not in in_a],
    )


def _papers(paths: Paths) -> list[str]:
    names = sorted(path.parent.name for path in paths.results.glob("*/settings.yaml"))
    if not names:
        raise InputError(
            f"there are no results in {paths.results.absolute()}. Name two folders that each hold "
            "a results/, as `harvestlab run` writes it"
        )
    return names


def _compare_paper(name: str, a: Paths, b: Paths) -> PaperComparison:
    (settings_a, paper_a), (settings_b, paper_b) = _stored(a, name), _stored(b, name)
    folders = a.results / name, b.results / name
    tables = sorted({path.stem for folder in folders for path in folder.glob("*.csv")})
    outcomes, verdicts, numbers, remarks = [], [], [], []
    releases = [str(s.get("written_by", FIRST_RELEASE)) for s in (settings_a, settings_b)]
    if releases[0] != releases[1]:
        remarks.append(
            f"Written by {releases[0]} and by {releases[1]}, whose audits may differ, so only the "
            "settings and the simulated tables that both have are compared."
        )
        tables = simulated_in_both(*folders)
    elif all(paths.table(name, "scorecard").exists() for paths in (a, b)):
        old, new = _scorecard(a, name), _scorecard(b, name)
        both = old.merge(new, "outer", on=SAME_ROW, suffixes=("_a", "_b"))
        verdicts, numbers = list(_changed_verdicts(both)), _moved_numbers(both)
        if releases[0] != THIS_RELEASE:
            remarks.append(f"Outcomes are not compared: both were written by {releases[0]}.")
        elif paper_a and paper_b:
            outcomes = list(_changed_outcomes(_outcomes(paper_a, old), _outcomes(paper_b, new)))
        else:
            remarks.append("Outcomes are not compared: the paper's folder has gone or has changed.")
    else:
        remarks.append("Verdicts are not compared: one folder has no scorecard for this paper.")
    changed = differing_tables(*folders, tables)
    cells = _moved_cells(*folders, [table for table in changed if table != "scorecard"])
    settings = setting_changes(settings_a, settings_b)
    return PaperComparison(settings, outcomes, verdicts, numbers, changed, cells, remarks)


def _stored(paths: Paths, name: str) -> tuple[dict[str, object], PaperConfig | None]:
    """The settings, and the paper's config if its folder still accepts them."""
    as_written = read_mapping(paths.settings(name))
    try:
        config = read_settings(paths.settings(name))
        paper = config.papers[name]
    except (InputError, KeyError):
        if not isinstance(as_written.get(name), dict):
            raise InputError(f"{paths.settings(name)}: holds no settings of {name}") from None
        return as_written, None
    return {"written_by": config.general.written_by} | paper.as_config(), paper


def _scorecard(paths: Paths, name: str) -> pd.DataFrame:
    path = paths.table(name, "scorecard")
    try:
        columns, scorecard = pd.read_csv(path, nrows=0).columns, read_scorecard(path)
    except ValueError as error:
        raise InputError(f"{path}: is no scorecard ({str(error).strip()})") from None
    if "verdict" not in columns:
        raise InputError(f"{path}: is no scorecard (it lacks the column 'verdict')")
    return scorecard


def _outcomes(paper: PaperConfig, scorecard: pd.DataFrame) -> dict[str, str]:
    """From the scorecard, because the target of one paper writes no conclusions.csv."""
    statements = [conclusion.statement for conclusion in paper.info.conclusions.values()]
    return dict(zip(statements, headline_outcomes(paper, scorecard), strict=True))


def _changed_outcomes(a: dict[str, str], b: dict[str, str]) -> Iterator[Change]:
    for statement in a | b:
        if a.get(statement) != b.get(statement):
            yield Change(statement, a.get(statement, ABSENT), b.get(statement, ABSENT))


def _changed_verdicts(both: pd.DataFrame) -> Iterator[Change]:
    verdicts = both.fillna({"verdict_a": ABSENT, "verdict_b": ABSENT})
    for row in verdicts[verdicts["verdict_a"] != verdicts["verdict_b"]].to_dict("records"):
        what = f"{row['item']}: {row['quantity']}"
        yield Change(what, row["verdict_a"], row["verdict_b"], row["kind"], row["reading"])


def _moved_numbers(both: pd.DataFrame) -> list[Change]:
    """By standard errors of an experiment of the paper's size, or else by their share."""
    numbers = both[(both["kind"] == "number") & (both["role_a"] != "p-value")]
    widths = numbers["high_a"] - numbers["low_a"] + numbers["high_b"] - numbers["low_b"]
    sizes = numbers[["ours_a", "ours_b"]].abs().max(axis=1)
    scale = (widths / (4 * Z_AT_LEVEL)).where(widths > 0, sizes)
    moves = (numbers["ours_b"] - numbers["ours_a"]).abs() / scale
    return [
        Change(
            f"{row['item']}: {row['quantity']}",
            row["ours_a"],
            row["ours_b"],
            "number",
            row["reading"],
            row["published_b"],
        )
        for row in numbers.loc[moves[moves > 0].nlargest(MOST_MOVES).index].to_dict("records")
    ]


def _moved_cells(a: Path, b: Path, tables: list[str]) -> list[Change]:
    changes = []
    for table in tables:
        moves = sorted(_moves(a / f"{table}.csv", b / f"{table}.csv"), key=lambda move: -move[0])
        changes += [change for _, change in moves[:MOST_MOVES_IN_A_TABLE]]
    return changes


def _moves(a: Path, b: Path) -> Iterator[tuple[float, Change]]:
    """Each column's largest move, as a share of its largest value, if the rows correspond."""
    try:
        old, new = read_table(a), read_table(b)
    except (OSError, ValueError):  # it is still named as a table that differs
        return
    if old.shape != new.shape or list(old) != list(new):
        return
    # The columns before the first that changed say which row it is.
    labels = list(takewhile(lambda column: old[column].equals(new[column]), old.columns))
    numeric = [table.select_dtypes("number").columns for table in (old, new)]
    for column in numeric[0].intersection(numeric[1]):
        moves = (new[column] - old[column]).abs().replace(np.inf, np.nan)
        if labels and column != "replicates" and moves.max() > 0:
            row = int(moves.argmax())
            named = old.loc[[row], labels].dropna(axis=1).iloc[0]
            named = named.drop(["reading", "replicates"], errors="ignore")
            where = ", ".join(f"{key} {value}" for key, value in named.items())
            reading = str(old["reading"][row]) if "reading" in old else ""
            before, after = float(old[column][row]), float(new[column][row])
            share = moves[row] / max(old[column].abs().max(), new[column].abs().max())
            yield share, Change(f"{a.name}, {column} ({where})", before, after, "cell", reading)
