"""The paper's settings. config/config.yaml gives each one's default and meaning."""

from typing import Annotated

from pydantic import Field

from harvestlab._settings import Count, Increasing
from harvestlab.spectrum._scenario import MAX_SPECIES, Rate, Scenario, Size

SpeciesCount = Annotated[Count, Field(ge=2, le=MAX_SPECIES)]


class Simulation(Scenario):
    """The baseline scenario, and the values that each experiment tries."""

    species_range: Annotated[Increasing[SpeciesCount], Field(min_length=2, max_length=2)]
    target_sizes: Increasing[Size]
    target_betas: Increasing[Size]
    bycatch_rates: Increasing[Rate]


class Settings(Simulation):
    pass
