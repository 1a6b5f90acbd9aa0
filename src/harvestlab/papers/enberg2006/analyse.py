"""Counts the extinctions and fits the paper's models to them."""

import numpy as np
import pandas as pd

from harvestlab.replication import Simulated, Tally, means, select

from . import regressions
from .design import (
    ARBITRARY_BYCATCH,
    RESPONSES,
    TABLE1_REPLICATES,
    TABULATED_MANAGEMENTS,
    TREATMENTS,
)
from .settings import Settings
from .statsmodels_fit import fit_statsmodels

CELL = ["management", "community", "target", "species"]
NOISE_CELL = ["community", "noise", "harvest"]


def analyse(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    """The tables `first_*` count only as many communities as the paper had, for layout.py."""
    tables = _count_management(settings, simulated) | _count_noise(simulated)
    return tables | table1(tables["noise"]) | table2(tables["extinctions"])


def _count_management(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    unused = ARBITRARY_BYCATCH if settings.bycatch_main_catch == "target" else "bycatch"
    outcomes, patterns, sampling = Tally(), Tally(), Tally()
    for shard in simulated.shards("management"):
        runs = shard["outcomes"][shard["outcomes"]["management"] != unused]
        runs = runs.replace({"management": {ARBITRARY_BYCATCH: "bycatch"}})
        outcomes.add(_mark_first(runs, settings.paper_replicates))
        sampling.add(shard["sampling"])
        tabulated = runs[runs["management"].isin(TABULATED_MANAGEMENTS)]
        patterns.add_whole_replicates(
            tabulated.assign(non_target_lost=tabulated["others_lost"] > 0),
            by=["community", "species"],
            scenario=["management", "target"],
            outcomes=["target_lost", "non_target_lost"],
        )
    return {
        "extinctions": _extinctions(outcomes.counts),
        "first_extinctions": _extinctions(select(outcomes.counts, is_first=True)),
        "management_patterns": patterns.counts,
        "sampling": _acceptance(sampling.counts),
    }


def _acceptance(sampling: pd.DataFrame) -> pd.DataFrame:
    """The share of random communities accepted, from a tally of the draws that each one took."""
    totals = sampling.assign(
        replicates=sampling["count"], draws=sampling["draws"] * sampling["count"]
    )
    totals = totals.groupby(["community", "species"], as_index=False)[["replicates", "draws"]].sum()
    return totals.assign(acceptance=totals["replicates"] / totals["draws"])


def _mark_first(runs: pd.DataFrame, communities: int) -> pd.DataFrame:
    """Replaces each run's number by whether it is among the first so many communities."""
    return runs.assign(is_first=runs["replicate"] < communities).drop(columns="replicate")


def _extinctions(counts: pd.DataFrame) -> pd.DataFrame:
    lost = counts["others_lost"] + counts["target_lost"]
    return means(
        counts,
        CELL,
        target_lost=counts["target_lost"],
        non_target_lost=counts["others_lost"] > 0,
        any_lost=lost > 0,
        species_lost=lost,
        non_targets_lost=counts["others_lost"],
    )


def _count_noise(simulated: Simulated) -> dict[str, pd.DataFrame]:
    outcomes, patterns = Tally(), Tally()
    tested = ["any_lost", "most_lost"]  # in Table 1
    for shard in simulated.shards("noise"):
        runs = shard["outcomes"].assign(any_lost=shard["outcomes"]["species_lost"] > 0)
        outcomes.add(_mark_first(runs, TABLE1_REPLICATES))
        patterns.add_whole_replicates(
            runs, by=["community"], scenario=["noise", "harvest"], outcomes=tested
        )
    return {
        "noise": _noise_losses(outcomes.counts),
        "first_noise": _noise_losses(select(outcomes.counts, is_first=True)),
        "noise_patterns": patterns.counts,
    }


def _noise_losses(counts: pd.DataFrame) -> pd.DataFrame:
    names = ("any_lost", "most_lost", "least_lost", "species_lost")
    return means(counts, NOISE_CELL, **{name: counts[name] for name in names})


def _events(cells: pd.DataFrame, loss: str) -> np.ndarray:
    return np.asarray((cells[loss] * cells["replicates"]).round())


def _only_row(statistics: regressions.Statistics) -> dict[str, float]:
    return {name: values.item() for name, values in statistics.items()}


def table1(noise: pd.DataFrame) -> dict[str, pd.DataFrame]:
    trials, rows = int(noise["replicates"].iloc[0]), []
    for part, (community, loss, first) in regressions.TABLE1_PARTS.items():
        cells = select(noise, community=community)
        events = _events(cells, loss).reshape(1, cells["noise"].nunique(), -1)[:, first:, first:]
        table = regressions.analysis_of_deviance(fit_statsmodels, events, trials)
        rows += [
            {"part": part, "source": source, **_only_row(statistics), "replicates": trials}
            for source, statistics in table.items()
        ]
    return {"table1": pd.DataFrame(rows)}


def table2(extinctions: pd.DataFrame) -> dict[str, pd.DataFrame]:
    trials = int(extinctions["replicates"].iloc[0])
    sizes = np.unique(extinctions["species"]).astype(float)
    treatments = [dict(zip(CELL, treatment, strict=False)) for treatment in TREATMENTS]
    cells = [select(extinctions, **treatment) for treatment in treatments]
    rows, tests = [], []
    for response in RESPONSES:
        events = np.array([_events(cell, f"{response}_lost") for cell in cells])
        lines = [
            regressions.size_regression(fit_statsmodels, sizes, e[None], trials) for e in events
        ]
        rows += [
            {"response": response, **treatment, **_only_row(line.statistics)}
            | {"replicates": trials, "problem": line.problem.item()}
            for treatment, line in zip(treatments, lines, strict=True)
        ]
        for test in ("interaction", "intercepts"):
            found = regressions.between_treatments(
                fit_statsmodels, test, sizes, events[None], trials, lines
            )
            tests.append(
                {"response": response, "test": test, **_only_row(found), "replicates": trials}
            )
    return {"table2": pd.DataFrame(rows), "between_treatments": pd.DataFrame(tests)}
