"""Scores readings drawn from a paper's open choices, and searches them for a table's best fit."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._settings import setting_text
from harvestlab.audit.conclusions import conclusion_rows
from harvestlab.audit.scorecard import as_rows, read_scorecard, score_reading
from harvestlab.replication import select
from harvestlab.replication._findings import Finding
from harvestlab.replication._resampling import EXPERIMENTS
from harvestlab.study.analysis import analyse_reading
from harvestlab.study.faults import under
from harvestlab.study.open_choices import OpenChoice, design, reading_at
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import TableInfo
from harvestlab.study.sections import Reruns

SCREENING_EXPERIMENTS = 400
FEWEST_REPLICATES = 10
# Each round of the search tries points this far, at most, from the closest so far.
SEARCH_WIDTHS = (0.4, 0.2, 0.1)
POINTS_PER_ROUND = 8
FRESH_SEED_OFFSET = 10_000  # beyond every seed that the sensitivity run tries


class _Tried(NamedTuple):
    distance: float
    verdict: str
    point: Floats


@dataclass(frozen=True)
class Explorer:
    """A point stands for an allowed reading: from 0 to 1, how far along each choice it lies."""

    paper: PaperConfig
    choices: Mapping[str, OpenChoice]
    screening_replicates: Mapping[str, int]

    def points(self, count: int) -> Floats:
        return design(self.choices, self.paper.seed, count)

    def screen(self, point: Floats, table: str | None = None) -> pd.DataFrame:
        """The scorecard at screening size, or one row that says why there is none."""
        counts = {
            name: min(count, self.screening_replicates.get(name, count))
            for name, count in self.paper.replicates.items()
        }
        return self._score(
            point, self._only_for(table, counts), self.paper.seed, SCREENING_EXPERIMENTS
        )

    def confirm(self, point: Floats, table: str | None = None) -> pd.DataFrame:
        """The scorecard at full size, on a seed that had no part in choosing this reading."""
        counts = self._only_for(table, self.paper.replicates)
        return self._score(point, counts, self.paper.seed + FRESH_SEED_OFFSET, EXPERIMENTS)

    def _only_for(self, table: str | None, counts: dict[str, int]) -> dict[str, int]:
        """Cuts the experiments that this table does not need to a few replicates."""
        needed = self.paper.info.published_tables.get(table or "", TableInfo()).experiment
        if needed not in counts:
            return counts
        return dict.fromkeys(counts, FEWEST_REPLICATES) | {needed: counts[needed]}

    def _score(
        self, point: Floats, counts: dict[str, int], seed: int, experiments: int
    ) -> pd.DataFrame:
        reading, changes = self.paper.headline, reading_at(self.choices, point)
        paper = self.paper.with_only(reading, changes, replicates=counts, seed=seed)
        with under(f"the allowed reading {setting_text(changes)}"):
            return self._scorecard(paper, experiments)

    @staticmethod
    def _scorecard(paper: PaperConfig, experiments: int) -> pd.DataFrame:
        reading = paper.headline
        try:
            results = analyse_reading(paper, reading)
        except InputError as error:
            return as_rows(
                paper.name, reading, [Finding("missing", "Reading", "", "untestable", str(error))]
            )
        scorecard = score_reading(paper, reading, results, experiments=experiments)
        return pd.concat(
            [as_rows(paper.name, reading, conclusion_rows(paper, scorecard)), scorecard]
        )

    def explore(self, draws: range) -> Iterator[pd.DataFrame]:
        """For each draw, its verdicts on conclusions, tables and claims."""
        for draw, point in zip(draws, self.points(draws.stop)[draws.start :], strict=True):
            rows = self.screen(point)
            kept = rows["kind"].isin(["conclusion", "table", "claim"]) | (rows["item"] == "Reading")
            yield rows[kept].assign(draw=draw)

    def closest_to_table(self, table: str, explored: pd.DataFrame) -> pd.DataFrame:
        """The table's rows under the best reading found, which is in the column `settings`."""
        best = self._search(explored, {"kind": "table", "item": table}, table)
        return select(best, item=table)

    def closest_to_other_tables(self, explored: pd.DataFrame) -> list[pd.DataFrame]:
        """Those that paper.yaml does not list, and that therefore have no job of their own."""
        tables = select(explored, kind="table")["item"].unique()
        listed = self.paper.info.published_tables
        return [self.closest_to_table(table, explored) for table in tables if table not in listed]

    def closest_to_conclusions(self, explored: pd.DataFrame) -> pd.DataFrame:
        """The same for each conclusion that held in no draw, since a small region may be missed."""
        found = [self._no_rows(explored)]
        for statement, rows in select(explored, kind="conclusion").groupby("quantity", sort=False):
            if "agrees" not in set(rows["verdict"]):
                wanted = {"kind": "conclusion", "quantity": str(statement)}
                found.append(select(self._search(explored, wanted), **wanted))
        return pd.concat(found)

    def _search(
        self, explored: pd.DataFrame, wanted: dict[str, str], table: str | None = None
    ) -> pd.DataFrame:
        """Tries readings ever nearer to those in which the wanted row has the least distance."""
        rows = select(explored, **wanted).dropna(subset="distance")
        if rows.empty:
            return self._no_rows(explored)
        points = self.points(int(rows["draw"].max()) + 1)[rows["draw"].astype(int)]
        tried = list(map(_Tried, rows["distance"], rows["verdict"], points))
        for number, width in enumerate(SEARCH_WIDTHS):
            tried.sort(key=lambda found: found.distance)
            if tried[0].verdict == "agrees":
                break
            purpose = table or wanted["quantity"], number
            offsets = design(self.choices, self.paper.seed, POINTS_PER_ROUND, *purpose)
            centres = np.resize([found.point for found in tried[:2]], offsets.shape)
            for point in (centres + width * (2 * offsets - 1)).clip(0, 1 - 1e-9):
                row = select(self.screen(point, table), **wanted)[["distance", "verdict"]].dropna()
                tried += [_Tried(distance, verdict, point) for distance, verdict in row.to_numpy()]
        best = min(tried, key=lambda found: found.distance).point
        return self.confirm(best, table).assign(settings=json.dumps(reading_at(self.choices, best)))

    @staticmethod
    def _no_rows(explored: pd.DataFrame) -> pd.DataFrame:
        return explored[:0].drop(columns="draw").assign(settings="")


def explorer_of(paper: dict[str, Any], reruns: dict[str, Any]) -> Explorer:
    """From a job's arguments."""
    wanted = Reruns(**reruns)
    return Explorer(PaperConfig(**paper), wanted.choices, wanted.screening_replicates)


def read_explored(batches: Iterable[Path]) -> pd.DataFrame:
    return pd.concat(map(read_scorecard, batches), ignore_index=True).astype({"draw": int})
