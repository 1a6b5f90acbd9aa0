"""Section 5, reconstructed: fishing a predator and prey that cycle."""

import math
from collections.abc import Iterator

import numpy as np

from harvestlab import InputError
from harvestlab.replication import Rows
from harvestlab.stock._fishery import Fishery, departure_rate
from harvestlab.stock._models import Model
from harvestlab.stock._trajectories import final_ranges

from .design import FISHED
from .settings import Settings

DURATION, WATCHED = 4000.0, 500.0
SLOWER = 4  # these models change more slowly than the Allee stock, so take longer steps
DRAWS_BEFORE_GIVING_UP = 2000


def bifurcations(settings: Settings, name: str, model: Model) -> Iterator[Rows]:
    """The equilibrium, and the range of the cycle, as effort rises."""
    for fished, catchability in FISHED.items():
        fishery, place = Fishery(model, catchability), {"model": name, "fished": fished}
        efforts = np.linspace(0, fishery.greatest_effort, settings.map_points)
        state, step = fishery.state(efforts), SLOWER * settings.time_step
        cycle = final_ranges(
            model,
            1.05 * state,
            fishery.mortality(efforts),
            duration=DURATION,
            watched=WATCHED,
            dt=step,
        )
        yield Rows(
            "bifurcations",
            **place,
            effort=efforts,
            prey=state[:, 0],
            lowest=cycle.lowest[:, 0],
            highest=cycle.highest[:, 0],
            catch=fishery.catch(efforts),
            stable=fishery.departure_rate(efforts) < 0,
        )
        peak = fishery.peak
        yield Rows(
            "cycles",
            **place,
            cycles_unfished=fishery.departure_rate(0.0) > 0,
            hopf_effort=fishery.hopf_effort,
            greatest_effort=fishery.greatest_effort,
            largest_yield=peak.catch,
            effort_at_largest_yield=peak.effort,
            stability=peak.stability,
        )


def draw_cycling(rng: np.random.Generator, model: Model, spread: float) -> Model:
    """`model` with each parameter scaled by up to `spread` either way, redrawn until it cycles."""
    parameters, unfished = model.model_dump(), np.zeros(2)
    for _ in range(DRAWS_BEFORE_GIVING_UP):
        drawn = model.model_copy(
            update={key: value * spread ** rng.uniform(-1, 1) for key, value in parameters.items()}
        )
        state = drawn.equilibrium(unfished)
        if not math.isnan(state[0]) and departure_rate(drawn, state, unfished) > 0:
            return drawn
    raise InputError(
        f"none of {DRAWS_BEFORE_GIVING_UP} {type(model).__name__} systems like this one cycles"
    )
