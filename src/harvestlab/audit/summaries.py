"""The small tables that sum up the audit, for the report, the docs and the scorecards' twins."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from harvestlab._files.tables import as_text
from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.open_choices import OpenChoice
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import paper_info
from harvestlab.audit.comparison import p_text
from harvestlab.audit.conclusions import headline_conclusions, judged
from harvestlab.audit.estimates import listed

ERRATA_HEADINGS = {
    "erratum": "Errors that the paper's own numbers or words prove",
    "damage": "Probable damage in our text copy",
    "question": "Open questions for the authors",
}
RELATIONS = {"contradicts": "Contradicts it", "gap": "Fills a gap"}


def _title(paper: object) -> str:
    return paper_info(str(paper)).short_title


def conclusions_table(conclusions: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "Paper": _title(row["paper"]),
            "Conclusion": row["conclusion"],
            "Verdict": row["verdict"],
            "Holds in allowed readings": f"{row['holds_in']} of {row['of_readings']}"
            if row["of_readings"]
            else "–",
            "Note": row["note"],
        }
        for row in headline_conclusions(conclusions).to_dict("records")
    )


def tally(rows: pd.DataFrame) -> str:
    verdicts = rows["verdict"][rows["informative"]]
    undecided = (verdicts == "inconclusive").sum()
    if verdicts.empty:
        return "–"
    return (
        f"{(verdicts == 'agrees').sum()} of {len(verdicts)}"
        + f", {undecided} inconclusive" * bool(undecided)
    )


def verdicts_by_paper(scorecard: pd.DataFrame) -> pd.DataFrame:
    """One row per paper and reading. Readings are never added together."""
    return pd.DataFrame(
        {
            "Paper": _title(paper),
            "Reading": reading,
            "Tables that agree": tally(select(rows, kind="table")),
            "Their columns": tally(select(rows, kind="column")),
            "Informative numbers": tally(select(rows, kind="number")),
            "Claims that hold": tally(select(rows, kind="claim")),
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
        rows.append(
            {
                "Paper": _title(test["paper"]),
                "Table": test["item"],
                "Reading": test["reading"],
                "Verdict": test["verdict"] + f" ({p_text(test['ours'])})" * test["informative"],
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
    return pd.DataFrame(
        {"Setting": key}
        | {
            reading: in_words(values.model_dump(mode="json")[key]) * assumed.applies_to(values)
            for reading, values in settings.items()
        }
        | {"Reason": assumed.reason}
        for key, assumed in paper.info.assumptions.items()
    )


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
        test = f" ({p_text(row['p'])}, distance {row['distance']:.1f})" * (row["kind"] == "table")
        return f"{row['verdict']}{test}"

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
        return spans + ", on a log scale" * choice.range.log

    return pd.DataFrame(
        {"Open choice": name, "Values": values(choice), "Why it is open": choice.reason}
        for name, choice in choices.items()
    )


def with_shares(claims: pd.DataFrame, robustness: pd.DataFrame) -> pd.DataFrame:
    """Ends each claim's note with the number of allowed readings in which it holds."""

    def sentence(item: str, statement: str) -> str:
        for row in select(robustness, kind="claim", item=item, quantity=statement).to_dict(
            "records"
        ):
            hinge = f", and hinges on {listed(row['hinges_on'].split())}" * bool(row["hinges_on"])
            undecided = f" ({row['inconclusive']} undecided)" * bool(row["inconclusive"])
            return (
                f" It holds in {row['agrees']} of {judged(row)} allowed readings{undecided}{hinge}."
            )
        return ""

    return claims.assign(
        note=claims["note"] + list(map(sentence, claims["item"], claims["quantity"]))
    )


def changed_by_seed(flips: pd.DataFrame) -> pd.DataFrame:
    changed = flips[flips["kind"].isin(["table", "claim"]) & (flips["flips"] > 0)]
    return pd.DataFrame(
        {
            "Paper": changed["paper"].map(_title),
            "Reading": changed["reading"],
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
