"""The tables and the figures of the Results as printed, in the order of design.py."""

REPLICATES = 1000

# Percentages by column, from C1 down.
SOLUTIONS = {
    "table1": {
        "i": "0 0 48 0 0 0 0 0 12 41 0",
        "ii": "16 0 32 0 24 0 0 0 11 19 0",
        "iii": "26 0 0 0 74 0 0 0 0 0 0",
        "iv": "0 0 48 0 0 0 0 0 15 34 3",
        "v": "19 0 32 0 12 1 0 0 15 18 3",
    },
    "table2": {
        "i": "49 0 25 0 0 0 0 0 0 26 0 0 0 0",
        "ii": "60 0 21 0 0 5 0 0 0 10 0 0 3 0",
        "iii": "62 0 17 11 0 0 0 0 0 3 0 0.2 5 1",
        "iv": "41 0 6 7 0 27 5 0 0 1 0 0.1 12 1",
    },
}

# One line per column: rows 0 to 5, 6 or more, and the average.
TABLE3 = {
    "A": [
        "0 0 0 298 507 195 0 3.90",
        "2 46 132 229 236 208 95 7.93",
        "0 0 299 407 214 71 9 3.08",
        "3 308 247 237 95 72 38 2.51",
        "0 880 119 1 0 0 0 1.12",
        "0 896 104 0 0 0 0 1.10",
        "0 34 285 465 198 17 1 2.88",
        "0 96 444 382 78 0 2.44 1000",
    ],
    "B": [
        "0 0 7 326 498 169 0 3.829",
        "18 80 175 336 229 122 40 6.215",
        "0 19 247 304 227 148 55 3.403",
        "41 251 172 177 99 105 155 3.176",
        "0 482 371 114 29 4 0 1.702",
        "0 552 376 65 7 0 0 1.527",
        "0 14 166 453 306 58 3 3.237",
        "0 46 402 437 107 8 0 2.629",
    ],
    "C": [
        "0 0 5 332 522 141 0 3.799",
        "11 71 133 225 233 185 142 3.779",
        "0 323 380 204 71 8 2 2.031",
        "372 369 127 72 27 14 7 1.066",
        "12 646 293 54 7 0 0 1.422",
        "0 728 238 21 1 0 12 2",
        "12 25 75 241 372 237 26 3.727",
        "12 51 284 459 169 13 0 2.737",
    ],
}

# By part, quantity and row: what we compare with instead, and why.
CORRECTIONS = {
    ("A", "constrained_exploited_levels", "≥6"): ("0", "The average has slipped into this row."),
    ("A", "constrained_exploited_levels", "Average"): ("2.44", "That is the column's sum."),
    ("C", "initial_links", "Average"): ("7.779", "The average omits the offset of 4."),
    ("C", "exploited_levels", "0"): ("12", "The 12 unfished webs have slipped to the last row."),
    ("C", "exploited_levels", "≥6"): ("0", "These are the unfished webs, which belong in row 0."),
    ("C", "exploited_levels", "Average"): ("1.271", "The column's own counts give this."),
}

# By part and quantity, the rows that cannot be right and cannot be corrected. See errata.py.
UNUSABLE = {
    ("A", "initial_links"): {"≥6": "The column is 52 webs short, probably in this row."},
    ("B", "initial_links"): {"all": "This column has webs with too few links to exist."},
    ("C", "exploited_species"): {"all": "This column counts 1012 webs."},
}

# Percentages quoted of Tables 1 and 2: the words, the solutions they cover, and by column.
QUOTED_SOLUTIONS = {
    "table1": [
        ("Both levels fished, %", "C6 C9 C11", {"iii": "0", "v": "18"}),
        ("All three species fished, %", "C11", {"iv": "3", "v": "3"}),
        ("Some species lost, %", "C1 C2 C3 C4 C5 C6", {"i": "47", "iii": "100"}),
    ],
    "table2": [
        ("One level fished, %", "C1 C2 C3 C5 C6 C8 C9 C10", {"i": "100", "ii": "96", "iv": "75"}),
        ("All three levels fished, %", "C14", {"iii": "1", "iv": "1"}),
    ],
}

# By the names in quoted.py: the words, and the figure by part.
QUOTED_PER_THOUSAND = {
    "percent_not_fished": ("Webs not worth fishing", {"C": "12"}),
    "percent_more_exploited": (
        "Webs where the constraint adds fisheries",
        {"A": "945", "B": "857"},
    ),
    "percent_fewer_exploited": ("Webs where the constraint removes some", {"A": "2", "B": "11"}),
    "percent_no_extinction": ("Webs without extinction", {"A": "9", "B": "55"}),
    "percent_unintentional_only": (
        "Webs with unintentional extinction only",
        {"A": "58", "B": "66"},
    ),
    "percent_intentional_only": ("Webs with intentional extinction only", {"A": "226", "B": "289"}),
    "percent_both_kinds": ("Webs with both kinds", {"A": "707", "B": "590"}),
}
QUOTED = QUOTED_PER_THOUSAND | {
    "extinct": ("Species lost", {"A": "2.92", "B": "2.60", "C": "3.93"}),
    "extinct_if_unintentional_only": (
        "Species lost, all unintentionally",
        {"A": "2.17", "B": "1.91"},
    ),
    "extinct_if_intentional_only": ("Species lost, all intentionally", {"A": "2.18", "B": "1.87"}),
    "intentional_if_both": ("Intentional losses in webs with both", {"A": "1.59", "B": "1.62"}),
    "unintentional_if_both": ("Unintentional losses in webs with both", {"A": "1.66", "B": "1.66"}),
    "percent_top_predator_ban": ("Top-predator ban under the constraint, %", {"A": "3", "B": "12"}),
    "ratio": ("Revenue ratio, %", {"A": "63", "B": "76"}),
    "ratio_if_intentional_only": (
        "Revenue ratio, all losses intentional, %",
        {"A": "91", "B": "86"},
    ),
    "ratio_if_any_unintentional": ("Revenue ratio, some unintentional, %", {"A": "55", "B": "74"}),
}

# These follow from Table 3, or from the other figures.
RESTATED = {"extinct", "percent_not_fished", "percent_no_extinction", "percent_both_kinds"}

# Of part A, to which alone the ranges of exploited species and levels can apply.
QUOTED_MEANS = {"initial_links": "7.9", "initial_levels": "3.9"}
# The quantity, the parts it covers, and its least and greatest value.
QUOTED_RANGES = [
    ("extant_species", "ABC", "1", "6"),
    ("extant_links", "ABC", "0", "9"),
    ("exploited_species", "A", "1", "3"),
    ("exploited_levels", "A", "1", "2"),
]

EXPECTED_LINKS = "7"
WEBS_WITH_FIVE_LINKS = {"A": "46", "B": "175"}  # from the note under Table 3

FIG1_RATIOS = (100, 92, 61, 12, 6)


def figure(name: str, part: str) -> float:
    return float(QUOTED[name][1][part])
