"""The paper's factors and their levels, in the order of its tables."""

from itertools import product

COMMUNITIES = ("stable", "unstable")
TARGETS = ("least", "most")
RESPONSES = ("target", "non_target")
TABULATED_MANAGEMENTS = ("harvest", "bycatch", "stocking")
MANAGEMENTS = (*TABULATED_MANAGEMENTS, "fixed_stocking")
# Bycatch whose higher rate falls on an arbitrary species. A reading uses it or "bycatch".
ARBITRARY_BYCATCH = "arbitrary_bycatch"

MANAGEMENT_SIMULATIONS = ("stable_management", "unstable_management")
NOISE_SIMULATIONS = ("stable_noise", "unstable_noise")
TABLE1_REPLICATES = 1000  # the size of the paper's noise experiment

# The rows and the columns of each part of Table 1, with their headings.
SOURCES = {"null": "Null model", "noise": "Environmental forcing", "harvest": "Harvest rate"}
TABLE1_COLUMNS = {
    "df": "d.f.",
    "deviance": "Deviance",
    "residual_df": "Residual d.f.",
    "residual_deviance": "Residual deviance",
    "p": "P",
}

PART_OF = {"target": "a", "non_target": "b"}  # Table 2 has a part for each response
# The twelve rows of each part of Table 2, and its last one.
TREATMENTS = list(product(TABULATED_MANAGEMENTS, COMMUNITIES, TARGETS))
BETWEEN_TREATMENTS = "Effects between all treatments"
