"""Runs a paper's own checks, each of which reruns it with changes and returns a table."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from harvestlab.replication import Resampler, Results, Scorecard
from harvestlab.replication._simulation import random_stream
from harvestlab.study.analysis import analyse_reading
from harvestlab.study.paper_config import PaperConfig


@dataclass(frozen=True)
class _Rerunner:
    """See harvestlab.replication.Rerunner."""

    _paper: PaperConfig

    def settings(self, **changes: Any) -> Any:
        headline = self._paper.headline
        return self._paper.with_only(headline, changes).settings(headline)

    def results(self, **changes: Any) -> Results[Any]:
        headline = self._paper.headline
        return analyse_reading(self._paper.with_only(headline, changes), headline)

    def replicates(self, experiment: str) -> int:
        return self._paper.replicates[experiment]

    def random(self, *purpose: object) -> np.random.Generator:
        return random_stream(self._paper.seed, self._paper.name, *purpose)

    def scorecard(self, *purpose: object) -> Scorecard:
        conclusions = list(self._paper.info.conclusions)
        resampler = Resampler(self.random(*purpose))
        return Scorecard(resampler, _conclusions=conclusions, _at_defaults=False)


def run_check(paper: PaperConfig, name: str) -> pd.DataFrame:
    table: pd.DataFrame = paper.folder.function("checks", name)(_Rerunner(paper))
    table.insert(0, "paper", paper.name)
    return table
