"""Names the file in which a fault lies."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harvestlab._errors import InputError


@contextmanager
def faults_in(*files: Path | None) -> Iterator[None]:
    """Puts the files' names before the message of a model, which knows nothing of files."""
    try:
        yield
    except InputError as error:
        names = ", ".join(str(file) for file in files if file)
        raise InputError(f"{names}: {error}" if names else str(error)) from None
