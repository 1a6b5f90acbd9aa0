"""Times a whole run in a scratch folder, and splits its CPU time: `python -m benchmarks.workflow`.

Further arguments go to `harvestlab run`. The split is made only for the default settings.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from unittest.mock import patch

from harvestlab._pipeline.plan import STAGES

from harvestlab._pipeline.config import load_config
from harvestlab._sampling import Sample, sample_until

KINDS = {
    "simulate": "simulation",
    "analyse": "counting and fitting",
    "score": "scoring",
    "plot": "plotting",
    "overview": "plotting",
}


def _cpu_seconds_of(command: list[str], folder: str = ".") -> float:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def _import_seconds(paper: str, job: str) -> float:
    modules = [f"harvestlab._jobs.{job.removeprefix('write_')}"]
    modules += filter(find_spec, (f"harvestlab.papers.{paper}.{m}" for m in STAGES.get(job, [])))
    return _cpu_seconds_of([sys.executable, "-c", f"import gc, {', '.join(modules)}; gc.freeze()"])


def _sampling_seconds() -> float:
    """Runs every shard again, with a stopwatch on the drawing of communities and webs."""
    laps = []

    def timed(*arguments: Any, **options: Any) -> Sample:
        start = time.process_time()
        sample = sample_until(*arguments, **options)
        laps.append(time.process_time() - start)
        return sample

    with (
        patch("harvestlab.competition._assembly.sample_until", timed),
        patch("harvestlab.foodweb._assembly.sample_until", timed),
    ):
        for study in load_config({}).papers.values():
            for reading in study.active_readings:
                for experiment in study.experiments(reading):
                    for replicates in study.shards(experiment):
                        list(study.shard(reading, experiment, replicates).simulate())
    return sum(laps)


def main(arguments: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        total = _cpu_seconds_of(["harvestlab", "run", *arguments], folder)
        seconds = time.perf_counter() - start
        logs = {
            path.relative_to(found).with_suffix("").parts: json.loads(path.read_text())
            for found in [*Path(folder).glob("logs"), *Path(folder).glob("*/logs")]
            for path in found.rglob("*.log")
        }
        raw = sum(path.stat().st_size for path in Path(folder).rglob("*.npz"))
    peak = max(log["peak_mb"] for log in logs.values())
    print(f"{seconds:.1f} s, {total:.1f} CPU s in {len(logs)} jobs, at most {peak} MB in one")
    print(f"{raw / 1e6:.1f} MB of raw results")
    if arguments:
        return
    split = Counter(Snakemake=total - sum(log["cpu_seconds"] for log in logs.values()))
    for place, log in logs.items():
        paper, job = place[0], place[:2][-1]
        imports = _import_seconds(paper, job)
        split.update({"imports": imports, KINDS.get(job, "report"): log["cpu_seconds"] - imports})
    split["sampling"] = _sampling_seconds()
    split["simulation"] -= split["sampling"]
    for kind, cost in split.most_common():
        print(f"| {kind} | {cost:.1f} | {cost / total:.0%} |")


if __name__ == "__main__":
    main(sys.argv[1:])
