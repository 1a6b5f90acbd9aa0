"""Rejection sampling that gives up, with its figures, when almost nothing is accepted."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from harvestlab._arrays import Flags, Floats, Ints
from harvestlab._errors import InputError

LOWEST_ACCEPTANCE = 1e-4
DRAWS_BEFORE_GIVING_UP = 100_000

Candidates = tuple[Flags, dict[str, Floats]]


@dataclass(frozen=True)
class Sample:
    """The accepted candidates in the order drawn, and how many draws each one took."""

    arrays: dict[str, Floats]
    draws: Ints


def sample_until(
    wanted: int, draw: Callable[[int], Candidates], *, what: str, largest_batch: int = 2000
) -> Sample:
    """The first `wanted` candidates that `draw(count)` accepts.

    `draw` returns which candidates it accepts, and arrays with one row per candidate.
    """
    kept: list[dict[str, Floats]] = []
    positions: list[int] = []
    drawn = 0
    while len(positions) < wanted:
        if drawn >= DRAWS_BEFORE_GIVING_UP and len(positions) < LOWEST_ACCEPTANCE * drawn:
            raise InputError(
                f"gave up drawing {what}: {len(positions)} of {drawn:,} draws were accepted, an "
                f"acceptance rate of {len(positions) / drawn:.1e}, and the least workable rate is "
                f"{LOWEST_ACCEPTANCE:.0e}. Try fewer species or milder settings."
            )
        draws_per_success = (drawn + 1) / (len(positions) + 1)
        count = min(largest_batch, int((wanted - len(positions) + 4) * draws_per_success))
        accepted, arrays = draw(count)
        rows = np.flatnonzero(accepted)
        kept.append({name: array[rows] for name, array in arrays.items()})
        positions += (drawn + rows).tolist()
        drawn += count
    return Sample(
        {name: np.concatenate([batch[name] for batch in kept])[:wanted] for name in kept[0]},
        np.diff(positions[:wanted], prepend=-1),
    )
