"""Turns a fault in a paper's own Jinja template into one line that names its file."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

import jinja2

from harvestlab.study.faults import PaperError, cause_of


@contextmanager
def blaming_the_template(place: str, running: jinja2.Template | None = None) -> Iterator[None]:
    """The message gives the line of a syntax error, or of a fault in the `running` template."""
    try:
        yield
    except PaperError:
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if running and frame.filename == running.filename]
        if isinstance(error, jinja2.TemplateSyntaxError):
            place += f", line {error.lineno}"
        elif running and lines:
            place += f", line {running.get_corresponding_lineno(lines[-1] or 1)}"
        cause = error.message if isinstance(error, jinja2.TemplateError) else cause_of(error)
        raise PaperError(f"{place}: {' '.join(str(cause).split())}") from error
