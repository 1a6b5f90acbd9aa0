"""Gathers a paper's findings into its scorecard."""

import csv
from collections.abc import Iterable
from dataclasses import fields, replace
from pathlib import Path

import pandas as pd

from harvestlab._errors import InputError
from harvestlab._settings import Strict, unknown_name
from harvestlab.replication._findings import Finding
from harvestlab.replication._resampling import EXPERIMENTS, Experiments
from harvestlab.replication._simulation import random_stream
from harvestlab.study.analysis import Results
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import optional_function, stage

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
UNEXAMINED = f"{CAUSES['unknown']}: we have not examined this table under these settings."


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
    examined_as: str | None = None,
    experiments: int = EXPERIMENTS,
) -> pd.DataFrame:
    """`examined_as` names the shipped reading with these settings, whose causes then apply."""

    def with_cause(finding: Finding) -> Finding:
        if (finding.kind, finding.verdict) != ("table", "differs"):
            return finding
        cause = paper.info.published_tables[finding.item].causes.get(examined_as or "")
        return replace(finding, cause=f"{CAUSES[cause.kind]}: {cause.why}" if cause else UNEXAMINED)

    simulated = Experiments(random_stream(paper.seed, paper.name, "audit"), experiments)
    numbers = map(with_cause, stage(paper.name, "score").score(results, simulated))
    findings = [*numbers, *stage(paper.name, "claims").claims(results)]
    _check_conclusions(paper, findings)
    return as_rows(paper.name, reading, findings)


def _check_conclusions(paper: PaperConfig, findings: Iterable[Finding]) -> None:
    known = list(paper.info.conclusions)
    for finding in findings:
        if finding.conclusion and finding.conclusion not in known:
            problem = unknown_name("conclusion", finding.conclusion, known)
            raise InputError(f'{paper.name}: the claim "{finding.quantity}" carries an {problem}')


def score_errata(paper: PaperConfig) -> pd.DataFrame:
    """Errata concern the paper alone, so they stand once, under the headline reading."""
    errata = optional_function(paper.name, "errata", "errata")
    return as_rows(paper.name, paper.headline, errata() if errata else [])


def read_scorecard(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path, dtype=str, keep_default_na=False)
    # An earlier release wrote fewer columns.
    table = table.assign(**{name: "" for name in COLUMNS if name not in table})
    numbers = {name: pd.to_numeric(table[name]) for name in NUMERIC}
    return table.assign(**numbers, informative=table["informative"] == "True")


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
