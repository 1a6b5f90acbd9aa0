"""The paper's numbers, which are in published/, and what our copy lacks."""

from pathlib import Path

from harvestlab.replication import PublishedTable

FOLDER = Path(__file__).parent / "published"
TEXT = PublishedTable(FOLDER / "text.csv", "Abstract")

SHORTEST_RECOVERY_YEARS = int(TEXT.number("Shortest recovery in years").value)
LONGEST_RECOVERY_YEARS = int(TEXT.number("Longest recovery is more than").value)
TARGET_SIZE = 1000 * TEXT.number("Size of the target in kg").value  # grams

MISSING = {
    "Table 1": "The simulation scenarios",
    "Tables S1 and S2": "The model's equations and parameter values",
    "Results": "Every figure, table and number of the results",
}
