"""The five experiments, each as departures from the baseline scenario."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from harvestlab.spectrum import Scenario

from .settings import Simulation

RECOMPUTED, UNCHANGED = "search recomputed", "search unchanged"
NO_PULSE, MAIN_PULSE = "no pulse", "non-target fish"
# The statuses under which a recovery time means something.
TIMED = ["recovered", "not recovered"]


class Treatment(NamedTuple):
    experiment: str
    variant: str
    value: float
    changes: dict[str, Any]


def _pulses(settings: Simulation) -> dict[str, dict[str, Any]]:
    small = {"pulse_max_size": settings.forage_size}
    return {
        MAIN_PULSE: {},
        "large non-target species": {"pulse_species": "large"},
        "large non-target fish": {"pulse_knife_edge_size": settings.forage_size},
        "small non-target fish": small,
        "forage species": {"pulse_species": "forage"},
        "all small fish, target too": small | {"pulse_species": "all"},
    }


def treatments(settings: Simulation) -> Iterator[Treatment]:
    fewest, most = settings.species_range
    # The text gives this experiment's range of sizes. We put the target at its top.
    top = settings.species_range_top or settings.max_asymptotic_size
    sizes = {"max_asymptotic_size": top, "species_above_target": 0}
    for count in range(fewest, most + 1):
        yield Treatment("species", "", count, {"n_species": count} | sizes)
    for size in settings.target_sizes:
        edge = settings.knife_edge_size * size / settings.max_asymptotic_size
        yield Treatment("size", "", size, {"max_asymptotic_size": size, "knife_edge_size": edge})
    for variant in (RECOMPUTED, UNCHANGED):
        for beta in settings.target_betas:
            changes = {"target_beta": beta, "recompute_search_coef": variant == RECOMPUTED}
            yield Treatment("beta", variant, beta, changes)
    for rate in settings.bycatch_rates:
        yield Treatment("bycatch", "", rate, {"bycatch": rate})
    yield Treatment("pulse", NO_PULSE, 0, {})
    for variant, changes in _pulses(settings).items():
        effort = settings.pulse_effort
        yield Treatment("pulse", variant, effort, {"pulse_effort": effort} | changes)


def scenario(settings: Simulation, changes: dict[str, Any]) -> Scenario:
    """The settings give the target's size. Any larger species continue the even log spacing."""
    given = settings.model_dump() | {"pulse_effort": 0} | changes
    if above := given["species_above_target"]:
        target = given["n_species"] - 1 - above
        given["target_index"] = target
        span = given["max_asymptotic_size"] / given["min_asymptotic_size"]
        given["max_asymptotic_size"] *= span ** (above / target)
    return Scenario(**{key: given[key] for key in Scenario.model_fields})
