"""The small tables that sum up the audit, for the report, the docs and the scorecards' twins."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from harvestlab._files.tables import as_text
from harvestlab.replication._comparison import p_text
from harvestlab.replication._estimates import listed
from harvestlab.report.conclusion_notes import dependence, repeated_simulations, tallied
from harvestlab.report.conclusion_table import headline_conclusions
from harvestlab.study.analysis import select
from harvestlab.study.open_choices import OpenChoice
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import paper_info, reading_label

ERRATA_HEADINGS = {
    "erratum": "Errors that the paper's own numbers or words prove",
    "damage": "Probable damage in our text copy",
    "question": "Open questions for the authors",
}
RELATIONS = {"contradicts": "Contradicts it", "gap": "Fills a gap", "slip": "Takes it as a slip"}
COUNTS_HEADING = "Allowed readings: holds / fails / undecided"


def _title(paper: object) -> str:
    return paper_info(str(paper)).short_title


def conclusions_table(conclusions: pd.DataFrame) -> pd.DataFrame:
    def counts(row: Mapping[Any, Any]) -> str:
        if not row["of_readings"]:
            return "–"
        return f"{row['holds_in']} / {row['fails_in']} / {row['undecided_in']}"

    return pd.DataFrame(
        {
            "Paper": _title(row["paper"]),
            "Conclusion": row["conclusion"],
            "Outcome": row["outcome"],
            "What we found": row["note"],
            COUNTS_HEADING: counts(row),
        }
        for row in headline_conclusions(conclusions).to_dict("records")
    )


def tally(rows: pd.DataFrame) -> str:
    """How many differ. A perfect model has next to none that do, but many that are inconclusive."""
    verdicts = rows["verdict"][rows["informative"]]
    if verdicts.empty:
        return "–"
    differing = f"{(verdicts == 'differs').sum()} of {len(verdicts)}"
    undecided = (verdicts == "inconclusive").sum()
    return f"{differing} ({undecided} inconclusive)" if undecided else differing


def _tally_by_role(numbers: pd.DataFrame) -> str:
    """Standard errors all repeat one fact, the size of the experiment, so each sort is apart."""
    by_role = {str(role): rows for role, rows in select(numbers, informative=True).groupby("role")}
    if set(by_role) <= {""}:
        return tally(numbers)
    others = [f"others {tally(by_role.pop(''))}"] if "" in by_role else []
    return "; ".join([*(f"{role}s {tally(rows)}" for role, rows in by_role.items()), *others])


def verdicts_by_paper(scorecard: pd.DataFrame) -> pd.DataFrame:
    """One row per paper and reading. Readings are never added together."""
    return pd.DataFrame(
        {
            "Paper": _title(paper),
            "Reading": reading_label(str(reading)),
            "Tables that differ": tally(select(rows, kind="table")),
            "Single columns that differ": tally(select(rows, kind="column")),
            "Numbers that differ": _tally_by_role(select(rows, kind="number")),
            "Claims that fail": tally(select(rows, kind="claim")),
        }
        for (paper, reading), rows in scorecard.groupby(["paper", "reading"], sort=False)
    )


def verdicts_by_table(scorecard: pd.DataFrame) -> pd.DataFrame:
    """One row per published table and reading, with the columns that agree if the whole fails."""
    rows = []
    for test in select(scorecard, kind="table").to_dict("records"):
        place = {key: test[key] for key in ("paper", "item", "reading")}
        agreeing = select(scorecard, kind="column", verdict="agrees", **place)["quantity"]
        is_partial = test["verdict"] != "agrees" and len(agreeing)
        verdict = test["verdict"]
        if test["informative"]:
            verdict += f" ({p_text(test['ours'])})"
        rows.append(
            {
                "Paper": _title(test["paper"]),
                "Table": test["item"],
                "Reading": reading_label(test["reading"]),
                "Verdict": verdict,
                "Columns that agree": "; ".join(agreeing) if is_partial else "",
                "Cause": test["cause"],
            }
        )
    return pd.DataFrame(
        rows, columns=["Paper", "Table", "Reading", "Verdict", "Columns that agree", "Cause"]
    )


def errata_tables(scorecard: pd.DataFrame) -> dict[str, pd.DataFrame]:
    headings = {"item": "Where", "quantity": "What", "note": "Why"}
    found = {title: select(scorecard, kind=kind) for kind, title in ERRATA_HEADINGS.items()}
    return {title: rows[list(headings)].rename(columns=headings) for title, rows in found.items()}


def in_words(value: object) -> str:
    """A setting's value for a reader, not as YAML."""
    if isinstance(value, dict):
        return ", ".join(f"{key.replace('_', ' ')} {in_words(v)}" for key, v in value.items())
    if isinstance(value, list):
        is_nested = any(isinstance(item, list | dict) for item in value)
        return f"{len(value)} sets; see the settings" if is_nested else listed(map(in_words, value))
    if isinstance(value, bool) or value is None:
        return {True: "yes", False: "no", None: "none"}[value]
    return as_text(value).replace("_", " ").replace("e-0", "e-")


def assumptions(paper: PaperConfig) -> pd.DataFrame:
    """Each assumed setting, with its value under each reading that it bears on."""
    settings = {reading: paper.settings(reading) for reading in paper.active_readings}
    rows = []
    for key, assumed in paper.info.assumptions.items():
        row = {"Setting": key}
        for reading, values in settings.items():
            value = in_words(values.model_dump(mode="json")[key])
            row[reading_label(reading)] = value if assumed.applies_to(values) else ""
        rows.append(row | {"Reason for the shipped value": assumed.reason})
    return pd.DataFrame(rows)


def fitted_departures(paper: PaperConfig, choices: pd.DataFrame) -> pd.DataFrame:
    """`choices` is the sensitivity run's table, which gives the distance without each departure."""
    return pd.DataFrame(
        _departures(paper, select(choices, paper=paper.name, change="departure dropped"))
    )


def _departures(paper: PaperConfig, dropped: pd.DataFrame) -> Iterator[dict[str, str]]:
    for fit in paper.info.fits:
        for setting, departure in fit.departures.items():
            moves = select(dropped, setting=setting)
            if len(moves):
                moves = moves[moves["item"].isin(fit.tables)].sort_values("shift", kind="stable")
            yield {
                "Fitted to": listed(fit.tables),
                "Change": departure.change,
                "Against the text": RELATIONS[departure.text],
                "Distance with it, and without": _loss(moves.iloc[-1])
                if len(moves)
                else "not measured",
            }


def _loss(move: pd.Series) -> str:
    distances = f"{move['distance_before']:.1f} and {move['distance_after']:.1f}"
    return f"{distances} in {move['item']} (then: {move['verdict_after']})"


def fitted_firmness(paper: PaperConfig) -> pd.DataFrame:
    return pd.DataFrame(
        {"Fitted to": listed(fit.tables), "Readings tried": fit.tried, "How firm": fit.firmness}
        for fit in paper.info.fits
    )


def closest_readings(closest: pd.DataFrame) -> pd.DataFrame:
    def confirmation(row: Mapping[Any, Any]) -> str:
        if row["kind"] != "table":
            return str(row["verdict"])
        return f"{row['verdict']} ({p_text(row['p'])}, distance {row['distance']:.1f})"

    return pd.DataFrame(
        {
            "Sought": row["item"],
            "Does an allowed reading give it?": row["result"],
            "The closest, on a fresh seed": confirmation(row),
        }
        for row in closest.to_dict("records")
    )


def open_choices(choices: Mapping[str, OpenChoice]) -> pd.DataFrame:
    def values(choice: OpenChoice) -> str:
        if not choice.range:
            return ", ".join(dict.fromkeys(map(in_words, choice.extremes())))
        ends = zip(
            *(np.atleast_1d(end)[choice.range.varying].tolist() for end in choice.extremes()),
            strict=True,
        )
        spans = "; ".join(f"{in_words(low)} to {in_words(high)}" for low, high in ends)
        return f"{spans}, on a log scale" if choice.range.log else spans

    return pd.DataFrame(
        {"Open choice": name, "Values": values(choice), "Why it is open": choice.reason}
        for name, choice in choices.items()
    )


def with_counts(paper: PaperConfig, claims: pd.DataFrame, robustness: pd.DataFrame) -> pd.DataFrame:
    """Ends each claim's note with the readings in which it holds, fails and is undecided."""

    def sentence(item: str, statement: str) -> str:
        found = select(robustness, kind="claim", item=item, quantity=statement).to_dict("records")
        if not found:
            return ""
        holds, fails, undecided = tallied(found[0])
        sentences = [
            f" It holds in {holds} allowed readings, fails in {fails} and is undecided in "
            f"{undecided}.",
            dependence(paper, found[0]),
            repeated_simulations(found[0]),
        ]
        return " ".join(filter(None, sentences))

    return claims.assign(
        note=claims["note"] + list(map(sentence, claims["item"], claims["quantity"]))
    )


def changed_by_seed(flips: pd.DataFrame) -> pd.DataFrame:
    changed = flips[flips["kind"].isin(["table", "claim"]) & (flips["flips"] > 0)]
    return pd.DataFrame(
        {
            "Paper": changed["paper"].map(_title),
            "Reading": changed["reading"].map(reading_label),
            "What": changed["item"] + ": " + changed["quantity"],
            "Verdict": changed["verdict"],
            "Seeds that change it": changed["flips"].astype(str)
            + " of "
            + changed["other_seeds"].astype(str),
            "Reversed": changed["reversed"].map(in_words),
        }
    )


def without_repeats(table: pd.DataFrame) -> pd.DataFrame:
    """Names each paper only in the first of its rows."""
    return table.assign(Paper=table["Paper"].mask(table["Paper"].duplicated(), ""))
