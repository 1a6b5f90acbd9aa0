"""Finds webs that are like each of the five in Fig. 1, by all that the Results say of it."""

import numpy as np
import pandas as pd

from .design import SPECIES

PART = "B"  # the text places web d there
SPECIES_4_AND_5 = 0b011000

# What the constraint does to the fishing in each pair of panels.
DESCRIPTIONS = {
    "a": "no change",
    "b": "more species,\nas many levels",
    "c": "more species\nand levels",
    "d": "fewer species\nand levels",
    "e": "more species\nand levels",
}


def like_each_panel(webs: pd.DataFrame) -> dict[str, pd.Series]:
    """For each panel, which of these webs the text's description fits."""
    species = np.sign(webs["constrained_exploited_species"] - webs["exploited_species"])
    levels = np.sign(webs["constrained_exploited_levels"] - webs["exploited_levels"])
    # The figure draws the original levels, so the description must be true of those too.
    as_drawn = np.sign(webs["constrained_exploited_levels"] - webs["exploited_original_levels"])
    reduced = (webs["extant_species"] < SPECIES) & (levels == as_drawn)
    more_of_both = reduced & (species > 0) & (levels > 0)
    would_reinvade = (webs["intentional_bits"] & SPECIES_4_AND_5) == SPECIES_4_AND_5
    same_fisheries = webs["fished_bits"] == webs["constrained_fished_bits"]
    return {
        "a": (webs["extant_species"] == SPECIES) & same_fisheries,
        "b": reduced & (species > 0) & (levels == 0),
        "c": more_of_both,
        "d": reduced & (species < 0) & (levels < 0),
        "e": more_of_both & would_reinvade,
    }
