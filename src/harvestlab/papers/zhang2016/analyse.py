"""Tabulates the scenarios and their recovery times."""

import pandas as pd

from harvestlab.replication import Simulated

from .design import treatments
from .settings import Settings

SCENARIO_COLUMNS = [
    "n_species",
    "max_asymptotic_size",
    "target_beta",
    "effort",
    "knife_edge_size",
    "bycatch",
    "pulse_effort",
    "pulse_species",
    "pulse_knife_edge_size",
    "pulse_max_size",
]


def analyse(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    (found,) = simulated.shards("closures")
    recovery = found["recovery"]
    # A time measured against a stock that was still changing would mislead.
    recovery.loc[recovery["status"] == "unsettled", ["to_depletion", "t50", "t80"]] = float("nan")
    first = ["experiment", "value", "t50", "t80", "variant", "status"]
    return found | {
        "recovery": recovery[[*first, *recovery.columns.difference(first, sort=False)]].round(4),
        "scenarios": _scenarios(settings),
    }


def _scenarios(settings: Settings) -> pd.DataFrame:
    beta = settings.target_beta or settings.beta
    baseline = settings.model_dump() | {"pulse_effort": 0.0, "target_beta": beta}
    table = pd.DataFrame(
        {"experiment": experiment, "variant": variant}
        | {key: (baseline | changes)[key] for key in SCENARIO_COLUMNS}
        for experiment, variant, _, changes in treatments(settings)
    ).astype({"pulse_max_size": float})
    unpulsed = table["pulse_effort"] == 0
    table.loc[unpulsed, "pulse_species"] = ""
    table.loc[unpulsed, ["pulse_knife_edge_size", "pulse_max_size"]] = float("nan")
    return table
