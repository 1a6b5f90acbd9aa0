"""Scores readings drawn from a paper's open choices, and searches them for a table's best fit."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from harvestlab._arrays import Floats
from harvestlab._errors import InputError
from harvestlab._files.raw import Columns, pack, unpack
from harvestlab._pipeline.analysis import analyse_reading, select
from harvestlab._pipeline.config import Reruns
from harvestlab._pipeline.open_choices import OpenChoice, design, reading_at
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.shards import Shard
from harvestlab.audit.findings import Finding
from harvestlab.audit.resampling import EXPERIMENTS
from harvestlab.audit.scorecard import as_rows, read_scorecard, score_reading

SCREENING_EXPERIMENTS = 400
FEWEST_REPLICATES = 10
# Each round of the search tries points this far, at most, from the closest so far.
SEARCH_WIDTHS = (0.4, 0.2, 0.1)
POINTS_PER_ROUND = 8
FRESH_SEED_OFFSET = 10_000  # beyond every seed that the sensitivity run tries


@lru_cache(maxsize=32)
def _simulated(shard: str) -> dict[str, Columns]:
    """Readings often share shards, since most choices bear on one simulation."""
    return unpack(pack(Shard.model_validate_json(shard).simulate()))


@dataclass(frozen=True)
class Explorer:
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

    def confirm(self, point: Floats, table: str) -> pd.DataFrame:
        """The table's rows at full size, on a seed that had no part in choosing this reading."""
        counts, seed = (
            self._only_for(table, self.paper.replicates),
            self.paper.seed + FRESH_SEED_OFFSET,
        )
        return select(self._score(point, counts, seed, EXPERIMENTS), item=table)

    def _only_for(self, table: str | None, counts: dict[str, int]) -> dict[str, int]:
        if table is None:
            return counts
        needed = self.paper.info.published_tables[table].experiment
        return dict.fromkeys(counts, FEWEST_REPLICATES) | {needed: counts[needed]}

    def _score(
        self, point: Floats, counts: dict[str, int], seed: int, experiments: int
    ) -> pd.DataFrame:
        reading, changes = self.paper.headline, reading_at(self.choices, point)
        paper = self.paper.with_only(reading, changes, replicates=counts, seed=seed)
        try:
            results = analyse_reading(paper, reading, lambda s: _simulated(s.model_dump_json()))
        except InputError as error:
            return as_rows(
                paper.name, reading, [Finding("missing", "Reading", "", "untestable", str(error))]
            )
        return score_reading(paper, reading, results, experiments=experiments)

    def explore(self, draws: range) -> Iterator[pd.DataFrame]:
        """For each draw, its verdicts on tables and claims."""
        for draw, point in zip(draws, self.points(draws.stop)[draws.start :], strict=True):
            rows = self.screen(point)
            kept = rows["kind"].isin(["table", "claim"]) | (rows["item"] == "Reading")
            yield rows[kept].assign(draw=draw)

    def closest(self, table: str, explored: pd.DataFrame) -> tuple[dict[str, Any], pd.DataFrame]:
        """Refines the readings nearest to a table. Returns the best one, with its confirmation."""
        tests = select(explored, kind="table", item=table).dropna(subset="distance")
        if tests.empty:
            return {}, tests
        points = self.points(int(tests["draw"].max()) + 1)[tests["draw"].astype(int)]
        tried = list(zip(tests["distance"], tests["verdict"], points, strict=True))
        for number, width in enumerate(SEARCH_WIDTHS):
            tried.sort(key=lambda found: found[0])
            if tried[0][1] == "agrees":
                break
            offsets = design(self.choices, self.paper.seed, POINTS_PER_ROUND, table, number)
            centres = np.resize([point for *_, point in tried[:2]], offsets.shape)
            for point in (centres + width * (2 * offsets - 1)).clip(0, 1 - 1e-9):
                test = select(self.screen(point, table), kind="table", item=table)
                tried += [
                    (d, v, point) for d, v in test[["distance", "verdict"]].dropna().to_numpy()
                ]
        best = min(tried, key=lambda found: found[0])[2]
        return reading_at(self.choices, best), self.confirm(best, table)


def explorer_of(paper: dict[str, Any], reruns: dict[str, Any]) -> Explorer:
    """From a job's arguments."""
    wanted = Reruns(**reruns)
    return Explorer(PaperConfig(**paper), wanted.choices, wanted.screening_replicates)


def read_explored(batches: Iterable[Path]) -> pd.DataFrame:
    return pd.concat(map(read_scorecard, batches), ignore_index=True).astype({"draw": int})
