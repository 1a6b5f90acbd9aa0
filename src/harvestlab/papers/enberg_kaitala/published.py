"""The paper's numbers, which are in published/."""

from pathlib import Path

from harvestlab.replication import PublishedTable

from .design import MANAGED

FOLDER = Path(__file__).parent / "published"
REPLICATES = 100

TABLE1 = PublishedTable(
    FOLDER / "table1.csv", "Table 1", paper_replicates=REPLICATES, heading_rows=2
)
COLUMN_OF = dict(zip(MANAGED, TABLE1.columns, strict=True))
SIZES = [int(row) for row in TABLE1.rows]


def shares(action: str, extent: str) -> list[float]:
    """Of runs with a cascade, at each community size."""
    return [TABLE1.number(row, COLUMN_OF[action, extent]).value / 100 for row in TABLE1.rows]
