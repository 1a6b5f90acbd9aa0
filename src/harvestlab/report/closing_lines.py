"""The lines that end a run: what it found for each paper."""

from collections import Counter
from collections.abc import Iterator

import pandas as pd

from harvestlab.audit.conclusions import VERDICT_OF_OUTCOME, headline_outcomes
from harvestlab.audit.scorecard import read_scorecard
from harvestlab.audit.tallies import tally
from harvestlab.replication import select
from harvestlab.replication._verdicts import advice_on_replicates
from harvestlab.study.config import Config
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_info import reading_label

PROVISIONAL = "This run has fewer replicates than the defaults, so its outcomes are provisional."


def closing_lines(config: Config, scored: list[str]) -> Iterator[str]:
    for name in scored:
        paper = config.papers[name]
        scorecard = read_scorecard(config.paths.table(name, "scorecard"))
        yield _outcomes(paper, scorecard)
        undecided = select(scorecard, verdict="inconclusive", informative=True)
        ours = max(paper.replicates.values(), default=0)
        if advice := advice_on_replicates(ours, undecided["sample_size"].max()):
            yield f"  Some numbers are inconclusive. {advice}"
    if any(map(config.has_few_replicates, scored)):
        yield PROVISIONAL


def _outcomes(paper: PaperConfig, scorecard: pd.DataFrame) -> str:
    counts = Counter(headline_outcomes(paper, scorecard))
    outcomes = ", ".join(f"{counts[word]} {word}" for word in VERDICT_OF_OUTCOME if counts[word])
    line = f"{paper.info.short_title}: conclusions: {outcomes or 'none listed'}"
    tables = select(scorecard, kind="table", reading=paper.headline)
    if len(tables):
        line += f"; tables that differ ({reading_label(paper.headline)}): {tally(tables)}"
    return line
