"""The paper's kinds of web and of solution, in the order of its tables."""

from itertools import product

import numpy as np

COLUMNS = {"table1": ("i", "ii", "iii", "iv", "v"), "table2": ("i", "ii", "iii", "iv")}
PARTS = ("A", "B", "C")
SPECIES = 6
BASAL_SPECIES = 2
MOST_LINKS = 14

# Species 1 to 3 are each extinct (-), unfished (u) or fished (F).
# Table 1 does not tell its two prey apart, so they are listed in sorted order.
SOLUTIONS = {
    "table1": ["-F-", "Fu-", "FF-", "-Fu", "-uF", "-FF", "Fuu", "FFu", "FuF", "uuF", "FFF"],
    "table2": [
        *("F--", "Fu-", "uF-", "FF-", "F-u", "u-F", "F-F"),
        *("Fuu", "uFu", "uuF", "FFu", "FuF", "uFF", "FFF"),
    ],
}

TABLE3_QUANTITIES = {
    "initial_levels": "Initial chain length",
    "initial_links": "Initial links",
    "extant_species": "Species",
    "extant_links": "Links",
    "exploited_species": "Exploited species",
    "exploited_levels": "Exploited levels",
    "constrained_exploited_species": "Constrained: exploited species",
    "constrained_exploited_levels": "Constrained: exploited levels",
}
# Part C's printed sums show that these columns leave out the webs that are not worth fishing.
OF_FISHED_WEBS = [
    "extant_species",
    "extant_links",
    "constrained_exploited_species",
    "constrained_exploited_levels",
]
LEFT_OUT = -1  # stands in for such a web's value in those columns, and for its revenue ratio
TABLE3_ROWS = ("0", "1", "2", "3", "4", "5", "≥6")
# The paper subtracts these from the initial links. It says 3 for C, but its counts imply 4.
LINK_OFFSETS = {"A": 4, "B": 3, "C": 4}
RATIO_STEPS = 1000  # revenue ratios are counted in thousandths


def solution_names(table: str) -> list[str]:
    return [f"C{number}" for number in range(1, len(SOLUTIONS[table]) + 1)]


def state_names() -> list[str]:
    return ["".join(states) for states in product("-uF", repeat=3)]


def table3_row(part: str, quantity: str, values: np.ndarray) -> np.ndarray:
    """The row of Table 3 that counts each value."""
    offset = LINK_OFFSETS[part] if quantity == "initial_links" else 0
    return np.asarray(np.minimum(values - offset, len(TABLE3_ROWS) - 1))
