"""The small files that the rules hand to Snakemake. All are under .snakemake/harvestlab/."""

import os
from pathlib import Path

from harvestlab._files.hashing import fingerprint
from harvestlab._files.writing import write_text
from harvestlab.workflow.job import Job
from harvestlab.workflow.records import why_out_of_date

FOLDER = Path(".snakemake", "harvestlab")


def job_file(job: Job) -> str:
    """Holds the job's settings, so that its command is short."""
    return _named_by_content(FOLDER / job.name, job.as_json(), ".json")


def caption_file(caption: str) -> str:
    """For `snakemake --report`, which would take braces for a template's."""
    text = f"{{% raw %}}{caption}{{% endraw %}}\n"
    return os.path.abspath(_named_by_content(FOLDER / "captions", text, ".rst"))  # noqa: PTH100


def _named_by_content(folder: Path, text: str, suffix: str) -> str:
    path = folder / f"{fingerprint(text)[:8]}{suffix}"
    if not path.exists() or path.read_bytes() != text.encode():
        write_text(path, text)
    return str(path)


def write_reason(job: Job, *also: Job) -> Path | None:
    """If the job is out of date, a file that is named after the cause and newer than its outputs.

    `also` are jobs that the same rule goes on to run.
    """
    dates = [path.stat().st_mtime for path in job.outputs if path.exists()]
    if not dates:  # Snakemake sees that for itself
        return None
    causes = [cause for cause in map(why_out_of_date, [job, *also]) if cause]
    if not causes:
        return None
    path = FOLDER / job.name / causes[0]
    write_text(path, os.urandom(8).hex())  # Snakemake passes over a file whose content it has seen
    if path.stat().st_mtime <= max(dates):
        os.utime(path, (max(dates) + 1, max(dates) + 1))
    return path


def last_reason(job: Job) -> list[Path]:
    reasons = [path for path in (FOLDER / job.name).glob("*") if not path.suffix]
    return sorted(reasons, key=os.path.getmtime)[-1:]


def only_dates_differ(jobs: list[Job]) -> bool:
    """Is every job up to date, although one has an input that is dated after an output?"""

    def dates(files: list[Path]) -> list[float]:
        return [path.stat().st_mtime for path in files if path.exists()]

    misdated = (max(dates(j.inputs), default=0) > min(dates(j.outputs), default=0) for j in jobs)
    return any(misdated) and not any(map(why_out_of_date, jobs))
