"""Each job leaves a record: what made its outputs, and hashes of the files it read and wrote."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from harvestlab._pipeline.paths import Paths

Hashes = dict[str, str | None]


def fingerprint(content: object) -> str:
    return hashlib.sha256(json.dumps(content, default=str).encode()).hexdigest()[:16]


def file_hash(path: Path) -> str | None:
    """None for a file that is not there."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def hashes(paths: Paths, files: Iterable[Path]) -> Hashes:
    return {paths.inside(path): file_hash(path) for path in files}


def read_record(path: Path) -> dict[str, Any]:
    """Empty if it is missing or damaged, which makes its job out of date."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}
