"""Sections 2 and 3, from the text: one stock under effort or quota."""

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np

from harvestlab.replication import Rows
from harvestlab.stock import Stock
from harvestlab.stock._fishery import Fishery
from harvestlab.stock._models import Chain
from harvestlab.stock._trajectories import trajectory

from .settings import Settings

# As shares of the carrying capacity; the Allee threshold and the MSY's minimum start lie between.
STARTS = np.array([0.02, 0.15, 0.25, 0.35, 0.45, 0.49, 0.51, 0.6, 0.8, 1.0, 1.2])
TIMES = np.append(np.linspace(0, 30, 601), 20_000)  # in units of 1 / r, with a very late look


def simulate_stock(settings: Settings, name: str, stock: Stock) -> Iterator[Rows]:
    peak, alone = stock.reference_points(), Chain(prey=stock, consumers=[])
    points = asdict(peak)
    yield Rows("reference_points", model=name, quantity=list(points), value=list(points.values()))
    searched = Fishery(alone, [stock.catchability]).peak
    yield Rows("searched_peaks", model=name, effort=searched.effort, stock=searched.state[0])

    mortality = stock.catchability * peak.effort_at_msy
    policies = {"unfished": (0.0, 0.0), "msy_effort": (mortality, 0.0)}
    if name == "logistic":
        policies |= {
            "overfishing": (1.5 * mortality, 0.0),
            "msy_quota": (0.0, peak.msy),
            "excess_quota": (0.0, 1.05 * peak.msy),
            # The catch that half the MSY's effort gives, taken as a quota and as an effort.
            "light_quota": (0.0, 0.75 * peak.msy),
            "light_effort": (0.5 * mortality, 0.0),
        }
    times = TIMES / settings.growth_rate
    for policy, (fishing, quota) in policies.items():
        for start in STARTS * stock.carrying_capacity:
            course = trajectory(alone, np.array([start]), times, fishing=fishing, quota=quota)[:, 0]
            place = {"model": name, "policy": policy, "start": start}
            yield Rows("courses", **place, time=times[:-1], stock=course[:-1])
            yield Rows("outcomes", **place, final=round(course[-1], 2) + 0.0)
