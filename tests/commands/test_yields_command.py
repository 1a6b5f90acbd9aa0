"""`yields`, from files to its answer."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose

from harvestlab import mizer
from harvestlab.spectrum._yields import question
from tests.commands.asking import answer
from tests.models.mizer_cases import LAKES
from tests.support import harvestlab

LAKE = LAKES / "lake.rds"
QUICK = ["--years", 30, "--dt", 0.25]


def test_it_leads_with_the_gain_the_loss_and_the_cost(tmp_path):
    """SciPy over plain projections found 2.8177 and 2.7902 times today's yield."""
    outputs = ["--plot", tmp_path / "a.svg", "--table", tmp_path / "a.csv"]
    done = harvestlab("yields", LAKE, "--mean-of", 1, *outputs)
    assert done.stdout.startswith(
        "The greatest total yield found is 2.82 times today's. It takes Pike to 7.59% of unfished "
        "SSB, below the floor of 10%, and keeping every species at the floor costs 0.97% of that "
        "yield.\n"
    )
    table = pd.read_csv(tmp_path / "a.csv", index_col=0)
    assert list(table) == ["Today", "Each alone", "Nash", "Greatest", "Floored"]
    assert_allclose(table.loc["Times today's"].astype(float)[-2:], [2.8177, 2.7902], atol=1e-4)
    assert "exact" not in done.stdout
    for words in ("Minnow", "Its yield", "SSB, % of unfished", "Floor, 10%"):
        assert words in (tmp_path / "a.svg").read_text()


def test_the_json_is_pythons_answer_whatever_the_order_of_prices(file):
    prices = file("Species;Price\npike;4\nMINNOW;0,5\nPerch;2")
    found = answer("yields", LAKE, *QUICK, "--prices", prices, "--floor", 0.3, "--points", 4)
    same = mizer.yields(
        mizer.read_model(LAKE),
        **{"years": 30, "dt": 0.25, "floor": 0.3, "points": 4},
        prices={"Minnow": 0.5, "Perch": 2, "Pike": 4},
    )
    assert found["curves"] == {"yield": same.yield_curves.tolist(), "ssb": same.ssb_curves.tolist()}
    for name in ("current", "each_alone", "nash", "greatest", "floored"):
        policy = getattr(same, name)
        assert found[name] == {
            "f": policy.f.tolist(),
            "yield": policy.yields.tolist(),
            "ssb": policy.ssb.tolist(),
            "total": policy.total,
            "settled": policy.settled,
        }
    assert "--max-f 2" in found["assumed"]
    assert "--floor 0.3" not in found["assumed"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([LAKE, "--floor", 0.01], "of unfished SSB, so keeping a floor of 1% costs nothing."),
        ([LAKES / "lake.csv", "--curves-only"], "--effort sets today's fishing"),
        ([LAKE, "--effort", 0], "g a year, and today's is 0."),
        ([LAKE, "--years", 3], "found, in a run that had not settled, is"),
        ([LAKE, "--curves-only"], "Minnow, Perch and Pike would yield more at a higher F."),
        ([LAKE, "--effort", 3, "--max-f", 1], "The greatest total yield found with no F above 1"),
        ([LAKES / "no_gears.rds"], "No gear catches Minnow, Perch and Pike, so they stay unfished"),
        ([LAKES / "no_gears.rds", "--curves-only"], "No fishing that was tried gives any yield."),
        ([LAKES / "constant_recruitment.rds", "--curves-only"], "and constant recruitment,"),
        ([LAKES / "diffusion.rds", "--curves-only"], "- d2(D N)/dw2 / 2 ="),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_other_answers_have_their_own_words(arguments, words):
    assert words in harvestlab("yields", *QUICK, *arguments).stdout


def test_a_missing_nash_equilibrium_is_null_and_is_said(monkeypatch):
    monkeypatch.setattr(question, "nash_equilibrium", lambda *_: None)
    assert answer("yields", LAKE, *QUICK)["nash"] is None
    shown = harvestlab("yields", LAKE, *QUICK).stdout
    assert "none found" in shown
    assert "No Nash equilibrium was found" in shown


@pytest.mark.parametrize(
    ("prices", "message"),
    [
        ("species,price\nPyke,1", "row 2, column 'species': unknown species 'Pyke'"),
        ("species,price\nPike,1\npike,2", "row 3, column 'species': 'Pike' is listed twice"),
        ("species,price\nPike,-1", "row 2, column 'price': is -1"),
        ("species,value\nPike,1", "has no column 'price'"),
        ("species,price\nPike,1", "input.csv: prices: there is none for Minnow, Perch"),
    ],
)
def test_bad_prices_exit_2(prices, message, file):
    done = harvestlab("yields", LAKE, "--prices", file(prices))
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_bad_option_is_named_as_it_was_typed():
    assert "Error: --max-f is -1 but" in harvestlab("yields", LAKE, "--max-f", -1).stderr


def test_the_lead_names_those_that_are_below_the_floor_today():
    found = answer("yields", LAKE, *QUICK, "--effort", 2, "--curves-only")
    pike = 100 * found["current"]["ssb"][2] / found["unfished_ssb"][2]
    lead = harvestlab("yields", LAKE, *QUICK, "--effort", 2).stdout.splitlines()[0]
    assert lead.endswith(f"Today's fishing already takes Pike ({pike:.3g}%) below the floor.")


def test_a_closed_season_is_refused_with_its_file_and_a_remedy(file):
    season = file("year,knife_edge_gear\n0,0.6\n0.5,0")
    refusal = harvestlab("yields", LAKE, "--effort", season).stderr
    assert "input.csv: effort: should not change with time" in refusal
    assert "Give one value for each gear" in refusal
    mean = file("year,knife_edge_gear\n0,0.3")
    found = answer("yields", LAKE, *QUICK, "--effort", mean, "--curves-only")
    assert_allclose(found["current"]["f"], 0.3)
