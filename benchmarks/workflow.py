"""Times a whole run in a scratch folder, and splits its CPU time: `python -m benchmarks.workflow`.

Further arguments go to `harvestlab run`.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path


def step_of(log: Path) -> str:
    """Logs are logs/STEP.log, logs/PAPER/STEP.log or logs/PAPER/STEP/JOB.log."""
    names = log.with_suffix("").parts
    below = names[names.index("logs") + 1 :]
    return below[1] if len(below) > 1 else below[0]


def main(arguments: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.run(
            ["harvestlab", "run", *arguments], cwd=folder, check=True, capture_output=True
        )
        seconds = time.perf_counter() - start
        logs = Path(folder).glob("**/logs/**/*.log")
        costs = [(step_of(log), json.loads(log.read_text().splitlines()[-1])) for log in logs]
        raw = sum(path.stat().st_size for path in Path(folder).rglob("*.npz"))
    total = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    peak = max(cost["peak_mb"] for _, cost in costs)
    print(f"{seconds:.1f} s, {total:.1f} CPU s in {len(costs)} jobs, at most {peak} MB in one")
    print(f"{raw / 1e6:.1f} MB of raw results")
    in_jobs = sum(cost["cpu_seconds"] for _, cost in costs)
    split = Counter({"Snakemake": total - in_jobs})
    for kind, cost in costs:
        split[kind] += cost["cpu_seconds"]
    for kind, cpu_seconds in split.most_common():
        print(f"| {kind} | {cpu_seconds:.1f} | {cpu_seconds / total:.0%} |")


if __name__ == "__main__":
    main(sys.argv[1:])
