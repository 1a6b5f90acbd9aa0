"""What the paper says in words, as predicates on our results."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from harvestlab._pipeline.analysis import Results
from harvestlab.audit.evidence import Estimate, average, could_go_unseen, listed
from harvestlab.audit.findings import Finding, claim, untestable_claim
from harvestlab.papers.matsuda2006.design import COLUMNS, PARTS, SPECIES
from harvestlab.papers.matsuda2006.published import REPLICATES
from harvestlab.papers.matsuda2006.settings import Settings

ROUGHLY_HALF = (0.4, 0.6)
NO_COSTS = ("A", "B")
UNFISHED_TOP = {"table1": ["C4", "C7", "C8"], "table2": ["C2", "C5", "C8", "C9", "C11"]}


def claims(results: Results[Settings]) -> Iterator[Finding]:
    yield from _general_conclusions(results)
    yield from _three_species(results)
    yield from _extinctions(results)
    yield from _constraint(results)
    for statement, reason in {
        "Independent harvesting causes fewer extinctions": "The paper gives no model of it.",
        "Cheaper top predators go extinct more often": "The prices tried are not given.",
        "Other parameter ranges give the same conclusions": (
            "The ranges are not given. The sensitivity run counts the claims that our own change."
        ),
    }.items():
        yield untestable_claim("Discussion", statement, reason)


def _quoted(
    results: Results[Settings], quantity: str, parts: tuple[str, ...] = PARTS
) -> list[Estimate]:
    return [average(results.rows("quoted", part=p, quantity=quantity), "mean") for p in parts]


def _mean(results: Results[Settings], quantity: str, part: str) -> Estimate:
    seen = results.rows("table3", part=part, quantity=quantity)
    mean = float(np.average(seen["value"], weights=seen["count"]))
    variance = float(np.average((seen["value"] - mean) ** 2, weights=seen["count"]))
    return Estimate(mean, variance, seen["count"].sum())


def _share_up_to(results: Results[Settings], quantity: str, highest: int) -> list[float]:
    every = [results.rows("table3", part=part, quantity=quantity) for part in PARTS]
    return [seen["count"][seen["value"] <= highest].sum() / seen["count"].sum() for seen in every]


def _shares(results: Results[Settings], table: str, solutions: list[str]) -> list[float]:
    covered = results.rows(table)[results.rows(table)["solution"].isin(solutions)]
    return [
        covered["percent"][covered["column"] == column].sum() / 100 for column in COLUMNS[table]
    ]


def _general_conclusions(results: Results[Settings]) -> Iterator[Finding]:
    about = partial(claim, "Discussion")
    shares = _share_up_to(results, "exploited_levels", 2)
    yield about(
        "Conclusion 1: most optima fish only one or two trophic levels",
        min(shares) > 0.5,
        f"Share of webs in parts A, B and C: {listed(shares)}.",
    )
    shares = _share_up_to(results, "extant_species", SPECIES - 2)
    yield about(
        "Conclusion 2: most optima lose a large fraction of the species",
        min(shares) > 0.5,
        f"Share of webs that lose a third or more, in parts A, B and C: {listed(shares)}.",
    )
    small = max(max(_shares(results, table, names)) for table, names in UNFISHED_TOP.items())
    large = [percent.value / 100 for percent in _quoted(results, "percent_unfished_top_predator")]
    yield about(
        "Conclusion 3: no optimum keeps an unfished top predator",
        all(could_go_unseen(share, REPLICATES) for share in (small, *large)),
        f"At most {small:.4f} of three-species webs; in parts A, B and C, "
        f"{listed(large, '.4f')}. Like the paper, we set aside webs not worth fishing.",
    )
    gains = [
        _mean(results, q, "B") - _mean(results, q, "A")
        for q in ("exploited_species", "exploited_levels")
    ]
    yield about(
        "Conclusion 4: self-limited consumers mean that more species and levels are fished",
        all(gain.positive for gain in gains),
        f"Part B less part A, species and levels: {listed(gains)}.",
    )
    shares = _share_up_to(results, "exploited_levels", 1)
    yield claim(
        "Abstract",
        "Most optima fish one trophic level",
        min(shares) > 0.5,
        f"Share of webs in parts A, B and C: {listed(shares)}.",
    )


def _three_species(results: Results[Settings]) -> Iterator[Finding]:
    for table, everything, unlimited in (("table1", "C11", 3), ("table2", "C14", 2)):
        shares = _shares(results, table, [everything])
        yield claim(
            f"Table {table[-1]}",
            "All three species are fished only if consumers limit themselves",
            could_go_unseen(max(shares[:unlimited]), REPLICATES) and max(shares[unlimited:]) > 0,
            f"Share of webs by column: {listed(shares, '.4f')}.",
        )
    table2 = results.rows("table2").sort_values("percent", kind="stable")
    commonest = table2.groupby("column")["solution"].last()[list(COLUMNS["table2"])]
    yield claim(
        "Table 2",
        "Keeping only the bottom level (C1) is the commonest solution in every column",
        (commonest == "C1").all(),
        f"Commonest by column: {', '.join(commonest)}.",
    )
    alone = results.rows("three_species_outcomes", table="table2", state="F--")
    share = alone["count"][alone["intentional"] > 0].sum() / max(alone["count"].sum(), 1)
    yield claim(
        "Table 2",
        "In a large fraction of those webs a higher level must be removed on purpose",
        share >= 1 / 3,
        f"In {share:.3f} of them; large is a third or more.",
    )


def _extinctions(results: Results[Settings]) -> Iterator[Finding]:
    about, (low, high) = partial(claim, "Discussion"), ROUGHLY_HALF
    extinct, on_purpose = (_quoted(results, name, NO_COSTS) for name in ("extinct", "intentional"))
    for statement, shares in {
        "Close to half of the species are lost": [lost.value / SPECIES for lost in extinct],
        "Roughly half of the losses are intentional": [
            some.value / lost.value for some, lost in zip(on_purpose, extinct, strict=True)
        ],
    }.items():
        evidence = f"Parts A and B: {listed(shares)}; half is {low} to {high}."
        yield about(statement, all(low <= share <= high for share in shares), evidence)
    yield about(
        "Self-limited consumers mean fewer extinctions",
        extinct[0].exceeds(extinct[1]),
        f"Species lost in parts A and B: {listed(extinct)}.",
    )
    top, several = (
        _quoted(results, f"extinct_if_{case}_fished", NO_COSTS)
        for case in ("only_highest", "several")
    )
    yield about(
        "Fishing only the top level loses fewer species than fishing several species",
        all(many.exceeds(few) for few, many in zip(top, several, strict=True)),
        f"Species lost in parts A and B: {listed(top)} against {listed(several)}.",
    )
    counted = ("exploited_species", "exploited_levels", "extant_species")
    changes = [_mean(results, name, "C") - _mean(results, name, "B") for name in counted]
    yield claim(
        "Results",
        "Costs lower the numbers of exploited species, exploited levels and survivors",
        all(change.negative for change in changes),
        f"Part C less part B: {listed(changes)}.",
    )


def _constraint(results: Results[Settings]) -> Iterator[Finding]:
    def percents(quantity: str) -> list[float]:
        return [estimate.value for estimate in _quoted(results, quantity, NO_COSTS)]

    for item, statement, quantity, bound in (
        ("Abstract", "The constraint usually adds fished species", "percent_more_exploited", 50),
        ("Abstract", "The constraint usually adds fished levels", "percent_more_levels", 50),
        (
            "Abstract",
            "Most webs keep over half their revenue under it",
            "percent_ratio_above_50",
            50,
        ),
        ("Abstract", "Some webs lose over 90% of their revenue to it", "percent_ratio_below_10", 0),
        ("Discussion", "Its optimum may spare a top predator", "percent_top_predator_ban", 0),
        ("Results", "Without extinctions the two optima coincide", "ratio_if_no_extinction", 99),
        (
            "Discussion",
            "Where some loss is intentional, it costs under 20% of revenue on average",
            "ratio_if_any_intentional",
            80,
        ),
    ):
        measure = "Share of webs" if quantity.startswith("percent") else "Mean revenue ratio"
        evidence = f"{measure} in parts A and B: {listed(percents(quantity), '.1f')}%"
        yield claim(
            item,
            statement,
            min(percents(quantity)) > bound,
            f"{evidence}; it must exceed {bound}%.",
        )
    above = percents("percent_ratio_above_100")
    yield claim(
        "Methods",
        "The constraint never raises revenue",
        max(above) == 0,
        f"It does in {listed(above, '.2f')}% of the webs of parts A and B.",
    )
    without, limited = _quoted(results, "ratio", NO_COSTS)
    yield claim(
        "Discussion",
        "The constraint costs less when consumers limit themselves",
        limited.exceeds(without),
        f"Mean revenue ratio {limited:.1f}% against {without:.1f}%.",
    )
