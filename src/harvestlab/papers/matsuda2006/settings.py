"""The paper's settings. settings.yaml gives each one's default and meaning."""

from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt

from harvestlab.replication import BaseSettings

Share = Annotated[float, Field(ge=0, le=1)]
Price = Annotated[PositiveFloat, Field(le=1e6)]
TwoPrices = Annotated[list[Price], Field(min_length=2, max_length=2)]
Limitation = Literal["fixed", "random"]

# At the values that give the first release's results.
ADDED_SETTINGS = {
    "prey_limitation": "fixed",
    "chain_basal_limitation": "fixed",
    "chain_price_limits": [10.0, 100.0],
    "mutation": "additive",
    "basal_start": None,
    "price_rule": "by_level",
    "price_unit": 1.0,
    "cost_price_limits": None,
    "cost_basal_limitation": "fixed",
    "unfished_webs": "counted",
    "constrained_exploited_above": None,
    "ratio_groups": "as_worded",
}


class AnyWeb(BaseSettings):
    drop_saddles: bool
    climb_tries: Annotated[PositiveInt, Field(le=10_000)]
    ties: Literal["fewer_species", "more_species"]
    exploited_above: NonNegativeFloat


class TwoPrey(AnyWeb):
    prey_limitation: Limitation
    weak_competition: Literal["symmetric", "independent"]
    strong_competition_limit: Annotated[float, Field(gt=1, le=100)]


class ThreeLevels(AnyWeb):
    chain_climb_step: Share
    chain_basal_limitation: Limitation
    chain_self_limitation: Literal["fixed", "random_consumers", "random"]
    chain_price_limits: TwoPrices


class SixSpecies(AnyWeb):
    link_probability: Annotated[Share, Field(gt=0)]
    competition_probability: Share
    basal_start: Annotated[PositiveFloat, Field(le=1000)] | None
    mutation: Literal["additive", "proportional"]
    climb_step: Share
    price_rule: Literal["by_level", "by_number"]
    price_unit: Price
    price_base: Annotated[PositiveFloat, Field(le=1000)]
    price_cap: PositiveFloat | None
    penalty_weight: Annotated[PositiveFloat, Field(le=1e6)]
    constrained_exploited_above: NonNegativeFloat | None
    trophic_levels: Literal["among_survivors", "original"]


class WithCosts(SixSpecies):
    cost_price_limits: TwoPrices | None
    cost_basal_limitation: Limitation


class Settings(WithCosts, ThreeLevels, TwoPrey):
    unfished_webs: Literal["left_out", "counted"]
    top_predator_ban: Literal["any", "all"]
    ratio_groups: Literal["as_worded", "regrouped"]
