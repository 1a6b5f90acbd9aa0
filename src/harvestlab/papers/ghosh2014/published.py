"""The paper's numbers, which are in published/, and what our copy lacks."""

from pathlib import Path

from harvestlab.replication import PublishedTable

FOLDER = Path(__file__).parent / "published"
SECTION3 = PublishedTable(FOLDER / "section3.csv", "Section 3")

# By their names in reference_points.csv.
ALLEE = {
    "stock_at_msy": SECTION3.number("Stock at MSY"),
    "effort_at_msy": SECTION3.number("Effort at MSY"),
    "minimum_start": SECTION3.number("Smallest start that reaches MSY"),
}
THRESHOLD = SECTION3.number("Allee threshold L").value  # the only parameter that is printed

MISSING = {
    "Section 4": "The predator-prey and food-chain models, with their figures and numbers",
    "Section 5": "The two cycling models, with their figures and numbers",
    "Section 6": "The discussion of other predator-prey systems",
}
