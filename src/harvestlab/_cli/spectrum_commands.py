"""The options and help of the size-spectrum commands."""

import re
from pathlib import Path
from typing import Any

import click

from harvestlab._cli import equations
from harvestlab._cli.options import FILE, common_options, run_command, share_text


def _number_or_file(text: str) -> float | Path:
    try:
        return float(text)
    except ValueError:
        if re.fullmatch(r"\d*,\d+", text):
            raise click.BadParameter(f"write {text} as {text.replace(',', '.')}") from None
        return Path(text)


def _share(text: str) -> float:
    try:
        return float(share_text(text))
    except ValueError:
        raise click.BadParameter(f"{text!r} should be a share, such as 0.2 or 20%") from None


def _epilog(version: str, signs: str) -> str:
    return f"Equation: {equations.spectrum(version)}.\n\nSigns: {signs}"


interaction = click.option(
    "--interaction", type=FILE, help="A matrix, with predators in rows (all 1)."
)
gears = click.option("--gears", type=FILE, help="A table with a row for each gear and species.")
arguments = click.option(
    "--arguments", type=FILE, help="YAML or JSON with mizer's arguments, such as kappa."
)
time_step = click.option("--dt", metavar="X", help="The time step, which must divide a year (0.1).")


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
    run_command("closure", options)


@click.command(epilog=_epilog(equations.TODAYS_MIZER, equations.PROJECT_SIGNS))
@click.argument("model", type=FILE)
@click.option("--years", type=int, required=True, help="How many years to run.")
@click.option(
    "--effort",
    type=_number_or_file,
    metavar="X",
    help="One number, or a table with year and a column for each gear (the model's own).",
)
@time_step
@interaction
@gears
@arguments
@common_options
def project(**options: Any) -> None:
    """What becomes of a mizer model under fishing?

    MODEL is a saved model or simulation (.rds, .rda, .RData), or a species table that is read as
    mizer 3.2.1 reads it. A model runs from its own start, and a simulation from its last state.

    Every blank takes mizer's default, such as kappa = 1e11, erepro = 1 and, for a table, an effort
    of 0. The answer lists each one. More than a few minutes' work is refused.

    \b
    Examples:
      harvestlab project examples/lake_species.csv --years 50 --effort 0.5
      harvestlab project calibrated.rds --years 30 --effort plan.csv --json
    """
    run_command("project", options)


@click.command(epilog=_epilog(equations.TODAYS_MIZER, equations.YIELDS_SIGNS))
@click.argument("model", type=FILE)
@click.option("--max-f", type=float, metavar="X", help="The largest F, in curves and searches (2).")
@click.option("--points", type=int, metavar="N", help="How many F from 0 a curve has (11).")
@click.option("--years", type=int, metavar="N", help="The length of every run (100).")
@click.option("--mean-of", type=int, metavar="N", help="Average the last so many years (20).")
@click.option(
    "--floor",
    type=_share,
    metavar="SHARE",
    help="The least SSB to keep, as a share of the unfished (0.1, or 10%).",
)
@click.option("--prices", type=FILE, help="A table of species and price per gram (all 1).")
@click.option("--curves-only", is_flag=True, help="Skip the searches, which take most of the time.")
@click.option(
    "--effort",
    type=_number_or_file,
    metavar="X",
    help="Today's effort: one number, or a table as for project with one row (the model's own).",
)
@time_step
@interaction
@gears
@arguments
@common_options
def yields(**options: Any) -> None:
    """What is a mizer model's greatest yield, and who is lost?

    MODEL is as for project. Each species' fishing mortality F is varied in turn, which gives its
    yield curve and every species' spawning stock (SSB). Then five policies are compared: today's;
    each species at its own curve's peak; the Nash equilibrium; the greatest total; and the greatest
    total that keeps every SSB above a floor.

    The policies are the best that a search finds, and the answer says where to doubt them. A dozen
    species take a minute or a few, on all the cores that the command may use.

    \b
    Examples:
      harvestlab yields calibrated.rds --plot yields.png
      harvestlab yields examples/lake_species.csv --effort 0.3 --prices examples/lake_prices.csv
    """
    run_command("yields", options)


COMMANDS = [closure, project, yields]
