"""Tables 1 and 2, laid out as the paper prints them.

Deviances and standard errors depend on the number of communities, so these forms are fitted to as
many as the paper had. The CSV files are fitted to all of ours.
"""

import pandas as pd

from harvestlab.replication import Results, select

from . import analyse
from .design import BETWEEN_TREATMENTS, PART_OF, RESPONSES, SOURCES, TABLE1_COLUMNS
from .settings import Settings

PRACTICES = {
    "harvest": "Harvesting only",
    "bycatch": "Harvesting with bycatch",
    "stocking": "Stocking",
}


def _probability(p: float) -> str:
    if pd.isna(p):
        return ""
    return "<0.01" if p < 0.01 else f"{p:.2f}"


def _deviance(value: float) -> str:
    if pd.isna(value):
        return ""
    if value >= 10:
        return f"{value:.0f}"
    return f"{value:.2f}" if value >= 0.01 else f"{value:.3f}"


def _two_decimals(value: float) -> str:
    return "" if pd.isna(value) else f"{round(value, 2) + 0.0:.2f}"  # + 0.0 avoids "-0.00"


def table1(results: Results[Settings]) -> pd.DataFrame:
    table = analyse.table1(results.rows("first_noise"))["table1"]
    shown = table.assign(
        part=[f"({row.part}) {row.replicates} communities" for row in table.itertuples()],
        source=table["source"].map(SOURCES),
        deviance=table["deviance"].map(_deviance),
        residual_deviance=table["residual_deviance"].map(_deviance),
        p=table["p"].map(_probability),
    )
    shown["part"] = shown["part"].mask(shown["part"].duplicated(), "")
    headings = {"part": "Part", "source": "Source"} | TABLE1_COLUMNS
    return shown[list(headings)].rename(columns=headings)


def table2(results: Results[Settings]) -> pd.DataFrame:
    fitted = analyse.table2(results.rows("first_extinctions"))
    tests = select(fitted["between_treatments"], test=results.settings.between_test)
    tests = tests.assign(management=BETWEEN_TREATMENTS, problem="")
    table = pd.concat(
        (select(rows, response=name) for name in RESPONSES for rows in (fitted["table2"], tests)),
        ignore_index=True,
    )
    parts = pd.Series(
        f"({PART_OF[response]}) {replicates} of each size"
        for response, replicates in zip(table["response"], table["replicates"], strict=True)
    )
    slopes = table["slope"].map(_two_decimals)
    return pd.DataFrame(
        {
            "Part": parts.mask(parts.duplicated(), ""),
            "Management practice": table["management"].replace(PRACTICES),
            "Community type": table["community"].str.capitalize(),
            "Target abundance": table["target"].str.capitalize(),
            "b (slope)": slopes.where(table["problem"] == "", "no estimate"),
            "a (its standard error)": table["slope_se"].map(_two_decimals),
            "G²": table["g2"].map("{:.1f}".format),
            "P": table["p"].map(_probability),
        }
    )


def between_treatments(results: Results[Settings]) -> pd.DataFrame:
    tests = results.rows("between_treatments")
    return tests.assign(p=tests["p"].map(_probability))
