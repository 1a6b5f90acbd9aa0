"""The paper's settings. settings.yaml gives each one's default and meaning."""

from typing import Annotated, Literal, Self

from pydantic import Field, PositiveFloat, model_validator

from harvestlab.replication import BaseSettings
from harvestlab.stock import Stock
from harvestlab.stock._models import Chain, Consumer, HollingTanner, Model, RosenzweigMacArthur


class Settings(BaseSettings):
    scope: Literal["text", "abstract"]
    growth_rate: PositiveFloat
    carrying_capacity: PositiveFloat
    allee_threshold: PositiveFloat
    catchability: PositiveFloat
    chains: Annotated[
        list[Annotated[list[Consumer], Field(min_length=1, max_length=4)]], Field(min_length=1)
    ]
    rosenzweig_macarthur: RosenzweigMacArthur
    holling_tanner: HollingTanner
    random_spread: Annotated[float, Field(gt=1, le=100)]
    map_points: Annotated[int, Field(ge=10, le=1000)]
    time_step: Annotated[float, Field(ge=0.001, le=1)]

    @model_validator(mode="after")
    def _check_models(self) -> Self:
        lengths = [chain.levels for chain in self.food_chains]
        if lengths[0] != 2 or sorted(set(lengths)) != lengths:
            raise ValueError(
                "chains should start with one consumer, and each be longer than the last"
            )
        return self

    @property
    def stocks(self) -> dict[str, Stock]:
        allee = self.model_dump(include=set(Stock.model_fields))
        return {"logistic": Stock(**allee | {"allee_threshold": None}), "allee": Stock(**allee)}

    @property
    def food_chains(self) -> list[Chain]:
        return [Chain(prey=self.stocks["allee"], consumers=chain) for chain in self.chains]

    @property
    def cycling_models(self) -> dict[str, Model]:
        return {
            "rosenzweig_macarthur": self.rosenzweig_macarthur,
            "holling_tanner": self.holling_tanner,
        }
