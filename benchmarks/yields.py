"""Times `yields` on a saved model, beside a plain loop over `mizer.project` in an earlier release.

./run python -m benchmarks.yields MODEL RELEASE [policies]

RELEASE is a clone of that release in which ./run has been used once. The two take turns, and each
keeps its best of five. `policies` also times the whole command, once.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
REPEATS = 5
STOPWATCH = """
import json, sys, time
from dataclasses import replace
import numpy as np
from harvestlab import mizer
model = mizer.read_model(sys.argv[1])
start = time.perf_counter(), time.process_time()
{work}
print(json.dumps([time.perf_counter() - start[0], time.process_time() - start[1], curves.tolist()]))
"""
OURS = "curves = mizer.yields(model, curves_only=True).yield_curves"
# Effort goes by gear, so each species first gets a gear of its own.
PLAIN_LOOP = """
arrays, names = model._arrays, model.species
today = np.tensordot(arrays.initial_effort, arrays.catch_rate, 1)
pattern = np.where(today.any(axis=1, keepdims=True), today, arrays.catch_rate.sum(axis=0))
pattern /= np.maximum(pattern.max(axis=1, keepdims=True), 1e-300)
own_gears = np.eye(len(names))[:, :, None] * pattern
arrays = replace(arrays, catch_rate=own_gears, initial_effort=today.max(axis=1))
model = replace(model, gears=names, _arrays=arrays)
curves = np.array([
    [mizer.project(model, 100, effort={name: f}).yields[-20:].mean(axis=0)
     for f in np.linspace(0, 2, 11)]
    for name in names
])
"""


def _curves(clone: Path, work: str, model: str) -> tuple[float, float, list]:
    script = STOPWATCH.format(work=work)
    return json.loads(subprocess.check_output([clone / ".venv/bin/python", "-c", script, model]))


def _command(clone: Path, *arguments: str) -> tuple[float, float, float]:
    """Elapsed seconds, CPU seconds and the most memory, in MB."""
    start = time.perf_counter()
    command = [clone / ".venv/bin/harvestlab", *arguments]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, process.returncode, usage = os.wait4(process.pid, 0)
    if process.returncode:
        sys.exit(f"{' '.join(map(str, command))} failed.")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1000


def _row(work: str, laps: list) -> None:
    """Each lap is ours and then the release's."""
    ours, theirs = np.min([[side[:2] for side in lap] for lap in laps], axis=0)
    elapsed, cpu = theirs / ours
    print(
        f"| {work} | {ours[0]:.2f} s | {theirs[0]:.2f} s | {elapsed:.2f} | {cpu:.2f} |", flush=True
    )


def main(model: str, release: Path, policies: bool) -> None:
    print(f"Load at the start: {os.getloadavg()[0]:.1f}, on {len(os.sched_getaffinity(0))} cores\n")
    print("| Work | Ours | Release | Times as fast | In CPU time |\n|---|---|---|---|---|")
    laps = [
        (_curves(ROOT, OURS, model), _curves(release, PLAIN_LOOP, model)) for _ in range(REPEATS)
    ]
    np.testing.assert_allclose(laps[0][0][2], laps[0][1][2], rtol=1e-9)
    _row("Yield curves", laps)
    short = "project", model, "--years", "10"
    laps = [(_command(ROOT, *short), _command(release, *short)) for _ in range(REPEATS)]
    _row("The whole of `project --years 10`", laps)
    if policies:
        elapsed, cpu, memory = _command(ROOT, "yields", model)
        print(f"\nAll five policies: {elapsed:.0f} s, {cpu:.0f} s of CPU time, {memory:.0f} MB")


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[3:] not in ([], ["policies"]):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        # Both start from compiled bytecode, as an installed copy does, and neither clone changes.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = scratch
        main(sys.argv[1], Path(sys.argv[2]), policies=len(sys.argv) > 3)
