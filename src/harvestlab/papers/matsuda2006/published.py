"""The paper's numbers, which are in published/, and what each of them stands for."""

from pathlib import Path

from harvestlab.replication import PublishedNumber, PublishedTable

from . import design

FOLDER = Path(__file__).parent / "published"
REPLICATES = 1000


def _read(file: str, title: str, heading_rows: int = 1) -> PublishedTable:
    return PublishedTable(
        FOLDER / file, title, paper_replicates=REPLICATES, heading_rows=heading_rows
    )


SOLUTIONS = {name: _read(f"{name}.csv", f"Table {name[-1]}") for name in design.COLUMNS}
TABLE3 = {part: _read(f"table3{part.lower()}.csv", f"Table 3{part}", 2) for part in design.PARTS}
QUOTED_SOLUTIONS = {name: _read(f"text_{name}.csv", "Results") for name in design.COLUMNS}
QUOTED_BY_PART = _read("text_six_species.csv", "Results")
QUOTED_RANGES = _read("text_ranges.csv", "Results")
QUOTED_OTHERS = _read("text_others.csv", "Results")

TABLE3_COLUMN = dict(zip(design.TABLE3_QUANTITIES, TABLE3["A"].columns, strict=True))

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

# The solutions that each percentage in QUOTED_SOLUTIONS covers.
SOLUTIONS_COVERED = {
    "Both levels fished, %": "C6 C9 C11",
    "All three species fished, %": "C11",
    "Some species lost, %": "C1 C2 C3 C4 C5 C6",
    "One level fished, %": "C1 C2 C3 C5 C6 C8 C9 C10",
    "All three levels fished, %": "C14",
}

# For each name in quoted.py, its row of QUOTED_BY_PART.
QUOTED_PER_THOUSAND = {
    "percent_not_fished": "Webs not worth fishing",
    "percent_more_exploited": "Webs where the constraint adds fisheries",
    "percent_fewer_exploited": "Webs where the constraint removes some",
    "percent_no_extinction": "Webs without extinction",
    "percent_unintentional_only": "Webs with unintentional extinction only",
    "percent_intentional_only": "Webs with intentional extinction only",
    "percent_both_kinds": "Webs with both kinds",
}
QUOTED = QUOTED_PER_THOUSAND | {
    "extinct": "Species lost",
    "extinct_if_unintentional_only": "Species lost, all unintentionally",
    "extinct_if_intentional_only": "Species lost, all intentionally",
    "intentional_if_both": "Intentional losses in webs with both",
    "unintentional_if_both": "Unintentional losses in webs with both",
    "percent_top_predator_ban": "Top-predator ban under the constraint, %",
    "ratio": "Revenue ratio, %",
    "ratio_if_intentional_only": "Revenue ratio, all losses intentional, %",
    "ratio_if_any_unintentional": "Revenue ratio, some unintentional, %",
}

# These follow from Table 3, or from the other numbers.
RESTATED = {"extinct", "percent_not_fished", "percent_no_extinction", "percent_both_kinds"}

# The ranges of exploited species and levels can apply only to part A.
PARTS_IN_RANGE = {
    "extant_species": "ABC",
    "extant_links": "ABC",
    "exploited_species": "A",
    "exploited_levels": "A",
}


def solution_percents(table: str, column: str) -> list[float]:
    """One column of Table 1 or 2."""
    return [SOLUTIONS[table].number(row, f"({column})").value for row in SOLUTIONS[table].rows]


def table3_number(part: str, quantity: str, row: str) -> PublishedNumber:
    corrected, why = CORRECTIONS.get((part, quantity, row), (None, ""))
    return PublishedNumber(
        TABLE3[part].title,
        row,
        design.TABLE3_QUANTITIES[quantity],
        TABLE3[part][row, TABLE3_COLUMN[quantity]],
        REPLICATES,
        corrected=corrected,
        note=why,
        derived=row == "Average",
    )


def table3_counts(part: str, quantity: str) -> list[float]:
    """One column, after our corrections."""
    return [table3_number(part, quantity, row).value for row in design.TABLE3_ROWS]


def quoted_number(name: str, part: str) -> float:
    """What the Results quote of a part, by its name in quoted.py."""
    return QUOTED_BY_PART.number(QUOTED[name], part).value


def fig1_ratio(panel: str) -> PublishedNumber:
    words = f"Revenue ratio of web {panel}, %"
    return PublishedNumber("Fig. 1", words, "", QUOTED_OTHERS[words, "Value"])
