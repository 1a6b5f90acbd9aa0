"""The only numbers in our copy's account of the results, which are in the abstract."""

SHORTEST_RECOVERY_YEARS = 10
LONGEST_RECOVERY_YEARS = 100  # "more than"
TARGET_SIZE = 40_000  # grams, from section 2.3

MISSING = {
    "Table 1": "The simulation scenarios",
    "Tables S1 and S2": "The model's equations and parameter values",
    "Results": "Every figure, table and number of the results",
}
