"""Depletes the target and closes the fishery in every scenario."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from harvestlab.replication import Batch, Rows
from harvestlab.spectrum import Recovery
from harvestlab.spectrum._building import build_community
from harvestlab.spectrum._closure import check_length, deplete_and_close
from harvestlab.spectrum._running import Pristine, settle
from harvestlab.spectrum._scenario import Fishing

from . import design
from .settings import Simulation

WATCHED_SIZES = (1, 10_000)  # grams: the part of the spectrum whose change is measured


def closures(settings: Simulation, batch: Batch) -> Iterator[Rows]:
    burn_ins: dict[str, Pristine] = {}

    def recovery(changes: dict[str, Any]) -> Recovery:
        scenario = design.scenario(settings, changes)
        check_length(scenario, scenario.n_species)
        # Scenarios that differ only in their fishing share one unfished burn-in.
        community = scenario.model_dump_json(
            exclude=set(Fishing.model_fields) - {"knife_edge_size"}
        )
        if community not in burn_ins:
            burn_ins[community] = settle(build_community(scenario))
        return deplete_and_close(burn_ins[community], scenario)

    def years(steps: int | None) -> float:
        return np.nan if steps is None else steps * settings.dt

    yield from _in_detail(recovery({}))
    for experiment, variant, value, changes in design.treatments(settings):
        found = recovery(changes)
        yield Rows(
            "recovery",
            experiment=experiment,
            variant=variant,
            value=float(value),
            status=found.status,
            drift=found.drift,
            to_depletion=years(found.steps_to_depletion),
            t50=years(found.steps_to_50_percent),
            t80=years(found.steps_to_80_percent),
            **_community_change(found),
        )


def _community_change(found: Recovery) -> dict[str, float]:
    """In the log of the community's density: its SD over the closure, and its shift by then."""
    smallest, largest = WATCHED_SIZES
    pristine, closure = found.pristine_spectra.sum(axis=0), found.spectra.sum(axis=1)
    watched = (
        (found.sizes >= smallest)
        & (found.sizes <= largest)
        & (closure > 0).all(axis=0)
        & (pristine > 0)
    )
    if not len(closure) or not watched.any():
        return {"variability": np.nan, "shift_at_closure": np.nan}
    departure = np.log(closure[:, watched] / pristine[watched])
    return {
        "variability": departure.std(axis=0).mean(),
        "shift_at_closure": np.abs(departure[0]).mean(),
    }


def _in_detail(found: Recovery) -> Iterator[Rows]:
    yield Rows("trajectory", year=found.years, ssb_ratio=found.ssb / found.pristine_ssb)
    # Year -1 stands for the pristine community.
    spectra = np.concatenate([found.pristine_spectra[None], found.spectra])
    yield Rows(
        "spectra",
        year=np.arange(-1, len(found.spectra))[:, None],
        size=found.sizes,
        community=spectra.sum(axis=1),
        target=spectra[:, found.target_index],
    )
