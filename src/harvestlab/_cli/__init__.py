"""The `harvestlab` command. Each command imports its work only when run, so help is instant."""

import io
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from harvestlab._cli.terminal import tell
from harvestlab._errors import InputError

Command = Callable[..., None]
FILE = click.Path(path_type=Path)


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


def _common_options(command: Command) -> Command:
    for option in (
        click.option("--encoding", metavar="NAME", help="The input's code page, such as cp1250."),
        click.option("--table", type=FILE, help="Save the table as .csv, .md, .tex or .html."),
        click.option("--plot", type=FILE, help="Save a figure as .png, .pdf or .svg."),
        click.option("--json", "as_json", is_flag=True, help="Print JSON instead of a table."),
    ):
        command = option(command)
    return command


def _setting(name: str, help_text: str) -> Callable[[Command], Command]:
    """An option that is passed on as text, for the model's own settings to check."""
    return click.option(f"--{name}", metavar="X", help=help_text)


@main.command(context_settings={"ignore_unknown_options": True, "allow_interspersed_args": False})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def run(arguments: tuple[str, ...]) -> None:
    """Regenerate the papers into the current folder.

    ARGUMENTS go to Snakemake. Paths into the shipped config/ and workflow/profiles/ work anywhere.

    \b
    Example:
      harvestlab run ghosh2014
    """
    from harvestlab._cli.workflow import run_workflow

    run_workflow(arguments)


@main.command()
@click.argument("papers", nargs=-1)
@click.option("--directory", type=FILE, default=".", help="The folder that holds results/.")
def verify(papers: tuple[str, ...], directory: Path) -> None:
    """Recompute the stored tables, and name each change.

    It works in a scratch folder, under the settings stored with the tables. The exit status is 0
    if they are the same, and 1 if not.

    \b
    Example:
      harvestlab verify zhang2016
    """
    from harvestlab._cli.workflow import verify_papers

    sys.exit(0 if verify_papers(papers, directory) else 1)


@main.command()
@click.argument("file", type=FILE)
@_setting("growth-rate", "r of every species (1.75).")
@_setting("harvest", "Share of the target removed each step (0.2).")
@_setting("bycatch", "Share of the others removed with it (0.1).")
@_setting("stocking", "Share added to the target each step (0.025).")
@_setting("steps", "Steps of management (1000).")
@_setting("threshold", "Density at which a species is extinct (1e-6).")
@_setting("patches", "Number of patches (1).")
@_setting("extent", "Manage 'all' patches or 'one' (all).")
@_setting("emigration", "Share that leaves a patch each step (0.1).")
@_setting("distance-decay", "How fast dispersal falls with distance (0.75).")
@_setting("noise", "Strength of environmental noise, below 1 (0).")
@_setting("autocorrelation", "Of that noise (0).")
@_setting("replicates", "Runs, if there are patches or noise (20).")
@_setting("seed", "For patches and noise (1).")
@_common_options
def community(**options: Any) -> None:
    """Who is lost if one competitor is fished or stocked?

    FILE is a competition matrix with species names along its top and side. Each cell is the effect
    of the column's species on the row's.

    \b
    Example:
      harvestlab community examples/community.csv --harvest 0.3
    """
    _answer("community", options)


@main.command()
@click.argument("file", type=FILE)
@_setting("penalty-weight", "Of depleting a stock, in units of revenue (1).")
@_common_options
def foodweb(**options: Any) -> None:
    """What earns most from a food web, and who is lost?

    FILE has one row per species. Its columns are species, growth_rate, price, optionally cost and
    catchability, and one named after each species, with its effect on the row's species.

    \b
    Example:
      harvestlab foodweb examples/foodweb.csv --plot web.png
    """
    _answer("foodweb", options)


@main.command()
@click.argument("scenario", type=FILE, required=False)
@click.option("--species", type=FILE, help="A table with mizer's column names.")
@click.option("--interaction", type=FILE, help="A matrix, with predators in rows (all 1).")
@click.option(
    "--target", metavar="NAME", help="The species of that table to deplete (the largest)."
)
@_common_options
def closure(**options: Any) -> None:
    """How long does a depleted stock take to recover?

    SCENARIO is YAML or JSON that changes the defaults. The community is trait-based, unless a
    table of species is given.

    \b
    Examples:
      harvestlab closure examples/closure.yaml
      harvestlab closure --species examples/species.csv --target Pike
    """
    _answer("closure", options)


@main.command()
@click.argument("file", type=FILE, required=False)
@_setting("growth-rate", "r.")
@_setting("carrying-capacity", "K.")
@_setting("allee-threshold", "L; without it, growth is logistic.")
@_setting("catchability", "q (1).")
@_setting("effort", "Also show the equilibria under this effort.")
@_setting("quota", "Also show them under this constant catch.")
@_common_options
def msy(**options: Any) -> None:
    """What is a stock's MSY, and from what start is it safe?

    Give the parameters as options, or in a YAML or JSON FILE with underscores in their names.

    \b
    Example:
      harvestlab msy --growth-rate 2 --carrying-capacity 100 --allee-threshold 20
    """
    _answer("msy", options)


def _answer(command: str, options: dict[str, Any]) -> None:
    from importlib import import_module

    from harvestlab._cli.answer import Outputs

    outputs = Outputs(*(options.pop(name) for name in ("as_json", "plot", "table")))
    given = {name: value for name, value in options.items() if value is not None}
    outputs.check(inputs=[value for value in given.values() if isinstance(value, Path)])
    outputs.deliver(import_module(f"harvestlab._cli.{command}").answer(**given))
