"""Records what made the results: commit, versions, settings, CPU path and output hashes."""

import json
import platform
import subprocess
from importlib import metadata
from pathlib import Path

from harvestlab._files.writing import write_text
from harvestlab.study.config import WORKFLOW, Config
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paths import Paths
from harvestlab.workflow.records import read_record


def _git(*arguments: str) -> str | None:
    """None outside a checkout, as for an installed package."""
    if not (WORKFLOW / ".git").exists():
        return None
    try:
        return subprocess.check_output(["git", *arguments], cwd=WORKFLOW, text=True).rstrip()
    except (OSError, subprocess.CalledProcessError):
        return None


def _instruction_sets(paths: Paths, paper: PaperConfig) -> list[str]:
    """From the shards' records, since on a cluster they ran on other machines."""
    records = (paths.record(f"{paper.name}/simulate/{shard.name}") for shard in paper.all_shards())
    return sorted({read_record(path)["instruction_set"] for path in records})


def write_provenance(config: Config, files: list[Path]) -> None:
    paths, papers = config.paths, config.papers
    changes = _git("status", "--porcelain")
    # The sensitivity run has a record of its own, and may belong to other settings.
    outputs = [
        path
        for path in sorted(files)
        if path.parent.name != "sensitivity" and path.suffix not in (".pdf", ".html", ".json")
    ]
    record = {
        "commit": _git("rev-parse", "HEAD"),
        "uncommitted_changes": None if changes is None else changes.splitlines(),
        "python": platform.python_version(),
        "platform": platform.platform(),
        "versions": dict(sorted((found.name, found.version) for found in metadata.distributions())),
        "seed": config.general.seed,
        "settings": {name: paper.as_config()[name] for name, paper in papers.items()},
        "code": {
            name: read_record(paths.record(f"{name}/tables"))["made_by"]["code"] for name in papers
        },
        "cpu_path": {name: _instruction_sets(paths, paper) for name, paper in papers.items()},
        "sha256": paths.hashes(outputs),
    }
    write_text(paths.provenance, json.dumps(record, indent=1) + "\n")
