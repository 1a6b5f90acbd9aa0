"""Runs one job of the workflow. `snakemake -n -p` prints each job's command."""

import argparse
import gc
import json
import os
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module
from pathlib import Path

from harvestlab._files.writing import taking_turns
from harvestlab._simd import instruction_set
from harvestlab.study.faults import blaming_the_paper, cause_of
from harvestlab.workflow.job import Job
from harvestlab.workflow.records import write_record
from harvestlab.workflow.replacing import replacing_results
from harvestlab.workflow.same_code import same_code

JOINT_STEPS = ("audit", "sensitivity")  # several rules may run these on the same files


def run(job: Job, tell: Callable[[str], None]) -> None:
    with ExitStack() as guards:
        if job.step in JOINT_STEPS:
            guards.enter_context(taking_turns(job.paths.raw / "audit.lock"))
        if job.results:
            guards.enter_context(replacing_results(job, tell))
        read = job.paths.hashes(job.inputs)
        with same_code(job.code), blaming_the_paper():
            import_module(f"harvestlab.steps.{job.step}").main(job, **job.settings)
    write_record(job, read, instruction_set())


def bring_to_the_present(files: list[Path]) -> None:
    """Snakemake fails a job whose input is dated in the future, and blames the clock."""
    for path in files:
        if path.exists() and path.stat().st_mtime > time.time():
            path.touch()


def cost() -> dict[str, float]:
    found = {"cpu_seconds": round(time.process_time(), 2)}
    # Linux's own figure, since getrusage would count the memory of Snakemake, which started us.
    with suppress(OSError):
        status = Path("/proc/self/status").read_text().split()
        found["peak_mb"] = int(status[status.index("VmHWM:") + 1]) // 1024
    return found


@contextmanager
def output_to(log: Path) -> Iterator[Callable[[str], None]]:
    """Sends all output to the log. Yields a way to tell the user as well."""
    log.parent.mkdir(parents=True, exist_ok=True)
    with os.fdopen(os.dup(sys.stderr.fileno()), "w") as screen, log.open("w") as file:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(file.fileno(), stream.fileno())
        # A job that asks for input, as a forgotten breakpoint does, must fail and not wait.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

        def tell(message: str) -> None:
            for stream in (screen, sys.stderr):
                print(message, file=stream, flush=True)

        yield tell


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m harvestlab.steps", description=__doc__)
    parser.add_argument("step", help="such as simulate, tables or figures")
    parser.add_argument("job_file", type=Path, help="holds the job's settings and files")
    parser.add_argument("--log", type=Path, required=True)
    given = parser.parse_args()
    try:
        job = Job.read(given.job_file)
    except (OSError, ValueError, KeyError, TypeError) as error:
        parser.error(
            f"{given.job_file} is no job file ({error}); `snakemake -n -p` writes it again"
        )
    if job.step != given.step:
        parser.error(f"{given.job_file} is for the step {job.step}")
    with output_to(given.log) as tell:
        try:
            bring_to_the_present([*job.inputs, *given.job_file.parent.iterdir()])
            run(job, tell)
        except KeyboardInterrupt:
            print("Interrupted")
        except Exception as error:
            traceback.print_exc()
            tell(f"Error: {cause_of(error)}")
        else:
            print(json.dumps(cost()))
            return 0
    return 1


if __name__ == "__main__":
    status = main()
    gc.freeze()  # spares Python a search of every import for garbage on its way out
    sys.exit(status)
