"""The paper's factors and their levels, in the order of its tables."""

from itertools import product

COMMUNITIES = ("stable", "unstable")
TARGETS = ("least", "most")
RESPONSES = ("target", "non_target")
TABULATED_MANAGEMENTS = ("harvest", "bycatch", "stocking")
MANAGEMENTS = (*TABULATED_MANAGEMENTS, "fixed_stocking")
# Bycatch whose higher rate falls on an arbitrary species. A reading uses it or "bycatch".
ARBITRARY_BYCATCH = "arbitrary_bycatch"

# The twelve rows of each half of Table 2.
TREATMENTS = list(product(TABULATED_MANAGEMENTS, COMMUNITIES, TARGETS))
