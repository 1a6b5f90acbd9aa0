from pathlib import Path
from typing import Any

from harvestlab.replication import Estimate, Judge, PublishedTable, Results, Scorecard, percent

PUBLISHED = Path(__file__).parent / "published"
REPLICATES = 200  # the paper's


def score(results: Results[Any], scorecard: Scorecard) -> None:
    # A table of frequencies
    table1 = PublishedTable(PUBLISHED / "table1.csv", "Table 1", replicates=REPLICATES)
    runs = results.rows("runs")
    scorecard.compare_table(
        table1, runs, rows="harvest_rate", columns="noise", outcome="collapsed", out_of=100
    )

    # A mean
    text = PublishedTable(PUBLISHED / "text.csv", "Results", replicates=REPLICATES)
    calm = results.rows("runs", harvest_rate=0.2, noise=0.2)
    scorecard.compare_number(text.number("Mean catch at rate 0.2 and noise 0.2"), calm, "catch")

    # A claim of direction
    light = Estimate.mean(results.rows("runs", harvest_rate=0.1)["collapsed"])
    heavy = Estimate.mean(results.rows("runs", harvest_rate=0.3)["collapsed"])
    scorecard.claim(
        "Abstract",
        "More stocks collapse under heavy fishing than under light",
        Judge(REPLICATES).rises(heavy - light),
        f"{percent(heavy)} collapse at a rate of 0.3, and {percent(light)} at 0.1.",
        conclusion="collapse",
    )
