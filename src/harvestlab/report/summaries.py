"""The small tables that sum up the audit, for the report and the docs."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from harvestlab.audit.conclusions import VERDICT_OF_OUTCOME
from harvestlab.audit.stored_tables import read_as_text
from harvestlab.replication import listed, select
from harvestlab.replication._verdicts import joint_test_text
from harvestlab.report.conclusion_notes import dependence, repeated_simulations, tallied
from harvestlab.report.conclusion_table import headline_conclusions
from harvestlab.report.evidence import Evidence
from harvestlab.study.open_choices import OpenChoice
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import reading_label
from harvestlab.study.setting_words import in_words

RELATIONS = {"contradicts": "Contradicts it", "gap": "Fills a gap", "slip": "Takes it as a slip"}
COUNTS_HEADING = "Allowed readings: holds / fails / undecided"


def conclusions_table(conclusions: pd.DataFrame, titles: Mapping[str, str]) -> pd.DataFrame:
    def counts(row: Mapping[Any, Any]) -> str:
        if not row["of_readings"]:
            return "–"
        return f"{row['holds_in']} / {row['fails_in']} / {row['undecided_in']}"

    return pd.DataFrame(
        {
            "Paper": titles[row["paper"]],
            "Conclusion": row["conclusion"],
            "Outcome": row["outcome"],
            "What we found": row["note"],
            COUNTS_HEADING: counts(row),
        }
        for row in headline_conclusions(conclusions).to_dict("records")
    )


def counted(outcomes: Iterable[str]) -> str:
    """Outcomes, as in "3 are reproduced and 1 is not assessed"."""
    counts = Counter(outcomes)
    return listed(
        f"{counts[word]} {'is' if counts[word] == 1 else 'are'} {word}"
        for word in VERDICT_OF_OUTCOME
        if counts[word]
    )


def in_all(papers: Sequence[Evidence]) -> str:
    """The whole run's answer, in up to three sentences."""
    outcomes = [outcome for found in papers for outcome in found.conclusions["outcome"]]
    tests = [
        test for found in papers for test in found.rows(kind="table", reading=found.paper.headline)
    ]
    verdicts = [test["verdict"] for test in tests]
    has_parts = any(re.search(r"\d[A-Za-z]$", test["item"]) for test in tests)  # as in Table 2a
    errata = sum(len(found.rows(kind="erratum")) for found in papers)
    sentences = []
    if outcomes:
        sentences.append(f"Of {_some(len(outcomes), 'conclusion')}, {counted(outcomes)}.")
    if verdicts:
        differing = verdicts.count("differs")
        verb = "differs" if differing == 1 else "differ"
        tables = _some(len(verdicts), "published table")
        parts = ", counting each lettered part as one" if has_parts else ""
        sentences.append(f"Of {tables}{parts}, {differing or 'none'} {verb} from ours.")
    if errata:
        places = _some(errata, "place")
        sentences.append(f"We list {places} where our copy of a paper contradicts itself.")
    return " ".join(sentences)


def _some(count: int, thing: str) -> str:
    return f"{count} {thing}" if count == 1 else f"{count} {thing}s"


def claims(rows: pd.DataFrame) -> pd.DataFrame:
    is_ours = rows["kind"] == "finding"
    return pd.DataFrame(
        {
            "Claim, and where": rows["quantity"] + " (" + rows["item"] + ")",
            "Verdict": rows["verdict"].mask(is_ours, "our own finding"),
            "Evidence": rows["note"],
        }
    )


def published_tables(scorecard: pd.DataFrame, titles: Mapping[str, str]) -> pd.DataFrame:
    """One row for each, with its verdict under every reading and why the first one differs."""
    tests, rows = select(scorecard, kind="table"), []
    readings = dict.fromkeys(tests["reading"])
    for (paper, item), own in tests.groupby(["paper", "item"], sort=False):
        verdicts = dict(zip(own["reading"], own["verdict"], strict=True))
        rows.append(
            {"Paper": titles[str(paper)], "Table": item}
            | {reading_label(name).capitalize(): verdicts.get(name, "") for name in readings}
            | {"Why it differs": own["cause"].iloc[0]}
        )
    return pd.DataFrame(rows)


def assumptions(paper: PaperConfig) -> pd.DataFrame:
    """Each assumed setting, with its value under each reading that it bears on."""
    settings = {reading: paper.settings(reading) for reading in paper.active_readings}
    rows = []
    for key, assumed in paper.info.assumptions.items():
        row = {"Setting": key}
        for reading, values in settings.items():
            value = in_words(values.model_dump(mode="json")[key])
            row[reading_label(reading)] = value if assumed.applies_to(values) else ""
        rows.append(row | {"Reason for the default": assumed.reason})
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
            distances = _with_and_without(moves.iloc[-1]) if len(moves) else "not measured"
            yield {
                "Fitted to": listed(fit.tables),
                "Change": departure.change,
                "Against the text": RELATIONS[departure.text],
                "Distance with it, and without": distances,
            }


def _with_and_without(move: pd.Series) -> str:
    distances = f"{move['distance_before']:.1f} and {move['distance_after']:.1f}"
    return f"{distances} in {move['item']} (then: {move['verdict_after']})"


def fitted_firmness(paper: PaperConfig) -> pd.DataFrame:
    return pd.DataFrame(
        {"Fitted to": listed(fit.tables), "Readings tried": fit.tried, "How firm": fit.firmness}
        for fit in paper.info.fits
    )


def closest_readings(closest: pd.DataFrame) -> pd.DataFrame:
    def confirmation(row: Mapping[Any, Any]) -> str:
        if row["kind"] != "table" or row["verdict"] == "untestable":
            return str(row["verdict"])
        return f"{row['verdict']} ({joint_test_text(row['p'])}, distance {row['distance']:.1f})"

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
    rows = select(robustness, kind="claim").to_dict("records")
    by_claim = {(row["item"], row["quantity"]): row for row in rows}

    def sentence(item: str, statement: str) -> str:
        counts = by_claim.get((item, statement))
        if counts is None:
            return ""
        holds, fails, undecided = tallied(counts)
        sentences = [
            f" It holds in {holds} allowed readings, fails in {fails} and is undecided in "
            f"{undecided}.",
            dependence(paper, counts),
            repeated_simulations(counts),
        ]
        return " ".join(filter(None, sentences))

    return claims.assign(
        note=claims["note"] + list(map(sentence, claims["item"], claims["quantity"]))
    )


def changed_by_seed(flips: pd.DataFrame, titles: Mapping[str, str]) -> pd.DataFrame:
    changed = flips[flips["kind"].isin(["table", "claim"]) & (flips["flips"] > 0)]
    return pd.DataFrame(
        {
            "Paper": changed["paper"].map(titles),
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


def stored_rows(path: Path) -> list[list[str]]:
    table = read_as_text(path)
    if "p" in table:  # stored as 0 where it is too small for a floating-point number
        table["p"] = table["p"].replace("0", "<1e-300")
    return [list(table.columns), *table.to_numpy().tolist()]
