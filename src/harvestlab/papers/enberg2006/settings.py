"""The paper's settings. config/config.yaml gives each one's default and meaning."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from harvestlab._settings import (
    Autocorrelation,
    Count,
    Increasing,
    NonNegative,
    Number,
    Positive,
    Share,
    Strict,
)

Species = Annotated[Count, Field(ge=2, le=50)]


class Simulation(Strict):
    species: Annotated[Increasing[Species], Field(min_length=2)]
    growth_rate: Annotated[Positive, Field(le=10)]
    steps: Annotated[Count, Field(le=10_000)]
    threshold: NonNegative
    unstable_radius: Annotated[Number, Field(ge=1)]
    hold_equilibrium: bool
    harvest_rate: Share
    bycatch_rate: Share
    bycatch_main_catch: Literal["target", "arbitrary"]
    stocking_rate: Share
    noise_species: Species
    noise_levels: Increasing[Share]
    harvest_levels: Increasing[Share]
    noise_autocorrelation: Autocorrelation
    noise_spread: Annotated[Positive, Field(le=10)]
    noise_sharing: Literal["shared", "per_species"]

    @field_validator("noise_levels", "harvest_levels")
    @classmethod
    def _fit_table1(cls, levels: list[float]) -> list[float]:
        if levels[0] != 0 or len(levels) < 3:
            raise ValueError("should be zero and at least two levels above it, as Table 1 needs")
        return levels


class Settings(Simulation):
    paper_replicates: Annotated[Count, Field(le=10**6)]
    between_test: Literal["interaction", "intercepts"]
