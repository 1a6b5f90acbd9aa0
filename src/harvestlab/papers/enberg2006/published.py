"""The paper's numbers, which are in published/."""

from pathlib import Path

from harvestlab.replication import PublishedTable

from .design import PART_OF, TREATMENTS

FOLDER = Path(__file__).parent / "published"

TABLE1 = {part: PublishedTable(FOLDER / f"table1{part}.csv", f"Table 1{part}") for part in "abc"}
TABLE2 = {
    response: PublishedTable(FOLDER / f"table2{part}.csv", f"Table 2{part}", label_columns=3)
    for response, part in PART_OF.items()
}
TEXT = PublishedTable(FOLDER / "text.csv", "Methods")

ROW_OF = dict(zip(TREATMENTS, TABLE2["target"].rows[:-1], strict=True))

# By table, row and column: what we compare with instead, and why.
CORRECTIONS = {
    ("Table 2a", "Harvesting with bycatch, Stable, Least", "b"): (
        "0.19",
        "The row's own G² and standard error imply a slope near 0.2.",
    )
}
