"""Gathers a paper's findings into its scorecard."""

from collections.abc import Iterable
from dataclasses import fields, replace
from pathlib import Path

import pandas as pd

from harvestlab._pipeline.analysis import Results
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import optional_function, stage
from harvestlab._pipeline.random_streams import random_stream
from harvestlab._settings import Strict
from harvestlab.audit.findings import Finding
from harvestlab.audit.resampling import EXPERIMENTS, Experiments

COLUMNS = [
    *("paper", "item", "quantity", "reading", "published", "ours", "low", "high", "verdict"),
    *("note", "kind", "distance", "sample_size", "row", "column"),
    *("cause", "informative", "conclusion"),
]
NUMERIC = [field.name for field in fields(Finding) if field.type is float]
CAUSES = {
    "contradiction": "The text contradicts the table",
    "gap": "The text does not say enough",
    "misprint": "A misprint",
    "unknown": "Unknown",
}
UNEXAMINED = f"{CAUSES['unknown']}: we have not examined this table under these settings."


def as_rows(paper: str, reading: str, findings: Iterable[Finding]) -> pd.DataFrame:
    records = [vars(finding) | {"paper": paper, "reading": reading} for finding in findings]
    types = dict.fromkeys(NUMERIC, float) | {"informative": bool}
    return pd.DataFrame(records, columns=COLUMNS).astype(types)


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
    return as_rows(paper.name, reading, [*numbers, *stage(paper.name, "claims").claims(results)])


def score_errata(paper: PaperConfig) -> pd.DataFrame:
    """Errata concern the paper alone, so they stand once, under the headline reading."""
    errata = optional_function(paper.name, "errata", "errata")
    return as_rows(paper.name, paper.headline, errata() if errata else [])


def read_scorecard(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path, dtype=str, keep_default_na=False)
    numbers = {name: pd.to_numeric(table[name]) for name in NUMERIC}
    return table.assign(**numbers, informative=table["informative"] == "True")
