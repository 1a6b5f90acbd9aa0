"""What the paper.yaml files say of the sensitivity run is true of the committed one."""

import pytest

from harvestlab.replication import select
from harvestlab.report.drawn_readings import DrawnReadings
from harvestlab.sensitivity.exploring import Explorer
from tests.support import ROOT, stored, stored_config

CONFIG = stored_config().placed(ROOT)
ROBUSTNESS = stored("sensitivity/robustness").fillna({"hinges_on": ""})


def readings(paper, key):
    conclusion = CONFIG.papers[paper].info.conclusions[key]
    found = DrawnReadings(CONFIG.paths, paper).by_verdict(conclusion)
    return found["holding"], found["failing"], found["undecided"]


def hinges(paper, key):
    statement = CONFIG.papers[paper].info.conclusions[key].statement
    return select(ROBUSTNESS, kind="conclusion", quantity=statement)["hinges_on"].item().split()


def test_enberg_and_kaitalas_conclusions_turn_on_slow_growth():
    assert readings("enberg_kaitala", "harvest")[1]["growth_rate"].max() < 0.35
    for key in ("stocking", "size", "space"):
        assert readings("enberg_kaitala", key)[0]["growth_rate"].max() < 0.7
        assert hinges("enberg_kaitala", key)[0] == "growth_rate"


def test_stocking_harms_other_species_under_other_allowed_readings_too():
    reruns = CONFIG.reruns["enberg_kaitala"]
    explorer = Explorer(
        CONFIG.papers["enberg_kaitala"], reruns.choices, reruns.screening_replicates
    )
    for rows in explorer.explore(range(2)):
        assert select(rows, quantity="Stocking drives other species extinct")["ours"].item() > 0


def test_matsudas_conditions():
    _, failing, _ = readings("matsuda2006", "one_level")
    assert (failing["basal_start"] == "10").mean() > 0.8
    holding, failing, _ = readings("matsuda2006", "causes")
    assert holding["price_base"].median() > 2 * failing["price_base"].median()
    assert hinges("matsuda2006", "causes") == ["price_base"]
    assert set(readings("matsuda2006", "constraint")[1]["basal_start"]) == {"null", "1"}
    assert readings("matsuda2006", "costs")[0]["price_base"].max() <= 2


def test_a_top_predator_is_left_unfished_only_in_ties_with_costs():
    assert set(readings("matsuda2006", "top_predators")[1]["ties"]) == {"more_species"}
    claims = select(ROBUSTNESS, kind="claim")
    failing = claims[claims["quantity"].str.contains("unfished top") & (claims["agrees"] < 128)]
    assert failing["quantity"].item().startswith("With costs")


def test_zhangs_conditions():
    assert len(readings("zhang2016", "timescale")[1]) > 40
    ours = CONFIG.papers["zhang2016"].base["sigma"]
    assert readings("zhang2016", "community")[1]["sigma"].max() < ours
    diet = select(ROBUSTNESS, quantity="Species that prefer small prey recover more slowly")
    assert diet["inconclusive"].item() > 128 / 2
    assert hinges("zhang2016", "bycatch") == []
    assert hinges("zhang2016", "reshaping") == ["pulse_years"]


def test_the_strength_of_noise_matters_if_each_species_has_its_own():
    changed = select(stored("sensitivity/choices"), setting="noise_sharing", item="Claims")
    assert "its strength does not matter (now differs)" in changed["note"].item()


@pytest.mark.parametrize(
    ("paper", "table", "fits"),
    [
        ("enberg2006", "Table 1b", False),
        ("enberg2006", "Table 1c", True),
        ("enberg2006", "Table 2a", False),
        ("enberg_kaitala", "Table 1", False),
        ("matsuda2006", "Table 1", True),
        ("matsuda2006", "Table 2", False),
        ("matsuda2006", "Table 3A", False),
        ("matsuda2006", "Table 3B", False),
    ],
)
def test_an_allowed_reading_fits_just_where_a_cause_says_so(paper, table, fits):
    closest = select(stored("sensitivity/closest"), paper=paper, item=table)
    assert closest["verdict"].item() == ("agrees" if fits else "differs")
