"""The regenerated tables and figures show what the papers' own do."""

from itertools import product

import numpy as np
import pytest

from harvestlab.foodweb._structure import trophic_levels
from harvestlab.papers.enberg2006 import layout
from harvestlab.papers.matsuda2006 import design, plot
from harvestlab.replication import select
from tests.support import results_of, stored

SCORECARD = stored("scorecard")
FEW_THREE_SPECIES = {"three_species": 10, "six_species": 1000}


def test_enbergs_tables_are_shown_at_the_papers_size_however_many_we_ran():
    small = {"species": [4, 5], "noise_species": 4, "steps": 100, "paper_replicates": 200}
    exact, larger = (
        results_of("enberg2006", "printed", replicates=replicates, **small)
        for replicates in ({"management": 200, "noise": 1000}, {"management": 600, "noise": 2000})
    )
    for table in (layout.table1, layout.table2):
        assert table(larger).equals(table(exact))
    null_deviance = exact.rows("table1")["residual_deviance"].iloc[0]
    assert layout.table1(larger)["Residual deviance"].iloc[0] == f"{null_deviance:.0f}"
    assert larger.rows("table1")["residual_deviance"].iloc[0] > 1.5 * null_deviance
    assert len(layout.table2(larger)) == 2 * 13


def test_each_web_of_matsudas_fig1_is_as_the_results_describe_it():
    webs = plot.example_webs(results_of("matsuda2006", "printed", replicates=FEW_THREE_SPECIES))
    drawn = {}
    for panel, web in webs.items():
        levels = trophic_levels(design.from_bits(web["link_bits"], 6, 6))
        extant, before, after = (
            design.from_bits(web[f"{name}_bits"], 6)
            for name in ("extant", "fished", "constrained_fished")
        )
        added_levels = len(set(levels[after])) - len(set(levels[before]))
        drawn[panel] = (extant.all(), np.sign(after.sum() - before.sum()), np.sign(added_levels))
    assert drawn == {
        "a": (True, 0, 0),
        "b": (False, 1, 0),
        "c": (False, 1, 1),
        "d": (False, -1, -1),
        "e": (False, 1, 1),
    }
    assert not design.from_bits(webs["e"]["extant_bits"], 6)[[3, 4]].any()


def test_fig1_says_so_if_no_web_fits():
    figure = plot.fig1(results_of("matsuda2006", "printed", replicates=10))
    assert any("no\nsuch web" in text.get_text() for panel in figure.axes for text in panel.texts)


def test_a_cut_off_for_the_constrained_optimum_leaves_the_exact_one_alone():
    plain, cut = (
        results_of("matsuda2006", "printed", replicates=200, constrained_exploited_above=least)
        for least in (None, 0.01)
    )
    changed = plain.rows("table3").merge(cut.rows("table3"), on=["part", "quantity", "value"])
    assert set(changed.query("count_x != count_y")["quantity"]) == {
        "constrained_exploited_species",
        "constrained_exploited_levels",
    }


def test_only_two_groupings_of_part_bs_webs_give_its_overall_ratio():
    """The webs with no loss, unintentional losses only, intentional only, and both."""
    webs = np.array([55, 66, 289, 590])
    groupings = [g for g in product((100, 86, 74), *[(86, 74)] * 3) if {86, 74} <= set(g)]
    assert len(groupings) == 20
    fitting = [g for g in groupings if abs(webs @ g / 1000 - 76) <= 1]  # both sides are rounded
    assert fitting == [(100, 86, 74, 74), (86, 86, 74, 74)]


def test_the_fitted_reading_picks_the_grouping_and_reverses_part_as_losses():
    fitted = select(SCORECARD, paper="matsuda2006", reading="fitted").set_index("quantity")
    assert fitted.loc["Revenue ratio, all losses intentional, %, part B", "verdict"] == "agrees"
    assert 74 < fitted.loc["Revenue ratio, some unintentional, %, part B", "ours"] < 78
    for kind, reversed_figure in (("Intentional", 1.66), ("Unintentional", 1.59)):
        part_a, part_b = (fitted.loc[f"{kind} losses in webs with both, part {p}"] for p in "AB")
        assert part_a["ours"] == pytest.approx(reversed_figure, abs=0.06)
        assert (part_a["verdict"], part_b["verdict"]) == ("differs", "agrees")
