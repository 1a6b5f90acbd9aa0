"""Writes the sentences that stand beside a conclusion's outcome. They never change it.

A paper.yaml may word them itself, as Jinja templates whose numbers come from the results:

- `table(name, **columns)` gives rows of one of the paper's tables, under the deciding reading.
- `holding`, `failing` and `undecided`, in `across_readings`, give the allowed readings' settings.
- The filter `percent` words a share.

Such words were checked only under the shipped settings, so any others get plain generated ones.
"""

from collections.abc import Mapping
from typing import Any

import jinja2
import pandas as pd

from harvestlab.audit.conclusions import outcome_of_claims
from harvestlab.audit.stored_tables import read_table
from harvestlab.replication import listed, percent, select
from harvestlab.report.drawn_readings import DrawnReadings
from harvestlab.report.template_faults import blaming_the_template
from harvestlab.study.config import Config, folder_defaults, load_config
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import Conclusion, Note, Outcome

# One row of robustness.csv.
Counts = Mapping[Any, Any]

UNEXPLORED = "What fails may be our own guesses; the sensitivity run tries others."
OUR_OWN_MODEL: dict[Outcome, str] = {
    "reproduced": "Our own model supports it.",
    "partly reproduced": "Our own model supports part of it.",
    "not reproduced": "Our own model does not support it.",
    "not assessed": "Our own model does not decide it.",
}


def conclusion_note(
    config: Config,
    paper: PaperConfig,
    conclusion: Conclusion,
    reading: str,
    claims: pd.DataFrame,
    counts: Counts | None,
    drawn: DrawnReadings | None,
) -> str:
    """Under the reading that decides it.

    `counts` is None without a current sensitivity run, and `drawn` unless that is the shipped one.
    """
    written = _written_note(config, paper, conclusion, reading, claims)
    sentences = ["We lack the pages."] if conclusion.rebuilt else []
    if written:
        sentences.append(_filled(written.text, config, paper, reading))
    else:
        sentences.append(generated_note(conclusion, claims))
    if counts is None:
        if _is_unexplored(config, paper, conclusion, claims):
            sentences.append(UNEXPLORED)
        return " ".join(sentences)
    if written and drawn:
        readings = drawn.by_verdict(conclusion)
        sentences.append(_filled(written.across_readings, config, paper, reading, **readings))
    else:
        sentences.append(dependence(paper, counts))
    sentences.append(repeated_simulations(counts))
    return " ".join(filter(None, sentences))


def _is_unexplored(
    config: Config, paper: PaperConfig, conclusion: Conclusion, claims: pd.DataFrame
) -> bool:
    """Would a reader without the counts blame the paper for what may be our guess?"""
    has_failure = "differs" in set(claims["verdict"])
    return has_failure and not conclusion.rebuilt and bool(config.reruns[paper.name].choices)


def generated_note(conclusion: Conclusion, claims: pd.DataFrame) -> str:
    """True under any settings."""
    if claims.empty:
        return "None of the readings that were run bears on it."
    sentences = [OUR_OWN_MODEL[outcome_of_claims(claims)]] if conclusion.rebuilt else []
    for verdict, words in (
        ("differs", "Does not hold"),
        ("inconclusive", "Undecided"),
        ("untestable", "Cannot be tested"),
    ):
        statements = select(claims, verdict=verdict)["quantity"]
        if len(statements):
            sentences.append(f"{words}: {'; '.join(s[0].lower() + s[1:] for s in statements)}.")
    return " ".join(sentences) or "Every claim that carries it holds."


def dependence(paper: PaperConfig, counts: Counts) -> str:
    """How a result depends on the open choices, if it does."""
    sentences = []
    if counts["found_by_search"]:
        sentences.append("No drawn reading shows it, but a search found an allowed one that does.")
    if counts["hinges_on"]:
        choices = listed(map(paper.info.name_of, counts["hinges_on"].split()))
        sentences.append(f"It depends on {choices}.")
    elif counts["agrees"] and counts["differs"]:
        sentences.append("We detected no single choice that decides it.")
    return " ".join(sentences)


def tallied(counts: Counts) -> tuple[int, int, int]:
    """The readings in which it holds, fails and is undecided. They add up to all those drawn."""
    undecided = counts["inconclusive"] + counts["untestable"]
    return int(counts["agrees"]), int(counts["differs"]), int(undecided)


def repeated_simulations(counts: Counts) -> str:
    drawn, simulations = sum(tallied(counts)), int(counts["simulations"])
    if simulations == drawn:
        return ""
    if simulations == 1:
        return f"The {drawn} readings all rest on one simulation."
    return f"The {drawn} readings rest on only {simulations} different simulations."


def _written_note(
    config: Config, paper: PaperConfig, conclusion: Conclusion, reading: str, claims: pd.DataFrame
) -> Note | None:
    """The paper's own wording, if this is the result that it was written for."""
    note, shipped_reading = conclusion.note, config.default_readings(paper.name).get(reading)
    if note is None or claims.empty or note.written_for != outcome_of_claims(claims):
        return None
    if shipped_reading is None or paper.info.is_fitted(shipped_reading):
        return None
    # Stored results of an earlier release may lack a table that its numbers come from.
    if not all(config.paths.table(paper.name, name).exists() for name in paper.tables()):
        return None
    return note


def is_shipped_run(config: Config, name: str) -> bool:
    """Are this paper's settings, and those of its sensitivity run, the ones in its folder?"""
    paper = config.papers[name]
    general = load_config({"papers": [paper.location]}).general
    default, reruns = folder_defaults(paper.location)
    return (
        paper.as_config() == default.as_config()
        and config.reruns[name] == reruns
        and config.general.allowed_readings == general.allowed_readings
    )


def _filled(
    template: str, config: Config, paper: PaperConfig, reading: str, **readings: pd.DataFrame
) -> str:
    if not template:
        return ""

    def table(name: str, **equal_to: object) -> pd.DataFrame:
        rows = read_table(config.paths.table(paper.name, name))
        return select(rows, reading=reading, **equal_to)

    environment = jinja2.Environment(undefined=jinja2.StrictUndefined)
    environment.filters["percent"] = percent
    place = f"{paper.folder.shown('paper.yaml')}, in a conclusion's note"
    with blaming_the_template(place):
        return environment.from_string(template).render(table=table, **readings)
