"""The claims about six-species webs, each with the paper's own numbers beside ours."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from harvestlab.replication import Check, Estimate, Judge, Results, Scorecard, listed, percent

from . import design, examples, published, quoted
from .design import PARTS, SPECIES
from .settings import Settings

ROUGHLY_HALF = (0.4, 0.6)
NO_COSTS = ("A", "B")
# For columns of Table 3: words for a value up to some limit, and which webs its part C counts.
COUNTED = {
    "exploited_levels": (
        "are fished at no more than {} of their levels",
        "In part C that includes webs with no fishing at all, of which the paper has 12 in 1000.",
    ),
    "exploited_species": (
        "have no more than {} species fished",
        "In part C that includes webs with no fishing at all, and the paper's column sums to 1012.",
    ),
    "extant_species": (
        "keep no more than {} species",
        "The paper's part C leaves out its 12 webs with no fishing at all.",
    ),
}

judge = Judge(published.REPLICATES)


class _Webs:
    """Looks up an estimate for each part."""

    def __init__(self, results: Results[Settings]) -> None:
        self.results = results
        self.means: dict[tuple[str, str], tuple[pd.Series, quoted.Mean]] = {}
        for part in PARTS:
            outcomes, ratios = (results.rows(name, part=part) for name in ("outcomes", "ratios"))
            for tally, means in (
                (outcomes, quoted.of_outcomes(outcomes, results.settings)),
                (ratios, quoted.of_ratios(ratios)),
            ):
                self.means |= {(part, name): (tally["count"], mean) for name, mean in means.items()}

    def quoted(self, name: str, parts: Sequence[str] = NO_COSTS) -> list[Estimate]:
        """Percentages come as shares."""
        tallies = [self.means[part, name] for part in parts]
        found = [Estimate.ratio(counts, *mean.terms) for counts, mean in tallies]
        if name.startswith("percent"):
            return [Estimate.share(estimate.value / 100, estimate.replicates) for estimate in found]
        return [estimate * 0.01 for estimate in found] if name.startswith("ratio") else found

    def mean(self, quantity: str, part: str) -> Estimate:
        seen = self.results.rows("table3", part=part, quantity=quantity)
        return Estimate.ratio(seen["count"], seen["value"])

    def up_to(self, quantity: str, highest: int) -> list[Estimate]:
        every_part = [self.results.rows("table3", part=part, quantity=quantity) for part in PARTS]
        return [Estimate.ratio(seen["count"], seen["value"] <= highest) for seen in every_part]


def _published_mean(quantity: str, part: str) -> float:
    if (quantity, part) == ("extant_species", "C"):
        # Like ours, over the webs that are counted. The published average divides by all 1000.
        counts = published.table3_counts(part, quantity)
        return float(np.average(np.arange(len(counts)), weights=counts))
    return published.table3_number(part, quantity, "Average").value


def _published(name: str, scale: float = 0.01) -> str:
    """As percentages, for parts A and B. `scale` turns the paper's number into a share."""
    return listed(percent(scale * published.quoted_number(name, part)) for part in NO_COSTS)


def _percents(estimates: Sequence[Estimate]) -> str:
    return listed(map(percent, estimates))


def six_species_claims(results: Results[Settings], scorecard: Scorecard) -> None:
    webs = _Webs(results)
    _what_is_fished(webs, scorecard)
    _differences_between_parts(webs, scorecard)
    _extinctions(webs, scorecard)
    _constraint(webs, scorecard)
    _examples(results, scorecard)


def _what_is_fished(webs: _Webs, scorecard: Scorecard) -> None:
    def most_have_up_to(
        highest: int, quantity: str, item: str, statement: str, conclusion: str, remark: str = ""
    ) -> None:
        shares = webs.up_to(quantity, highest)
        counts = (np.array(published.table3_counts(part, quantity)) for part in PARTS)
        theirs = listed(percent(column[: highest + 1].sum() / column.sum()) for column in counts)
        words, of_part_c = COUNTED[quantity]
        scorecard.claim(
            item,
            statement,
            Check.every(judge.within(found, 0.5) for found in shares),
            f"In parts A, B and C, {_percents(shares)} of webs {words.format(highest)}; "
            f"the paper has {theirs}. {of_part_c} {remark}".strip(),
            conclusion=conclusion,
        )

    statement = "Most optima fish only one or two trophic levels"
    most_have_up_to(2, "exploited_levels", "Discussion", statement, "levels")
    statement = "Most optima fish one trophic level"
    moved = (
        "It was part of the conclusion on one or two levels, and was taken out of that after its "
        "result had been seen."
    )
    most_have_up_to(1, "exploited_levels", "Abstract", statement, "one_level", moved)
    statement = "Most optima fish few species, taken as a third or less"
    most_have_up_to(2, "exploited_species", "Abstract", statement, "few_species")
    statement = "Most optima lose a large fraction of the species, taken as a third"
    most_have_up_to(SPECIES - 2, "extant_species", "Discussion", statement, "losses")
    spared = webs.quoted("percent_unfished_top_predator")
    scorecard.claim(
        "Discussion",
        "Without costs, no optimum of six species keeps an unfished top predator",
        Check.every(map(judge.never, spared)),
        f"{_percents(spared)} of the webs of A and B do.",
        conclusion="top_predators",
    )
    (with_costs,) = webs.quoted("percent_unfished_top_predator", ["C"])
    scorecard.claim(
        "Discussion",
        "With costs, no optimum of six species keeps an unfished top predator",
        judge.never(with_costs),
        f"{percent(with_costs)} of the webs of C do. This depends on how ties are broken, which "
        "the paper does not say.",
        conclusion="top_predators",
        reworded="like the paper, it now sets aside webs not worth fishing",
    )


def _differences_between_parts(webs: _Webs, scorecard: Scorecard) -> None:
    def change(quantity: str, first: str, second: str) -> tuple[Estimate, float, str]:
        ours = webs.mean(quantity, second) - webs.mean(quantity, first)
        theirs = _published_mean(quantity, second) - _published_mean(quantity, first)
        return (
            ours,
            theirs,
            f"From part {first} to {second} the mean changes by {ours:+.2f}; "
            f"the paper has {theirs:+.2f}.",
        )

    names = {"exploited_species": "fished species", "exploited_levels": "fished levels"}
    for quantity, words in names.items():
        ours, _, evidence = change(quantity, "A", "B")
        statement = f"Self-limited consumers mean more {words}"
        scorecard.claim(
            "Discussion", statement, judge.rises(ours), evidence, conclusion="self_limitation"
        )
    ours, _, evidence = change("extant_species", "A", "B")
    scorecard.claim(
        "Discussion", "Self-limited consumers mean more survivors", judge.rises(ours), evidence
    )
    for quantity, words in names.items():
        ours, theirs, evidence = change(quantity, "B", "C")
        scorecard.claim(
            "Results",
            f"Costs significantly lower the number of {words}",
            Check.every([judge.falls(ours), judge.within(ours, high=theirs / 2)]),
            f"{evidence} We take significantly to be at least half of the paper's effect.",
            reworded="one row covered all three numbers, and accepted a fall of any size",
        )
    ours, theirs, evidence = change("extant_species", "B", "C")
    costs = partial(
        scorecard.claim,
        "Results",
        conclusion="costs",
        reworded="one row first tested the direction alone, and then both direction and size",
    )
    costs("Costs lower the number of survivors", judge.falls(ours), evidence)
    costs(
        "Costs lower the number of survivors by a large amount",
        judge.within(ours, high=theirs / 2),
        f"{evidence} We take large to be at least half of the paper's effect.",
    )


def _extinctions(webs: _Webs, scorecard: Scorecard) -> None:
    low, high = ROUGHLY_HALF
    half = f"we take half to be {low:.0%} to {high:.0%}"
    lost = [extinct * (1 / SPECIES) for extinct in webs.quoted("extinct")]
    scorecard.claim(
        "Discussion",
        "Close to half of the species are lost",
        Check.every(judge.within(found, low, high) for found in lost),
        f"Parts A and B lose {_percents(lost)}, and the paper's "
        f"{_published('extinct', 1 / SPECIES)}; {half}. Part C is left out, since the paper's "
        "loses two thirds.",
    )
    tallies = [webs.results.rows("outcomes", part=part) for part in NO_COSTS]
    intentional = [
        Estimate.ratio(t["count"], t["intentional"], t["intentional"] + t["unintentional"])
        for t in tallies
    ]
    theirs = listed(map(percent, map(_published_intentional_share, NO_COSTS)))
    scorecard.claim(
        "Discussion",
        "Roughly half of the losses are intentional",
        Check.every(judge.within(found, low, high) for found in intentional),
        f"In parts A and B, {_percents(intentional)} are, and the paper's numbers imply {theirs}; "
        f"{half}.",
        conclusion="causes",
    )
    on_purpose, indirectly = (
        [Estimate.ratio(tally["count"], tally[kind] > 0) for tally in tallies]
        for kind in ("intentional", "unintentional")
    )
    scorecard.claim(
        "Abstract",
        "Some species are eradicated on purpose, and others lost through indirect effects",
        Check.every(map(judge.rises, [*on_purpose, *indirectly])),
        f"In parts A and B, {_percents(on_purpose)} of webs have an intentional loss, and "
        f"{_percents(indirectly)} an indirect one.",
        conclusion="causes",
    )
    top, several = (webs.quoted(f"extinct_if_{c}_fished") for c in ("only_highest", "several"))
    scorecard.claim(
        "Discussion",
        "Fishing only the top level loses fewer species than fishing many, taken as two or more",
        Check.every(judge.rises(many - few) for few, many in zip(top, several, strict=True)),
        f"In parts A and B the first loses {listed(f'{n:.1f}' for n in top)} species, and the "
        f"second {listed(f'{n:.1f}' for n in several)}.",
    )


def _published_intentional_share(part: str) -> float:
    number = partial(published.quoted_number, part=part)
    only = number("percent_intentional_only") * number("extinct_if_intentional_only")
    mixed = number("percent_both_kinds") * number("intentional_if_both")
    return (only + mixed) / (published.REPLICATES * number("extinct"))


def _constraint(webs: _Webs, scorecard: Scorecard) -> None:
    abstract = partial(scorecard.claim, "Abstract", conclusion="constraint")
    more_species, more_levels = map(webs.quoted, ("percent_more_exploited", "percent_more_levels"))
    abstract(
        "The constraint usually adds fished species and levels",
        Check.every(judge.within(found, 0.5) for found in (*more_species, *more_levels)),
        f"In parts A and B it adds species in {_percents(more_species)} of webs, where the paper "
        f"has {_published('percent_more_exploited', 0.001)}, and levels in "
        f"{_percents(more_levels)}.",
    )
    modest, ruinous = map(webs.quoted, ("percent_ratio_above_50", "percent_ratio_below_10"))
    tallies = [webs.results.rows("ratios", part=part) for part in NO_COSTS]
    fifth = [
        Estimate.ratio(
            t["count"], t["ratio"] > 0.8 * design.RATIO_STEPS, t["ratio"] != design.LEFT_OUT
        )
        for t in tallies
    ]
    abstract(
        "The constraint's cost is modest for most webs",
        Check.every(judge.within(found, 0.5) for found in modest),
        f"We take modest to be under half of the revenue, which holds for {_percents(modest)} of "
        f"the webs of parts A and B. It is under a fifth for {_percents(fifth)}. On average "
        f"they keep {_percents(webs.quoted('ratio'))}, and the paper's {_published('ratio')}.",
    )
    abstract(
        "Some webs lose over 90% of their revenue to the constraint",
        Check.every(map(judge.rises, ruinous)),
        f"In parts A and B, {_percents(ruinous)} of webs do.",
    )
    banned = webs.quoted("percent_top_predator_ban")
    scorecard.claim(
        "Discussion",
        "The constrained optimum may spare a top predator",
        Check.every(map(judge.rises, banned)),
        f"In parts A and B it does in {_percents(banned)} of webs; the paper has "
        f"{_published('percent_top_predator_ban')}. We judge only that it occurs.",
    )
    kept = webs.quoted("ratio_if_intentional_only")
    scorecard.claim(
        "Results",
        "Where every loss is intentional, the constraint costs under 20% of revenue on average",
        Check.every(judge.within(found, 0.8) for found in kept),
        f"In parts A and B such webs keep {_percents(kept)}, and the paper's "
        f"{_published('ratio_if_intentional_only')}. The second may belong to other webs; see the "
        "errata.",
        reworded="it took all webs with any intentional loss, which the paper's own figures fail",
    )
    without, limited = webs.quoted("ratio")
    scorecard.claim(
        "Discussion",
        "The constraint costs less when consumers limit themselves",
        judge.rises(limited - without),
        f"Parts A and B keep {_percents([without, limited])} of their revenue, and the paper's "
        f"{_published('ratio')}.",
    )


def _examples(results: Results[Settings], scorecard: Scorecard) -> None:
    webs = results.rows("resemblances")
    shares = [
        Estimate.share(Estimate.ratio(webs["count"], webs[panel]).value, webs["count"].sum())
        for panel in examples.DESCRIPTIONS
    ]
    scorecard.claim(
        "Fig. 1",
        "The constraint can raise, lower or keep the numbers of fished species and levels",
        Check.every(map(judge.rises, shares)),
        f"Of part {examples.PART}'s webs, {_percents(shares)} fit what the text says of panels a "
        "to e, apart from their revenues. We judge only that each kind occurs.",
    )
