"""Runs a paper's analysis on its shards, and holds what it found for the figures and the audit."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

import pandas as pd

from harvestlab._errors import InputError
from harvestlab._files.raw import Columns, read_raw, write_raw
from harvestlab._phrases import nearest
from harvestlab._settings import Strict
from harvestlab.replication._tables import Results, Simulated, Tables
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.shards import Shard


def analyse_reading(
    paper: PaperConfig,
    reading: str,
    open_shard: Callable[[Shard], Mapping[str, Columns]] | None = None,
) -> Results[Strict]:
    """By default, each shard is simulated in memory."""

    def shards(experiment: str) -> Iterator[Tables]:
        for shard in paper.shards(reading, experiment):
            raw = open_shard(shard) if open_shard else shard.in_memory(paper.folder)
            yield {name: pd.DataFrame(columns) for name, columns in raw.items()}

    settings = paper.settings(reading)
    simulated = Simulated({name: partial(shards, name) for name in paper.experiments(reading)})
    found = paper.folder.function("analyse", "analyse")(settings, simulated)
    place = paper.folder.shown("analyse.py")
    if not isinstance(found, Mapping):
        raise InputError(f"{place}: analyse should return a dict of tables by name")
    tables = {name: _plain(table, f"{place}: the table {name!r}") for name, table in found.items()}
    for name, listed in paper.info.tables.items():
        if listed.applies_to(settings) and name not in tables:
            raise InputError(
                f"{place}: returns no table {name!r}, which paper.yaml lists{nearest(name, tables)}"
            )
    return Results(settings, tables)


def _plain(table: object, place: str) -> pd.DataFrame:
    """With its labels as columns, since an index is not stored."""
    if not isinstance(table, pd.DataFrame):
        raise InputError(f"{place} should be a pandas DataFrame, not a {type(table).__name__}")
    if table.columns.nlevels > 1 or table.columns.has_duplicates or "reading" in table:
        raise InputError(f"{place} needs one row of distinct headings, of which none is 'reading'")
    if any(table.index.names):
        table = table.reset_index()
    return table.rename(columns=str)


def laid_out(paper: PaperConfig, name: str, results: Results[Strict]) -> pd.DataFrame:
    """As on the page, if layout.py has a function of its name."""
    lay_out = paper.folder.optional_function("layout", name)
    if lay_out is None:
        return results.tables[name]
    table = lay_out(results)
    if not isinstance(table, pd.DataFrame):
        raise InputError(f"{paper.folder.shown('layout.py')}: {name} should return a DataFrame")
    return table.reset_index() if any(table.index.names) else table


def draw_figure(paper: PaperConfig, name: str, results: Results[Strict]) -> Any:
    figure = paper.folder.function("plot", name)(results)
    if not hasattr(figure, "savefig") or not hasattr(figure, "suptitle"):
        raise InputError(f"{paper.folder.shown('plot.py')}: {name} should return its Figure")
    return figure


def tidy_table(by_reading: Mapping[str, Results[Strict]], name: str) -> pd.DataFrame:
    """One table of every reading that has it, with the reading as its first column."""
    tables = []
    for reading, results in by_reading.items():
        if name in results.tables:
            tables.append(results.tables[name].copy())
            tables[-1].insert(0, "reading", reading)
    return pd.concat(tables, ignore_index=True)


def write_results(path: Path, by_reading: Mapping[str, Results[Strict]]) -> None:
    """Names are quoted, because a slash has a meaning in the raw format."""
    pieces = []
    for reading, results in by_reading.items():
        for name, table in results.tables.items():
            columns = {quote(key, safe=" "): table[key].to_numpy() for key in table.columns}
            pieces.append((f"{reading}.{quote(name, safe=' ')}", columns))
    write_raw(path, pieces)


def read_results(path: Path, paper: PaperConfig) -> dict[str, Results[Strict]]:
    by_reading = {name: Results(paper.settings(name), {}) for name in paper.active_readings}
    for key, columns in read_raw(path).items():
        reading, _, name = key.partition(".")
        by_reading[reading].tables[unquote(name)] = pd.DataFrame(columns).rename(columns=unquote)
    return by_reading
