"""Names every difference between stored tables and recomputed ones."""

import csv
import difflib
from collections.abc import Collection, Iterator
from itertools import zip_longest
from pathlib import Path

LABEL_COLUMNS = 5
LONGEST_LINE = 100_000  # what the csv module accepts

Row = tuple[str, ...]
Table = dict[int, Row]  # by line number


def folder_differences(
    stored: Path, fresh: Path, tables: Collection[str], *, with_exports: bool = True
) -> Iterator[str]:
    kinds = ("csv", "md", "tex") if with_exports else ("csv",)
    for name in [f"{table}.{kind}" for table in sorted(tables) for kind in kinds]:
        old, new = stored / name, fresh / name
        if old.exists() and new.exists():
            yield from _changes(old, _read(old), _read(new))
        elif old.exists():
            yield f"{old}: is stored, but was not recomputed"
        elif new.exists() and new.suffix != ".tex":  # those are not committed
            yield f"{old}: is missing"


def differing_tables(a: Path, b: Path, tables: Collection[str]) -> list[str]:
    """Those whose CSV files hold other values in two folders, or are in only one."""
    return [name for name in tables if _values(a / f"{name}.csv") != _values(b / f"{name}.csv")]


def _values(path: Path) -> list[list[str]] | None:
    if not path.exists():
        return None
    return [list(map(_one_spelling, row)) for row in _read(path).values()]


def _one_spelling(cell: str) -> str:
    """A spreadsheet saves True as TRUE, 0.20 as 0.2, and 1e-05 as 1.00E-05."""
    if cell.lower() in ("true", "false"):
        return cell.lower()
    try:
        return str(float(cell))
    except ValueError:
        return cell


def simulated_in_both(a: Path, b: Path) -> list[str]:
    """The tables that two releases should agree on. Either may have some that the other lacks."""
    names = [{path.stem for path in folder.glob("*.csv")} for folder in (a, b)]
    return sorted((names[0] & names[1]) - {"scorecard"})


def _read(path: Path) -> Table:
    """An export's lines are rows of one cell. How the lines end makes no difference."""
    lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    if path.suffix == ".csv":
        rows = [tuple(next(csv.reader([line[:LONGEST_LINE]]), [])) for line in lines]
    else:
        rows = [(line,) for line in lines]
    return dict(enumerate(rows, start=1))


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
