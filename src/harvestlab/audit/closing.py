"""The lines that end a run: what it found, and where to read more."""

from collections import Counter
from collections.abc import Iterator

from harvestlab._pipeline.analysis import select
from harvestlab._pipeline.config import Config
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


def closing_lines(config: Config, scored: list[str]) -> Iterator[str]:
    for name in scored:
        paper = config.papers[name]
        scorecard = read_scorecard(config.paths.table(name, "scorecard"))
        found = conclusions(paper, scorecard, known_robustness(config))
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
    if set(scored) & set(borrowing_papers(config)):
        yield BORROWED
