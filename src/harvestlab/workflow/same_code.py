"""Fails a job whose code is not the code that it was planned with, from its start to its end."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.hashing import file_hash
from harvestlab.workflow.job import LIBRARIES, Code


@contextmanager
def same_code(code: Code) -> Iterator[None]:
    at_start = {name: _last_change(name) for name in code.files}
    _refuse([name for name, digest in code.files.items() if file_hash(Path(name)) != digest])
    yield
    # By the time of the last change, which also shows an edit that was undone.
    _refuse([name for name, then in at_start.items() if _last_change(name) != then])
    _refuse([name for name, version in code.versions.items() if _is_other_version(name, version)])


def _last_change(name: str) -> int | None:
    return Path(name).stat().st_ctime_ns if Path(name).exists() else None


def _is_other_version(library: str, planned: str) -> bool:
    loaded = sys.modules.get(library) if library in LIBRARIES else None
    return bool(getattr(loaded, "__version__", planned) != planned)


def _refuse(changed: list[str]) -> None:
    if changed:
        raise InputError(f"the code changed during the run ({changed[0]}). Start the run again.")
