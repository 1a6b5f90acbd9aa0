"""The experiments of the text, and those rebuilt from the abstract."""

from collections.abc import Iterator

from harvestlab.replication import Batch, Rows
from harvestlab.stock._fishery import Fishery

from . import chains, cycles
from .design import FISHED
from .settings import Settings
from .single_stock import simulate_stock


def stocks(settings: Settings, batch: Batch) -> Iterator[Rows]:
    for name, stock in settings.stocks.items():
        yield from simulate_stock(settings, name, stock)


def predators(settings: Settings, batch: Batch) -> Iterator[Rows]:
    yield from chains.stock_basins(settings)
    yield from chains.predator_basins(settings)
    for chain in settings.food_chains:
        yield from chains.fish_the_top(settings, chain)
    for name, model in settings.cycling_models.items():
        yield from cycles.bifurcations(settings, name, model)


def random_systems(settings: Settings, batch: Batch) -> Iterator[Rows]:
    for name, model in settings.cycling_models.items():
        rng = batch.random(name)
        for _ in range(batch.size):
            drawn = cycles.draw_cycling(rng, model, settings.random_spread)
            for fished, catchability in FISHED.items():
                fishery = Fishery(drawn, catchability)
                yield Rows(
                    "outcomes",
                    model=name,
                    fished=fished,
                    cycles_end=fishery.ends_stable,
                    stability=fishery.peak.stability,
                )
