"""Times the first `./run` of a fresh copy, with the package cache warm, against an earlier commit.

./run python -m benchmarks.first_setup REVISION
"""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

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


def _seconds(checkout: Path) -> tuple[float, float]:
    """Elapsed and CPU time."""

    def now() -> tuple[float, float]:
        return time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    start = now()
    _output(checkout / "run", "python", "-c", "import harvestlab._simd")
    end = now()
    return end[0] - start[0], end[1] - start[1]


def main(revision: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # Both set-ups find this Python, and this uv.
        Path(scratch, "python3").symlink_to(PYTHON)
        os.environ["PATH"] = f"{scratch}{os.pathsep}{os.environ['PATH']}"
        times = []
        for name, commit in {"ours": "HEAD", "theirs": revision}.items():
            _export(commit, Path(scratch, name))
            _warm_the_cache(Path(scratch, name))
            times.append(_seconds(Path(scratch, name)))
    print(f"| First set-up | HEAD | {revision} | Ratio |\n|---|---|---|---|")
    for kind, ours, theirs in zip(("Elapsed", "CPU"), *times, strict=True):
        print(f"| {kind} | {ours:.1f} s | {theirs:.1f} s | {ours / theirs:.2f} |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
