"""The `harvestlab` command. Each command imports its work only when run, so help is instant."""

import io
import sys
import warnings

import click

from harvestlab._cli import paper_commands, spectrum_commands, system_commands
from harvestlab._cli.terminal import tell
from harvestlab._errors import InputError


class _Commands(click.Group):
    """Turns bad input into a message and status 2, and warnings into plain lines."""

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


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="harvestlab")
def main() -> None:
    """Rebuild five papers on harvesting fish, or ask their questions of your own system."""


for _family in (paper_commands, system_commands, spectrum_commands):
    for _command in _family.COMMANDS:
        main.add_command(_command)
