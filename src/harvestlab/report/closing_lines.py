"""The lines that end a run: what it found, and where to read more."""

from collections import Counter
from collections.abc import Iterator

from harvestlab.audit.conclusions import VERDICT_OF_OUTCOME, headline_outcomes
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.report.summaries import tally
from harvestlab.study.analysis import select
from harvestlab.study.config import Config
from harvestlab.study.paper_folder import reading_label


def closing_lines(config: Config, scored: list[str]) -> Iterator[str]:
    return (_paper_line(config, name) for name in scored)


def _paper_line(config: Config, name: str) -> str:
    paper, scorecard = config.papers[name], read_scorecard(config.paths.table(name, "scorecard"))
    counts = Counter(headline_outcomes(paper, scorecard))
    outcomes = ", ".join(f"{counts[word]} {word}" for word in VERDICT_OF_OUTCOME if counts[word])
    line = f"{paper.info.short_title}: conclusions: {outcomes}"
    tables = select(scorecard, kind="table", reading=paper.headline)
    if len(tables):
        line += f"; tables that differ ({reading_label(paper.headline)}): {tally(tables)}"
    return line
