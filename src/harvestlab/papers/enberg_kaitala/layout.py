"""Table 1, laid out as the paper prints it, with the control added."""

import pandas as pd

from harvestlab._pipeline.analysis import Results
from harvestlab.papers.enberg_kaitala.design import HEADINGS
from harvestlab.papers.enberg_kaitala.settings import Settings


def table1(results: Results[Settings]) -> pd.DataFrame:
    columns = {
        heading: results.rows("table1", management=action, extent=extent)["percent"].to_numpy()
        for (action, extent), heading in HEADINGS.items()
    }
    return pd.DataFrame({"Initial community size": results.settings.species} | columns)
