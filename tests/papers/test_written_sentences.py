"""What the articles and paper.yaml files say in words is true of the committed results."""

from itertools import product

import numpy as np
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


def article(paper):
    return " ".join((ROOT / "docs" / f"{paper}.md").read_text().split())


def test_the_fitted_values_in_the_prose_are_the_settings():
    fitted = CONFIG.papers["enberg2006"].settings("fitted")
    for words in (
        f"spectral radius below {fitted.unstable_radius},",
        f"spectral radius above {fitted.unstable_radius}, not 1",
        f"The same cut-off of {fitted.unstable_radius} ",
        f"There are {fitted.paper_replicates} communities of each size",
        f"The middle harvest rate is {fitted.harvest_levels[1]},",
    ):
        assert words in article("enberg2006")
    middle, top = CONFIG.papers["matsuda2006"].settings("fitted").chain_price_limits
    assert f"prices go up to {middle:g} and {top:g}, not" in article("matsuda2006")


def test_ghoshs_three_numbers_are_within_about_one_percent_of_ours():
    numbers = select(stored("ghosh2014/scorecard"), kind="number")
    assert len(numbers) == 3
    np.testing.assert_allclose(numbers["published"].astype(float), numbers["ours"], rtol=0.015)


def test_enberg_and_kaitalas_growth_rate_is_drawn_as_the_article_says():
    span = CONFIG.reruns["enberg_kaitala"].choices["growth_rate"].range
    assert not span.log
    assert f"from {span.low} to {span.high} on a linear scale" in article("enberg_kaitala")
    holding, *others = readings("enberg_kaitala", "stocking")
    rates = np.concatenate([drawn["growth_rate"] for drawn in (holding, *others)])
    assert np.mean(rates <= holding["growth_rate"].max()) == pytest.approx(1 / 5, abs=0.03)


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


def test_only_two_groupings_of_part_bs_webs_give_its_overall_ratio():
    """The webs with no loss, unintentional losses only, intentional only, and both."""
    webs = np.array([55, 66, 289, 590])
    groupings = [g for g in product((100, 86, 74), *[(86, 74)] * 3) if {86, 74} <= set(g)]
    assert len(groupings) == 20
    fitting = [g for g in groupings if abs(webs @ g / 1000 - 76) <= 1]  # both sides are rounded
    assert fitting == [(100, 86, 74, 74), (86, 86, 74, 74)]
    assert f"imply {webs @ (100, 74, 86, 74) / 1000:.1f}% overall" in article("matsuda2006")


def test_the_fitted_reading_picks_the_grouping_and_reverses_part_as_losses():
    fitted = select(stored("scorecard"), paper="matsuda2006", reading="fitted").set_index(
        "quantity"
    )
    assert fitted.loc["Revenue ratio, all losses intentional, %, part B", "verdict"] == "agrees"
    assert 74 < fitted.loc["Revenue ratio, some unintentional, %, part B", "ours"] < 78
    for kind, reversed_figure in (("Intentional", 1.66), ("Unintentional", 1.59)):
        part_a, part_b = (fitted.loc[f"{kind} losses in webs with both, part {p}"] for p in "AB")
        assert part_a["ours"] == pytest.approx(reversed_figure, abs=0.06)
        assert (part_a["verdict"], part_b["verdict"]) == ("differs", "agrees")
