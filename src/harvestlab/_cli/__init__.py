"""The `harvestlab` command. Each command imports its work only when run, so help is instant."""

import io
import os
import sys
import warnings
from contextlib import suppress
from typing import Any

import click

from harvestlab._cli import paper_commands, spectrum_commands, system_commands
from harvestlab._cli.terminal import tell
from harvestlab._errors import InputError


class _Commands(click.Group):
    """Turns bad input or a full disk into a message and status 2, and warnings into plain lines."""

    def main(self, *arguments: Any, **options: Any) -> Any:
        try:
            return super().main(*arguments, **options)
        except OSError as error:
            place = error.filename or "the output cannot be written"
            with suppress(OSError):
                tell(f"Error: {place}: {error.strerror or error}")
            _drop_unwritten_output()
            sys.exit(2)

    def invoke(self, ctx: click.Context) -> None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(errors="backslashreplace")
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: tell(f"Warning: {message}")
            try:
                super().invoke(ctx)
            except InputError as error:
                tell(f"Error: {error}")
                ctx.exit(2)


def _drop_unwritten_output() -> None:
    """Python would try it again on leaving, and complain again."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="harvestlab")
def main() -> None:
    """Rebuild five papers on harvesting fish, or ask their questions of your own system."""


for _family in (paper_commands, system_commands, spectrum_commands):
    for _command in _family.COMMANDS:
        main.add_command(_command)
