"""What the text and the abstract say in words, as predicates on our results."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import pandas as pd

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.evidence import listed
from harvestlab.audit.findings import Finding, claim
from harvestlab.papers.ghosh2014.design import TITLES, chain_name
from harvestlab.papers.ghosh2014.published import ALLEE, THRESHOLD
from harvestlab.papers.ghosh2014.settings import Settings

ARRIVED = 0.001  # of the carrying capacity
LIMIT = " That is a limit of the claim, not an error: the authors' models are unknown."


def claims(results: Results[Settings]) -> Iterator[Finding]:
    if results.settings.scope == "text":
        yield from _logistic(results)
        yield from _allee(results)
    else:
        yield from _starts(results)
        yield from _food_chains(results)
        yield from _cycles(results)


def _ending(
    results: Results[Settings],
    item: str,
    statement: str,
    runs: pd.DataFrame,
    at: float,
    note: str = "",
) -> Finding:
    """The claim that every one of these runs ends at the given stock."""
    lowest, highest = runs["final"].agg(["min", "max"])
    return claim(
        item,
        statement,
        max(at - lowest, highest - at) <= ARRIVED * results.settings.carrying_capacity,
        f"{len(runs)} starts from {runs['start'].min():g} to {runs['start'].max():g} end between "
        f"{lowest:.2f} and {highest:.2f}; the claim needs {at:.2f}. {note}".strip(),
    )


def _logistic(results: Results[Settings]) -> Iterator[Finding]:
    settings, ending = results.settings, partial(_ending, results)
    capacity, runs = settings.carrying_capacity, partial(results.rows, "outcomes", model="logistic")
    yield ending("Fig. 1a", "Unfished, every start reaches K", runs(policy="unfished"), capacity)
    found = [
        results.value("searched_peaks", name, model="logistic") for name in ("effort", "stock")
    ]
    stated = [settings.growth_rate / (2 * settings.catchability), capacity / 2]
    yield claim(
        "Fig. 1b",
        "The MSY is at effort r/2q and stock K/2",
        np.allclose(found, stated, rtol=1e-6),
        f"A numerical search gives {listed(found)}, and the formulas {listed(stated)}.",
    )
    yield ending(
        "Section 2",
        "At that effort every start reaches K/2",
        runs(policy="msy_effort"),
        capacity / 2,
    )
    ending = partial(ending, "Remark 1")
    yield ending(
        "Half as much effort again depletes the stock, but keeps it",
        runs(policy="overfishing"),
        capacity / 4,
    )
    quota = runs(policy="msy_quota")
    above = quota["start"] > capacity / 2
    yield ending("Under a quota of rK/4, starts above K/2 reach K/2", quota[above], capacity / 2)
    yield ending("Under that quota, starts below K/2 die out", quota[~above], 0)
    yield ending("A quota above rK/4 leaves no equilibrium", runs(policy="excess_quota"), 0)
    light, by_effort = runs(policy="light_quota"), runs(policy="light_effort")["final"].mean()
    statement = "A quota has the stable equilibrium of the effort with the same yield"
    yield ending(statement, light[light["start"] > capacity / 2], by_effort)


def _allee(results: Results[Settings]) -> Iterator[Finding]:
    capacity, runs = (
        results.settings.carrying_capacity,
        partial(results.rows, "outcomes", model="allee"),
    )
    ending, safe = partial(_ending, results), float(ALLEE["minimum_start"][1])
    stock = results.value("reference_points", "value", model="allee", quantity="stock_at_msy")
    unfished, fished = runs(policy="unfished"), runs(policy="msy_effort")
    viable = unfished[unfished["start"] > THRESHOLD]
    yield ending("Fig. 2a", "Unfished, starts above 20 reach K", viable, capacity)
    yield claim(
        "Fig. 2a", "The MSY is at a stock above K/2", stock > capacity / 2, f"It is at {stock:.2f}."
    )
    yield ending(
        "Fig. 2b",
        "At the MSY's effort, starts above 50 reach its stock",
        fished[fished["start"] > safe],
        stock,
    )
    doomed = fished[fished["start"].between(THRESHOLD, safe, inclusive="neither")]
    exact = results.value("reference_points", "value", model="allee", quantity="minimum_start")
    note = f"The threshold is exactly {exact:.2f}, and is scored as a number."
    yield ending("Fig. 2c-d", "At that effort, starts between 20 and 50 die out", doomed, 0, note)


def _starts(results: Results[Settings]) -> Iterator[Finding]:
    def share_lost(basin: pd.DataFrame) -> float:
        return 1 - float(
            basin["survives"][basin["start"] > results.settings.allee_threshold].mean()
        )

    alone, basin = share_lost(results.rows("msy_basin")), results.rows("predator_basin")
    yield claim(
        "Abstract",
        "The starting stock decides whether the MSY is reached",
        0 < alone < 1,
        f"Of the starts between L and K, {alone:.1%} die out at the MSY's effort.",
    )
    usual = results.value(
        "reference_points", "value", model=chain_name(2), quantity="predators_unfished"
    )
    hunted = share_lost(basin[basin["predators"] <= usual])
    ruined = (basin["survives_unfished"] & ~basin["survives"]).mean()
    yield claim(
        "Abstract",
        "The start matters less with a predator",
        hunted < alone,
        f"At the predator's MSY, {hunted:.1%} of those starts die out with predators up to their "
        f"unfished number, against {alone:.1%} alone. The fishing itself ruins {ruined:.1%} of "
        "the map. This rests on fishing only the predator.",
    )


def _food_chains(results: Results[Settings]) -> Iterator[Finding]:
    collapse = {
        chain.levels: results.value(
            "reference_points",
            "value",
            model=chain_name(chain.levels),
            quantity="sudden_effort_at_collapse",
        )
        for chain in results.settings.food_chains
    }
    found = (
        f"{n} levels: {'never' if np.isnan(e) else f'from {e:.3f}'}" for n, e in collapse.items()
    )
    yield claim(
        "Abstract",
        "Fishing the top predator can kill every species if the number of levels is odd",
        all(np.isnan(effort) != levels % 2 for levels, effort in collapse.items()),
        f"Effort that kills all when applied at once: {'; '.join(found)}.",
    )


def _cycles(results: Results[Settings]) -> Iterator[Finding]:
    chosen, sample = results.rows("cycles"), results.rows("random_systems")
    for statement, cases, failures in (
        (
            "Fishing the prey, the predator or both ends cycles",
            chosen,
            chosen["hopf_effort"].isna(),
        ),
        ("It ends them in random cycling systems too", sample, 1 - sample["cycles_end"]),
        (
            "The stock is stable at the MSY and at the maximum total yield",
            chosen,
            chosen["stability"] == "unstable",
        ),
        ("It is stable there in random cycling systems too", sample, sample["peak_unstable"]),
    ):
        systems = cases["replicates"].iloc[0] if cases is sample else 1
        exceptions = [
            f"{TITLES[model]} with {fished} fished"
            + (f", in {round(share * systems)} of {systems} systems" if cases is sample else "")
            for model, fished, share in zip(cases["model"], cases["fished"], failures, strict=True)
            if share
        ]
        evidence = f"Exceptions in {len(cases) * systems} cases: {'; '.join(exceptions) or 'none'}."
        yield claim("Abstract", statement, not exceptions, evidence + LIMIT * bool(exceptions))
