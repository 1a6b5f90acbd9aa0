"""The paper's settings. settings.yaml gives each one's default and meaning.

Each simulation has a class with only the settings that it uses, so no other setting reruns it.
"""

from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt, field_validator

from harvestlab.replication import BaseSettings, Increasing

Share = Annotated[float, Field(ge=0, le=1)]
Species = Annotated[int, Field(ge=2, le=50)]


ADDED_SETTINGS = {"nudge": 0.0, "competition_skew": 0.0}  # as in the first release


class Dynamics(BaseSettings):
    growth_rate: Annotated[PositiveFloat, Field(le=10)]
    competition_skew: Annotated[float, Field(ge=-1, le=1)]
    steps: Annotated[PositiveInt, Field(le=10_000)]
    threshold: NonNegativeFloat
    hold_equilibrium: bool


class Unstable(BaseSettings):
    unstable_radius: Annotated[float, Field(ge=1)]


class Management(Dynamics):
    species: Annotated[Increasing[Species], Field(min_length=2)]
    harvest_rate: Share
    bycatch_rate: Share
    stocking_rate: Share


class Noise(Dynamics):
    noise_species: Species
    noise_levels: Increasing[Share]
    harvest_levels: Increasing[Share]
    noise_autocorrelation: Annotated[float, Field(gt=-1, lt=1)]
    noise_spread: Annotated[PositiveFloat, Field(le=10)]
    noise_sharing: Literal["shared", "per_species"]
    nudge: Annotated[NonNegativeFloat, Field(le=0.1)]

    @field_validator("noise_levels", "harvest_levels")
    @classmethod
    def _fit_table1(cls, levels: list[float]) -> list[float]:
        if levels[0] != 0 or len(levels) < 3:
            raise ValueError("should be zero and at least two levels above it, as Table 1 needs")
        return levels


class UnstableManagement(Unstable, Management):
    pass


class UnstableNoise(Unstable, Noise):
    pass


class Settings(Unstable, Noise, Management):
    bycatch_main_catch: Literal["target", "arbitrary"]
    paper_replicates: Annotated[PositiveInt, Field(le=10**6)]
    between_test: Literal["interaction", "intercepts"]
