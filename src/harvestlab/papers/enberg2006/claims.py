"""What the paper says in words, as predicates on our results. Its figures are checked by these."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import pandas as pd

from harvestlab._pipeline.analysis import Results, select
from harvestlab.audit.evidence import Estimate, average, could_go_unseen, listed, trend
from harvestlab.audit.findings import Finding, claim, untestable_claim
from harvestlab.papers.enberg2006.design import COMMUNITIES, TABULATED_MANAGEMENTS, TARGETS
from harvestlab.papers.enberg2006.published import TABLE1_REPLICATES
from harvestlab.papers.enberg2006.settings import Settings

ALMOST_CERTAIN = 0.95
RARE = 0.05
LITTLE_VARIATION = 0.1  # of the mean, to either side


class _Cells:
    """Looks up a treatment's mean over community sizes, or its trend per added species."""

    def __init__(self, results: Results[Settings]) -> None:
        table = results.rows("extinctions")
        for share, count in (
            ("share_lost", "species_lost"),
            ("share_of_others", "non_targets_lost"),
        ):
            table = table.assign(
                **{
                    share: table[count] / table["species"],
                    f"{share}_variance": table[f"{count}_variance"] / table["species"] ** 2,
                }
            )
        self.table, self.lines = table, results.rows("table2")

    def rows(self, management: str, community: str, target: str) -> pd.DataFrame:
        return select(self.table, management=management, community=community, target=target)

    def mean(self, column: str, *treatment: str) -> Estimate:
        return average(self.rows(*treatment), column)

    def trend(self, column: str, *treatment: str) -> Estimate:
        return trend(self.rows(*treatment), column, along="species")

    def non_target_slope(self, management: str, community: str, target: str) -> Estimate:
        place = {"management": management, "community": community, "target": target}
        line = select(self.lines, response="non_target", **place).iloc[0]
        return Estimate(
            line["slope"], line["slope_se"] ** 2 * line["replicates"], line["replicates"]
        )


def claims(results: Results[Settings]) -> Iterator[Finding]:
    cells, size = _Cells(results), results.settings.paper_replicates
    yield from _disturbance(results.rows("noise"))
    yield from _noise_and_harvest(results.rows("noise"))
    yield from _community_size(cells, size)
    yield from _target_losses(cells, size)
    yield from _non_target_losses(cells)
    yield from _stocking(cells)
    yield untestable_claim(
        "Methods",
        "Other noise colours give similar results",
        "No colour or result is named. The sensitivity run tries an autocorrelation of 0.7.",
    )


def _disturbance(noise: pd.DataFrame) -> Iterator[Finding]:
    about, never = partial(claim, "Fig. 1"), partial(could_go_unseen, paper_size=TABLE1_REPLICATES)
    worst = select(noise, community="stable", harvest=0)["any_lost"].max()
    yield about(
        "Unharvested stable communities lose no species",
        never(worst),
        f"Highest probability over the noise levels: {worst:.4f}.",
    )
    worst = select(noise, noise=0, harvest=0)["any_lost"].max()
    yield about(
        "Undisturbed communities stay whole, stable or not",
        never(worst),
        f"Highest probability of a loss: {worst:.4f}.",
    )
    disturbed = select(noise, community="unstable").query("noise > 0 or harvest > 0")
    lowest, highest = disturbed["any_lost"].agg(["min", "max"])
    yield about(
        "Any disturbance always costs an unstable community a species",
        never(1 - lowest),
        f"The probability runs from {lowest:.4f} to {highest:.4f}.",
    )
    lost = disturbed["species_lost"]
    yield about(
        "The number lost from unstable communities varies little with the disturbance",
        (lost - lost.mean()).abs().max() <= LITTLE_VARIATION * lost.mean(),
        f"From {lost.min():.2f} to {lost.max():.2f} species; little is within 10% of the mean.",
    )


def _noise_and_harvest(noise: pd.DataFrame) -> Iterator[Finding]:
    about, noisy = partial(claim, "Fig. 1"), noise[noise["noise"] > 0]

    def effect(factor: str, loss: str, community: str, cells: pd.DataFrame) -> Estimate:
        """From the factor's lowest level to its highest."""
        cells = select(cells, community=community)
        low, high = (cells[cells[factor] == level] for level in cells[factor].agg(["min", "max"]))
        return average(high, loss) - average(low, loss)

    losses = ("any_lost", "most_lost", "least_lost")
    effects = [effect("noise", loss, kind, noisy) for loss, kind in product(losses, COMMUNITIES)]
    yield about(
        "Once there is noise, its strength does not matter",
        all(change.negligible(TABLE1_REPLICATES) for change in effects),
        f"Changes in probability from the weakest to the strongest: {listed(effects)}.",
    )
    harvested = noise[noise["harvest"] > 0]
    for rank, community in product(("most", "least"), COMMUNITIES):
        change = effect("harvest", f"{rank}_lost", community, harvested)
        yield about(
            f"Harder harvesting endangers the {rank} abundant species of {community} communities",
            change.positive,
            f"From the lower to the higher rate its risk changes by {change:+.3f}.",
        )


def _community_size(cells: _Cells, size: int) -> Iterator[Finding]:
    about, lost = partial(claim, "Fig. 2"), partial(cells.mean, "share_lost")
    extra = [
        lost(action, "unstable", target) - lost(action, "stable", target)
        for action, target in product(TABULATED_MANAGEMENTS, TARGETS)
    ]
    yield about(
        "Unstable communities lose more of their species",
        all(difference.positive for difference in extra),
        f"Extra share lost in the six treatments: {listed(extra)}.",
    )
    harvest, stocking = (lost(action, "stable", "most") for action in ("harvest", "stocking"))
    yield about(
        "The kind of management affects the change in community size",
        not (harvest - stocking).negligible(size),
        f"Stable, most abundant target: {harvest} lost under harvest, {stocking} under stocking.",
    )

    def rank_effects(action: str) -> list[Estimate]:
        return [lost(action, kind, "most") - lost(action, kind, "least") for kind in COMMUNITIES]

    for action in TABULATED_MANAGEMENTS:
        effects, expected = rank_effects(action), action == "harvest"
        yield about(
            f"The target's rank {'affects' if expected else 'does not affect'} the change in size "
            f"under {action}",
            any(not effect.negligible(size) for effect in effects) == expected,
            f"Share lost, most less least abundant, stable and unstable: {listed(effects)}.",
        )
    least, most = (cells.trend("share_lost", "harvest", "stable", target) for target in TARGETS)
    yield about(
        "In stable communities the share lost grows with size if the most abundant species is "
        "harvested, and shrinks if the least is",
        most.positive and least.negative,
        f"Change per added species: {most:+.4f} and {least:+.4f}.",
    )
    slopes = [cells.trend("share_of_others", "harvest", *t) for t in product(COMMUNITIES, TARGETS)]
    yield about(
        "Under harvest the share of species lost as non-targets grows with size",
        all(slope.positive for slope in slopes),
        f"Change per added species, stable then unstable, least then most: {listed(slopes)}.",
    )


def _target_losses(cells: _Cells, size: int) -> Iterator[Finding]:
    about = partial(claim, "Fig. 3")
    risk, slope = partial(cells.mean, "target_lost"), partial(cells.trend, "target_lost")
    for community, direction in zip(COMMUNITIES, ("rises", "falls"), strict=True):
        slopes = [slope("harvest", community, target) for target in TARGETS]
        yield about(
            f"A harvested target's risk {direction} with size in {community} communities",
            all(s.positive if direction == "rises" else s.negative for s in slopes),
            f"Change per added species, least and most abundant: {listed(slopes)}.",
        )
    least, most = (risk("harvest", "stable", target) for target in TARGETS)
    yield about(
        "In stable communities a rare harvested target is at more risk than a common one",
        least.exceeds(most),
        f"{least} against {most}.",
    )
    slopes = [slope("bycatch", *treatment) for treatment in product(COMMUNITIES, TARGETS)]
    yield about(
        "With bycatch the target's risk shows no clear trend with size",
        all(s.negligible(size) for s in slopes),
        f"Change per added species, stable then unstable, least then most: {listed(slopes)}.",
    )
    risks = [risk("bycatch", *treatment) for treatment in product(COMMUNITIES, TARGETS)]
    yield about(
        "With bycatch a rare target is at more risk, and a stable, common one at least",
        risks[0].exceeds(risks[1]) and risks[2].exceeds(risks[3]) and risks[3].exceeds(risks[1]),
        f"Stable then unstable, least then most: {listed(risks)}.",
    )
    stocked = ("stocking", "unstable", "least")
    yield about(
        "A rare stocked species can die out in unstable communities, more often in large ones",
        risk(*stocked).positive and slope(*stocked).positive,
        f"Mean risk {risk(*stocked)}, changing by {slope(*stocked):+.3f} per added species.",
    )


def _non_target_losses(cells: _Cells) -> Iterator[Finding]:
    about = partial(claim, "Fig. 4")
    risk, slope = partial(cells.mean, "non_target_lost"), partial(cells.trend, "non_target_lost")
    slopes = [slope("harvest", "stable", target) for target in TARGETS]
    least, most = (risk("harvest", "stable", target) for target in TARGETS)
    yield about(
        "In stable communities non-target losses rise with size, and more so for a common target",
        all(s.positive for s in slopes) and most.exceeds(least),
        f"Change per added species {listed(slopes)}; mean risk {least} and {most}.",
    )
    lowest = cells.rows("harvest", "unstable", "most")["non_target_lost"].min()
    yield about(
        "Harvesting an unstable community's commonest species almost certainly costs another",
        lowest >= ALMOST_CERTAIN,
        f"Lowest probability over the sizes: {lowest:.3f}; almost certain is {ALMOST_CERTAIN}.",
    )
    rise = slope("harvest", "unstable", "least")
    yield about(
        "In unstable communities with a rare target, non-target losses rise with size",
        rise.positive,
        f"Change per added species: {rise:+.3f}.",
    )
    alone, mixed = (cells.non_target_slope(m, "stable", "most") for m in ("harvest", "bycatch"))
    yield about(
        "Bycatch slows the rise of non-target losses with size (stable, common target)",
        alone.exceeds(mixed),
        f"Logistic slope {mixed} with bycatch, {alone} without.",
    )
    alone, mixed = (slope(action, "stable", "least") for action in ("harvest", "bycatch"))
    yield about(
        "Bycatch speeds the rise of non-target losses with size (stable, rare target)",
        mixed.exceeds(alone),
        f"Change per added species {mixed:.4f} with bycatch, {alone:.4f} without.",
    )


def _stocking(cells: _Cells) -> Iterator[Finding]:
    risk = partial(cells.mean, "non_target_lost")
    stocked, harvested = ([risk(m, "stable", t) for t in TARGETS] for m in ("stocking", "harvest"))
    yield claim(
        "Fig. 4",
        "Stocking costs stable communities fewer non-targets than harvest",
        all(high.exceeds(low) for high, low in zip(harvested, stocked, strict=True)),
        f"Least and most abundant target: {listed(stocked)} against {listed(harvested)}.",
    )
    yield claim(
        "Abstract",
        "Stocking by 2.5% can drive other species extinct",
        stocked[1].positive,
        f"Probability {stocked[1]} in stable communities with the most abundant target.",
    )
    for loss, words in (("any_lost", "any loss"), ("target_lost", "the target's loss")):
        fixed, proportional = (
            [cells.mean(loss, action, *treatment) for treatment in product(COMMUNITIES, TARGETS)]
            for action in ("fixed_stocking", "stocking")
        )
        yield claim(
            "Methods",
            f"Fixed and proportional stocking are qualitatively alike for {words}",
            [risk.value < RARE for risk in fixed] == [risk.value < RARE for risk in proportional],
            f"{listed(fixed)} against {listed(proportional)}; alike is rare (below {RARE}) in the "
            "same treatments.",
        )
