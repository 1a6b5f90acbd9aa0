"""The claims about harvest under noise, which Fig. 1 and Table 1 carry."""

from itertools import combinations, product

import pandas as pd

from harvestlab.replication import (
    Check,
    Estimate,
    Judge,
    Results,
    Scorecard,
    listed,
    percent,
    points,
    select,
)

from .design import COMMUNITIES, TABLE1_REPLICATES
from .settings import Settings

LITTLE_VARIATION = 0.1  # of the mean, to either side
LOSSES = {
    "any_lost": "any loss",
    "most_lost": "losing the target",
    "least_lost": "losing the rarest species",
}

judge = Judge(TABLE1_REPLICATES)


def noise_claims(results: Results[Settings], scorecard: Scorecard) -> None:
    noise = results.rows("noise")
    _undisturbed(noise, results.settings, scorecard)
    _disturbed(select(noise, community="unstable").query("noise > 0 or harvest > 0"), scorecard)
    _strength_of_noise(noise[noise["noise"] > 0], scorecard)
    _harvest_rate(noise, scorecard)


def _undisturbed(noise: pd.DataFrame, settings: Settings, scorecard: Scorecard) -> None:
    def never_lose(statement: str, cells: pd.DataFrame) -> None:
        scorecard.claim(
            "Fig. 1",
            statement,
            Check.every(map(judge.never, Estimate.each_row(cells, "any_lost"))),
            f"In the worst case, {percent(cells['any_lost'].max())} of them lose one.",
        )

    stable = select(noise, community="stable", harvest=0)
    never_lose("Unharvested stable communities lose no species", stable)
    statement = "Undisturbed communities lose no species, stable or not"
    if settings.hold_equilibrium:
        reason = "We hold them at their equilibrium because the paper reports this."
        scorecard.untestable("Fig. 1", statement, reason)
    else:
        never_lose(statement, select(noise, noise=0, harvest=0))


def _disturbed(cells: pd.DataFrame, scorecard: Scorecard) -> None:
    harvested, unharvested = cells[cells["harvest"] > 0], select(cells, harvest=0)
    scorecard.claim(
        "Fig. 1",
        "Any disturbance always costs an unstable community a species",
        Check.every(map(judge.always, Estimate.each_row(cells, "any_lost"))),
        f"A species is lost in as few as {percent(harvested['any_lost'].min())} of harvested "
        f"communities, and {percent(unharvested['any_lost'].min())} of those with noise alone, "
        "which depends on how far from the equilibrium we start them. The paper has 100%.",
    )
    # The mean and variance of the number lost, among the communities that lose any.
    chance, mean = cells["any_lost"].where(cells["any_lost"] > 0), cells["species_lost"]
    lost = mean / chance
    variance = (cells["species_lost_variance"] + mean**2 - lost**2 * chance).clip(0) / chance**2
    low, high = lost.mean() * (1 - LITTLE_VARIATION), lost.mean() * (1 + LITTLE_VARIATION)
    scorecard.claim(
        "Fig. 1",
        "The number lost from unstable communities varies little with the disturbance",
        Check.every(
            judge.within(e, low, high) for e in map(Estimate, lost, variance, cells["replicates"])
        ),
        f"Communities that lose any lose from {lost.min():.2f} to {lost.max():.2f} species; we "
        f"take little to be within {LITTLE_VARIATION:.0%} of the mean.",
        reworded="it counted communities that lost none, which the paper's never were",
    )


def _effect(cells: pd.DataFrame, factor: str, loss: str) -> Estimate:
    """From the factor's lowest level to its highest."""
    low, high = (cells[cells[factor] == level] for level in cells[factor].agg(["min", "max"]))
    return Estimate.average_of_rows(high, loss) - Estimate.average_of_rows(low, loss)


def _strength_of_noise(noisy: pd.DataFrame, scorecard: Scorecard) -> None:
    effects, interactions = {}, {}
    for (loss, words), community in product(LOSSES.items(), COMMUNITIES):
        cells, name = select(noisy, community=community), f"{words} in {community} communities"
        effects[name] = _effect(cells, "noise", loss)
        weak, strong = (select(cells, noise=w) for w in cells["noise"].agg(["min", "max"]))
        interactions[name] = _effect(strong, "harvest", loss) - _effect(weak, "harvest", loss)
    for item, statement, changes, subject in (
        ("Fig. 1", "Once there is noise, its strength does not matter", effects, "the risk"),
        (
            "Discussion",
            "Harvest does not interact with the strength of noise",
            interactions,
            "harvest's effect on the risk",
        ),
    ):
        largest = max(changes, key=lambda name: abs(changes[name].value))
        scorecard.claim(
            item,
            statement,
            Check.every(map(judge.no_effect, changes.values())),
            f"From the weakest noise to the strongest, the largest change is "
            f"{points(changes[largest])}, in {subject} of {largest}.",
            conclusion="noise",
        )


def _harvest_rate(noise: pd.DataFrame, scorecard: Scorecard) -> None:
    for community in COMMUNITIES:
        noisy = select(noise, community=community).query("noise > 0")
        by_rate = {rate: select(noisy, harvest=rate) for rate in noisy["harvest"].unique()}
        rates = listed(f"{rate:g}" for rate in by_rate)
        target, rarest = (
            [Estimate.average_of_rows(cells, loss) for cells in by_rate.values()]
            for loss in ("most_lost", "least_lost")
        )
        scorecard.claim(
            "Fig. 1",
            f"Harder harvesting endangers the target in {community} communities",
            judge.rises(target[-1] - target[1]),
            f"It is lost in {listed(map(percent, target))} of communities at rates of {rates}.",
        )
        scorecard.claim(
            "Fig. 1",
            f"The rarest species of {community} communities is sensitive to the harvest rate",
            Check.some(judge.changes(higher - lower) for lower, higher in combinations(rarest, 2)),
            f"It is lost in {listed(map(percent, rarest))} of communities at rates of {rates}.",
            reworded="it asked for a rise, which the paper does not claim",
        )
