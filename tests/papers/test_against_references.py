"""The committed tables against independent implementations, within sampling error."""

import numpy as np
import pandas as pd

from harvestlab._files.mappings import read_mapping
from harvestlab.replication import select
from harvestlab.study.analysis import analyse_reading, tidy_table
from harvestlab.study.config import load_config
from tests.support import REFERENCE, first_release_defaults, simulated_once, stored

pytestmark = first_release_defaults

LOSSES = {
    "p_any_extinction": "any_lost",
    "p_most_abundant_extinct": "most_lost",
    "p_least_abundant_extinct": "least_lost",
    "species_lost": "species_lost",
    "p_target_extinction": "target_lost",
    "p_nontarget_extinction": "non_target_lost",
}
CASCADES = {
    "p_any_extinction": "any",
    "p_two_or_more_extinctions": "two_or_more",
    "p_nontarget_extinction": "non_target",
}
QUOTED = {
    "revenue_ratio": "ratio",
    "ratio_intentional_only": "ratio_if_intentional_only",
    "ratio_any_unintentional": "ratio_if_any_unintentional",
    "ban_any_top": "percent_top_predator_ban",
    "none": "percent_no_extinction",
    "both": "percent_both_kinds",
}


def as_in_the_references(paper, *names):
    """Their fitted reading is the first release's, so it is simulated here."""
    settings = read_mapping(REFERENCE / "release1" / "default" / f"{paper}.yaml")
    fitted = {
        "fitted": analyse_reading(load_config(settings).papers[paper], "fitted", simulated_once)
    }
    return {
        name: pd.concat(
            [select(stored(f"{paper}/{name}"), reading="printed"), tidy_table(fitted, name)]
        )
        for name in names
    }


def references(paper):
    for row in select(pd.read_csv(REFERENCE / "enberg.csv"), paper=paper).itertuples():
        settings = dict(
            pair.split("=") for pair in row.settings.replace("=stock;", "=stocking;").split(";")
        )
        yield row, settings, "fitted" if settings.get("preset") == "fitted" else "printed"


def mean_of(cell, column, reference, trials="replicates"):
    """Our estimate and its variance. A share's is taken at the middle of the two estimates."""
    value = cell[column].item()
    middle = (value + reference.estimate) / 2
    variance = (
        cell[f"{column}_variance"].item() if f"{column}_variance" in cell else middle * (1 - middle)
    )
    return value, variance / cell[trials].item()


def assert_within_sampling_error(comparisons, at_least):
    z = pd.Series(
        {
            name: (ours - row.estimate) / np.sqrt(variance + row.se**2 + 1e-12)
            for name, row, (ours, variance) in comparisons
        }
    )
    assert z.notna().sum() >= at_least
    # Over a thousand comparisons, chance alone passes 4 standard errors one time in 16.
    assert z[z.abs() > 4].to_dict() == {}
    assert (z**2).mean() < 1.5


def test_enberg2006():
    tables = as_in_the_references("enberg2006", "sampling", "noise", "extinctions", "table2")

    def comparisons():
        for row, s, reading in references("enberg2006"):
            treatment = {key: s[key] for key in ("management", "community", "target") if key in s}
            name = f"{row.quantity} {row.settings}"
            if row.quantity.startswith("acceptance"):
                cell = select(
                    tables["sampling"],
                    reading=reading,
                    community=row.quantity.split("_")[1],
                    species=int(s["S"]),
                )
                yield name, row, mean_of(cell, "acceptance", row, "draws")
            elif row.quantity.startswith("slope"):
                response = "non_target" if "nontarget" in row.quantity else "target"
                cell = select(tables["table2"], reading=reading, response=response, **treatment)
                yield name, row, (cell["slope"].item(), cell["slope_se"].item() ** 2)
            elif "w" in s:
                cell = select(
                    tables["noise"],
                    reading=reading,
                    noise=float(s["w"]),
                    harvest=float(s["h"]),
                    **treatment,
                )
                # With noise alone, amplified round-off decides an unstable community's fate.
                noise_alone = s["h"] == "0" and s["w"] != "0"
                if len(cell) and not (s["community"] == "unstable" and noise_alone):
                    yield name, row, mean_of(cell, LOSSES[row.quantity], row)
            else:
                cell = select(
                    tables["extinctions"], reading=reading, species=int(s["S"]), **treatment
                )
                yield name, row, mean_of(cell, LOSSES[row.quantity], row)

    assert_within_sampling_error(comparisons(), at_least=450)


def test_enberg_kaitala():
    sampling, extinctions = (
        stored("enberg_kaitala/sampling"),
        stored("enberg_kaitala/extinctions").fillna(""),
    )

    def comparisons():
        for row, s, reading in references("enberg_kaitala"):
            place = {"reading": reading, "species": int(s["S"])}
            name = f"{row.quantity} {row.settings}"
            if row.quantity == "acceptance_rate":
                yield name, row, mean_of(select(sampling, **place), "acceptance", row, "draws")
            else:
                action, extent = (
                    s["scenario"]
                    .replace("stock", "stocking")
                    .replace("control", "none_")
                    .split("_")
                )
                cell = select(extinctions, **place, management=action, extent=extent)
                yield name, row, mean_of(cell, CASCADES[row.quantity], row)

    assert_within_sampling_error(comparisons(), at_least=85)


def test_matsuda2006():
    both = as_in_the_references("matsuda2006", "table1", "table2", "table3", "quoted")

    def comparisons(reading):
        tables = {name: select(table, reading=reading) for name, table in both.items()}
        for row in select(pd.read_csv(REFERENCE / "matsuda2006.csv"), reading=reading).itertuples():
            table, *middle, last = row.quantity.split(".")
            if table in tables:
                cell = select(tables[table], column=middle[0], solution=last)
                yield (
                    row.quantity,
                    row,
                    mean_of(cell.assign(share=cell["percent"] / 100), "share", row),
                )
            elif last == "mean":
                seen = select(
                    tables["table3"], part=table[-1], quantity=middle[0].removesuffix("_minus4")
                )
                offset = 4 if middle[0].endswith("_minus4") else 0
                values = np.repeat(seen["value"], seen["count"]) - offset
                yield row.quantity, row, (values.mean(), values.var() / len(values))
            else:
                cell = select(
                    tables["quoted"], part=table[-1], quantity=QUOTED.get(last, f"percent_{last}")
                )
                percent, variance = mean_of(cell, "mean", row)
                yield row.quantity, row, (percent / 100, variance / 100**2)

    for reading in ("printed", "fitted"):
        assert_within_sampling_error(comparisons(reading), at_least=160)
