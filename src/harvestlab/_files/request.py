"""What the running command's options ask of every file that it reads."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field


@dataclass
class Request:
    """`standard_input` is kept once read, since a reader may want to look at it twice."""

    sheets: Sequence[str] = ()
    sheets_read: set[str] = field(default_factory=set)
    standard_input: bytes | None = None


# None outside the commands that have --encoding and take - for standard input.
current: ContextVar[Request | None] = ContextVar("request", default=None)


def sheets_asked_for() -> Sequence[str]:
    asked = current.get()
    return asked.sheets if asked else ()


@contextmanager
def options_for_readers(sheets: Sequence[str] = ()) -> Iterator[None]:
    request = Request(sheets)
    token = current.set(request)
    try:
        yield
    finally:
        current.reset(token)
    for name in sheets:
        if name not in request.sheets_read:
            warnings.warn(f"--sheet: no table was read from a sheet {name!r}", stacklevel=2)
