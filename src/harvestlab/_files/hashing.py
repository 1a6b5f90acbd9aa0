"""Hashes of files and settings, by which a change is noticed."""

import hashlib
import json
from pathlib import Path

Hashes = dict[str, str | None]


def fingerprint(content: object) -> str:
    return hashlib.sha256(json.dumps(content, default=str).encode()).hexdigest()[:16]


def file_hash(path: Path) -> str | None:
    """None for a file that is not there."""
    if not path.is_file():
        return None
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
