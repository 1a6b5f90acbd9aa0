"""The claims about management without noise, which Figs. 2 to 4 and Table 2 carry."""

from functools import partial
from itertools import product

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

from . import published
from .design import COMMUNITIES, TABULATED_MANAGEMENTS, TARGETS, TREATMENTS
from .settings import Settings

ALMOST_CERTAIN = 0.95
RARE = 0.05
RANK = {"least": "rarest", "most": "commonest"}
BY_TARGET = "with the rarest and the commonest species as the target"


class _Cells:
    """Looks up a treatment's mean over community sizes, or its trend per added species."""

    def __init__(self, results: Results[Settings]) -> None:
        table = results.rows("extinctions").copy()
        for share, count in (("share_lost", "species_lost"), ("others_share", "non_targets_lost")):
            table[share] = table[count] / table["species"]
            table[f"{share}_variance"] = table[f"{count}_variance"] / table["species"] ** 2
        self.results, self.judge = results, Judge(results.settings.paper_replicates)
        self.by_treatment = dict(list(table.groupby(["management", "community", "target"])))

    def rows(self, *treatment: str) -> pd.DataFrame:
        return self.by_treatment[treatment]

    def mean(self, column: str, *treatment: str) -> Estimate:
        return Estimate.average_of_rows(self.rows(*treatment), column)

    def trend(self, column: str, *treatment: str) -> Estimate:
        return Estimate.trend(self.rows(*treatment), column, along="species")

    def slopes(self, response: str, *treatments: tuple[str, str, str]) -> str:
        """A sentence that sets our logistic slopes beside those of the paper's Table 2."""
        lines = select(self.results.rows("table2"), response=response)["slope"].tolist()
        places = [TREATMENTS.index(treatment) for treatment in treatments]
        ours = ("none" if pd.isna(lines[i]) else f"{lines[i]:.2f}" for i in places)
        theirs = (published.TABLE2[response][published.ROW_OF[t], "b"] for t in treatments)
        return f"As logistic slopes, we have {listed(ours)}, and the paper {listed(theirs)}."


def _per_species(*slopes: Estimate) -> str:
    return f"Each added species changes it by {listed(map(points, slopes))}"


def management_claims(results: Results[Settings], scorecard: Scorecard) -> None:
    cells = _Cells(results)
    _community_size(cells, scorecard)
    _target_rank(cells, scorecard)
    _target_losses(cells, scorecard)
    _non_target_losses(cells, scorecard)
    _bycatch(cells, scorecard)
    _stocking(cells, scorecard)


def _community_size(cells: _Cells, scorecard: Scorecard) -> None:
    claim, judge = partial(scorecard.claim, "Fig. 2"), cells.judge
    lost = partial(cells.mean, "share_lost")
    pairs = list(product(TABULATED_MANAGEMENTS, TARGETS))
    stable, unstable = ([lost(action, kind, t) for action, t in pairs] for kind in COMMUNITIES)

    def span(shares: list[Estimate]) -> str:
        values = [share.value for share in shares]
        return f"{percent(min(values))} to {percent(max(values))}"

    claim(
        "Unstable communities lose more of their species",
        Check.every(
            judge.rises(more - fewer) for more, fewer in zip(unstable, stable, strict=True)
        ),
        f"Over the six treatments they lose {span(unstable)}, and stable ones {span(stable)}.",
        conclusion="stability",
    )
    harvest, stocking = (lost(action, "stable", "most") for action in ("harvest", "stocking"))
    claim(
        "The kind of management affects the change in community size",
        judge.changes(harvest - stocking),
        f"A stable community loses {percent(harvest)} of its species if the commonest is "
        f"harvested, and {percent(stocking)} if it is stocked.",
    )
    least, most = (cells.trend("share_lost", "harvest", "stable", target) for target in TARGETS)
    scorecard.claim(
        "Discussion",
        "In stable communities the share lost grows with size if the commonest species is "
        "harvested, and shrinks if the rarest is",
        Check.every([judge.rises(most), judge.falls(least)]),
        f"{_per_species(most, least)}.",
    )
    slopes = [cells.trend("others_share", "harvest", "unstable", target) for target in TARGETS]
    plotted = [cells.trend("share_lost", "harvest", "unstable", target) for target in TARGETS]
    claim(
        "Under harvest the share of an unstable community lost as non-targets grows with size",
        Check.every(map(judge.rises, slopes)),
        f"{_per_species(*slopes)}, {BY_TARGET}. The paper cites Fig. 2 for this, but that plots "
        f"all losses, the target's too, whose share changes by {listed(map(points, plotted))}.",
        reworded="it also covered stable communities, but the passage is about unstable ones",
    )


def _target_rank(cells: _Cells, scorecard: Scorecard) -> None:
    claim, judge = partial(scorecard.claim, "Fig. 2"), cells.judge
    lost = partial(cells.mean, "share_lost")

    def effects(action: str) -> list[Estimate]:
        return [lost(action, kind, "most") - lost(action, kind, "least") for kind in COMMUNITIES]

    def evidence(action: str) -> str:
        stable, unstable = map(points, effects(action))
        return (
            f"Targeting the commonest species instead of the rarest changes the share lost by "
            f"{stable} in stable communities, and {unstable} in unstable ones."
        )

    claim(
        "The target's rank affects the change in size under harvest",
        Check.some(map(judge.changes, effects("harvest"))),
        evidence("harvest"),
        conclusion="target",
    )
    limit = max(abs(effect.value) for effect in effects("harvest")) / 2
    for action in ("bycatch", "stocking"):
        is_one_run = (
            action == "bycatch" and cells.results.settings.bycatch_main_catch == "arbitrary"
        )
        claim(
            f"The target's rank does not affect the change in size under {action}",
            Check.every(judge.within(effect, -limit, limit) for effect in effects(action)),
            f"{evidence(action)} We allow half of its largest effect under harvest.",
            not_counted="both ranks are one simulation" if is_one_run else "",
            reworded="it applied a test, pooled over all sizes, that the paper never made",
        )


def _target_losses(cells: _Cells, scorecard: Scorecard) -> None:
    claim, judge = partial(scorecard.claim, "Fig. 3"), cells.judge
    risk, slope = partial(cells.mean, "target_lost"), partial(cells.trend, "target_lost")
    for community, word, test in (
        ("stable", "rises", judge.rises),
        ("unstable", "falls", judge.falls),
    ):
        treatments = [("harvest", community, target) for target in TARGETS]
        slopes = [slope(*treatment) for treatment in treatments]
        claim(
            f"A harvested target's risk {word} with size in {community} communities",
            Check.every(map(test, slopes)),
            f"{_per_species(*slopes)}, {BY_TARGET}. {cells.slopes('target', *treatments)}",
        )
    least, most = (risk("harvest", "stable", target) for target in TARGETS)
    claim(
        "In stable communities a rare harvested target is at more risk than a common one",
        judge.rises(least - most),
        f"The rarest is lost in {percent(least)} of them, the commonest in {percent(most)}.",
        conclusion="target",
    )
    stocked = ("stocking", "unstable", "least")
    claim(
        "A rare stocked species can die out in unstable communities, more often in large ones",
        Check.every([judge.rises(risk(*stocked)), judge.rises(slope(*stocked))]),
        f"Its risk is {percent(risk(*stocked))}. {_per_species(slope(*stocked))}. "
        + cells.slopes("target", stocked),
    )


def _non_target_losses(cells: _Cells, scorecard: Scorecard) -> None:
    claim, judge = partial(scorecard.claim, "Fig. 4"), cells.judge
    risk, slope = partial(cells.mean, "non_target_lost"), partial(cells.trend, "non_target_lost")
    treatments = [("harvest", "stable", target) for target in TARGETS]
    least, most = (risk(*treatment) for treatment in treatments)
    scorecard.claim(
        "Abstract",
        "Harvesting one species of a stable community drives others extinct",
        Check.every(map(judge.rises, (least, most))),
        f"Another is lost in {percent(least)} and {percent(most)} of them, {BY_TARGET}.",
        conclusion="beyond",
    )
    claim(
        "In stable communities non-target losses are likelier with a common target",
        judge.rises(most - least),
        f"They occur in {percent(most)} of them, against {percent(least)} with a rare one.",
        conclusion="target",
    )
    slopes = [slope(*treatment) for treatment in treatments]
    claim(
        "In stable communities the risk of non-target losses rises with size",
        Check.every(map(judge.rises, slopes)),
        f"{_per_species(*slopes)}, {BY_TARGET}. {cells.slopes('non_target', *treatments)}",
    )
    by_size = cells.rows("harvest", "unstable", "most")
    claim(
        "Harvesting an unstable community's commonest species almost certainly costs another",
        Check.every(
            judge.within(e, ALMOST_CERTAIN) for e in Estimate.each_row(by_size, "non_target_lost")
        ),
        f"At the safest size it does in {percent(by_size['non_target_lost'].min())} of them; we "
        f"take almost certain to be {ALMOST_CERTAIN:.0%}.",
    )
    rare = ("harvest", "unstable", "least")
    claim(
        "In unstable communities with a rare target, the risk of non-target losses rises with size",
        judge.rises(slope(*rare)),
        f"{_per_species(slope(*rare))}. {cells.slopes('non_target', rare)}",
    )


def _bycatch(cells: _Cells, scorecard: Scorecard) -> None:
    judge = cells.judge
    scorecard.untestable(
        "Fig. 3",
        "With bycatch the target's risk shows no clear trend with size",
        "The paper's own Table 2a has one in one treatment of four. Its slopes are compared as "
        "numbers.",
    )
    (stable_rare, stable_common), (unstable_rare, unstable_common) = (
        [cells.mean("target_lost", "bycatch", community, target) for target in TARGETS]
        for community in COMMUNITIES
    )
    gaps = [
        stable_rare - stable_common,
        unstable_rare - unstable_common,
        unstable_common - stable_common,
    ]
    scorecard.claim(
        "Fig. 3",
        "With bycatch a rare target is at more risk, and a stable community's commonest is safest",
        Check.every(map(judge.rises, gaps)),
        f"The rarest and the commonest are lost in {percent(stable_rare)} and "
        f"{percent(stable_common)} of stable communities, and in {percent(unstable_rare)} and "
        f"{percent(unstable_common)} of unstable ones.",
    )
    for target, word, test in (("most", "slows", judge.falls), ("least", "speeds", judge.rises)):
        treatments = [(action, "stable", target) for action in ("bycatch", "harvest")]
        mixed, alone = (cells.trend("non_target_lost", *treatment) for treatment in treatments)
        scorecard.claim(
            "Fig. 4",
            f"Bycatch {word} the rise of non-target losses with size, if a stable community's "
            f"{RANK[target]} species is the target",
            test(mixed - alone),
            f"Each added species changes their risk by {points(mixed)} with bycatch, and by "
            f"{points(alone)} without. {cells.slopes('non_target', *treatments)}",
            reworded="it used the logit scale, unlike the next claim" if target == "most" else "",
        )


def _stocking(cells: _Cells, scorecard: Scorecard) -> None:
    judge, risk = cells.judge, partial(cells.mean, "non_target_lost")

    def risks(community: str) -> tuple[list[Estimate], list[Estimate], str]:
        stocked, harvested = (
            [risk(action, community, target) for target in TARGETS]
            for action in ("stocking", "harvest")
        )
        evidence = (
            f"Another species is lost in {listed(map(percent, stocked))} of them under stocking, "
            f"and in {listed(map(percent, harvested))} under harvest, {BY_TARGET}."
        )
        return stocked, harvested, evidence

    stocked, harvested, evidence = risks("stable")
    scorecard.claim(
        "Fig. 4",
        "Stocking costs stable communities fewer non-targets than harvest",
        Check.every(judge.falls(s - h) for s, h in zip(stocked, harvested, strict=True)),
        evidence,
    )
    scorecard.claim(
        "Abstract",
        "Stocking by 2.5% can drive other species extinct",
        judge.rises(stocked[1]),
        f"It does in {percent(stocked[1])} of stable communities whose commonest is stocked.",
        conclusion="stocking",
    )
    stocked, harvested, evidence = risks("unstable")
    scorecard.claim(
        "Fig. 4",
        "Like harvest, stocking usually costs an unstable community another species",
        Check.every(judge.within(found, 0.5) for found in (*stocked, *harvested)),
        evidence,
        reworded="it needed the two within 10 points, which the paper's Table 2b would fail",
    )
    for loss, words in (("any_lost", "any loss"), ("target_lost", "the target's loss")):
        pairs = {
            kind: [cells.mean(loss, action, *kind) for action in ("fixed_stocking", "stocking")]
            for kind in product(COMMUNITIES, TARGETS)
        }
        gaps = {kind: abs((fixed - share).value) for kind, (fixed, share) in pairs.items()}
        widest = max(gaps, key=lambda kind: gaps[kind])
        community, target = widest
        scorecard.claim(
            "Methods",
            f"Fixed and proportional stocking are qualitatively alike for {words}",
            Check.every(_both_rare_or_neither(judge, pair) for pair in pairs.values()),
            f"They differ most for the {RANK[target]} species of {community} communities, where "
            f"the risks are {listed(map(percent, pairs[widest]))}. We take alike to mean that both "
            f"or neither are below {RARE:.0%}.",
        )


def _both_rare_or_neither(judge: Judge, pair: list[Estimate]) -> Check:
    rare = Check.every(judge.within(risk, high=RARE) for risk in pair)
    return Check.some([rare, Check.every(judge.within(risk, low=RARE) for risk in pair)])
