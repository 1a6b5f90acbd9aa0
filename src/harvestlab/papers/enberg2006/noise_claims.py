"""The claims about harvest under noise, which Fig. 1 and Table 1 carry."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations, product

import pandas as pd

from harvestlab.papers.enberg2006.design import COMMUNITIES, TABLE1_REPLICATES
from harvestlab.papers.enberg2006.settings import Settings
from harvestlab.replication._estimates import Estimate, average, estimates, listed, percent, points
from harvestlab.replication._findings import Finding, untestable_claim
from harvestlab.replication._judging import Judge, claim, every, some
from harvestlab.study.analysis import Results, select

LITTLE_VARIATION = 0.1  # of the mean, to either side
LOSSES = {
    "any_lost": "any loss",
    "most_lost": "losing the target",
    "least_lost": "losing the rarest species",
}

about, judge = partial(claim, "Fig. 1"), Judge(TABLE1_REPLICATES)


def noise_claims(results: Results[Settings]) -> Iterator[Finding]:
    noise = results.rows("noise")
    yield from _undisturbed(noise, results.settings)
    yield from _disturbed(select(noise, community="unstable").query("noise > 0 or harvest > 0"))
    yield from _strength_of_noise(noise[noise["noise"] > 0])
    yield from _harvest_rate(noise)


def _undisturbed(noise: pd.DataFrame, settings: Settings) -> Iterator[Finding]:
    def never_lose(statement: str, cells: pd.DataFrame) -> Finding:
        return about(
            statement,
            every(map(judge.never, estimates(cells, "any_lost"))),
            f"In the worst case, {percent(cells['any_lost'].max())} of them lose one.",
        )

    stable = select(noise, community="stable", harvest=0)
    yield never_lose("Unharvested stable communities lose no species", stable)
    statement = "Undisturbed communities lose no species, stable or not"
    if settings.hold_equilibrium:
        reason = "We hold them at their equilibrium because the paper reports this."
        yield untestable_claim("Fig. 1", statement, reason)
    else:
        yield never_lose(statement, select(noise, noise=0, harvest=0))


def _disturbed(cells: pd.DataFrame) -> Iterator[Finding]:
    harvested, unharvested = cells[cells["harvest"] > 0], select(cells, harvest=0)
    yield about(
        "Any disturbance always costs an unstable community a species",
        every(map(judge.always, estimates(cells, "any_lost"))),
        f"A species is lost in as few as {percent(harvested['any_lost'].min())} of harvested "
        f"communities, and {percent(unharvested['any_lost'].min())} of those with noise alone, "
        "where the size of our nudge matters. The paper has 100%.",
    )
    chance, mean = cells["any_lost"].where(cells["any_lost"] > 0), cells["species_lost"]
    lost = mean / chance
    variance = (cells["species_lost_variance"] + mean**2 - lost**2 * chance).clip(0) / chance**2
    low, high = lost.mean() * (1 - LITTLE_VARIATION), lost.mean() * (1 + LITTLE_VARIATION)
    yield about(
        "The number lost from unstable communities varies little with the disturbance",
        every(
            judge.within(e, low, high) for e in map(Estimate, lost, variance, cells["replicates"])
        ),
        f"Communities that lose any lose from {lost.min():.2f} to {lost.max():.2f} species; we "
        f"take little to be within {LITTLE_VARIATION:.0%} of the mean.",
        reworded="it counted communities that lost none, which the paper's never were",
    )


def _effect(cells: pd.DataFrame, factor: str, loss: str) -> Estimate:
    """From the factor's lowest level to its highest."""
    low, high = (cells[cells[factor] == level] for level in cells[factor].agg(["min", "max"]))
    return average(high, loss) - average(low, loss)


def _strength_of_noise(noisy: pd.DataFrame) -> Iterator[Finding]:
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
        yield claim(
            item,
            statement,
            every(map(judge.no_effect, changes.values())),
            f"From the weakest noise to the strongest, the largest change is "
            f"{points(changes[largest])}, in {subject} of {largest}.",
            carries="noise",
        )


def _harvest_rate(noise: pd.DataFrame) -> Iterator[Finding]:
    for community in COMMUNITIES:
        noisy = select(noise, community=community).query("noise > 0")
        by_rate = {rate: select(noisy, harvest=rate) for rate in noisy["harvest"].unique()}
        rates = listed(f"{rate:g}" for rate in by_rate)
        target, rarest = (
            [average(cells, loss) for cells in by_rate.values()]
            for loss in ("most_lost", "least_lost")
        )
        yield about(
            f"Harder harvesting endangers the target in {community} communities",
            judge.rises(target[-1] - target[1]),
            f"It is lost in {listed(map(percent, target))} of communities at rates of {rates}.",
        )
        yield about(
            f"The rarest species of {community} communities is sensitive to the harvest rate",
            some(judge.changes(higher - lower) for lower, higher in combinations(rarest, 2)),
            f"It is lost in {listed(map(percent, rarest))} of communities at rates of {rates}.",
            reworded="it asked for a rise, which the paper does not claim",
        )
