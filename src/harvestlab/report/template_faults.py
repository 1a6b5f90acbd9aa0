"""Turns a fault in a paper's own Jinja template into one line that names its file."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

import jinja2

from harvestlab.study.faults import PaperError, cause_of

FROM_STRING = "<template>"  # Jinja's file name for a template that was given as text


@contextmanager
def blaming_the_template(place: str, *, with_line: bool = True) -> Iterator[None]:
    try:
        yield
    except PaperError:
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if frame.filename == FROM_STRING]
        if isinstance(error, jinja2.TemplateSyntaxError):
            lines = [error.lineno]
        if lines and with_line:
            place += f", line {lines[-1]}"
        cause = error.message if isinstance(error, jinja2.TemplateError) else cause_of(error)
        raise PaperError(f"{place}: {' '.join(str(cause).split())}") from error
