"""Hands jobs to worker processes (see harvestlab._jobs), one for each job running at once."""

import atexit
import os
import signal
import sys
from collections import defaultdict
from queue import Empty, SimpleQueue
from subprocess import PIPE, Popen

from harvestlab._pipeline.job import Job


class JobFailedError(Exception):
    """The job's log has the cause."""


class Worker:
    def __init__(self, tmpdir: str) -> None:
        # With -P, a user's own random.py is not taken for Python's.
        command = [sys.executable, "-P", "-m", "harvestlab._jobs"]
        # A copy, since starting a process can fail if another thread changes its environment.
        environment = os.environ | {"TMPDIR": tmpdir}
        self.process = Popen(command, stdin=PIPE, stdout=PIPE, env=environment)
        atexit.register(self.process.communicate)

    def run(self, order: str) -> int:
        """The job's exit status, or the worker's own if it ended first."""
        assert self.process.stdin
        assert self.process.stdout
        self.process.stdin.write(f"{order}\n".encode())
        self.process.stdin.flush()
        return int(self.process.stdout.readline() or self.process.wait())


class Workers:
    """Snakemake calls `run` from a thread for each job."""

    def __init__(self) -> None:
        self._idle: defaultdict[str, SimpleQueue[Worker]] = defaultdict(SimpleQueue)

    def run(self, job: Job, tmpdir: str) -> None:
        status = (worker := self._free_worker(tmpdir)).run(job.order)
        self._idle[tmpdir].put(worker)
        if status < 0:
            with job.log.open("a") as log:
                print(f"The job was stopped: {signal.strsignal(-status)}", file=log)
        if status:
            raise JobFailedError(f"see {job.log}")

    def _free_worker(self, tmpdir: str) -> Worker:
        try:
            worker = self._idle[tmpdir].get_nowait()
        except Empty:
            return Worker(tmpdir)
        return worker if worker.process.poll() is None else self._free_worker(tmpdir)
