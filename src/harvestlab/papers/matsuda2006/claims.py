"""What the paper says in words, as predicates on our results."""

from functools import partial

from harvestlab.replication import (
    Check,
    Estimate,
    Judge,
    Results,
    Scorecard,
    listed,
    percent,
    points,
)

from . import design, published
from .settings import Settings
from .six_species_claims import six_species_claims

UNFISHED_TOP = {"table1": "C4 C7 C8", "table2": "C2 C5 C8 C9 C11"}
LARGE_FRACTION = 1 / 3
UNTESTABLE = [
    (
        "Discussion",
        "Cheaper top predators go extinct more often",
        "The prices tried are not given.",
    ),
    (
        "Discussion",
        "Other parameter ranges give the same conclusions",
        "The ranges are not given. The sensitivity run tries ranges of our own.",
    ),
    (
        "Methods",
        "The constraint never raises revenue, and costs nothing where no species is lost",
        "This follows from the definitions, so it could test only our optimiser.",
    ),
]

judge = Judge(published.REPLICATES)


def claims(results: Results[Settings], scorecard: Scorecard) -> None:
    with scorecard.resting_on("two_prey", "three_levels"):
        _three_species(results, scorecard)
    with scorecard.resting_on("three_levels"):
        _bottom_level(results, scorecard)
    six_species_claims(results, scorecard)
    scorecard.untestable(
        "Abstract",
        "Independent harvesting causes fewer extinctions",
        "The paper gives no model of it.",
        conclusion="independent",
    )
    for row in UNTESTABLE:
        scorecard.untestable(*row)


def _shares(results: Results[Settings], table: str, solutions: str) -> list[Estimate]:
    """Of the webs in each column, those with one of these solutions."""
    columns = [results.rows(table, column=column) for column in design.COLUMNS[table]]
    covered = [rows[rows["solution"].isin(solutions.split())] for rows in columns]
    return [
        Estimate.share(rows["percent"].sum() / 100, rows["replicates"].iloc[0]) for rows in covered
    ]


def _published_percents(table: str, solution: str) -> list[str]:
    page = published.SOLUTIONS[table]
    return [f"{page[solution, column]}%" for column in page.columns]


def _three_species(results: Results[Settings], scorecard: Scorecard) -> None:
    shares = partial(_shares, results)
    spared = [found for table, names in UNFISHED_TOP.items() for found in shares(table, names)]
    scorecard.claim(
        "Results",
        "No optimum of a three-species web keeps an unfished top predator",
        Check.every(map(judge.never, spared)),
        f"In the worst column, {percent(max(found.value for found in spared))} of webs do.",
        conclusion="top_predators",
    )
    # The solution that fishes all three, and the number of leading columns without self-limitation.
    for table, everything, unlimited in (("table1", "C11", 3), ("table2", "C14", 2)):
        found, theirs = shares(table, everything), _published_percents(table, everything)
        scorecard.claim(
            f"Table {table[-1]}",
            "All three species are fished only if consumers limit themselves",
            Check.every(map(judge.never, found[:unlimited])),
            f"Without that, they are in {percent(max(f.value for f in found[:unlimited]))} "
            f"of webs. With it, they are in {listed(map(percent, found[unlimited:]))}, where the "
            f"paper has {listed(theirs[unlimited:])}.",
            not_counted="the columns fix who limits itself, so no setting makes it fail",
            reworded="it also asked for a case in every column with self-limitation, then in one",
        )


def _bottom_level(results: Results[Settings], scorecard: Scorecard) -> None:
    shares = partial(_shares, results)
    bottom, rivals = shares("table2", "C1"), design.solution_names("table2")[1:]
    best_rival = [
        max(column, key=lambda e: e.value)
        for column in zip(*(shares("table2", name) for name in rivals), strict=True)
    ]
    leads = [ours - rival for ours, rival in zip(bottom, best_rival, strict=True)]
    theirs = _published_percents("table2", "C1")
    scorecard.claim(
        "Table 2",
        "Keeping only the bottom level is the commonest solution in every column",
        Check.every(map(judge.rises, leads)),
        f"It is the optimum of {listed(map(percent, bottom))} of webs, where the paper has "
        f"{listed(theirs)}. Its smallest lead is {points(min(lead.value for lead in leads))}.",
    )
    webs = results.rows("three_species_outcomes", table="table2")
    alone = webs["state"] == "F--"
    removed = Estimate.ratio(webs["count"], alone & (webs["intentional"] > 0), alone)
    scorecard.claim(
        "Table 2",
        "Where only the bottom level is kept, a higher one must often be removed on purpose",
        Judge(published.REPLICATES * len(bottom)).within(removed, LARGE_FRACTION),
        f'That is so in {percent(removed)} of them; we take "a large fraction" to be a third.',
    )
