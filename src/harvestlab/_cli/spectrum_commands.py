"""The options and help of the size-spectrum commands."""

from typing import Any

import click

from harvestlab._cli.options import FILE, answer, common_options


@click.command()
@click.argument("scenario", type=FILE, required=False)
@click.option("--species", type=FILE, help="A table with mizer's column names.")
@click.option("--interaction", type=FILE, help="A matrix, with predators in rows (all 1).")
@click.option(
    "--target", metavar="NAME", help="The species of that table to deplete (the largest)."
)
@common_options
def closure(**options: Any) -> None:
    """How long does a depleted stock take to recover?

    SCENARIO is YAML or JSON that changes the defaults. The community is trait-based, unless a
    table of species is given.

    \b
    Examples:
      harvestlab closure examples/closure.yaml
      harvestlab closure --species examples/species.csv --target Pike
    """
    answer("closure", options)


COMMANDS = [closure]
