"""Tables 1 and 2, laid out as the paper prints them."""

import pandas as pd

from harvestlab._pipeline.analysis import Results
from harvestlab.papers.enberg2006.design import RESPONSES
from harvestlab.papers.enberg2006.settings import Settings

SOURCES = {"null": "Null model", "noise": "Environmental forcing", "harvest": "Harvest rate"}
TABLE1_COLUMNS = {
    "df": "d.f.",
    "deviance": "Deviance",
    "residual_df": "Residual d.f.",
    "residual_deviance": "Residual deviance",
    "p": "P",
}
TABLE2_COLUMNS = {"slope": "Slope", "slope_se": "SE of slope", "g2": "G²", "p": "P"}
PART_OF = {"target": "a", "non_target": "b"}


def _probability(p: float) -> str:
    return "" if pd.isna(p) else "<0.01" if p < 0.01 else f"{p:.2f}"


def table1(results: Results[Settings]) -> pd.DataFrame:
    table = results.rows("table1")
    shown = table.assign(source=table["source"].map(SOURCES), p=table["p"].map(_probability))
    headings = {"part": "Part", "source": "Source"} | TABLE1_COLUMNS
    return shown[list(headings)].rename(columns=headings)


def table2(results: Results[Settings]) -> pd.DataFrame:
    tests = results.rows("between_treatments")
    tests = tests.assign(management="between treatments (" + tests["test"] + ")")
    table = pd.concat(
        part[part["response"] == response]
        for response in RESPONSES
        for part in (results.rows("table2"), tests)
    )
    shown = table.assign(response=table["response"].map(PART_OF), p=table["p"].map(_probability))
    headings = (
        {
            "response": "Part",
            "management": "Management",
            "community": "Community",
            "target": "Target",
        }
        | TABLE2_COLUMNS
        | {"intercept": "Intercept", "problem": "No estimate because"}
    )
    return shown[list(headings)].rename(columns=headings)


def between_treatments(results: Results[Settings]) -> pd.DataFrame:
    tests = results.rows("between_treatments")
    return tests.assign(p=tests["p"].map(_probability))
