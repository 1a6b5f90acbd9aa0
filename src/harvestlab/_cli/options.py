"""What the commands on users' own systems share: their output options, and how they are run."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

Command = Callable[..., None]
FILE = click.Path(path_type=Path)


def common_options(command: Command) -> Command:
    for option in (
        click.option("--encoding", metavar="NAME", help="The input's code page, such as cp1250."),
        click.option("--table", type=FILE, help="Save the table as .csv, .md, .tex or .html."),
        click.option("--plot", type=FILE, help="Save a figure as .png, .pdf or .svg."),
        click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table."),
    ):
        command = option(command)
    return command


def setting(name: str, help_text: str) -> Callable[[Command], Command]:
    """An option that is passed on as text, for the model's own settings to check."""
    return click.option(f"--{name}", metavar="X", help=help_text)


def answer(command: str, options: dict[str, Any]) -> None:
    from importlib import import_module

    from harvestlab._cli.answer import Outputs

    outputs = Outputs(*(options.pop(name) for name in ("as_json", "plot", "table")))
    given = {name: value for name, value in options.items() if value is not None}
    outputs.check(inputs=[value for value in given.values() if isinstance(value, Path)])
    outputs.deliver(import_module(f"harvestlab._cli.{command}").answer(**given))
