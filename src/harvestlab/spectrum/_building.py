"""Builds the community of a scenario, from its ladder of traits or from a list of species."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from harvestlab._arrays import checked_array, checked_count
from harvestlab._errors import InputError
from harvestlab.spectrum._community import Community
from harvestlab.spectrum._scenario import (
    MAX_SPECIES,
    SPECIES_LIST_DEFAULTS,
    Ladder,
    Scenario,
    Species,
)
from harvestlab.spectrum._traits import completed, trait_based_species


def build_community(
    scenario: Scenario, species: Sequence[Species] | None = None, interaction: ArrayLike = 1.0
) -> Community:
    if species is not None:
        count = checked_count(
            "the number of species", len(species), at_least=1, at_most=MAX_SPECIES
        )
        for key in scenario.model_fields_set & set(Ladder.model_fields):
            if (key, getattr(scenario, key)) != ("n_species", count):
                raise InputError(
                    f"{key}: builds a trait-based community, so cannot go with a species table"
                )
        given = scenario.model_dump(exclude_unset=True)
        scenario = Scenario(**SPECIES_LIST_DEFAULTS | given)
    try:
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            traits = completed(
                scenario, trait_based_species(scenario) if species is None else species
            )
            shape = traits.beta.shape * 2
            return Community(
                scenario, traits, checked_array("interaction", interaction, shape=shape, at_least=0)
            )
    except ArithmeticError:
        raise InputError("these exponents and sizes give rates too large to compute") from None
