"""The experiments of the text, and those rebuilt from the abstract."""

from collections.abc import Iterator

from harvestlab._files.raw import Rows, rows
from harvestlab.papers.ghosh2014 import chains, cycles
from harvestlab.papers.ghosh2014.design import FISHED
from harvestlab.papers.ghosh2014.settings import Simulation
from harvestlab.papers.ghosh2014.single_stock import simulate_stock
from harvestlab.replication._simulation import Block
from harvestlab.stock._fishery import Fishery


def stocks(settings: Simulation, block: Block) -> Iterator[Rows]:
    for name, stock in settings.stocks.items():
        yield from simulate_stock(settings, name, stock)


def predators(settings: Simulation, block: Block) -> Iterator[Rows]:
    yield from chains.basins(settings)
    for chain in settings.food_chains:
        yield from chains.fish_the_top(settings, chain)
    for name, model in settings.cycling_models.items():
        yield from cycles.bifurcations(settings, name, model)


def random_systems(settings: Simulation, block: Block) -> Iterator[Rows]:
    for name, model in settings.cycling_models.items():
        rng = block.rng(name)
        for _ in range(block.size):
            drawn = cycles.draw_cycling(rng, model, settings.random_spread)
            for fished, catchability in FISHED.items():
                fishery = Fishery(drawn, catchability)
                yield rows(
                    "outcomes",
                    model=name,
                    fished=fished,
                    cycles_end=fishery.ends_stable,
                    stability=fishery.peak.stability,
                )
