"""Gathers all that a run found about each paper, for its article."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import pandas as pd

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.stored_tables import read_as_text
from harvestlab.replication import select
from harvestlab.report.conclusion_notes import is_shipped_run
from harvestlab.report.conclusion_table import headline_conclusions
from harvestlab.report.setting_changes import SettingChange, setting_changes
from harvestlab.sensitivity.origin import current_papers, rows_of
from harvestlab.study.config import Config, folder_defaults
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import Output, PaperInfo
from harvestlab.study.paths import LONG_SENSITIVITY_TABLES, SENSITIVITY_TABLES


@dataclass(frozen=True)
class Evidence:
    """`sensitivity` holds this paper's rows of that run's tables, and is empty if none is current.

    `conclusions` has each once, under the reading that decides it.
    """

    config: Config
    paper: PaperConfig
    scorecard: pd.DataFrame
    conclusions: pd.DataFrame
    sensitivity: dict[str, pd.DataFrame]

    @property
    def name(self) -> str:
        return self.paper.name

    @property
    def info(self) -> PaperInfo:
        return self.paper.info

    @cached_property
    def changed_settings(self) -> list[SettingChange]:
        """From those in the paper's folder, under which its article was written."""
        default, _ = folder_defaults(self.paper.location)
        return setting_changes(default.as_config(), self.paper.as_config())

    @cached_property
    def is_explored(self) -> bool:
        """Is there a sensitivity run, and is it the one that the paper's folder asks for?"""
        return bool(self.sensitivity) and is_shipped_run(self.config, self.name)

    @cached_property
    def fitted_readings(self) -> list[str]:
        known = self.config.default_readings(self.name)
        return [reading for reading, shipped in known.items() if self.info.is_fitted(shipped)]

    def figure(self, file: str) -> Output:
        figures = self.paper.figures()
        if file not in figures:
            raise InputError(unknown_name("figure", file, figures))
        return self.info.figures[figures[file][0]]

    def rows(self, **equal_to: object) -> list[dict[Any, Any]]:
        """Of the scorecard."""
        return select(self.scorecard, **equal_to).to_dict("records")

    def varied(self, table: str, **equal_to: object) -> pd.DataFrame:
        return select(self.sensitivity.get(table, pd.DataFrame()), **equal_to)


def gather_evidence(config: Config) -> list[Evidence]:
    paths, current = config.paths, current_papers(config)
    scorecard = read_scorecard(paths.scorecard)
    conclusions = headline_conclusions(read_as_text(paths.conclusions))
    checks = [check for name in current for check in config.papers[name].info.checks]
    varied = {
        table: rows_of(current, paths.table("sensitivity", table))
        for table in (*SENSITIVITY_TABLES, *LONG_SENSITIVITY_TABLES, *checks)
    }

    def own_rows(name: str) -> dict[str, pd.DataFrame]:
        return {table: select(rows, paper=name) for table, rows in varied.items()}

    return [
        Evidence(
            config,
            paper,
            select(scorecard, paper=name),
            select(conclusions, paper=name),
            own_rows(name) if name in current else {},
        )
        for name, paper in config.papers.items()
    ]
