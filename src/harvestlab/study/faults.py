"""Turns an error in a paper's own code into one line that names the file and the cause."""

import os
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab._settings import Strict

OWN_PACKAGE = "harvestlab_paper_"  # the start of the name under which a user's folder is imported


class PaperError(InputError):
    """A fault in a paper's folder. Its message names the file."""


@contextmanager
def blaming_the_paper() -> Iterator[None]:
    """An error that passed through no paper's code is left as it is."""
    try:
        yield
    except PaperError:
        raise
    except Exception as error:
        if place := _place(error):
            raise PaperError(f"{place}: {cause_of(error, place)}") from error
        raise


@contextmanager
def under(settings: str) -> Iterator[None]:
    """Adds to an error which of many reruns met it."""
    try:
        yield
    except Exception as error:
        error.add_note(f"(under {settings})")
        raise


def _place(error: Exception) -> str | None:
    places = [
        (frame.f_code.co_filename, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_globals.get("__name__", "").startswith((OWN_PACKAGE, "harvestlab.papers."))
    ]
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        places.append((error.filename, error.lineno))
    if not places:
        return None
    file, line = places[-1]
    return f"{min(file, os.path.relpath(file), key=len)}, line {line}"


def cause_of(error: BaseException, place: str = "") -> str:
    if isinstance(error, InputError | OSError):
        cause = str(error)
    elif isinstance(error, SyntaxError):
        cause = error.msg
    elif isinstance(error, AttributeError) and isinstance(error.obj, Strict):
        cause = unknown_name("setting", error.name, type(error.obj).model_fields)
        cause += ". Spell it as settings.yaml does"
    else:
        cause = f"{type(error).__name__}: {error}"
    if isinstance(error, ModuleNotFoundError):
        folder = Path(place.rpartition(", line ")[0]).parent
        if (folder / f"{error.name}.py").exists():
            cause += f". A file in the same folder is imported as: from .{error.name} import ..."
    return " ".join([cause, *getattr(error, "__notes__", [])])
