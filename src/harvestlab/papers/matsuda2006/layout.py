"""Tables 1 to 3, laid out as the paper prints them."""

import numpy as np
import pandas as pd

from harvestlab.replication import Results

from . import design
from .settings import Settings

ABUNDANCE = {"-": "0", "u": "+", "F": "+"}
EFFORT = {"-": "", "u": "0", "F": "+"}
TABLE3_HEADINGS = {
    "initial_levels": "Initial web: chain length",
    "initial_links": "Initial web: links",
    "extant_species": "Unconstrained: species",
    "extant_links": "Unconstrained: links",
    "exploited_species": "Unconstrained: exploited species",
    "exploited_levels": "Unconstrained: exploited levels",
    "constrained_exploited_species": "Constrained: exploited species",
    "constrained_exploited_levels": "Constrained: exploited levels",
}


def _solutions(results: Results[Settings], table: str) -> pd.DataFrame:
    # Table 1 prints a lone prey as species 1.
    states = [s[1] + s[0] + s[2] if s[0] == "-" else s for s in design.SOLUTIONS[table]]
    signs = {
        f"{symbol}{species + 1}": [sign[state[species]] for state in states]
        for symbol, sign in (("n", ABUNDANCE), ("e", EFFORT))
        for species in range(3)
    }
    percents = {
        f"({column}) %": results.rows(table, column=column)["percent"].round(1).to_numpy()
        for column in design.COLUMNS[table]
    }
    return pd.DataFrame({"Solution": design.solution_names(table)} | signs | percents)


def table1(results: Results[Settings]) -> pd.DataFrame:
    return _solutions(results, "table1")


def table2(results: Results[Settings]) -> pd.DataFrame:
    return _solutions(results, "table2")


def table3_column(results: Results[Settings], part: str, quantity: str) -> list[float]:
    """Webs per thousand in each row, and then the mean. As in the paper, all webs divide both."""
    seen = results.rows("table3", part=part, quantity=quantity).query("count > 0")
    webs = results.rows("patterns", part=part)["count"].sum()
    values = seen["value"].to_numpy()
    counts = np.bincount(
        design.table3_row(part, quantity, values), seen["count"], len(design.TABLE3_ROWS)
    )
    return [*(1000 * counts / webs), (seen["count"] * values).sum() / webs]


def table3(results: Results[Settings]) -> pd.DataFrame:
    return pd.concat(
        pd.DataFrame(
            {"Part": f"{part} (links − {design.LINK_OFFSETS[part]})"}
            | {"Entry": [*design.TABLE3_ROWS, "Average"]}
            | {
                heading: table3_column(results, part, quantity)
                for quantity, heading in TABLE3_HEADINGS.items()
            }
        )
        for part in design.PARTS
    )
