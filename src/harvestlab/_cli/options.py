"""What the commands on users' own systems share: their output options, and how they are run."""

import atexit
import gc
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal, DecimalException
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from harvestlab._cli.examples import or_shipped_example
from harvestlab._files.request import options_for_readers

Command = Callable[..., None]
FILE = click.Path(path_type=Path)
ROLES = ("affected", "acting", "effect")


def column_option(command: Command) -> Command:
    """For a command that reads a matrix."""
    return click.option(
        "--column",
        "roles",
        metavar="ROLE=HEADING",
        multiple=True,
        callback=lambda _context, _option, given: _roles(given),
        help="Which column holds the 'affected' species, the 'acting' one or the 'effect'. "
        "Repeat it for each.",
    )(command)


def _roles(given: Sequence[str]) -> dict[str, str]:
    roles: dict[str, str] = {}
    for text in given:
        role, _, heading = (part.strip() for part in text.partition("="))
        if role not in ROLES or not heading:
            forms = ", ".join(f"{known}=HEADING" for known in ROLES)
            raise click.BadParameter(f"{text!r} should be one of {forms}")
        if role in roles or heading.casefold() in map(str.casefold, roles.values()):
            raise click.BadParameter(f"{text!r} repeats a role or a heading")
        roles[role] = heading
    return roles


def common_options(command: Command) -> Command:
    """For a command that reads tables."""
    for option in (
        click.option(
            "--sheet",
            "sheets",
            metavar="NAME",
            multiple=True,
            help="The sheet to read from a workbook. Repeat it for several tables.",
        ),
        click.option("--encoding", metavar="NAME", help="The input's code page, such as cp1250."),
        click.option("--table", type=FILE, help="Save the table as .csv, .md, .tex or .html."),
        click.option("--plot", type=FILE, help="Save a figure as .png, .pdf or .svg."),
        click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table."),
    ):
        command = option(command)
    return command


def setting(name: str, help_text: str, *symbols: str) -> Callable[[Command], Command]:
    """An option that is passed on as text, for the model's own settings to check."""
    return click.option(f"--{name}", *symbols, metavar="X", help=help_text)


def share(name: str, help_text: str) -> Callable[[Command], Command]:
    """As `setting`, for a share that may be typed as 0.2 or as 20%."""
    return click.option(f"--{name}", type=share_text, metavar="SHARE", help=help_text)


def share_text(typed: str) -> str:
    """20% as 0.20. What is no number is left as it is, to be checked with the other settings."""
    text = typed.strip()
    try:
        # In floats, 0.7 / 100 is not quite 0.007.
        number = Decimal(text.removesuffix("%"))
        if text.endswith("%"):
            return str(number / 100)
        if 1 < number <= 100:
            raise click.BadParameter(f"a share is at most 1. For a percentage, write {text}%")
    except DecimalException:
        pass
    return typed


def run_command(command: str, options: dict[str, Any]) -> None:
    """Gives the options that were set to `answer` in the command's module, and delivers that."""
    # Searching the imports for garbage, as they load and on the way out, is a fifth of a short run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    with _ending_at_interrupt(), options_for_readers(options.pop("sheets", ())):
        from harvestlab._cli.delivery import Delivery  # slow to import

        delivery = Delivery(options.pop("as_json"), options.pop("plot"), options.pop("table"))
        given = {
            name: or_shipped_example(value) for name, value in options.items() if value is not None
        }
        delivery.check(inputs=[value for value in given.values() if isinstance(value, Path)])
        found = import_module(f"harvestlab._cli.{command}").answer(**given)
    delivery.deliver(found)


@contextmanager
def _ending_at_interrupt() -> Iterator[None]:
    """Lets Ctrl-C end the process outright, since Python would wait for a kernel to return.

    Nothing may be written meanwhile, because nothing would tidy it away.
    """
    in_charge = threading.current_thread() is threading.main_thread()
    if not in_charge or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
