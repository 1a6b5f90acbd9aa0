"""Records what made the results: commit, versions, settings, CPU path and output hashes."""

import hashlib
import json
import platform
import subprocess
from importlib import metadata

from harvestlab._files.writing import write_text
from harvestlab._jobs.running import run
from harvestlab._pipeline.audit import Audit
from harvestlab._pipeline.config import WORKFLOW
from harvestlab._pipeline.study import Study


def _git(*arguments: str) -> str | None:
    """None outside a checkout, as for an installed package."""
    if not (WORKFLOW / ".git").exists():
        return None
    try:
        return subprocess.check_output(["git", *arguments], cwd=WORKFLOW, text=True).strip()
    except (OSError, subprocess.CalledProcessError):
        return None


def _instruction_sets(study: Study) -> list[str]:
    """From the simulations' logs, since on a cluster they ran on other machines."""
    logs = (path.read_text() for path in study.logs_folder.glob("simulate/*/*/*.log"))
    return sorted({json.loads(log)["instruction_set"] for log in logs if log.startswith("{")})


def provenance(job: str) -> None:
    audit = Audit.model_validate_json(job)
    changes = _git("status", "--porcelain")
    record = {
        "commit": _git("rev-parse", "HEAD"),
        "uncommitted_changes": None if changes is None else changes.splitlines(),
        "python": platform.python_version(),
        "platform": platform.platform(),
        "versions": dict(sorted((found.name, found.version) for found in metadata.distributions())),
        "seed": audit.studies[0].seed,
        "settings": {study.paper: study.as_config()[study.paper] for study in audit.studies},
        "cpu_path": {study.paper: _instruction_sets(study) for study in audit.studies},
        "sha256": {
            path.relative_to(audit.output).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
            for path in audit.committed_files
        },
    }
    write_text(audit.provenance_file, json.dumps(record, indent=1) + "\n")


if __name__ == "__main__":
    run(provenance)
