"""The search of allowed readings, on planted cases whose answer is known."""

import json

import numpy as np
import pandas as pd
import pytest

from harvestlab.papers.enberg_kaitala import layout, score
from harvestlab.replication import PublishedTable, select
from harvestlab.sensitivity import robustness
from harvestlab.sensitivity.best_fit import closest_tables
from harvestlab.sensitivity.exploring import Explorer
from harvestlab.study.config import load_config
from harvestlab.study.open_choices import OpenChoice, reading_at
from tests.support import results_of, stored

SMALL = {"species": [4, 6], "assembly_steps": 200, "management_steps": 200, "patches": 2}
CHOICES = {
    "threshold": OpenChoice(reason="", range={"low": 1e-9, "high": 0.1, "log": True}),
    "cascade": OpenChoice(reason="", options=["two_or_more", "any"]),
}


def small_explorer(choices=CHOICES):
    paper = load_config({"enberg_kaitala": SMALL | {"replicates": 2000}}).papers["enberg_kaitala"]
    return Explorer(paper, choices, {"management": 200})


def shipped_explorer(name):
    config = load_config({})
    reruns = config.reruns[name]
    return Explorer(config.papers[name], reruns.choices, reruns.screening_replicates)


@pytest.mark.parametrize(
    ("hidden", "result"),
    [
        ({"threshold": 0.03, "cascade": "any"}, "yes, by a fitted choice"),
        (
            {
                "threshold": 0.03,
                "cascade": "any",
                "stocking_rule": "additive",
                "stocking_range": [0.2, 0.4],
            },
            "none of 16, nor of 24 more in a search",
        ),
    ],
)
def test_it_finds_a_hidden_allowed_reading_and_no_forbidden_one(
    hidden, result, monkeypatch, tmp_path
):
    paper = layout.table1(
        results_of("enberg_kaitala", "printed", 99, replicates=100, **SMALL, **hidden)
    )
    planted = paper.iloc[:, :5].round().astype(int)
    planted.to_csv(tmp_path / "table1.csv", header=["Size", *score.TABLE1.columns], index=False)
    table = PublishedTable(tmp_path / "table1.csv", "Table 1", paper_replicates=100)
    monkeypatch.setattr(score, "TABLE1", table)
    monkeypatch.setattr(score, "SIZES", SMALL["species"])
    explorer = small_explorer()
    explored = pd.concat(explorer.explore(range(16)))
    assert "differs" in set(select(explored, kind="table")["verdict"])
    confirmed = explorer.closest_to_table("Table 1", explored)
    for verdict, expected in (("differs", result), ("agrees", "yes, the headline reading")):
        headline = select(confirmed, kind="table").assign(verdict=verdict)
        assert closest_tables(confirmed, 16, headline)["closest"]["result"].item() == expected
    assert json.loads(confirmed["settings"].iloc[0])["cascade"] == "any"


@pytest.mark.parametrize(("corner", "verdict"), [(0.9, "agrees"), (1.1, "differs")])
def test_it_finds_a_conclusion_that_holds_only_in_a_corner(corner, verdict, monkeypatch):
    def planted(self, point, *size):
        short = max(corner - point.min(), 0)
        row = {"kind": "conclusion", "item": "", "quantity": "Both are high", "distance": short}
        return pd.DataFrame([row | {"verdict": "differs" if short else "agrees"}])

    monkeypatch.setattr(Explorer, "_score", planted)
    share = OpenChoice(reason="", range={"low": 0, "high": 1})
    explorer = small_explorer({"emigration": share, "threshold": share})
    explored = pd.concat(explorer.explore(range(16)))
    assert set(explored["verdict"]) == {"differs"}
    assert explorer.closest_to_conclusions(explored)["verdict"].tolist() == [verdict]


def test_a_claim_built_to_hinge_on_one_setting_names_it():
    explorer = shipped_explorer("enberg_kaitala")
    readings = [reading_at(explorer.choices, point) for point in explorer.points(128)]
    holds = {
        "emigration": [reading["emigration"] > 0.1 for reading in readings],
        "layout": [reading["layout"] == "line" for reading in readings],
        "": np.random.default_rng(0).random(128) < 0.5,
    }
    outcomes = pd.DataFrame(
        {"paper": "p", "kind": "claim", "item": "", "quantity": name, "draw": draw}
        | {"verdict": "agrees" if found else "differs", "simulations": ""}
        for name, by_draw in holds.items()
        for draw, found in enumerate(by_draw)
    )
    table = robustness.robustness(explorer, outcomes, 128)
    assert table["hinges_on"].tolist() == list(holds)
    assert table["agrees"].tolist() == [sum(by_draw) for by_draw in holds.values()]


def test_a_few_failures_at_one_end_of_a_range_are_traced_to_it():
    """Six of 99, which no test by thirds of the range could flag."""
    explorer = shipped_explorer("zhang2016")
    points = explorer.points(99)
    pulses = np.array([reading_at(explorer.choices, point)["pulse_years"] for point in points])
    holds = np.ones(99, dtype=bool)
    holds[np.argsort(pulses, kind="stable")[:6]] = False
    assert robustness.hinges_on(explorer, points, holds) == ["pulse_years"]


def test_a_result_is_not_traced_to_a_choice_that_its_simulation_never_sees():
    explorer = shipped_explorer("matsuda2006")
    prices = [reading_at(explorer.choices, point)["price_unit"] for point in explorer.points(128)]
    outcomes = pd.DataFrame(
        {"paper": "p", "kind": "claim", "item": "", "quantity": name, "simulations": name}
        | {"draw": draw, "verdict": "agrees" if price < 1 else "differs"}
        for name in ("two_prey", "with_costs")
        for draw, price in enumerate(prices)
    )
    assert robustness.robustness(explorer, outcomes, 128)["hinges_on"].tolist() == [
        "",
        "price_unit",
    ]


def test_readings_that_share_their_simulations_are_counted_once():
    outcomes = pd.DataFrame(
        {"paper": "p", "kind": "claim", "item": "", "quantity": names, "draw": 0}
        | {"verdict": "agrees", "simulations": names}
        for names in ("stable_management unstable_management", "stable_noise", "")
    )
    table = robustness.robustness(shipped_explorer("enberg2006"), outcomes, 128)
    assert table["simulations"].tolist() == [3, 128, 128]


def test_a_reading_without_communities_is_recorded_and_stops_nothing():
    explorer = small_explorer({"threshold": OpenChoice(reason="", options=[1e-6, 50])})
    explored = pd.concat(explorer.explore(range(2)))
    (reason,) = select(explored, item="Reading")["note"]
    assert "gave up drawing" in reason
    assert set(robustness.robustness(explorer, explored, 2)["untestable"]) == {1}


def test_more_readings_keep_the_earlier_ones_and_fill_each_range_evenly():
    explorer = shipped_explorer("matsuda2006")
    points = explorer.points(128)
    assert (explorer.points(200)[:128] == points).all()
    assert (np.arange(128) == np.sort((128 * points).astype(int), axis=0).T).all()


@pytest.mark.parametrize("paper", ["enberg2006", "enberg_kaitala", "matsuda2006", "zhang2016"])
def test_a_committed_reading_comes_out_again(paper):
    explorer, draw = shipped_explorer(paper), 77
    settings = select(stored("sensitivity/readings", dtype=str, na_values=[]), paper=paper)
    assert robustness.readings(explorer, 128)["value"].tolist() == settings["value"].tolist()
    now = pd.concat(explorer.explore(range(draw, draw + 1)))
    then = select(stored("sensitivity/outcomes"), paper=paper, draw=draw)
    now = now[now["kind"] != "claim"]
    assert now["verdict"].tolist() == then["verdict"].tolist() != []
    np.testing.assert_allclose(now["distance"], then["distance"])
