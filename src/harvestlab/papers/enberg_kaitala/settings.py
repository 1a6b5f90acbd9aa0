"""The paper's settings. settings.yaml gives each one's default and meaning."""

from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt

from harvestlab.replication import BaseSettings, Increasing

Share = Annotated[float, Field(ge=0, le=1)]
Steps = Annotated[int, Field(ge=2, le=10_000)]
Range = Annotated[Increasing[Share], Field(min_length=2, max_length=2)]
Target = Literal["most", "least", "random"]

ADDED_SETTINGS = {"harvest_rule": "proportional"}  # as in the first release


class Simulation(BaseSettings):
    species: Increasing[Annotated[int, Field(ge=2, le=50)]]
    growth_rate: Annotated[PositiveFloat, Field(le=10)]
    threshold: NonNegativeFloat
    start_density: PositiveFloat | None
    assembly_steps: Steps
    management_steps: Steps
    patches: Annotated[PositiveInt, Field(le=50)]
    layout: Literal["random", "line", "equidistant"]
    layout_size: NonNegativeFloat
    emigration: Share
    distance_decay: NonNegativeFloat
    harvest_range: Range
    stocking_range: Range
    autocorrelation: Annotated[float, Field(gt=-1, lt=1)]
    bounding: Literal["rescale", "clip"]
    harvest_target: Target
    stocking_target: Target
    harvest_rule: Literal["proportional", "quota"]
    stocking_rule: Literal["proportional", "additive"]


class Settings(Simulation):
    cascade: Literal["two_or_more", "any", "non_target"]
