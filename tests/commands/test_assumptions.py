"""Answers say what they rest on, and hidden conventions and units do not mislead."""

import json

import pytest

from tests.commands.asking import answer
from tests.support import EXAMPLES, harvestlab

SEALS = "species,growth_rate,price,Capelin,Seal\nCapelin,1,{},-1,-0.5\nSeal,-0.1,0,0.4,-0.1"


@pytest.mark.parametrize(
    ("arguments", "assumption"),
    [
        (["community", EXAMPLES / "community.csv"], "r = 1.75 for every species"),
        (["foodweb", EXAMPLES / "foodweb.csv"], "catchability = 1 for every species"),
        (["msy", "-r", "1", "-K", "9"], "q = 1"),
    ],
)
def test_text_json_and_help_state_the_basis(arguments, assumption):
    found, text = answer(*arguments), harvestlab(*arguments).stdout
    manual = "".join(harvestlab(arguments[0], "--help").stdout.split())
    for statement in (*found["equation"].split("; "), found["sign_convention"]):
        assert statement in text
        assert "".join(statement.split()) in manual
    assert assumption in found["assumed"]
    assert all(value in text for value in found["assumed"])


def test_what_was_given_is_not_called_assumed():
    assumed = answer("community", EXAMPLES / "community.csv", "--harvest", "0.2")["assumed"]
    assert "bycatch = 0.1" in assumed
    assert "harvest = 0.2" not in assumed


@pytest.mark.parametrize("price", [0.004, 4, 4000, 400_000])
def test_the_cost_of_a_floor_is_the_same_in_any_currency(price, file):
    path = file(SEALS.format(price))
    found = answer("foodweb", path)
    assert found["cost_of_floor"] / found["unconstrained"]["revenue"] == pytest.approx(0.0975)
    assert found["floored"].keys() == found["constrained"].keys()
    assert "9.75% of the revenue" in harvestlab("foodweb", path).stdout.split("\n\n")[2]
    half = answer("foodweb", path, "--floor", "0.5")["floored"]
    assert half["abundances"] == pytest.approx([0.375, 0.5])


def test_an_optional_column_may_have_gaps(file):
    rows = "species,r,price,cost,Smelt,Pike\nSmelt,1,1,{},-1,-0.5\nPike,-0.1,9,0.1,0.4,-0.1"
    found = answer("foodweb", file(rows.format("NA")))
    assert "cost = 0 for Smelt" in found["assumed"]
    assert "missing cost" in harvestlab("foodweb", file(rows.format("NA"))).stderr
    assert found["floored"] == answer("foodweb", file(rows.format(0)))["floored"]


def test_an_allee_effect_that_inflates_the_msy_is_warned_of(file):
    path = file("{r: 0.4, K: 1000, L: 50, q: 2}", "stock.yaml")
    assert answer("msy", path)["msy"] == pytest.approx(1096.9, abs=0.05)
    assert "whose MSY is 90.25" in harvestlab("msy", path).stderr
    done = harvestlab("msy", path, "--allee-form", "unscaled", "--json")
    found = json.loads(done.stdout)
    assert (found["msy"], found["effort_at_msy"]) == pytest.approx((90.25, 90.25 / 525 / 2))
    assert (done.stderr, found["assumed"]) == ("", [])
    assert "(1 - L/x)" in found["equation"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('"year","catch","cpue"\n2001,120,1.4\n2002,150,1.2', "fits no data"),
        ("year catch\n2001 120\n2002 150", "fits no data"),
        ("120\n150\n90", "fits no data"),
        ('{"year": [2001, 2002], "catch": [120, 150]}', "fits no data"),
        ("2001: 120\n2002: 150", "fits no data"),
        ("stock,r,K\nCod,0.4,1000\nLing,0.2,50", "one stock at a time"),
        ('{"r": [0.4, 0.2], "K": [1000, 50]}', "takes one stock"),
        ("r,K\nfast,1000", "row 2, column 'r': 'fast' is not a number"),
        ("r: 0.4\n K: 1000", "line 2"),
        ('{"r": 0.4 "K": 1000}', "line 1"),
        ("r: 0.4\ngrowth_rate: 0.5\nK: 1", "growth_rate is given twice"),
    ],
    ids=range(11),
)
def test_msy_tells_a_series_from_a_slip(content, message, file):
    done = harvestlab("msy", file(content))
    assert done.exit_code == 2
    assert message in done.stderr


@pytest.mark.parametrize(
    "content",
    [
        "r,K\n0.4,1000",
        "Assessment of 2020\nStock;Growth rate;k;L;Allee form\nCod;0,4;1000;NA;unscaled",
        '"","r","K"\n"1",0.4,1000',
        '"r" "K"\n"1" 0.4 1000',
        "# r K\n0.4 1000",
        "parameter,value,unit\nr,0.4,per year\nK,1000,t",
        '{"r":[0.4],"K":[1000],"L":{},"allee_form":["paper"]}',
        '{"r":[0.4],"K":[1000],"L":["NA"],"q":[null]}',
        '[{"r":0.4,"K":1000}]',
        '{"r":{"0":0.4},"K":{"0":1000}}',
        "r: 0.4\nK: 1000\nL: 0",
    ],
)
def test_a_stock_as_people_and_programs_write_it(content, file):
    assert answer("msy", file(content))["msy"] == pytest.approx(0.4 * 1000 / 4)


def test_a_species_named_like_a_trait(file):
    web = "species,r,price,R,C\nR,1,4,-1,-0.5\nC,-0.1,0,0.4,-0.1"
    assert answer("foodweb", file(web))["floored"]["revenue"] == pytest.approx(0.9025)


def test_a_web_with_a_feeding_loop_claims_no_levels(file, tmp_path):
    ring = "species,r,price,a,b,c\na,1,1,-1,0.2,-0.3\nb,1,1,-0.3,-1,0.2\nc,1,1,0.2,-0.3,-1"
    shown = harvestlab("foodweb", file(ring), "--plot", tmp_path / "ring.svg").stdout
    assert "feeding loop" in shown
    assert "Level" not in shown
    assert "Trophic level" not in (tmp_path / "ring.svg").read_text()


def test_the_sentences_under_a_table_explain_it_in_its_own_terms(file):
    assert "a stock of 25000 or more" in harvestlab("msy", "-r", 0.3, "-K", 50000).stdout
    web = file("species,r,price,Cod\nCod,1,1,-1")
    assert "Stock and Fate are the unconstrained optimum's" in harvestlab("foodweb", web).stdout


def test_a_closed_season_is_not_said_to_hold_for_a_year(file):
    season = file("year,knife_edge_gear\n0,1\n0.5,0")
    found = answer("project", EXAMPLES / "lake_species.csv", "--years", 1, "--effort", season)
    assert "effort changes within a year" in found["sign_convention"]
