"""Hands the jobs to Snakemake's rules, and makes Snakemake rerun those that are out of date.

Snakemake goes by timestamps, which a checkout, a copy or a wrong clock can falsify. So they are
first made to agree with the jobs' records: a fresh job's outputs are no older than its inputs, and
any other job has an input that is newer than its outputs, a marker written as the run starts.
"""

import os
import sys
import uuid
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from snakemake.io import ancient, report
from snakemake.logging import logger

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab._files.writing import write_text
from harvestlab._pipeline.config import load_config
from harvestlab._pipeline.housekeeping import Housekeeping
from harvestlab._pipeline.job import Job
from harvestlab._pipeline.jobs import Jobs
from harvestlab._pipeline.workers import Workers

MARKER = Path(".snakemake", "run_started")
Wildcards = Mapping[str, str]


class Rule:
    """What a rule needs of the job with this name, in which `{job}` is a wildcard."""

    def __init__(self, run: "Run", name: str) -> None:
        self._run, self._name = run, name
        self.record, self.log = str(run.paths.record(name)), str(run.paths.log(name))

    def _job(self, wildcards: Wildcards) -> Job:
        return self._run.job(self._name.format(**dict(wildcards.items())))

    @property
    def outputs(self) -> list[str]:
        return [*map(str, self._job({}).outputs), self.record]

    def outputs_for_report(self, captions: Mapping[Path, str], *heading: str) -> list[Any]:
        """The outputs, of which those with a caption appear in `snakemake --report`."""
        place = dict(zip(("category", "subcategory"), heading, strict=False))
        return [
            report(path, caption=captions[Path(path)], **place) if Path(path) in captions else path
            for path in self.outputs
        ]

    def inputs(self, wildcards: Wildcards) -> list[Any]:
        self._run.heed_options()
        job = self._job(wildcards)
        earlier = [str(path) for before in job.after for path in before.outputs]
        return [*earlier, str(MARKER) if self._run.must_redo(job) else ancient(str(MARKER))]

    def job_name(self, wildcards: Wildcards) -> str:
        return self._job(wildcards).name

    def minutes(self, wildcards: Wildcards, attempt: int) -> int:
        return self._job(wildcards).minutes * attempt


class Run:
    """One start of Snakemake. On a cluster each job starts it again, to run that job alone."""

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self._workflow, self._is_main = workflow, workflow.is_main_process
        self._newest: dict[Job, int] = {}
        self._workers = Workers()
        try:
            for path in workflow.overwrite_configfiles or []:
                read_mapping(Path(path))  # for the checks that Snakemake's own reader lacks
            self.jobs = Jobs(load_config(config))
            self.paths = self.jobs.paths
            if self._is_main:
                self._housekeeping = Housekeeping(self.jobs)
                write_text(MARKER, uuid.uuid4().hex)
        except InputError as error:
            print(f"Error: {error}", file=sys.stderr)
            sys.exit(2)

    def rule(self, name: str) -> Rule:
        return Rule(self, name)

    def job(self, name: str) -> Job:
        if job := self.jobs.named(name):
            return job
        raise InputError(f"these settings have no job {name}")

    def do(self, name: str, tmpdir: str) -> None:
        """Runs the job in a process of its own, which writes to the job's log."""
        self._workers.run(self.job(name), tmpdir)

    def heed_options(self) -> None:
        """Snakemake tells them only after it has read the rules."""
        if any("sensitivity" in str(target) for target in self._workflow.dag_settings.targets):
            self.jobs.wait_for_sensitivity()
        if execution := self._workflow.execution_settings:
            execution.use_threads = True  # or each job would start another Snakemake
        scheduling = self._workflow.scheduling_settings
        if scheduling and self._workflow.local_exec:
            # This limit spares a cluster's queue. It also leaves a timer running for every job
            # that has finished, which cost a long local run an eighth of its time.
            scheduling.max_jobs_per_timespan = None

    def must_redo(self, job: Job) -> bool:
        if not self._is_main:
            return False
        self._mend_timestamps(job)
        return not job.is_fresh

    def _mend_timestamps(self, job: Job) -> int:
        """Returns the time of the job's newest output, in nanoseconds."""
        if job not in self._newest:
            inputs = max(map(self._mend_timestamps, job.after), default=0)
            started, self._newest[job] = MARKER.stat().st_mtime_ns, 0
            for path in filter(Path.exists, [*job.outputs, job.record]):
                dated = path.stat().st_mtime_ns
                past = dated if dated < started else started - 2 * 10**9
                wanted = max(past, inputs) if job.is_fresh else past
                if wanted != dated:
                    os.utime(path, ns=(wanted, wanted))
                self._newest[job] = max(self._newest[job], wanted)
        return self._newest[job]

    def outputs_of(self, jobs: Callable[[], Iterable[Job]]) -> Callable[[Wildcards], list[str]]:
        """A target's inputs, which are planned only if it is asked for."""
        return lambda wildcards: [str(path) for job in jobs() for path in job.outputs]

    def start(self) -> None:
        if self._workflow.touch:  # which makes nothing
            return
        records = [Path(job.output[-1]) for job in self._workflow.dag.needrun_jobs() if job.output]
        names = [path.relative_to(self.paths.records).with_suffix("") for path in records]
        self._running = [job for name in names if (job := self.jobs.named(name.as_posix()))]
        self._housekeeping.before(self._running)

    def finish(self, *, succeeded: bool) -> None:
        if self._workflow.touch:
            return
        for note in self._housekeeping.after():
            logger.warning(note)
        if succeeded:
            from harvestlab.audit.closing import closing_lines  # pandas is slow to import

            for line in closing_lines(self.jobs, self._running):
                logger.info(line)
