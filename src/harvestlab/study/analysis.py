"""Runs a paper's analysis on its shards, and holds what it found for the figures and the audit."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, TypeVar

import numpy as np
import pandas as pd

from harvestlab._files.raw import Columns, pack, read_raw, unpack, write_raw
from harvestlab._settings import Strict
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import stage
from harvestlab.study.shards import Shard

Tables = dict[str, pd.DataFrame]
# Given an experiment's name, yields its shards one at a time.
Shards = Callable[[str], Iterator[Tables]]
PaperSettings = TypeVar("PaperSettings")


def as_tables(raw: Mapping[str, Columns]) -> Tables:
    return {name: pd.DataFrame(columns) for name, columns in raw.items()}


def select(table: pd.DataFrame, /, **equal_to: object) -> pd.DataFrame:
    """The rows whose columns have the given values."""
    if table.empty or not equal_to:
        return table
    matches = [table[column].to_numpy() == value for column, value in equal_to.items()]
    return table[np.all(matches, axis=0)]


@dataclass(frozen=True)
class Results(Generic[PaperSettings]):
    """What the analysis found under one reading."""

    settings: PaperSettings
    tables: Tables

    def rows(self, table: str, /, **equal_to: object) -> pd.DataFrame:
        return select(self.tables[table], **equal_to)

    def value(self, table: str, column: str, /, **equal_to: object) -> float:
        """One number; NaN if the settings left that row out."""
        found = self.rows(table, **equal_to)[column]
        return float(found.item()) if len(found) else float("nan")


def analyse_reading(
    paper: PaperConfig,
    reading: str,
    open_shard: Callable[[Shard], Mapping[str, Columns]] = lambda s: unpack(pack(s.simulate())),
) -> Results[Strict]:
    """By default, each shard is simulated in memory."""

    def shards(experiment: str) -> Iterator[Tables]:
        return (as_tables(open_shard(shard)) for shard in paper.shards(reading, experiment))

    settings = paper.settings(reading)
    return Results(settings, stage(paper.name, "analyse").analyse(settings, shards))


def tidy_table(by_reading: Mapping[str, Results[Strict]], name: str) -> pd.DataFrame:
    """One table of every reading that has it, with the reading as its first column."""
    having = {key: found.tables[name] for key, found in by_reading.items() if name in found.tables}
    return pd.concat(having).reset_index(level=0, names=["reading", "row"])


def write_results(path: Path, by_reading: Mapping[str, Results[Strict]]) -> None:
    write_raw(
        path,
        (
            (f"{reading}.{name}", {column: table[column].to_numpy() for column in table.columns})
            for reading, results in by_reading.items()
            for name, table in results.tables.items()
        ),
    )


def read_results(path: Path, paper: PaperConfig) -> dict[str, Results[Strict]]:
    by_reading = {name: Results(paper.settings(name), {}) for name in paper.active_readings}
    for key, table in as_tables(read_raw(path)).items():
        reading, name = key.split(".")
        by_reading[reading].tables[name] = table
    return by_reading
