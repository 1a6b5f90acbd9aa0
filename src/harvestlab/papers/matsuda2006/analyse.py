"""Counts the solutions of the three-species webs and the outcomes of the six-species ones."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from harvestlab.replication import Simulated, Tally, select

from . import design, examples, quoted
from .settings import Settings


def analyse(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    return _three_species(simulated) | _six_species(settings, simulated)


def _three_species(simulated: Simulated) -> dict[str, pd.DataFrame]:
    outcomes = Tally()
    for shard in simulated.shards("three_species"):
        outcomes.add(shard["outcomes"])
    states = np.array(design.state_names())[outcomes.counts["state"]]
    counts = outcomes.counts.assign(state=states)
    return {name: pd.DataFrame(_solutions(counts, name)) for name in design.COLUMNS} | {
        "three_species_outcomes": counts
    }


def _solutions(counts: pd.DataFrame, table: str) -> Iterator[dict[str, object]]:
    for column in design.COLUMNS[table]:
        webs = select(counts, table=table, column=column)
        states, replicates = webs["state"], webs["count"].sum()
        if table == "table1":  # it does not tell the two prey apart
            states = states.map(lambda state: "".join(sorted(state[:2])) + state[2])
        for name, state in zip(design.solution_names(table), design.SOLUTIONS[table], strict=True):
            count = webs["count"][states == state].sum()
            place = {"column": column, "solution": name, "state": state}
            yield place | {"percent": 100 * count / replicates, "replicates": replicates}


def _six_species(settings: Settings, simulated: Simulated) -> dict[str, pd.DataFrame]:
    patterns, outcomes, ratios, resemblances = Tally(), Tally(), Tally(), Tally()
    candidates = []
    for shard in simulated.shards("six_species"):
        webs = shard["outcomes"]
        ratio = design.RATIO_STEPS * webs["constrained_revenue"] / webs["revenue"]
        webs["ratio"] = ratio.where(webs["revenue"] > 0, design.LEFT_OUT).round().astype(np.int64)
        tabulated = webs[["part", *design.TABLE3_QUANTITIES]]
        if settings.unfished_webs == "left_out":
            unfished = (webs["part"] == "C") & (webs["exploited_species"] == 0)
            tabulated.loc[unfished, design.OF_FISHED_WEBS] = design.LEFT_OUT
        patterns.add(tabulated)
        outcomes.add(_outcomes(webs))
        kinds = webs[["intentional", "unintentional"]].clip(upper=1)
        ratios.add(webs[["part", "ratio"]].join(kinds))
        drawable = select(webs, part=examples.PART)
        if len(drawable):
            is_like = examples.like_each_panel(drawable)
            resemblances.add(pd.DataFrame(is_like))
            for panel, chosen in is_like.items():
                found = drawable[chosen].filter(regex="_bits$|^ratio$")
                candidates.append(found.drop_duplicates("ratio").assign(panel=panel))
    return {
        "table3": pd.concat(_histograms(patterns.counts)),
        "quoted": pd.DataFrame(_quoted(outcomes.counts, ratios.counts, settings)),
        "patterns": patterns.counts,
        "outcomes": outcomes.counts,
        "ratios": ratios.counts,
        "resemblances": resemblances.counts,
        "examples": pd.concat(candidates).drop_duplicates(["panel", "ratio"]),
    }


def _outcomes(webs: pd.DataFrame) -> pd.DataFrame:
    kept = ["part", "intentional", "unintentional", "exploited_species", "only_highest_fished"]
    return webs[kept].assign(
        added_species=np.sign(webs["constrained_exploited_species"] - webs["exploited_species"]),
        added_levels=np.sign(webs["constrained_exploited_levels"] - webs["exploited_levels"]),
        any_banned=webs["banned_top_predators"] > 0,
        all_banned=webs["banned_top_predators"] == webs["top_predators"],
        # The paper sets aside the webs that are not worth fishing at all.
        unfished_top_predator=(webs["unfished_top_predators"] > 0) & (webs["revenue"] > 0),
    )


def _histograms(patterns: pd.DataFrame) -> Iterator[pd.DataFrame]:
    for part in design.PARTS:
        for quantity in design.TABLE3_QUANTITIES:
            counts = select(patterns, part=part).groupby(quantity)["count"].sum()
            counts = counts.reindex(
                range(max(counts.index.max(), design.SPECIES) + 1), fill_value=0
            )
            place = {"part": part, "quantity": quantity}
            yield pd.DataFrame(place | {"value": counts.index, "count": counts.to_numpy()})


def _quoted(
    outcomes: pd.DataFrame, ratios: pd.DataFrame, settings: Settings
) -> Iterator[dict[str, object]]:
    for part in design.PARTS:
        webs, earning = select(outcomes, part=part), select(ratios, part=part)
        for tally, means in (
            (webs, quoted.of_outcomes(webs, settings)),
            (earning, quoted.of_ratios(earning)),
        ):
            for quantity, (value, among) in means.items():
                weight = tally["count"] * among
                total = weight.sum() or math.nan
                mean = (weight * value).sum() / total
                yield {
                    "part": part,
                    "quantity": quantity,
                    "mean": mean,
                    "mean_variance": (weight * (value - mean) ** 2).sum() / total,
                    "replicates": weight.sum(),
                }
