"""What the text and the abstract say in words, as predicates on our results."""

from functools import partial

import numpy as np
import pandas as pd

from harvestlab.replication import Check, Results, Scorecard, listed, percent

from .design import TITLES, chain_name
from .published import ALLEE, THRESHOLD
from .settings import Settings

ARRIVED = 0.001  # of the carrying capacity
TEXTBOOK = "a textbook property of the model, which could test only our arithmetic"


def claims(results: Results[Settings], scorecard: Scorecard) -> None:
    if results.settings.scope == "text":
        _logistic(results, scorecard)
        _allee(results, scorecard)
    else:
        _starts(results, scorecard)
        _food_chains(results, scorecard)
        _cycles(results, scorecard)


def _claim_all_end_at(
    results: Results[Settings],
    scorecard: Scorecard,
    item: str,
    statement: str,
    runs: pd.DataFrame,
    at: float,
    note: str = "",
    conclusion: str = "",
) -> None:
    """The claim that every one of these runs ends at the given stock."""
    lowest, highest = runs["final"].agg(["min", "max"])
    scorecard.claim(
        item,
        statement,
        Check.holds(
            max(at - lowest, highest - at) <= ARRIVED * results.settings.carrying_capacity,
            at,
            lowest,
        ),
        f"{len(runs)} starts from {runs['start'].min():g} to {runs['start'].max():g} end between "
        f"{lowest:.2f} and {highest:.2f}; the claim needs {at:.2f}. {note}".strip(),
        conclusion=conclusion,
        not_counted="" if conclusion else TEXTBOOK,
    )


def _logistic(results: Results[Settings], scorecard: Scorecard) -> None:
    settings, all_end_at = results.settings, partial(_claim_all_end_at, results, scorecard)
    capacity, runs = settings.carrying_capacity, partial(results.rows, "outcomes", model="logistic")
    all_end_at("Fig. 1a", "Unfished, every start reaches K", runs(policy="unfished"), capacity)
    found = [
        results.value("searched_peaks", name, model="logistic") for name in ("effort", "stock")
    ]
    stated = [settings.growth_rate / (2 * settings.catchability), capacity / 2]
    scorecard.claim(
        "Fig. 1b",
        "The MSY is at effort r/2q and stock K/2",
        Check.holds(np.allclose(found, stated, rtol=1e-6), *found),
        f"A search finds it at effort {found[0]:.4g} and stock {found[1]:.4g}; the formulas give "
        f"{stated[0]:.4g} and {stated[1]:.4g}.",
        not_counted=TEXTBOOK,
    )
    all_end_at(
        "Section 2",
        "At that effort every start reaches K/2",
        runs(policy="msy_effort"),
        capacity / 2,
    )
    remark = partial(all_end_at, "Remark 1")
    remark(
        "Half as much effort again depletes the stock, but keeps it",
        runs(policy="overfishing"),
        capacity / 4,
    )
    quota = runs(policy="msy_quota")
    above = quota["start"] > capacity / 2
    remark("Under a quota of rK/4, starts above K/2 reach K/2", quota[above], capacity / 2)
    remark("Under that quota, starts below K/2 die out", quota[~above], 0)
    remark("A quota above rK/4 leaves no equilibrium", runs(policy="excess_quota"), 0)
    light, by_effort = runs(policy="light_quota"), runs(policy="light_effort")["final"].mean()
    statement = "A quota has the stable equilibrium of the effort with the same yield"
    remark(statement, light[light["start"] > capacity / 2], by_effort)


def _allee(results: Results[Settings], scorecard: Scorecard) -> None:
    capacity = results.settings.carrying_capacity
    runs = partial(results.rows, "outcomes", model="allee")
    all_end_at, safe = partial(_claim_all_end_at, results, scorecard), ALLEE["minimum_start"].value
    stock = results.value("reference_points", "value", model="allee", quantity="stock_at_msy")
    unfished, fished = runs(policy="unfished"), runs(policy="msy_effort")
    viable = unfished[unfished["start"] > THRESHOLD]
    all_end_at("Fig. 2a", "Unfished, starts above 20 reach K", viable, capacity)
    scorecard.claim(
        "Fig. 2a",
        "The MSY is at a stock above K/2",
        Check.holds(stock > capacity / 2, stock),
        f"It is at {stock:.2f}.",
        not_counted=TEXTBOOK,
    )
    all_end_at(
        "Section 3",
        "At the MSY's effort, starts above 50 reach its stock",
        fished[fished["start"] > safe],
        stock,
        conclusion="start",
    )
    doomed = fished[fished["start"].between(THRESHOLD, safe, inclusive="neither")]
    exact = results.value("reference_points", "value", model="allee", quantity="minimum_start")
    note = (
        f"Our threshold is {exact:.2f}. We inferred our parameters from the published 50, so this "
        "tests that there is such a threshold, and not its value."
    )
    statement = "At that effort, starts between 20 and 50 die out"
    all_end_at("Fig. 2c-d", statement, doomed, 0, note, conclusion="start")


def _starts(results: Results[Settings], scorecard: Scorecard) -> None:
    def share_lost(basin: pd.DataFrame, survives: str = "survives") -> float:
        return 1 - float(basin[survives][basin["start"] > results.settings.allee_threshold].mean())

    alone, basin = share_lost(results.rows("msy_basin")), results.rows("predator_basin")
    usual = results.value(
        "reference_points", "value", model=chain_name(2), quantity="predators_unfished"
    )
    for survives, policy in (
        ("survives", "the predator's MSY"),
        ("survives_total", "the maximum total yield"),
    ):
        hunted = share_lost(basin[basin["predators"] <= usual], survives)
        crowded = share_lost(basin, survives)
        few, many = (Check.holds(lost < alone, lost, alone) for lost in (hunted, crowded))
        scorecard.claim(
            "Abstract",
            f"With a predator, the start matters less to {policy}",
            Check.either_way(few, many, "The two disagree."),
            f"Of the prey's starts between L and K, {percent(hunted)} die out with up to the "
            f"unfished number of predators, and {percent(crowded)} with up to "
            f"twice that. Alone at its MSY, {percent(alone)} do.",
            conclusion="predator",
            reworded="it looked only at the smaller numbers of predators",
        )


def _food_chains(results: Results[Settings], scorecard: Scorecard) -> None:
    collapse = {
        chain.levels: results.value(
            "reference_points",
            "value",
            model=chain_name(chain.levels),
            quantity="sudden_effort_at_collapse",
        )
        for chain in results.settings.food_chains
    }
    collapsing = [levels for levels, effort in collapse.items() if not np.isnan(effort)]
    odd = [levels for levels in collapse if levels % 2 == 1]
    found = [
        f"{effort:.3g} with {levels} levels"
        if levels in collapsing
        else f"none with {levels} levels"
        for levels, effort in collapse.items()
    ]
    scorecard.claim(
        "Abstract",
        "Fishing the top predator can kill every species if the number of levels is odd",
        Check.holds(collapsing == odd),
        f"The least effort that kills all, if applied at once, is {listed(found)}.",
        conclusion="odd_chains",
    )


def _cycles(results: Results[Settings], scorecard: Scorecard) -> None:
    chosen, sample = results.rows("cycles"), results.rows("random_systems")

    def named(cases: pd.DataFrame) -> list[str]:
        pairs = zip(cases["model"], cases["fished"], strict=True)
        return [f"{TITLES[model]} with {fished} fished" for model, fished in pairs]

    reason = "This is said of the authors' two models, which our copy lacks. See our own findings."
    for statement, conclusion in (
        ("Fishing the prey, the predator or both ends cycles", "cycles"),
        ("The stock is stable at the MSY and at the maximum total yield", "stability"),
    ):
        scorecard.untestable("Abstract", statement, reason, conclusion=conclusion)
    scorecard.own_finding(
        "Fishing and cycles in two standard models",
        f"It ends them in {chosen['hopf_effort'].count()} of our {len(chosen)} cases.",
    )
    states = chosen["stability"]
    scorecard.own_finding(
        "Stability at the largest yield depends on the model",
        f"Of our {len(chosen)} cases, {(states == 'stable').sum()} are stable there, and in "
        f"{(states == 'boundary').sum()} a species is dying out. The unstable: "
        f"{listed(named(chosen[states == 'unstable']))}.",
    )
    unstable = sample[sample["peak_unstable"] > 0]
    shares = [
        f"{case}, in {percent(share)}"
        for case, share in zip(named(unstable), unstable["peak_unstable"], strict=True)
    ]
    scorecard.own_finding(
        "Random cycling systems",
        f"Among {sample['replicates'].iloc[0]} systems of each model, fishing ends the cycles in "
        f"{percent(sample['cycles_end'].mean())} of cases. The largest yield is unstable for: "
        f"{listed(shares)}.",
    )
