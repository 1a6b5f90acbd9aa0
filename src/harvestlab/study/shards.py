"""A shard: a range of replicates of one simulation, and all that its content depends on."""

import hashlib
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from harvestlab._errors import InputError
from harvestlab._files.raw import Columns, Piece, pack, read_raw, read_raw_origin, unpack
from harvestlab._settings import Strict, validated
from harvestlab.replication._simulation import BATCH_SIZE, Batch, Rows
from harvestlab.study.paper_folder import PaperFolder


class Shard(Strict):
    """Neither the reading nor the total of replicates is part of it, so runs can share shards."""

    paper: str
    experiment: str
    simulation: str
    settings_class: str
    settings: dict[str, Any]
    seed: int
    start: int
    stop: int

    @property
    def name(self) -> str:
        digest = hashlib.sha256(self.model_dump_json().encode()).hexdigest()[:12]
        return f"{self.simulation}-{self.start}-{self.stop}-{digest}"

    def simulate(self, folder: PaperFolder) -> Iterator[Piece]:
        simulation = folder.function("simulate", self.simulation)
        settings = validated(folder.settings_class(self.settings_class), self.settings, self.paper)
        place = f"{folder.shown('simulate.py')}: {self.simulation}"
        columns: dict[str, list[str]] = {}
        for first in range(self.start, self.stop, BATCH_SIZE):
            size = min(BATCH_SIZE, self.stop - first)
            batch = Batch(size, first, self.seed, f"{self.paper}.{self.experiment}")
            for rows in _each_piece(simulation(settings, batch), place):
                before = columns.setdefault(rows.table, list(rows.columns))
                if set(before) != set(rows.columns):
                    raise InputError(
                        f"{place} gives {rows.table!r} the columns {', '.join(before)}, and then "
                        f"{', '.join(rows.columns)}. Rows with other columns need another name"
                    )
                yield rows.table, rows.columns

    def in_memory(self, folder: PaperFolder) -> dict[str, Columns]:
        return unpack(_packed(self.model_dump_json(), folder))

    def read(self, path: Path) -> dict[str, Columns]:
        if read_raw_origin(path).get("arguments") != {"shard": self.model_dump(mode="json")}:
            raise InputError(f"{path} was made with other settings. Delete it and run again.")
        return read_raw(path)


@lru_cache(maxsize=32)
def _packed(shard: str, folder: PaperFolder) -> Columns:
    """Readings often share shards, since most choices bear on one simulation."""
    return pack(Shard.model_validate_json(shard).simulate(folder))


def _each_piece(given: object, place: str) -> Iterator[Rows]:
    for rows in given if isinstance(given, Iterable) else [given]:
        if not isinstance(rows, Rows):
            raise InputError(f"{place} should yield Rows(...), and gave {type(rows).__name__}")
        yield rows
