"""Every claim in the tallies fails somewhere. These settings were picked to make them fail."""

import pytest

from harvestlab.replication import select
from harvestlab.study.paper_folder import stage
from tests.support import results_of, stored

SMALL = {
    "enberg2006": {
        "replicates": {"management": 400, "noise": 4000},
        "paper_replicates": 50,
        "steps": 100,
        "species": [4, 6],
        "noise_species": 4,
        "noise_levels": [0, 0.1, 0.2],
    },
    "enberg_kaitala": {"replicates": 600, "species": [4, 6], "assembly_steps": 200},
    "matsuda2006": {"replicates": {"three_species": 20, "six_species": 500}},
    "ghosh2014": {"replicates": 10, "map_points": 20},
}
PREDATOR = {"attack": 0.1, "gain": 0.2, "mortality": 13}
UNKIND = {
    "enberg2006": [
        {
            "harvest_rate": 0,
            "stocking_rate": 0,
            "bycatch_rate": 0,
            "harvest_levels": [0, 1e-9, 2e-9],
        },
        {"stocking_rate": 0.9, "threshold": 0.02, "steps": 1},
        {"stocking_rate": 0.9, "threshold": 0.02},
        {"noise_sharing": "per_species", "noise_levels": [0, 0.1, 0.9], "threshold": 0.001},
        {"stocking_rate": 0.2, "steps": 1000, "paper_replicates": 500}
        | {"replicates": {"management": 1000, "noise": 10}},
    ],
    "enberg_kaitala": [{"management_steps": 2}],
    "matsuda2006": [
        {"exploited_above": 10, "penalty_weight": 1e6},
        {
            "price_base": 30,
            "link_probability": 0.2,
            "competition_probability": 0,
            "basal_start": 10,
        },
        {"price_base": 2, "link_probability": 0.8, "basal_start": 10, "penalty_weight": 1e-3}
        | {"replicates": {"three_species": 20, "six_species": 3000}},
    ],
    "ghosh2014": [
        {"allee_threshold": 2},
        {"carrying_capacity": 200},
        {"carrying_capacity": 200, "scope": "abstract"},
        {"chains": [[PREDATOR]], "scope": "abstract"},
    ],
    "zhang2016": [],
}


def fish_every_level(tables):
    rows = tables["table3"]
    rows.loc[rows["quantity"] == "exploited_levels", "value"] = 3


def leave_the_predator_unfished(tables):
    rows = tables["table1"]
    rows.loc[rows["solution"] == "C7", "percent"] = 50


def lose_none_indirectly(tables):
    tables["outcomes"]["unintentional"] = 0


def never_fish_less_under_the_constraint(tables):
    tables["resemblances"]["d"] = False


def spare_no_top_predator(tables):
    tables["outcomes"]["any_banned"] = False


def lose_every_start(tables):
    tables["predator_basin"]["survives"] = False


# Six claims resist these settings, so the results that they read are made up.
MADE_UP = {
    "matsuda2006": [
        fish_every_level,
        leave_the_predator_unfished,
        lose_none_indirectly,
        never_fish_less_under_the_constraint,
        spare_no_top_predator,
    ],
    "ghosh2014": [lose_every_start],
}


def names(rows):
    return set(zip(rows["item"], rows["quantity"], strict=True))


def failing(paper, results):
    found = stage(paper, "claims").claims(results)
    return {(claim.item, claim.quantity) for claim in found if claim.verdict == "differs"}


@pytest.mark.parametrize("paper", UNKIND)
def test_every_counted_claim_can_fail(paper):
    counted = select(stored(f"{paper}/scorecard"), kind="claim", informative=True)
    allowed = select(stored("sensitivity/robustness"), paper=paper).query("differs > 0")
    failed = names(select(counted, verdict="differs")) | names(allowed)
    for changes in UNKIND[paper]:
        results = results_of(paper, "printed", **SMALL[paper] | changes)
        failed |= failing(paper, results)
    for alter in MADE_UP.get(paper, []):
        alter(results.tables)
        (only,) = failing(paper, results) - failed
        failed.add(only)
    assert names(counted) - failed == set() != names(counted)
