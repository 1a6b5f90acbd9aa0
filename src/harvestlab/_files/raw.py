"""The raw format: named tables of columns in one compressed NumPy archive.

An entry is `table/column`. A text column holds codes, with its labels in `table/column/labels`.
The optional entry `made_by` is JSON, and says what made the file.
"""

import json
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from harvestlab._errors import InputError
from harvestlab._files.writing import written_whole

FORMAT_VERSION = 1

Columns = dict[str, NDArray[Any]]
# Some rows of the named table. The columns broadcast against each other, and are flattened.
Piece = tuple[str, Mapping[str, ArrayLike]]


class _Column:
    """A column that grows piece by piece, keeping text as codes to save memory."""

    def __init__(self) -> None:
        self.pieces: list[NDArray[Any]] = []
        self.codes: dict[str, int] = {}

    def extend(self, values: NDArray[Any], shape: tuple[int, ...]) -> None:
        if values.dtype.kind in "UO":
            codes = [self.codes.setdefault(label, len(self.codes)) for label in values.flat]
            values = np.array(codes, dtype=np.int32).reshape(values.shape)
        self.pieces.append(np.broadcast_to(values, shape).ravel())


def pack(pieces: Iterable[Piece]) -> Columns:
    """The archive's entries, from rows in any order of tables."""
    columns: defaultdict[str, _Column] = defaultdict(_Column)
    for table, given in pieces:
        arrays = {name: np.asarray(values) for name, values in given.items()}
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        for name, array in arrays.items():
            columns[f"{table}/{name}"].extend(array, shape)
    entries = {}
    for key, column in columns.items():
        entries[key] = np.concatenate(column.pieces)
        if column.codes:
            entries[f"{key}/labels"] = np.array(list(column.codes), dtype=str)
    return entries


def unpack(entries: Columns) -> dict[str, Columns]:
    tables: defaultdict[str, Columns] = defaultdict(dict)
    for key, values in entries.items():
        if key.count("/") == 1:
            table, name = key.split("/")
            labels = entries.get(f"{key}/labels")
            tables[table][name] = values if labels is None else labels.astype(object)[values]
    return dict(tables)


def write_raw(
    path: Path, pieces: Iterable[Piece], made_by: Mapping[str, Any] | None = None
) -> None:
    entries = pack(pieces) | {"format_version": np.array(FORMAT_VERSION)}
    if made_by:
        entries["made_by"] = np.array(json.dumps(made_by))
    with written_whole(path) as file:
        np.savez_compressed(file, allow_pickle=False, **entries)


def _entries(path: Path, only: str | None = None) -> Columns:
    try:
        with path.open("rb") as file, np.lib.npyio.NpzFile(file) as archive:
            version = int(archive["format_version"])
            entries = {key: archive[key] for key in archive if only in (None, key)}
    except (OSError, EOFError, KeyError, ValueError, RuntimeError, zipfile.error, zlib.error) as e:
        raise InputError(f"{path} is damaged ({e}). Delete it and run again.") from None
    if version > FORMAT_VERSION:
        raise InputError(f"{path} has raw format {version}; upgrade harvestlab to read it.")
    return entries


def read_raw(path: Path) -> dict[str, Columns]:
    return unpack(_entries(path))


def read_raw_origin(path: Path) -> dict[str, Any]:
    """Empty for a file of the first release, which recorded none."""
    return dict(json.loads(str(_entries(path, "made_by").get("made_by", "{}"))))
