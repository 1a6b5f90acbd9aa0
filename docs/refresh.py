"""Rewrites codecheck.yml and the generated parts of the docs from the committed results."""

import re
from pathlib import Path

import pandas as pd
import yaml

from harvestlab._files.tables import markdown
from harvestlab._pipeline.audit import Audit
from harvestlab._pipeline.config import load_config
from harvestlab._pipeline.results import select
from harvestlab.audit import scorecard as summaries

ROOT = Path(__file__).parents[1]
STUDIES = load_config({}).studies
SCORECARD = summaries.read_scorecard(ROOT / "results" / "scorecard.csv")
BLOCK = re.compile(r"(<!-- generated: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)


def verdicts(*papers: str) -> pd.DataFrame:
    table = summaries.verdicts_by_paper(SCORECARD[SCORECARD["paper"].isin(papers or STUDIES)])
    return table.drop(columns="Paper") if papers else table


def tables(paper: str) -> pd.DataFrame:
    return summaries.verdicts_by_table(select(SCORECARD, paper=paper)).drop(columns="Paper")


def columns(paper: str, table: str) -> pd.DataFrame:
    tests = select(SCORECARD, paper=paper, kind="column", item=f"Table {table}")
    return tests.pivot_table("verdict", "reading", "quantity", "first", sort=False).reset_index()


def numbers(paper: str) -> pd.DataFrame:
    return select(SCORECARD, paper=paper, kind="number")[
        ["quantity", "published", "ours", "verdict"]
    ]


def failing_claims(paper: str) -> pd.DataFrame:
    failing = select(SCORECARD, paper=paper, kind="claim", verdict="differs")
    return failing.rename(columns={"quantity": "claim", "note": "evidence"})[
        ["reading", "claim", "evidence"]
    ]


def assumptions(paper: str) -> pd.DataFrame:
    return summaries.assumptions(STUDIES[paper])


def errata(paper: str) -> pd.DataFrame:
    faults = select(SCORECARD, paper=paper, kind="erratum").query("verdict != 'agrees'")
    headings = {
        "item": "where",
        "quantity": "what",
        "published": "printed",
        "ours": "implied",
        "note": "note",
    }
    return (
        faults[list(headings)].rename(columns=headings).replace("", None).dropna(axis=1, how="all")
    )


def flips() -> pd.DataFrame:
    table = pd.read_csv(ROOT / "results" / "sensitivity" / "flips.csv")
    return table.query("flips > 0 and kind in ('table', 'claim')").drop(columns="kind")


BLOCKS = {
    block.__name__: block
    for block in (
        verdicts,
        tables,
        columns,
        numbers,
        failing_claims,
        assumptions,
        errata,
        flips,
    )
}


def _filled(block: re.Match[str]) -> str:
    name, *arguments = block[2].split()
    return f"{block[1]}\n{markdown(BLOCKS[name](*arguments))}\n{block[3]}"


def _codecheck() -> str:
    comments = {}
    for study in STUDIES.values():
        title = study.outline.short_title
        comments |= {path: f"{title}: {name}" for name, path in study.table_files().items()}
        comments |= {
            path: f"{title}: {name}, {reading} reading"
            for (name, reading), path in study.figure_files().items()
        }
    outputs = Audit(output=Path(), studies=list(STUDIES.values())).committed_files
    manifest = [
        {"file": path.as_posix(), "comment": comments.get(path, "The audit")} for path in outputs
    ]
    content = {"version": "https://codecheck.org.uk/spec/config/1.0/", "manifest": manifest}
    heading = "# The outputs of `./run snakemake`, listed by docs/refresh.py."
    return f"---\n{heading}\n{yaml.safe_dump(content, sort_keys=False, width=200)}"


def refreshed() -> dict[Path, str]:
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    texts = {page: BLOCK.sub(_filled, page.read_text(encoding="utf-8")) for page in pages}
    return texts | {ROOT / "codecheck.yml": _codecheck()}


if __name__ == "__main__":
    for path, text in refreshed().items():
        path.write_text(text, encoding="utf-8")
