"""Times the yield curves of a saved model, beside a plain loop over `mizer.project`.

./run python -m benchmarks.yields MODEL [policies]

The two take turns, and each keeps its best of five. `policies` also times the whole command, once.
"""

import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from harvestlab import mizer
from harvestlab._arrays import Floats

REPEATS = 5


def our_curves(model: mizer.Model) -> Floats:
    return mizer.yields(model, curves_only=True).yield_curves


def curves_by_plain_loop(model: mizer.Model) -> Floats:
    """Effort goes by gear, so each species first gets a gear of its own."""
    arrays, names = model._arrays, model.species
    today = np.tensordot(arrays.initial_effort, arrays.catch_rate, 1)
    pattern = np.where(today.any(axis=1, keepdims=True), today, arrays.catch_rate.sum(axis=0))
    pattern /= np.maximum(pattern.max(axis=1, keepdims=True), 1e-300)
    own_gears = np.eye(len(names))[:, :, None] * pattern
    arrays = replace(arrays, catch_rate=own_gears, initial_effort=today.max(axis=1))
    model = replace(model, gears=names, _arrays=arrays)

    def long_run_yields(name: str, f: float) -> Floats:
        effort = dict(zip(names, arrays.initial_effort, strict=True)) | {name: f}
        return np.asarray(mizer.project(model, 100, effort=effort).yields[-20:].mean(axis=0))

    return np.array([[long_run_yields(name, f) for f in np.linspace(0, 2, 11)] for name in names])


def _seconds(work: Callable[[mizer.Model], Floats], model: mizer.Model) -> tuple[float, float]:
    """Elapsed, and CPU."""
    start = time.perf_counter(), time.process_time()
    work(model)
    return time.perf_counter() - start[0], time.process_time() - start[1]


def time_the_curves(path: str) -> None:
    model = mizer.read_model(path)
    np.testing.assert_allclose(our_curves(model), curves_by_plain_loop(model), rtol=1e-9)
    laps = [
        [_seconds(our_curves, model), _seconds(curves_by_plain_loop, model)] for _ in range(REPEATS)
    ]
    ours, theirs = np.min(laps, axis=0)
    elapsed, cpu = theirs / ours
    print(
        f"The curves: {ours[0]:.2f} s on {len(os.sched_getaffinity(0))} cores, which is "
        f"{elapsed:.2f} times as fast as the loop, or {cpu:.2f} times in CPU time"
    )


def time_the_policies(path: str) -> None:
    start = time.perf_counter()
    subprocess.run(["harvestlab", "yields", path], check=True, capture_output=True)
    elapsed, used = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    print(
        f"All five policies: {elapsed:.0f} s, {used.ru_utime + used.ru_stime:.0f} s of CPU time, "
        f"{used.ru_maxrss / 1000:.0f} MB"
    )


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["policies"]):
        sys.exit(__doc__)
    # First, because a command's peak memory is never less than that of the process that starts it.
    if sys.argv[2:]:
        time_the_policies(sys.argv[1])
    time_the_curves(sys.argv[1])
