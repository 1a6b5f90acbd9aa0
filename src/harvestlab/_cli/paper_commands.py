"""The options and help of `run`, `verify`, `compare` and `new`."""

import atexit
import gc
import sys
from pathlib import Path

import click

from harvestlab._cli.options import FILE


@click.command(context_settings={"ignore_unknown_options": True, "allow_interspersed_args": False})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def run(arguments: tuple[str, ...]) -> None:
    """Regenerate the papers into the current folder.

    ARGUMENTS go to Snakemake. Paths into the shipped config/ and workflow/profiles/ work anywhere.

    \b
    Example:
      harvestlab run ghosh2014
    """
    # Searching the many imports for garbage, now and on the way out, would slow every start.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from harvestlab._cli.run import run_workflow

    run_workflow(arguments)


@click.command()
@click.argument("papers", nargs=-1)
@click.option("--directory", type=FILE, default=".", help="The folder that holds results/.")
def verify(papers: tuple[str, ...], directory: Path) -> None:
    """Recompute the stored tables, and name each change.

    It works in a scratch folder, under the settings stored with the tables. The exit status is 0
    if they are the same, and 1 if not. For a user's own paper, it runs the code in its folder.

    \b
    Example:
      harvestlab verify zhang2016
    """
    from harvestlab._cli.verify import verify_papers

    sys.exit(0 if verify_papers(papers, directory) else 1)


@click.command()
@click.argument("a", type=FILE)
@click.argument("b", type=FILE)
@click.option("--json", "as_json", is_flag=True, help="Print JSON, with every changed verdict.")
def compare(a: Path, b: Path, as_json: bool) -> None:
    """Say what differs between the results of two runs.

    A and B each hold a results/ folder. It names the settings that differ, the outcomes and
    verdicts that changed, and the numbers that moved most. The exit status is 0 if nothing
    differs, 1 if something does, and 2 if it could not compare.

    \b
    Example:
      harvestlab compare . quick
    """
    from harvestlab._cli.compare import show_comparison

    sys.exit(1 if show_comparison(a, b, as_json=as_json) else 0)


@click.command()
@click.argument("folder", type=FILE)
def new(folder: Path) -> None:
    """Start a paper of your own, from a small invented one that works.

    The name of FOLDER becomes the paper's.

    \b
    Example:
      harvestlab new mine
    """
    from harvestlab._cli.new import write_template

    write_template(folder)


COMMANDS = [run, verify, compare, new]
