"""The lines that end a run: what it found, and where to read more."""

from collections.abc import Iterator

from harvestlab._pipeline.job import Job
from harvestlab._pipeline.jobs import Jobs
from harvestlab.audit.scorecard import read_scorecard, verdicts_by_paper


def closing_lines(jobs: Jobs, ran: list[Job]) -> Iterator[str]:
    whole = jobs.report in ran
    for name, paper in jobs.papers.items():
        if whole or paper.score in ran:
            row = verdicts_by_paper(read_scorecard(jobs.paths.table(name, "scorecard"))).iloc[0]
            yield f"{row['Paper']}: " + "; ".join(f"{k}: {v}" for k, v in row.iloc[2:].items())
    if whole:
        yield f"Report: {jobs.paths.report}"
