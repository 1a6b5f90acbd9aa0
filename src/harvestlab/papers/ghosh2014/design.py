"""Who is fished in the predator-prey models, and the names that outputs give things."""

# The catchability of prey and predator.
FISHED = {"prey": (1.0, 0.0), "predator": (0.0, 1.0), "both": (1.0, 1.0)}
TITLES = {"rosenzweig_macarthur": "Rosenzweig-MacArthur", "holling_tanner": "Holling-Tanner"}
EXTINCT_BELOW = 1e-6


def chain_name(levels: int) -> str:
    return f"chain_{levels}"
