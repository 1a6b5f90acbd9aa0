"""The options and help of `community`, `foodweb` and `msy`."""

from typing import Any

import click

from harvestlab._cli import equations
from harvestlab._cli.options import FILE, column_option, common_options, run_command, setting, share


def _epilog(signs: str, *lines: str) -> str:
    """The \\b stops click from wrapping the lines."""
    return "\n".join(["\b", "Equation:", *(f"  {line}" for line in lines), "", f"Signs: {signs}"])


@click.command(epilog=_epilog(equations.COMMUNITY_SIGNS, equations.COMMUNITY))
@click.argument("file", type=FILE)
@setting("growth-rate", "r of every species that has none in FILE (1.75).")
@share("harvest", "Share of the target removed each step (0.2).")
@share("bycatch", "Share of the others removed with it (0.1).")
@share("stocking", "Share added to the target each step (0.025).")
@setting("steps", "Steps of management (1000).")
@setting("threshold", "A species is lost at this density, or % of its own capacity (0.0001%).")
@setting("patches", "Number of patches (1).")
@setting("extent", "Manage 'all' patches or 'one' (all).")
@share("emigration", "Share that leaves a patch each step (0.1).")
@setting("distance-decay", "How fast dispersal falls with distance (0.75).")
@setting("noise", "Strength of environmental noise, below 1 (0).")
@setting("autocorrelation", "Of that noise (0).")
@setting("replicates", "Runs, if there are patches or noise (20).")
@setting("seed", "For patches and noise (1).")
@click.option(
    "--form",
    type=click.Choice(["ricker", "lotka-volterra"], case_sensitive=False),
    help="The equation that FILE was written for (ricker).",
)
@column_option
@common_options
def community(**options: Any) -> None:
    """Who is lost if one competitor is fished or stocked?

    FILE is a competition matrix of up to 60 species, or - for standard input. Columns r and K may
    give each species its own; otherwise r is 1.75 and K is 1. If not all can coexist, the
    questions go to those that survive from small populations. More than a few minutes' work is
    refused. A SHARE may be given as 0.2 or as 20%.

    With --form lotka-volterra, FILE has a column r and the matrix A of dn/dt = n (r + A n), in
    which negative means harm. It is converted to the equation below, with the same equilibria.

    \b
    Example:
      harvestlab community examples/community.csv --harvest 0.3
    """
    run_command("community", options)


@click.command(epilog=_epilog(equations.FOODWEB_SIGNS, *equations.FOODWEB.split("; ")))
@click.argument("file", type=FILE)
@share("floor", "Share of its unfished size that every stock must keep (0.1, or 10%).")
@setting("penalty-weight", "Of depleting a stock in the paper's Eq. 9, in units of revenue (1).")
@column_option
@common_options
def foodweb(**options: Any) -> None:
    """What earns most from a food web, and who is lost?

    FILE, or - for standard input, has a row for each of up to 14 species. Its columns are species,
    growth_rate (r), price (p), and one named after each species. It may add cost (c, otherwise 0)
    and catchability (q, otherwise 1). The efforts e are what is sought.

    \b
    Example:
      harvestlab foodweb examples/foodweb.csv --plot web.png
    """
    run_command("foodweb", options)


@click.command(
    epilog=_epilog(
        equations.STOCK_SIGNS, *(f"{form:<10}{line}" for form, line in equations.GROWTH.items())
    )
)
@click.argument("file", type=FILE, required=False)
@setting("growth-rate", "Intrinsic rate of increase.", "-r")
@setting("carrying-capacity", "Size of the unfished stock.", "-K")
@setting("allee-threshold", "Size below which it declines (0, for no Allee effect).", "-L")
@setting("allee-form", "'paper' rescales r, and 'unscaled' keeps its meaning (paper).")
@setting("catchability", "Fishing mortality per unit of effort (1).", "-q")
@setting("effort", "Also show the equilibria under this effort.")
@setting("quota", "Also show them under this constant catch.")
@common_options
def msy(**options: Any) -> None:
    """What is a stock's MSY, and from what start is it safe?

    Give the parameters as options, or in FILE (- is standard input) as r, K, L and q, or with
    underscores in their names. FILE is YAML, JSON or a table of one stock. It fits no data.

    \b
    Example:
      harvestlab msy -r 2 -K 100 -L 20 --allee-form unscaled
    """
    run_command("msy", options)


COMMANDS = [community, foodweb, msy]
