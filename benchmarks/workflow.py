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


def main(arguments: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        subprocess.run(
            ["harvestlab", "run", *arguments], cwd=folder, check=True, capture_output=True
        )
        seconds = time.perf_counter() - start
        costs = [
            (
                path.relative_to(records).parts[1].removesuffix(".json"),
                json.loads(path.read_text())["cost"],
            )
            for records in Path(folder).glob("**/raw/records")
            for path in records.rglob("*.json")
        ]
        raw = sum(path.stat().st_size for path in Path(folder).rglob("*.npz"))
    total = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    peak = max(cost["peak_mb"] for _, cost in costs)
    print(f"{seconds:.1f} s, {total:.1f} CPU s in {len(costs)} jobs, at most {peak} MB in one")
    print(f"{raw / 1e6:.1f} MB of raw results")
    in_jobs = sum(cost["cpu_seconds"] for _, cost in costs)
    split = Counter({"Snakemake, and the workers' imports": total - in_jobs})
    for kind, cost in costs:
        split[kind] += cost["cpu_seconds"]
    for kind, cpu_seconds in split.most_common():
        print(f"| {kind} | {cpu_seconds:.1f} | {cpu_seconds / total:.0%} |")


if __name__ == "__main__":
    main(sys.argv[1:])
