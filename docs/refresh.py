"""Writes the articles' pages, the docs' generated parts, codecheck.yml and the config's schema."""

import re
import runpy
from pathlib import Path

import yaml

from harvestlab._files.tables import markdown
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.report import bars, summaries
from harvestlab.report.evidence import gather_evidence
from harvestlab.report.github_pages import github_article, picture
from harvestlab.sensitivity.origin import current_table
from harvestlab.study.config import load_config
from harvestlab.workflow.plan import Plan

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
SCORECARD = read_scorecard(ROOT / "results" / "scorecard.csv")
CONFIG = load_config({"papers": list(SCORECARD["paper"].unique())}).placed(ROOT)
PAPERS = gather_evidence(CONFIG)
ARTICLES = {found.name: github_article(found) for found in PAPERS}
BLOCK = re.compile(r"(<!-- generated: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)


def answer() -> str:
    papers = [
        f"**[{CONFIG.titles[name]}](docs/{name}.md).**\n{article.summary}\n"
        for name, article in ARTICLES.items()
    ]
    return "\n".join([f"{summaries.in_all(PAPERS)}\n", *papers])


def published_tables() -> str:
    return markdown(summaries.without_repeats(summaries.published_tables(SCORECARD, CONFIG.titles)))


def seeds() -> str:
    flips = current_table(CONFIG, "flips")
    judged = SCORECARD[SCORECARD["kind"].isin(["table", "claim"]) & SCORECARD["informative"]]
    single = SCORECARD[SCORECARD["kind"].isin(["number", "column"])]
    changed = flips[flips["flips"] > 0]
    whole = changed["kind"].isin(["table", "claim"])
    return (
        f"Of {len(judged)} verdicts on tables and claims, "
        f"{(judged['verdict'] == 'inconclusive').sum()} are inconclusive. Over "
        f"{flips['other_seeds'].max()} other seeds, {whole.sum()} of the {len(judged)} move to or "
        f"from inconclusive, and {changed['reversed'][whole].sum()} between agrees and differs. "
        f"Of {len(single):,} verdicts on single numbers and columns, {(~whole).sum()} move, and "
        f"{changed['reversed'][~whole].sum()} of them between agrees and differs.\n"
    )


BLOCKS = {block.__name__: block for block in (answer, published_tables, seeds)}


def _filled(block: re.Match[str]) -> str:
    return f"{block[1]}\n{BLOCKS[block[2]]()}\n{block[3]}"


def _pictures() -> dict[Path, str]:
    every = [bars.conclusions_panel(found) for found in PAPERS]
    pictures = {DOCS / "pictures" / "conclusions.svg": picture(every, of_outcomes=True)}
    for found in PAPERS:
        if panels := bars.dependence_panels(found):
            pictures[DOCS / "pictures" / f"{found.name}.svg"] = picture(panels, of_outcomes=False)
    return pictures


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
    articles = {DOCS / f"{name}.md": article.body for name, article in ARTICLES.items()}
    pages = [page for page in (ROOT / "README.md", *DOCS.glob("*.md")) if page not in articles]
    return {
        **{page: BLOCK.sub(_filled, page.read_text(encoding="utf-8")) for page in pages},
        **articles,
        **_pictures(),
        ROOT / "codecheck.yml": _codecheck(),
        ROOT / "workflow" / "schemas" / "config.schema.yaml": _schema(),
    }


if __name__ == "__main__":
    for path, text in refreshed().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
