"""The lines that end a run: what it found, and where to read more."""

from collections import Counter
from collections.abc import Iterator

from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.job import Job
from harvestlab._pipeline.jobs import Jobs
from harvestlab.audit.borrowing import BORROWED, borrowing_papers, known_robustness
from harvestlab.audit.conclusions import UNEXPLORED, conclusions, headline_conclusions
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.summaries import tally

VERDICTS = {
    "stands": "stand",
    "conditional": "conditional",
    "fails": "fail",
    "untestable": "untestable",
}


def closing_lines(jobs: Jobs, ran: list[Job]) -> Iterator[str]:
    whole = jobs.report in ran
    scored = [name for name, paper in jobs.papers.items() if whole or paper.score in ran]
    for name in scored:
        paper = jobs.config.papers[name]
        scorecard = read_scorecard(jobs.paths.table(name, "scorecard"))
        found = conclusions(paper, scorecard, known_robustness(jobs.config))
        counts = Counter(headline_conclusions(found)["verdict"])
        verdicts = ", ".join(
            f"{counts[one]} {one if counts[one] == 1 else several}"
            for one, several in VERDICTS.items()
            if counts[one]
        )
        tables = select(scorecard, kind="table", reading=paper.headline)
        agreeing = f"; {paper.headline} tables that agree: {tally(tables)}" * (len(tables) > 0)
        yield f"{paper.info.short_title}: conclusions: {verdicts}{agreeing}"
        if headline_conclusions(found)["note"].eq(UNEXPLORED).any():
            yield f"  {UNEXPLORED}"
    if set(scored) & set(borrowing_papers(jobs.config)):
        yield BORROWED
    if whole:
        yield f"Report: {jobs.paths.report}"
