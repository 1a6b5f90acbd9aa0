"""The regenerated tables and figures show what the papers' own do."""

import numpy as np

from harvestlab.foodweb._structure import trophic_levels
from harvestlab.papers.enberg2006 import layout
from harvestlab.papers.matsuda2006 import plot
from harvestlab.papers.matsuda2006.bits import from_bits
from tests.support import results_of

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
        levels = trophic_levels(from_bits(web["link_bits"], 6, 6))
        extant, before, after = (
            from_bits(web[f"{name}_bits"], 6) for name in ("extant", "fished", "constrained_fished")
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
    assert not from_bits(webs["e"]["extant_bits"], 6)[[3, 4]].any()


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
