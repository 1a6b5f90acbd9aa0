"""Finds the slips in a simulation's use of chance that would spoil every result without a word."""

import numpy as np

from harvestlab._errors import InputError
from harvestlab._files.raw import Columns, pack
from harvestlab.replication._simulation import BATCH_SIZE
from harvestlab.study.paper_config import PaperConfig


def check_randomness(paper: PaperConfig) -> None:
    """On two replicates from each of two batches."""
    place = paper.folder.shown("simulate.py")
    for shard in paper.all_shards():
        if shard.experiment not in paper.replicates or shard.start:
            continue
        first, again, later = (
            pack(
                shard.model_copy(update={"start": start, "stop": start + 2}).simulate(paper.folder)
            )
            for start in (0, 0, BATCH_SIZE)
        )
        if _outcomes(first) != _outcomes(again):
            raise InputError(
                f"{place}: {shard.simulation} gives other results each time. Draw every random "
                "number from batch.random(...)"
            )
        for name, numbers in later.items():
            if name.endswith("/replicate") and not np.isin(numbers - BATCH_SIZE, [0, 1]).all():
                raise InputError(
                    f"{place}: the column `replicate` should hold batch.replicate_numbers"
                )
        if _outcomes(first) == _outcomes(later) and _differs_by_replicate(first):
            raise InputError(
                f"{place}: {shard.simulation} gives every batch the same results. Draw from "
                "batch.random(...), and not from a seed of your own"
            )


def _outcomes(columns: Columns) -> list[bytes]:
    return [values.tobytes() for name, values in columns.items() if not name.endswith("/replicate")]


def _differs_by_replicate(columns: Columns) -> bool:
    """In so many measurements that a second batch could hardly repeat them by chance."""
    for name, values in columns.items():
        numbers = columns.get(f"{name.partition('/')[0]}/replicate")
        if numbers is None or values.dtype.kind != "f":
            continue
        first, second = (values[numbers == replicate] for replicate in (0, 1))
        if len(np.setdiff1d(first[np.isfinite(first)], second)) >= 3:
            return True
    return False
