"""The options and help of `community`, `foodweb` and `msy`."""

from typing import Any

import click

from harvestlab._cli.options import FILE, answer, common_options, options_without_sheet, setting


@click.command()
@click.argument("file", type=FILE)
@setting("growth-rate", "r of every species (1.75).")
@setting("harvest", "Share of the target removed each step (0.2).")
@setting("bycatch", "Share of the others removed with it (0.1).")
@setting("stocking", "Share added to the target each step (0.025).")
@setting("steps", "Steps of management (1000).")
@setting("threshold", "Density at which a species is extinct (1e-6).")
@setting("patches", "Number of patches (1).")
@setting("extent", "Manage 'all' patches or 'one' (all).")
@setting("emigration", "Share that leaves a patch each step (0.1).")
@setting("distance-decay", "How fast dispersal falls with distance (0.75).")
@setting("noise", "Strength of environmental noise, below 1 (0).")
@setting("autocorrelation", "Of that noise (0).")
@setting("replicates", "Runs, if there are patches or noise (20).")
@setting("seed", "For patches and noise (1).")
@common_options
def community(**options: Any) -> None:
    """Who is lost if one competitor is fished or stocked?

    FILE is a competition matrix with species names along its top and side. Each cell is the effect
    of the column's species on the row's.

    \b
    Example:
      harvestlab community examples/community.csv --harvest 0.3
    """
    answer("community", options)


@click.command()
@click.argument("file", type=FILE)
@setting("penalty-weight", "Of depleting a stock, in units of revenue (1).")
@common_options
def foodweb(**options: Any) -> None:
    """What earns most from a food web, and who is lost?

    FILE has one row per species. Its columns are species, growth_rate, price, optionally cost and
    catchability, and one named after each species, with its effect on the row's species.

    \b
    Example:
      harvestlab foodweb examples/foodweb.csv --plot web.png
    """
    answer("foodweb", options)


@click.command()
@click.argument("file", type=FILE, required=False)
@setting("growth-rate", "r.")
@setting("carrying-capacity", "K.")
@setting("allee-threshold", "L; without it, growth is logistic.")
@setting("catchability", "q (1).")
@setting("effort", "Also show the equilibria under this effort.")
@setting("quota", "Also show them under this constant catch.")
@options_without_sheet
def msy(**options: Any) -> None:
    """What is a stock's MSY, and from what start is it safe?

    Give the parameters as options, or in a YAML or JSON FILE with underscores in their names.

    \b
    Example:
      harvestlab msy --growth-rate 2 --carrying-capacity 100 --allee-threshold 20
    """
    answer("msy", options)


COMMANDS = [community, foodweb, msy]
