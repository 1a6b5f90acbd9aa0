"""A job leaves a record of its settings, code and files, and is up to date while that holds.

Only content counts, since a checkout, a copy or a wrong clock can falsify a file's date.
"""

import json
from pathlib import Path
from typing import Any

from harvestlab._files.hashing import Hashes, fingerprint
from harvestlab._files.writing import write_text
from harvestlab.study.paths import Paths
from harvestlab.workflow.job import Job


def made_by(job: Job) -> dict[str, Any]:
    """The job's settings and code, with no trace of where either is kept."""
    source = fingerprint(sorted(map(str, job.code.files.values())))
    return {"arguments": job.settings, "code": {"source": source, **job.code.versions}}


def write_record(job: Job, read: Hashes, instruction_set: str) -> None:
    record = {
        "made_by": made_by(job),
        "read": read,
        "wrote": job.paths.hashes(job.outputs),
        "instruction_set": instruction_set,
    }
    write_text(job.paths.record(job.name), json.dumps(record, indent=1) + "\n")


def read_record(path: Path) -> dict[str, Any]:
    """Empty if it is missing or damaged."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def why_out_of_date(job: Job) -> str | None:
    record, planned = read_record(job.paths.record(job.name)), made_by(job)
    if "made_by" not in record:
        return "not_yet_made_in_this_folder"
    # As text, because the order of the readings matters.
    if json.dumps(record["made_by"].get("arguments")) != json.dumps(planned["arguments"]):
        return "settings_changed"
    if record["made_by"].get("code") != planned["code"]:
        return "code_changed"
    if record.get("wrote") != job.paths.hashes(job.outputs):
        return "an_output_file_changed"
    if record.get("read") != job.paths.hashes(job.inputs):
        return "an_input_file_changed"
    return None


def last_written(paths: Paths) -> dict[str, set[str]]:
    """For each table and figure, the hashes under which a record here lists it."""
    found: dict[str, set[str]] = {}
    for path in [*paths.records.glob("*.json"), *paths.records.glob("*/*.json")]:
        for name, digest in read_record(path).get("wrote", {}).items():
            found.setdefault(name, set()).add(digest)
    return found
