"""The options and help of the size-spectrum commands."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from harvestlab._cli import equations
from harvestlab._cli.options import FILE, Command, answer, common_options


def _number_or_file(text: str) -> float | Path:
    try:
        return float(text)
    except ValueError:
        if re.fullmatch(r"\d*,\d+", text):
            raise click.BadParameter(f"write {text} as {text.replace(',', '.')}") from None
        return Path(text)


def _epilog(version: str, signs: str) -> str:
    return f"Equation: {equations.spectrum(version)}.\n\nSigns: {signs}"


def _beside_a_table(name: str, help_text: str) -> Callable[[Command], Command]:
    return click.option(f"--{name}", type=FILE, help=help_text)


interaction = _beside_a_table("interaction", "A matrix, with predators in rows (all 1).")
gears = _beside_a_table("gears", "A table with a row for each gear and species.")
arguments = _beside_a_table("arguments", "YAML or JSON with mizer's arguments, such as kappa.")


@click.command(
    epilog=_epilog(
        f"{equations.EARLY_MIZER}, or with --model {equations.TODAYS_MIZER}",
        equations.CLOSURE_SIGNS,
    )
)
@click.argument("scenario", type=FILE, required=False)
@click.option("--species", type=FILE, help="A species table, read as mizer 0.2 would.")
@interaction
@click.option("--target", metavar="NAME", help="The species to deplete (the largest).")
@click.option("--model", type=FILE, help="A saved model or a species table, run as in mizer 3.")
@gears
@arguments
@common_options
def closure(**options: Any) -> None:
    """How long does a depleted stock take to recover?

    SCENARIO is YAML or JSON that changes the defaults. The community is trait-based, unless
    --model or --species gives one. For your own mizer model, use --model.

    Unless told otherwise it runs 200 unfished years in steps of 0.1. It fishes the target alone at
    F = 1, from 1000 g or in your own community from its maturation size, until its SSB is 10% of
    pristine. It then closes for 100 years. The answer lists every value that it assumed. More than
    a few minutes' work is refused.

    \b
    Examples:
      harvestlab closure examples/closure.yaml
      harvestlab closure --model examples/lake_species.csv --target Pike
    """
    answer("closure", options)


@click.command(epilog=_epilog(equations.TODAYS_MIZER, equations.PROJECT_SIGNS))
@click.argument("model", type=FILE)
@click.option("--years", type=int, required=True, help="How many years to run.")
@click.option(
    "--effort",
    type=_number_or_file,
    metavar="X",
    help="One number, or a table with year and a column for each gear (the model's own).",
)
@click.option("--dt", metavar="X", help="The time step, which must divide a year (0.1).")
@interaction
@gears
@arguments
@common_options
def project(**options: Any) -> None:
    """What becomes of a mizer model under fishing?

    MODEL is a saved model (.rds, .rda, .RData), or a species table that is read as mizer 3.2.1
    reads it. It runs from its own start.

    Every blank takes mizer's default, such as kappa = 1e11, erepro = 1 and, for a table, an effort
    of 0. The answer lists each one. More than a few minutes' work is refused.

    \b
    Examples:
      harvestlab project examples/lake_species.csv --years 50 --effort 0.5
      harvestlab project calibrated.rds --years 30 --effort plan.csv --json
    """
    answer("project", options)


COMMANDS = [closure, project]
