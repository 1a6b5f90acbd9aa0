"""The abstract's claims, as predicates on our reconstruction. They use the time to 50%."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.findings import Finding, claim
from harvestlab.papers.zhang2016 import design, published
from harvestlab.papers.zhang2016.settings import Settings

CLEAR_TREND = 0.8  # a rank correlation
SUBSTANTIAL = 0.2  # a relative change

about = partial(claim, "Abstract")


def claims(results: Results[Settings]) -> Iterator[Finding]:
    runs = partial(results.rows, "recovery")
    yield from _timescale(results)
    species = runs(experiment="species")
    yield _trend("More species prolong recovery", species, "t50", +1)
    yield _trend("More species smooth the community's dynamics", species, "variability", -1)
    yield _trend("Larger species recover more slowly", runs(experiment="size"), "t50", +1)
    for variant in (design.RECOMPUTED, design.FIXED):
        statement = f"Species that prefer small prey recover more slowly ({variant})"
        yield _trend(statement, runs(experiment="beta", variant=variant), "t50", +1)
    for column, words in (("t50", "recovery rate"), ("shift_at_closure", "community structure")):
        least, most = runs(experiment="bycatch")[column].iloc[[0, -1]]
        yield about(
            f"Bycatch has a substantial influence on {words}",
            abs(most - least) >= SUBSTANTIAL * least,
            f"{column} goes from {least:.3g} to {most:.3g}; substantial is {SUBSTANTIAL:.0%}.",
        )
    pulses = runs(experiment="pulse").set_index("variant")["t50"]
    without, pulsed = pulses[design.NO_PULSE], pulses[design.MAIN_PULSE]
    helpful = (pulses <= (1 - SUBSTANTIAL) * without).sum()
    yield about(
        "Reshaping the size structure can greatly speed rebuilding",
        pulsed <= (1 - SUBSTANTIAL) * without,
        f"t50 is {pulsed:.1f} years with a pulse on non-target fish and {without:.1f} without. "
        f"{helpful} of {len(pulses) - 1} pulses shorten it by {SUBSTANTIAL:.0%} or more.",
    )


def _timescale(results: Results[Settings]) -> Iterator[Finding]:
    settings, runs = results.settings, results.rows("recovery")
    runs = runs[runs["status"].isin(["recovered", "not recovered"])]
    # The claim is about the cod-sized target.
    runs = runs[(runs["experiment"] != "size") | (runs["value"] >= settings.max_asymptotic_size)]
    baseline = results.value("recovery", "t50", variant=design.NO_PULSE)
    yield about(
        "A large, depleted target can recover",
        baseline < settings.closure_years,
        f"It regains half its pristine stock {baseline:.1f} years after closure.",
    )
    shortest, longest = runs["t50"].min(), runs["t80"].fillna(settings.closure_years).max()
    low, high = published.SHORTEST_RECOVERY_YEARS, published.LONGEST_RECOVERY_YEARS
    yield about(
        f"Recovery takes from {low} to more than {high} years",
        low / 2 <= shortest <= low * 2 and longest >= high,
        f"The shortest t50 is {shortest:.1f} years (within a factor of two counts), and "
        f"{(runs['status'] == 'not recovered').sum()} of {len(runs)} scenarios do not reach 80% in "
        f"{settings.closure_years:g} years. Our copy does not define recovery.",
    )


def _trend(statement: str, runs: pd.DataFrame, column: str, direction: int) -> Finding:
    known = runs.dropna(subset=column)
    ends = known.iloc[[0, -1]] if len(known) > 1 else runs.iloc[[0, -1]]
    ranks = known[["value", column]].rank()
    correlation = (
        ranks["value"].corr(ranks[column]) if ranks[column].nunique() > 1 else float("nan")
    )
    course = " to ".join(
        f"{y:.3g} at {x:g}" for x, y in zip(ends["value"], ends[column], strict=True)
    )
    return about(
        statement,
        direction * correlation >= CLEAR_TREND,
        f"{column} goes from {course}, with a rank correlation of {correlation:.2f} over "
        f"{len(known)} of {len(runs)} scenarios; a clear trend is {direction * CLEAR_TREND}.",
    )
