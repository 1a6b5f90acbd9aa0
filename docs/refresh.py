"""Rewrites codecheck.yml, the config's schema and the generated parts of the docs."""

import re
import runpy
from pathlib import Path

import pandas as pd
import yaml

from harvestlab._files.tables import markdown
from harvestlab.audit import tallies as counting
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.replication import select
from harvestlab.report import summaries
from harvestlab.report.joint_tables import read_conclusions
from harvestlab.sensitivity.origin import current_table
from harvestlab.study.config import load_config
from harvestlab.study.paper_info import reading_label
from harvestlab.study.setting_words import in_words
from harvestlab.workflow.plan import Plan

ROOT = Path(__file__).parents[1]
SCORECARD = read_scorecard(ROOT / "results" / "scorecard.csv")
CONFIG = load_config({"papers": list(SCORECARD["paper"].unique())}).placed(ROOT)
CONCLUSIONS = read_conclusions(CONFIG.paths)
BLOCK = re.compile(r"(<!-- generated: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)


def _rows(paper: str, **equal_to: str) -> pd.DataFrame:
    return select(SCORECARD, paper=paper, **equal_to)


def _varied(table: str, paper: str) -> pd.DataFrame:
    return select(current_table(CONFIG, table), paper=paper)


def _own(table: pd.DataFrame) -> str:
    return markdown(table.drop(columns="Paper"))


def all_conclusions() -> str:
    return markdown(
        summaries.without_repeats(summaries.conclusions_table(CONCLUSIONS, CONFIG.titles))
    )


def all_tallies() -> str:
    return markdown(summaries.without_repeats(counting.verdicts_by_paper(SCORECARD, CONFIG.titles)))


def conclusions(paper: str) -> str:
    return _own(summaries.conclusions_table(select(CONCLUSIONS, paper=paper), CONFIG.titles))


def model(paper: str) -> str:
    return f"{CONFIG.papers[paper].info.model}\n"


def tallies(paper: str) -> str:
    return _own(counting.verdicts_by_paper(_rows(paper), CONFIG.titles))


def tables(paper: str) -> str:
    return _own(counting.verdicts_by_table(_rows(paper), CONFIG.titles))


def numbers(paper: str) -> str:
    return markdown(_rows(paper, kind="number")[["quantity", "published", "ours", "note"]])


def ratios(paper: str) -> str:
    """Matsuda's revenue ratios of part B, under each reading."""
    rows = _rows(paper, kind="number")
    rows = rows[rows["quantity"].str.fullmatch("Revenue ratio.*part B")]
    table = rows.drop_duplicates("quantity")[["quantity", "published"]]
    table.columns = pd.Index(["As the text words it", "Published"])
    for reading, found in rows.groupby("reading", sort=False):
        cells = [f"{row.ours:.1f} ({row.verdict})" for row in found.itertuples()]
        table[f"Ours, {reading_label(reading)}"] = cells
    return markdown(table)


def findings(paper: str) -> str:
    rows = _rows(paper, kind="finding")
    return "".join(f"- **{row.quantity}.** {row.note}\n" for row in rows.itertuples())


def doubtful_claims(paper: str) -> str:
    """Those that fail or are undecided under the headline reading."""
    claims = _rows(paper, kind="claim", reading=CONFIG.papers[paper].headline)
    doubtful = claims[claims["verdict"].isin(["differs", "inconclusive"])]
    shown = summaries.with_counts(CONFIG.papers[paper], doubtful, _varied("robustness", paper))
    headings = {"quantity": "Claim", "verdict": "Verdict", "note": "Evidence"}
    return markdown(shown[list(headings)].rename(columns=headings))


def fitted(paper: str) -> str:
    departures = summaries.fitted_departures(CONFIG.papers[paper], _varied("choices", paper))
    return f"{markdown(departures)}\n{markdown(summaries.fitted_firmness(CONFIG.papers[paper]))}"


def check(paper: str, name: str) -> str:
    table = _varied(name, paper).drop(columns="paper").rename(columns=in_words)
    return f"{CONFIG.papers[paper].info.checks[name].caption}\n\n{markdown(table)}"


def closest(paper: str) -> str:
    return markdown(summaries.closest_readings(_varied("closest", paper)))


def assumptions(paper: str) -> str:
    return markdown(summaries.assumptions(CONFIG.papers[paper]))


def errata(paper: str) -> str:
    parts = counting.errata_tables(_rows(paper))
    tables = [f"**{title}**\n\n{markdown(table)}" for title, table in parts.items() if len(table)]
    return "\n".join(["We worked from a text copy, and have not asked the authors.\n", *tables])


def seeds() -> str:
    flips = current_table(CONFIG, "flips")
    judged = SCORECARD[SCORECARD["kind"].isin(["table", "claim"]) & SCORECARD["informative"]]
    changed = flips[flips["flips"] > 0]
    whole = changed["kind"].isin(["table", "claim"])
    return (
        f"Of {len(judged)} verdicts on tables and claims, "
        f"{(judged['verdict'] == 'inconclusive').sum()} are inconclusive. Over "
        f"{flips['other_seeds'].max()} other seeds, {whole.sum()} move to or from inconclusive, "
        f"and {changed['reversed'][whole].sum()} between agrees and differs. Of the single "
        f"numbers and columns, {(~whole).sum()} move, and {changed['reversed'][~whole].sum()} of "
        "them between agrees and differs.\n"
    )


BLOCKS = {
    block.__name__: block
    for block in (
        *(all_conclusions, all_tallies, conclusions, model, tallies, tables, numbers, findings),
        *(doubtful_claims, fitted, check, closest, assumptions, errata, ratios, seeds),
    )
}


def _filled(block: re.Match[str]) -> str:
    name, *arguments = block[2].split()
    return f"{block[1]}\n{BLOCKS[name](*arguments)}\n{block[3]}"


def _codecheck() -> str:
    manifest = [
        {"file": CONFIG.paths.inside(path), "comment": job.name.replace("/", ", job ")}
        for job in Plan(CONFIG).jobs
        for path in job.results
        if path.suffix in (".csv", ".png")
    ]
    titles = "; ".join(paper.info.short_title for paper in CONFIG.papers.values())
    content = {
        "version": "https://codecheck.org.uk/spec/config/1.0/",
        "paper": {"title": f"Replications of {titles}"},
        "manifest": manifest,
    }
    heading = "# The outputs of `./run snakemake`, listed by docs/refresh.py."
    return f"---\n{heading}\n{yaml.safe_dump(content, sort_keys=False, width=200)}"


def _schema() -> str:
    schema = runpy.run_path(str(ROOT / "docs" / "config_schema.py"))["config_schema"]()
    return yaml.safe_dump(schema, sort_keys=False, default_flow_style=None, width=100)


def refreshed() -> dict[Path, str]:
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    return {page: BLOCK.sub(_filled, page.read_text(encoding="utf-8")) for page in pages} | {
        ROOT / "codecheck.yml": _codecheck(),
        ROOT / "workflow" / "schemas" / "config.schema.yaml": _schema(),
    }


if __name__ == "__main__":
    for path, text in refreshed().items():
        path.write_text(text, encoding="utf-8")
