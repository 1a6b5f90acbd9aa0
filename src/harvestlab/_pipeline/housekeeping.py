"""Before and after a run: protects users' files, and removes outputs that would mislead."""

from collections.abc import Iterable
from pathlib import Path

from harvestlab._pipeline.job import Job
from harvestlab._pipeline.jobs import Jobs, PaperJobs
from harvestlab._pipeline.own_files import OwnFiles
from harvestlab._pipeline.records import hashes, read_record


class Housekeeping:
    def __init__(self, jobs: Jobs) -> None:
        self.jobs, self.paths, self.own = jobs, jobs.paths, OwnFiles(jobs)
        self.public = [path for job in jobs.default_jobs for path in job.public_outputs]
        self.own.refuse_others([*self.public, *jobs.sensitivity_files])

    def before(self, running: list[Job]) -> None:
        self._at_start = hashes(self.paths, [*self.public, *self.jobs.sensitivity_files])
        for job in running:
            self.own.keep_copies(job.public_outputs, job.record)
        self.own.claim(path for job in running for path in job.public_outputs)
        for paper in self.jobs.papers.values():
            if set(paper.stages) & set(running):
                self._remove_unmade(paper)
        for job in running:
            if job.name.startswith("audit/"):
                self._remove_unmade_joint(job)

    def after(self) -> list[str]:
        """Returns what the user should be told."""
        outdated = [job for job in self.jobs.default_jobs if self._is_outdated(job)]
        removed = [
            path for job in outdated for path in self.own.remove(job.public_outputs, job.record)
        ]
        self.own.drop_needless_copies()
        notes = []
        if removed:
            notes.append(
                f"Removed what described the earlier tables: {_some(removed)}. "
                "The default target makes them again."
            )
        if self.own.copies:
            notes.append(
                f"Kept in {self.paths.replaced} a copy of what no run here had written in that "
                f"form: {_some(self.own.copies)}."
            )
        return notes

    def _remove_unmade(self, paper: PaperJobs) -> None:
        """The paper's outputs and raw results that these settings no longer make."""
        planned = {path for job in paper.stages for path in job.outputs}
        for folder, job in ((self.paths.results, paper.analyse), (self.paths.figures, paper.plot)):
            unmade = [
                path for path in self.own.files - planned if path.parent == folder / paper.name
            ]
            self.own.remove(unmade, job.record)
        for record in list((self.paths.records / paper.name).glob("*/*.json")):
            name = f"{paper.name}/{record.parent.name}/{record.stem}"
            if paper.named(name) is None:
                for output in read_record(record).get("wrote", {}):
                    (self.paths.output / output).unlink(missing_ok=True)
                self.paths.log(name).unlink(missing_ok=True)
                record.unlink()

    def _remove_unmade_joint(self, job: Job) -> None:
        """What this job wrote last time, or a PDF beside it, and now will not."""
        before = {self.paths.output / name for name in read_record(job.record).get("wrote", {})}
        pdfs = {path.with_suffix(".pdf") for path in job.outputs}
        self.own.remove((before | pdfs) - set(job.outputs), job.record)

    def _is_outdated(self, job: Job) -> bool:
        """Have the files that its outputs describe changed since those were made?"""
        if not job.describes:
            return False
        record, now = read_record(job.record), hashes(self.paths, job.describes)
        as_written = hashes(self.paths, job.outputs) == record.get("wrote")
        # Committed outputs come without a record, and are taken to match the files beside them.
        then = record["read"] if as_written else self._at_start
        return any(then.get(name) != digest for name, digest in now.items())


def _some(files: Iterable[Path]) -> str:
    names = sorted(map(str, files))
    return ", ".join(names[:3]) + (f" and {len(names) - 3} more" if len(names) > 3 else "")
