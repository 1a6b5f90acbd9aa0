"""Rewrites codecheck.yml, the config's schema and the generated parts of the docs."""

import re
import runpy
from pathlib import Path

import pandas as pd
import yaml

from harvestlab._files.tables import markdown
from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.config import load_config
from harvestlab._pipeline.jobs import Jobs
from harvestlab.audit import scorecard as summaries

ROOT = Path(__file__).parents[1]
CONFIG = load_config({})
PAPERS = CONFIG.papers
SCORECARD = summaries.read_scorecard(ROOT / "results" / "scorecard.csv")
BLOCK = re.compile(r"(<!-- generated: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)


def verdicts(*papers: str) -> pd.DataFrame:
    table = summaries.verdicts_by_paper(SCORECARD[SCORECARD["paper"].isin(papers or PAPERS)])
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
    return summaries.assumptions(PAPERS[paper])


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
    manifest = [
        {"file": path.as_posix(), "comment": job.name.replace("/", ", rule ")}
        for job in Jobs(CONFIG).default_jobs
        for path in job.public_outputs
        if path.suffix in (".csv", ".png")
    ]
    titles = "; ".join(paper.info.short_title for paper in PAPERS.values())
    content = {
        "version": "https://codecheck.org.uk/spec/config/1.0/",
        "paper": {"title": f"Replications of {titles}"},
        "manifest": manifest,
    }
    heading = "# The outputs of `./run snakemake`, listed by docs/refresh.py."
    return f"---\n{heading}\n{yaml.safe_dump(content, sort_keys=False, width=200)}"


def refreshed() -> dict[Path, str]:
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    texts = {page: BLOCK.sub(_filled, page.read_text(encoding="utf-8")) for page in pages}
    schema = runpy.run_path(str(ROOT / "docs" / "config_schema.py"))["config_schema"]()
    return texts | {
        ROOT / "codecheck.yml": _codecheck(),
        ROOT / "workflow" / "schemas" / "config.schema.yaml": yaml.safe_dump(
            schema, sort_keys=False, default_flow_style=None, width=100
        ),
    }


if __name__ == "__main__":
    for path, text in refreshed().items():
        path.write_text(text, encoding="utf-8")
