"""The paper's settings. settings.yaml gives each one's default and meaning."""

from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeInt, model_validator

from harvestlab.replication import BaseSettings, Increasing
from harvestlab.spectrum._scenario import MAX_SPECIES, Rate, Scenario, Size

SpeciesCount = Annotated[int, Field(ge=2, le=MAX_SPECIES)]

# At the values that give the first release's results.
ADDED_SETTINGS = {"species_above_target": 0, "species_range_top": None, "recovered_at": 50}


class Simulation(Scenario, BaseSettings):
    """The baseline scenario, and the values that each experiment tries."""

    species_range: Annotated[Increasing[SpeciesCount], Field(min_length=2, max_length=2)]
    species_range_top: Size | None
    species_above_target: Annotated[NonNegativeInt, Field(le=10)]
    target_sizes: Increasing[Size]
    target_betas: Increasing[Size]
    bycatch_rates: Increasing[Rate]

    @model_validator(mode="after")
    def _check_species_above(self) -> Self:
        if self.species_above_target > self.n_species - 2:
            raise ValueError("species_above_target should leave at least one species below it")
        return self


class Settings(Simulation):
    recovered_at: Literal[50, 80]
