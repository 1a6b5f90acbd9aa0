"""Prints every benchmark as a Markdown table. `--small` only checks that they work."""

import os
import sys
from importlib import import_module

KERNELS = ("ricker", "patches", "sampling", "foodweb", "spectrum", "stock")


def main(small: bool) -> None:
    # Set before NumPy is first imported.
    os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1"))
    print("| Work | Ours | Baseline | Ratio |\n|---|---|---|---|")
    for kernel in KERNELS:
        for race in import_module(f"benchmarks.{kernel}").races(small):
            ours, theirs = race.run(repeats=1 if small else 3)
            cost = f"{_duration(ours / race.units)} per {race.unit}"
            baseline = f"{race.baseline}, {_duration(theirs / race.units)}"
            print(f"| {race.work} | {cost} | {baseline} | {theirs / ours:.1f} |", flush=True)


def _duration(seconds: float) -> str:
    for name, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {name}"
    return f"{seconds / 1e-9:.3g} ns"


main(small="--small" in sys.argv)
