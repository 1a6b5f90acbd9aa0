"""The paper's settings. config/config.yaml gives each one's default and meaning."""

from typing import Annotated, Literal

from pydantic import Field

from harvestlab._settings import (
    Autocorrelation,
    Count,
    Increasing,
    NonNegative,
    Positive,
    Share,
    Strict,
)

Steps = Annotated[Count, Field(ge=2, le=10_000)]
Range = Annotated[Increasing[Share], Field(min_length=2, max_length=2)]
Target = Literal["most", "least", "random"]

ADDED_SETTINGS = {"harvest_rule": "proportional"}  # as in the first release


class Simulation(Strict):
    species: Increasing[Annotated[Count, Field(ge=2, le=50)]]
    growth_rate: Annotated[Positive, Field(le=10)]
    threshold: NonNegative
    start_density: Positive | None
    assembly_steps: Steps
    management_steps: Steps
    patches: Annotated[Count, Field(le=50)]
    layout: Literal["random", "line", "equidistant"]
    layout_size: NonNegative
    emigration: Share
    distance_decay: NonNegative
    harvest_range: Range
    stocking_range: Range
    autocorrelation: Autocorrelation
    bounding: Literal["rescale", "clip"]
    harvest_target: Target
    stocking_target: Target
    harvest_rule: Literal["proportional", "quota"]
    stocking_rule: Literal["proportional", "additive"]


class Settings(Simulation):
    cascade: Literal["two_or_more", "any", "non_target"]
