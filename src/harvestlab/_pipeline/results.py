"""What passes between a paper's stages: shards into the analysis, and results out of it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

import pandas as pd

from harvestlab._files.raw import Columns

Tables = dict[str, pd.DataFrame]
# Given an experiment's name, yields its shards one at a time.
Shards = Callable[[str], Iterator[Tables]]
PaperSettings = TypeVar("PaperSettings")


def as_tables(raw: Mapping[str, Columns]) -> Tables:
    return {name: pd.DataFrame(columns) for name, columns in raw.items()}


def select(table: pd.DataFrame, /, **equal_to: object) -> pd.DataFrame:
    """The rows whose columns have the given values."""
    for column, value in equal_to.items():
        table = table[table[column] == value]
    return table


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
