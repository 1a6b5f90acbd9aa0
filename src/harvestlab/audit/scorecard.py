"""Gathers a paper's findings into the scorecard, and sums it up."""

from collections.abc import Iterable
from dataclasses import asdict, fields
from pathlib import Path

import pandas as pd

from harvestlab._pipeline.analysis import Results, select
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import optional_function, paper_info, stage
from harvestlab._pipeline.random_streams import random_stream
from harvestlab._settings import Strict, setting_text
from harvestlab.audit.findings import Finding

COLUMNS = [
    *(
        "paper",
        "item",
        "quantity",
        "reading",
        "published",
        "ours",
        "low",
        "high",
        "verdict",
        "note",
    ),
    *("kind", "distance", "sample_size", "row", "column"),
]
NUMERIC = [field.name for field in fields(Finding) if field.type is float]


def _as_rows(paper: str, reading: str, findings: Iterable[Finding]) -> pd.DataFrame:
    records = [asdict(finding) | {"paper": paper, "reading": reading} for finding in findings]
    return pd.DataFrame(records, columns=COLUMNS).astype(dict.fromkeys(NUMERIC, float))


def score_reading(paper: PaperConfig, reading: str, results: Results[Strict]) -> pd.DataFrame:
    rng = random_stream(paper.seed, paper.name, "audit")
    numbers = stage(paper.name, "score").score(results, rng)
    claims = stage(paper.name, "claims").claims(results)
    return _as_rows(paper.name, reading, [*numbers, *claims])


def score_errata(paper: PaperConfig) -> pd.DataFrame:
    """Errata concern the paper alone, so they stand once, under the headline reading."""
    errata = optional_function(paper.name, "errata", "errata")
    return _as_rows(paper.name, paper.active_readings[0], errata() if errata else [])


def read_scorecard(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path, dtype=str, keep_default_na=False)
    return table.assign(**{name: pd.to_numeric(table[name]) for name in NUMERIC})


def _share_agreeing(rows: pd.DataFrame) -> str:
    tested = rows[rows["verdict"] != "untestable"]
    return f"{(tested['verdict'] == 'agrees').sum()} of {len(tested)}" if len(tested) else "–"


def verdicts_by_paper(scorecard: pd.DataFrame) -> pd.DataFrame:
    """One row per paper and reading. Readings are never added together."""
    return pd.DataFrame(
        {
            "Paper": paper_info(str(paper)).short_title,
            "Reading": reading,
            "Tables that agree": _share_agreeing(select(rows, kind="table")),
            "Numbers that agree": _share_agreeing(select(rows, kind="number")),
            "Claims that hold": _share_agreeing(select(rows, kind="claim")),
        }
        for (paper, reading), rows in scorecard.groupby(["paper", "reading"], sort=False)
    )


def verdicts_by_table(scorecard: pd.DataFrame) -> pd.DataFrame:
    """One row per published table, and one column per reading."""
    cells: dict[tuple[str, str], dict[str, str]] = {}
    for test in select(scorecard, kind="table").to_dict("records"):
        place = {key: test[key] for key in ("paper", "item", "reading")}
        numbers = _share_agreeing(select(scorecard, kind="number", **place))
        p = "p < 0.001" if test["ours"] < 0.001 else f"p = {test['ours']:.3f}"
        detail = "" if test["verdict"] == "untestable" else f" ({p}; {numbers} cells agree)"
        key = paper_info(test["paper"]).short_title, test["item"]
        cells.setdefault(key, {})[test["reading"]] = test["verdict"] + detail
    rows = [{"Paper": paper, "Table": item} | found for (paper, item), found in cells.items()]
    return pd.DataFrame(rows).fillna("")


def assumptions(paper: PaperConfig) -> pd.DataFrame:
    """Each assumed setting, with its value under each reading that it bears on."""
    settings = {reading: paper.settings(reading) for reading in paper.active_readings}
    return pd.DataFrame(
        {"Setting": key}
        | {
            reading: setting_text(values.model_dump(mode="json")[key])
            if assumed.applies_to(values)
            else ""
            for reading, values in settings.items()
        }
        | {"Reason": assumed.reason}
        for key, assumed in paper.info.assumptions.items()
    )
