"""Lends the shipped counts of allowed readings to the same results in another folder."""

import pandas as pd

from harvestlab._files.hashing import file_hash
from harvestlab._files.mappings import read_mapping
from harvestlab._pipeline.config import SHIPPED_RESULTS, SHIPPED_SHARES, Config
from harvestlab.audit.sensitivity_origin import (
    current_papers,
    current_table,
    matching_papers,
    rows_of,
)

BORROWED = "The counts of allowed readings were not rerun here, but came with harvestlab."


def borrowing_papers(config: Config) -> list[str]:
    """Those without a run in this folder, whose settings and scorecard are the shipped run's."""
    if not SHIPPED_RESULTS.sensitivity_origin.exists():
        return []
    origin, own = read_mapping(SHIPPED_RESULTS.sensitivity_origin), current_papers(config)
    if origin["tables"].get(SHIPPED_RESULTS.inside(SHIPPED_SHARES)) != file_hash(SHIPPED_SHARES):
        return []
    return [name for name in matching_papers(config, origin["papers"]) if name not in own]


def known_robustness(config: Config) -> pd.DataFrame:
    """Borrowed if need be, or a conclusion that fails only by our guesses would blame the paper."""
    tables = [
        current_table(config, "robustness"),
        rows_of(borrowing_papers(config), SHIPPED_SHARES),
    ]
    # An empty table would turn the other's counts into decimals.
    return pd.concat([table for table in tables if len(table)] or tables)


def borrowing_note(config: Config) -> str:
    titles = [config.papers[name].info.short_title for name in borrowing_papers(config)]
    return f"{BORROWED} That goes for {'; '.join(titles)}." if titles else ""
