"""The paper's settings. config/config.yaml gives each one's default and meaning."""

from typing import Annotated, Literal

from pydantic import Field

from harvestlab._settings import Count, NonNegative, Number, Positive, Share, Strict


class Simulation(Strict):
    weak_competition: Literal["symmetric", "independent"]
    strong_competition_limit: Annotated[Number, Field(gt=1, le=100)]
    drop_saddles: bool
    chain_climb_step: Share
    chain_self_limitation: Literal["fixed", "random"]
    link_probability: Annotated[Share, Field(gt=0)]
    competition_probability: Share
    climb_step: Share
    climb_tries: Annotated[Count, Field(le=10_000)]
    price_base: Annotated[Positive, Field(le=1000)]
    price_cap: Positive | None
    ties: Literal["fewer_species", "more_species"]
    penalty_weight: Annotated[Positive, Field(le=1e6)]
    exploited_above: NonNegative
    trophic_levels: Literal["among_survivors", "original"]


class Settings(Simulation):
    top_predator_ban: Literal["any", "all"]
