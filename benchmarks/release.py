"""Times HEAD against an earlier commit, each in a fresh copy, taking turns so as to share any load.

./run python -m benchmarks.release REVISION [setup] [quick] [default] [sensitivity] [tests]
"""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
PYTHON = Path(sys.executable).resolve()

Seconds = tuple[float, float]  # elapsed, and CPU


def _output(*command: str | Path, folder: Path = ROOT) -> bytes:
    done = subprocess.run(command, cwd=folder, capture_output=True)
    # An old release's tests may fail on today's machine, and still take their time.
    if done.returncode and (command[-1], done.returncode) != ("pytest", 1):
        printed = (done.stdout + done.stderr).decode(errors="replace")
        sys.exit(f"{printed[-2000:]}\n{' '.join(map(str, command))} failed.")
    return done.stdout


def _timed(checkout: Path, *command: str) -> Seconds:
    def clocks() -> Seconds:
        return time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    before = clocks()
    _output(checkout / "run", *command, folder=checkout)
    return clocks()[0] - before[0], clocks()[1] - before[1]


def _set_up(checkout: Path) -> Seconds:
    """In a new copy, with the package cache warm."""
    shutil.rmtree(checkout, ignore_errors=True)
    checkout.mkdir()
    archive = _output("git", "archive", checkout.name)
    subprocess.run(["tar", "-x"], input=archive, cwd=checkout, check=True)
    with tempfile.TemporaryDirectory() as target:
        lock = checkout / "envs/requirements.txt"
        _output("uv", "pip", "install", "--python", PYTHON, "--target", target, "-r", lock)
    return _timed(checkout, "python", "-c", "import harvestlab._simd")


def _run(checkout: Path, *arguments: str) -> Seconds:
    for name in (".snakemake", "logs", "quick", "results/raw"):
        shutil.rmtree(checkout / name, ignore_errors=True)
    return _timed(checkout, "snakemake", *arguments)


# Each kind of work, and how often it is timed. The best time counts.
WORK: dict[str, tuple[Callable[[Path], Seconds], int]] = {
    "setup": (_set_up, 2),
    "quick": (lambda checkout: _run(checkout, "--configfile", "config/quick.yaml"), 2),
    "default": (_run, 2),
    "sensitivity": (lambda checkout: _run(checkout, "sensitivity"), 1),
    "tests": (lambda checkout: _timed(checkout, "pytest"), 1),
}


def main(revision: str, wanted: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # Both copies find this Python, and this uv.
        Path(scratch, "python3").symlink_to(PYTHON)
        os.environ["PATH"] = f"{scratch}{os.pathsep}{os.environ['PATH']}"
        commits = [
            _output("git", "rev-parse", name).decode().strip() for name in ("HEAD", revision)
        ]
        copies = [Path(scratch, commit) for commit in commits]
        if "setup" not in wanted:
            list(map(_set_up, copies))
        print(f"| Work | HEAD | {revision} | Ratio | Ratio of CPU time |\n|---|---|---|---|---|")
        for name, (work, repeats) in WORK.items():
            if name in wanted:
                ours, theirs = np.min([list(map(work, copies)) for _ in range(repeats)], axis=0)
                ratios = " | ".join(f"{ratio:.2f}" for ratio in ours / theirs)
                print(f"| {name} | {ours[0]:.1f} s | {theirs[0]:.1f} s | {ratios} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(WORK):
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2:] or list(WORK))
