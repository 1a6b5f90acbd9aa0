"""Gathers a paper's findings into its scorecard."""

import csv
from collections import Counter
from collections.abc import Iterable
from dataclasses import fields, replace
from inspect import isgenerator
from pathlib import Path

import pandas as pd

from harvestlab._errors import InputError
from harvestlab._settings import Strict
from harvestlab.audit.stored_tables import read_as_text
from harvestlab.replication import Resampler, Results, Scorecard
from harvestlab.replication._findings import Finding
from harvestlab.replication._resampling import EXPERIMENTS
from harvestlab.replication._simulation import random_stream
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import TableInfo

COLUMNS = [
    *("paper", "item", "quantity", "reading", "published", "ours", "low", "high", "verdict"),
    *("note", "kind", "distance", "sample_size", "row", "column"),
    *("cause", "informative", "conclusion", "role", "corrected_from"),
]
WORDING = ["note", "cause"]  # no verdict or count depends on these
ERRATA_KINDS = ["erratum", "damage", "question"]
NUMERIC = [field.name for field in fields(Finding) if field.type is float]
CAUSES = {
    "contradiction": "The text contradicts the table",
    "gap": "The text does not say enough",
    "ambiguous": "The text can be read in two ways",
    "misprint": "A misprint",
    "unknown": "Unknown",
}
UNEXAMINED = f"{CAUSES['unknown']}: no cause is on record for these settings."


def as_rows(paper: str, reading: str, findings: Iterable[Finding]) -> pd.DataFrame:
    """With the column `simulations` too, which only the sensitivity run reads."""
    records = [vars(finding) | {"paper": paper, "reading": reading} for finding in findings]
    types = dict.fromkeys(NUMERIC, float) | {"informative": bool}
    return pd.DataFrame(records, columns=[*COLUMNS, "simulations"]).astype(types)


def score_reading(
    paper: PaperConfig,
    reading: str,
    results: Results[Strict],
    *,
    default_reading: str | None = None,
    experiments: int = EXPERIMENTS,
    with_advice: bool = False,
) -> pd.DataFrame:
    """`default_reading` names the folder's own reading with these settings, if there is one."""
    scorecard = Scorecard(
        Resampler(random_stream(paper.seed, paper.name, "audit"), experiments),
        _conclusions=list(paper.info.conclusions),
        _at_defaults=default_reading is not None,
    )
    # Under other settings a row may rightly be missing. Under these, it is a slip in the code.
    results = replace(results, _at_defaults=default_reading is not None)
    _call(paper, "score", results, scorecard)
    _call(paper, "claims", results, scorecard)
    findings = [_with_cause(paper, found, default_reading) for found in scorecard._findings]
    _refuse_repeats(paper, findings)
    if with_advice:
        findings = [replace(f, note=f"{f.note} {f.advice}".strip()) for f in findings]
    return as_rows(paper.name, reading, findings)


def _call(paper: PaperConfig, name: str, *arguments: object) -> None:
    """Calls the function of that name in the module of that name, if the paper has the module."""
    if name != "score" and not paper.folder.has(f"{name}.py"):
        return
    if isgenerator(paper.folder.function(name, name)(*arguments)):
        raise InputError(f"{paper.folder.shown(name)}.py: should call the scorecard, not yield")


def _with_cause(paper: PaperConfig, finding: Finding, default_reading: str | None) -> Finding:
    """A written cause was checked only under the folder's own readings."""
    if (finding.kind, finding.verdict) != ("table", "differs"):
        return finding
    causes = paper.info.published_tables.get(finding.item, TableInfo()).causes
    cause = causes.get(default_reading or "")
    return replace(finding, cause=f"{CAUSES[cause.kind]}: {cause.why}" if cause else UNEXAMINED)


def _refuse_repeats(paper: PaperConfig, findings: list[Finding]) -> None:
    """Reruns are matched with this one by these names."""
    names = Counter((found.kind, found.item, found.quantity) for found in findings)
    if twice := [name for name, count in names.items() if count > 1]:
        kind, where, what = twice[0]
        raise InputError(
            f'{paper.folder.shown("score.py")}: adds the {kind} "{where}: {what}" twice'
        )


def score_errata(paper: PaperConfig) -> pd.DataFrame:
    """Errata concern the paper alone, so they stand once, under the headline reading."""
    scorecard = Scorecard()
    _call(paper, "errata", scorecard)
    return as_rows(paper.name, paper.headline, scorecard._findings)


def read_scorecard(path: Path) -> pd.DataFrame:
    table = read_as_text(path)
    # An earlier release wrote fewer columns.
    table = table.assign(**{name: "" for name in COLUMNS if name not in table})
    numbers = {name: pd.to_numeric(table[name]) for name in NUMERIC}
    return table.assign(**numbers, informative=table["informative"].str.lower() == "true")


def without_wording(path: Path) -> list[dict[str, str]]:
    """A stored scorecard's rows, less all that can be reworded without changing a result."""
    if not path.is_file():
        return []
    with path.open(encoding="utf-8", errors="replace", newline="") as file:
        return [
            {column: cell for column, cell in row.items() if column not in WORDING}
            for row in csv.DictReader(file)
            if row.get("kind") not in ERRATA_KINDS
        ]
