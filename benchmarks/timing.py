"""Times two ways of doing the same work."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Race:
    """`check` raises unless the two answers are the same. `units` is how much work a run does."""

    work: str
    baseline: str
    ours: Callable[[], Any]
    theirs: Callable[[], Any]
    check: Callable[[Any, Any], object]
    units: float
    unit: str

    def run(self, repeats: int) -> tuple[float, float]:
        """The best CPU seconds of ours and the baseline, which take turns to share any load."""
        self.check(self.ours(), self.theirs())
        laps = [(_seconds(self.ours), _seconds(self.theirs)) for _ in range(repeats)]
        return min(ours for ours, _ in laps), min(theirs for _, theirs in laps)


def _seconds(work: Callable[[], Any]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start
