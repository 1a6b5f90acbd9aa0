"""Reads back a CSV file of the results."""

import io
import re
from pathlib import Path
from typing import Any

import pandas as pd

# Written before text that a spreadsheet would otherwise run as a formula.
APOSTROPHE = r"'(?=[-+=@])"


def read_table(path: Path, **options: Any) -> pd.DataFrame:
    """With each text as it was before it was stored. `options` are those of `pandas.read_csv`."""
    content = path.read_bytes()
    table: pd.DataFrame = pd.read_csv(io.BytesIO(content), **options)
    if re.search(APOSTROPHE.encode(), content):  # few files have any, and replacing is slow
        return table.replace(f"^{APOSTROPHE}", "", regex=True)
    return table


def read_as_text(path: Path) -> pd.DataFrame:
    """Numbers keep their digits, and an empty cell is an empty text."""
    return read_table(path, dtype=str, keep_default_na=False)
