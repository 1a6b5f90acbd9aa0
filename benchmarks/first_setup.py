"""Times the first `./run` of a fresh copy, with the package cache warm, against an earlier commit.

./run python -m benchmarks.first_setup REVISION [REPEATS]
"""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[1]
PYTHON = Path(sys.executable).resolve()


def _output(*command: str | Path) -> bytes:
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout


def _export(revision: str, folder: Path) -> None:
    folder.mkdir()
    subprocess.run(["tar", "-x"], input=_output("git", "archive", revision), cwd=folder, check=True)


def _warm_the_cache(checkout: Path) -> None:
    target = checkout.with_suffix(".packages")
    lock = checkout / "envs/requirements.txt"
    _output("uv", "pip", "install", "--quiet", "--python", PYTHON, "--target", target, "-r", lock)
    shutil.rmtree(target)


def _clocks() -> list[float]:
    return [time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])]


def _seconds(revision: str) -> list[float]:
    """The elapsed and CPU time of one set-up."""
    with tempfile.TemporaryDirectory() as scratch:
        checkout = Path(scratch, "checkout")
        _export(revision, checkout)
        _warm_the_cache(checkout)
        start = _clocks()
        _output(checkout / "run", "python", "-c", "import harvestlab._simd")
        return [after - before for before, after in zip(start, _clocks(), strict=True)]


def main(revision: str, repeats: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # Both set-ups find this Python, and this uv.
        Path(scratch, "python3").symlink_to(PYTHON)
        os.environ["PATH"] = f"{scratch}{os.pathsep}{os.environ['PATH']}"
        # They take turns, so as to share any load.
        laps = [[_seconds(commit) for commit in ("HEAD", revision)] for _ in range(repeats)]
    best = np.min(laps, axis=0)
    print(f"| First set-up | HEAD | {revision} | Ratio |\n|---|---|---|---|")
    for kind, ours, theirs in zip(("Elapsed", "CPU"), *best, strict=True):
        print(f"| {kind} | {ours:.1f} s | {theirs:.1f} s | {ours / theirs:.2f} |")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(sys.argv[1], repeats=int(sys.argv[2]) if sys.argv[2:] else 2)
