"""The abstract's claims, as predicates on our reconstruction."""

import math

import pandas as pd

from harvestlab.replication import Check, Results, Scorecard, select

from . import design, published
from .settings import Settings

CLEAR_TREND = 0.8  # a rank correlation
SUBSTANTIAL = 0.2  # a relative change


def claims(results: Results[Settings], scorecard: Scorecard) -> None:
    runs, settings = results.rows("recovery"), results.settings
    timed = runs["status"].isin(design.TIMED)
    # A stock that has not recovered by the end takes longer than any that has.
    runs = runs.assign(
        **{name: runs[name].fillna(math.inf).where(timed) for name in ("t50", "t80")}
    )
    runs["years"] = runs[f"t{settings.recovered_at}"]
    _timescale(runs, settings, scorecard)
    _community_and_traits(runs, scorecard)
    _fishing(runs, scorecard)


def _years(time: float) -> str:
    return "longer than the closure" if math.isinf(time) else f"{time:.1f} years"


def _timescale(runs: pd.DataFrame, settings: Settings, scorecard: Scorecard) -> None:
    baseline = select(runs, variant=design.NO_PULSE)["years"].item()
    scorecard.claim(
        "Abstract",
        "A large, depleted target can recover",
        Check.holds(baseline < math.inf, baseline),
        f"Regaining {settings.recovered_at}% of its pristine stock takes {_years(baseline)}.",
        conclusion="timescale",
        ours=min(baseline, settings.closure_years),
    )
    # The claim is about the cod-sized target.
    large = runs[(runs["experiment"] != "size") | (runs["value"] >= published.TARGET_SIZE)]
    low, high = published.SHORTEST_RECOVERY_YEARS, published.LONGEST_RECOVERY_YEARS

    def span(years: pd.Series) -> tuple[Check, str]:
        least, most = years.min(), years.max()
        check = Check.holds(low / 2 <= least <= low * 2 and most >= high, least)
        return check, f"from {_years(least)} to {_years(most)}"

    (to_half, half_takes), (to_most, most_takes) = span(large["t50"]), span(large["t80"])
    scorecard.claim(
        "Abstract",
        f"Recovery takes from {low} to more than {high} years",
        Check.either_way(
            to_half, to_most, "The two disagree, and our copy does not define recovery."
        ),
        f"Over {large['years'].count()} scenarios, regaining 50% takes {half_takes}, and regaining "
        f"80% {most_takes}. We allow a factor of two at the lower end.",
        conclusion="timescale",
        reworded="it timed the lower end to 50% and the upper end to 80%, and then both to 50%",
    )


def _trend(runs: pd.DataFrame, column: str, unit: str, direction: int = 1) -> tuple[Check, str]:
    """Whether `column` clearly rises (or falls, for -1) along an experiment, and that in words."""
    known = runs.dropna(subset=column)
    ranks = known[["value", column]].rank()
    if len(known) < 3 or (known[column] == math.inf).all():
        return Check("untestable"), ""
    correlation = ranks["value"].corr(ranks[column]) if ranks[column].nunique() > 1 else 0.0
    show = _years if column == "years" else "{:.2g}".format
    ends = [
        f"{show(y)} {unit.format(x)}" for x, y in known[["value", column]].iloc[[0, -1]].to_numpy()
    ]
    return Check.holds(direction * correlation >= CLEAR_TREND - 1e-9), (
        f"goes from {ends[0]} to {ends[1]}, with a rank correlation of {correlation:.2f} over "
        f"{len(known)} scenarios"
    )


def _community_and_traits(runs: pd.DataFrame, scorecard: Scorecard) -> None:
    clear = f"We ask for a correlation of at least {CLEAR_TREND} in the claimed direction."
    species, sizes = select(runs, experiment="species"), select(runs, experiment="size")

    def claim(statement: str, subject: str, trend: tuple[Check, str], conclusion: str) -> None:
        check, course = trend
        evidence = f"{subject} {course}. {clear}"
        scorecard.claim("Abstract", statement, check, evidence, conclusion=conclusion)

    by_number = _trend(species, "years", "with {:g} species")
    claim("More species prolong recovery", "Recovery", by_number, "community")
    claim(
        "More species smooth the community's dynamics",
        "The SD of the community's log density",
        _trend(species, "variability", "with {:g} species", direction=-1),
        "community",
    )
    by_size = _trend(sizes, "years", "at {:g} g")
    claim("Larger species recover more slowly", "Recovery", by_size, "traits")
    (first, recomputed), (second, unchanged) = (
        _trend(select(runs, experiment="beta", variant=variant), "years", "at a mass ratio of {:g}")
        for variant in (design.RECOMPUTED, design.UNCHANGED)
    )
    scorecard.claim(
        "Abstract",
        "Species that prefer small prey recover more slowly",
        Check.either_way(
            first, second, "The two disagree, and our copy does not say which was used."
        ),
        f"With the search rate recomputed for each diet, recovery {recomputed}. With it unchanged, "
        f"recovery {unchanged}. {clear}",
        conclusion="traits",
        reworded="each search rate had a row of its own",
    )


def _fishing(runs: pd.DataFrame, scorecard: Scorecard) -> None:
    substantial = f"We take substantial to be {SUBSTANTIAL:.0%}."
    for column, words, subject, show in (
        ("years", "recovery rate", "recovery", _years),
        ("shift_at_closure", "community structure", "the shift in log density", "{:.2g}".format),
    ):
        least, most = select(runs, experiment="bycatch")[column].iloc[[0, -1]]
        # Two stocks that both fail to recover show nothing either way.
        if least == most == math.inf:
            most = math.nan
        scorecard.claim(
            "Abstract",
            f"Bycatch has a substantial influence on {words}",
            Check.holds(
                not least * (1 - SUBSTANTIAL) < most < least * (1 + SUBSTANTIAL), least, most
            ),
            f"From the least bycatch to the most, {subject} goes from {show(least)} to "
            f"{show(most)}. {substantial}",
            conclusion="bycatch",
        )
    pulses = select(runs, experiment="pulse").set_index("variant")["years"]
    without, pulsed = pulses[design.NO_PULSE], pulses[design.MAIN_PULSE]
    helpful = (pulses <= (1 - SUBSTANTIAL) * without) & (pulses < math.inf)
    scorecard.claim(
        "Abstract",
        "Reshaping the size structure can greatly speed rebuilding",
        Check.holds(helpful[design.MAIN_PULSE], pulsed, without),
        f"Recovery takes {_years(pulsed)} with a pulse of fishing on non-target fish, and "
        f"{_years(without)} without. Of our {len(pulses) - 1} pulses, {helpful.sum()} shorten it "
        f"by {SUBSTANTIAL:.0%} or more.",
        conclusion="reshaping",
    )
