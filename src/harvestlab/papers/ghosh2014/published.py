"""The results that section 3 prints, by their names in reference_points.csv."""

ALLEE = {
    "stock_at_msy": ("Stock at MSY", "70"),
    "effort_at_msy": ("Effort at MSY", "1.485"),
    "minimum_start": ("Smallest start that reaches MSY", "50"),
}
THRESHOLD = 20  # L, the only parameter that is printed

MISSING = {
    "Section 4": "The predator-prey and food-chain models, with their figures and numbers",
    "Section 5": "The two cycling models, with their figures and numbers",
    "Section 6": "The discussion of other predator-prey systems",
}
