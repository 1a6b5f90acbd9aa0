"""Recomputes stored results in a scratch folder, and names every difference."""

import csv
import difflib
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab._pipeline.config import load_config
from harvestlab._pipeline.study import Study

TABLE_SUFFIXES = (".csv", ".md", ".tex")
LABEL_COLUMNS = 5
LONGEST_LINE = 100_000  # what the csv module accepts

Row = tuple[str, ...]
Table = dict[int, Row]  # by line number


def stored_study(folder: Path, paper: str) -> Study:
    """The paper under the settings that were stored with its tables."""
    path = folder / "results" / paper / "settings.yaml"
    if not path.exists():
        raise InputError(f"{path} is missing, so there are no stored results of {paper} to verify")
    given = read_mapping(path)
    try:
        return load_config(given).studies[paper]
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def differences(stored: Path, fresh: Path, paper: str) -> Iterator[str]:
    """Between two results folders, in one paper's tables and its rows of the joint scorecard."""
    names = {path.name for folder in (stored, fresh) for path in (folder / paper).iterdir()}
    for name in sorted(name for name in names if name.endswith(TABLE_SUFFIXES)):
        old, new = stored / paper / name, fresh / paper / name
        if not old.exists():
            yield f"{old}: is missing"
        elif not new.exists():
            yield f"{old}: is stored, but was not recomputed"
        else:
            yield from _changes(old, _read(old), _read(new))
    if (joint := stored / "scorecard.csv").exists():
        own = {line: row for line, row in _read(joint).items() if line == 1 or row[:1] == (paper,)}
        yield from _changes(joint, own, _read(fresh / paper / "scorecard.csv"))


def _read(path: Path) -> Table:
    """A twin's lines are rows of one cell. How the lines end makes no difference."""
    lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    return {
        number: tuple(next(csv.reader([line[:LONGEST_LINE]]), []))
        if path.suffix == ".csv"
        else (line,)
        for number, line in enumerate(lines, start=1)
    }


def _changes(path: Path, stored: Table, fresh: Table) -> Iterator[str]:
    old_rows, new_rows, lines = list(stored.values()), list(fresh.values()), list(stored)
    matcher = difflib.SequenceMatcher(None, old_rows, new_rows, autojunk=False)
    for _, first, stop, new_first, new_stop in matcher.get_opcodes():
        for line, new in zip_longest(lines[first:stop], new_rows[new_first:new_stop]):
            if line is None:
                yield f"{path}: lacks the row {','.join(new)}"
            elif new is None:
                yield f"{path}, row {line}: is extra: {','.join(stored[line])}"
            else:
                yield from _changed_cells(f"{path}, row {line}", new_rows[0], stored[line], new)


def _changed_cells(place: str, header: Row, old: Row, new: Row) -> Iterator[str]:
    if len(old) == len(new) == len(header) > 1:
        label = ", ".join(filter(None, new[:LABEL_COLUMNS]))
        for column, was, now in zip(header, old, new, strict=True):
            if was != now:
                yield f"{place} ({label}), column {column}: stored {was!r}, recomputed {now!r}"
    elif old != new:
        yield f"{place}: stored {','.join(old)!r}, recomputed {','.join(new)!r}"
