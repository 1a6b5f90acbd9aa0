"""The audit must accept papers written from our own model, and reject those of a wrong one."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import binom

from harvestlab._pipeline.analysis import select
from harvestlab.audit.comparison import Comparison, joint_test
from harvestlab.audit.findings import Published, claim
from harvestlab.audit.resampling import simulated_counts
from harvestlab.papers.enberg2006 import layout
from harvestlab.papers.enberg2006 import score as enberg2006
from harvestlab.papers.enberg_kaitala import layout as enberg_kaitala_layout
from harvestlab.papers.enberg_kaitala import score as enberg_kaitala
from harvestlab.papers.matsuda2006 import design
from harvestlab.papers.matsuda2006 import layout as matsuda2006_layout
from harvestlab.papers.matsuda2006 import score as matsuda2006
from tests.support import results_of

SEEDS = range(100, 130)


def reprinted(cell, value):
    """The cell, had the paper found `value` and rounded it as it rounds that cell."""
    decimals = max(0, round(-np.log10(cell.published.unit)))
    text = f"{cell.published.as_printed(np.array(value)):.{decimals}f}"
    return replace(cell, published=replace(cell.published, text=text, corrected=None))


def assert_calibrated(tables):
    """Rounded and near-constant cells agree more than 95% of the time, so the bounds lean high."""
    agreeing = np.mean([cell.finding().verdict == "agrees" for table in tables for cell in table])
    assert 0.925 <= agreeing <= 0.995
    p = np.array([joint_test(table).ours for table in tables])
    assert np.sum(p < 0.05) <= binom.ppf(0.995, len(p), 0.05)
    assert 0.3 < np.median(p) < 0.75


def test_cascade_tables_from_our_model_agree():
    ours = results_of("enberg_kaitala", "fitted", replicates=1000)
    cells, tables = list(enberg_kaitala.table1_cells(ours, np.random.default_rng(0))), []
    for seed in SEEDS:
        paper = enberg_kaitala_layout.table1(
            results_of("enberg_kaitala", "fitted", seed, replicates=100)
        )
        tables.append(list(map(reprinted, cells, paper.iloc[:, 1:5].to_numpy().ravel())))
    assert_calibrated(tables)


def test_food_web_tables_from_our_model_agree():
    ours, rng, tables = results_of("matsuda2006", "printed"), np.random.default_rng(0), []
    cells = {name: list(matsuda2006.solution_cells(ours, rng, name)) for name in design.COLUMNS}
    cells |= {part: list(matsuda2006.table3_cells(ours, rng, part)) for part in design.PARTS}
    for seed in SEEDS[:6]:
        paper = results_of("matsuda2006", "printed", seed, replicates=1000)
        for name in design.COLUMNS:
            tables.append(list(map(reprinted, cells[name], paper.rows(name)["percent"])))
        for part in design.PARTS:
            columns = [
                matsuda2006_layout.table3_column(paper, part, q) for q in design.TABLE3_QUANTITIES
            ]
            table = map(reprinted, cells[part], np.ravel(columns))
            tables.append([cell for cell in table if cell.published.row != "Average"])
    assert_calibrated(tables)


def test_regression_tables_from_our_model_agree():
    """statsmodels fits the pretend papers, and the audit's own fitter its experiments."""
    small = {"species": [4, 5, 6, 7], "steps": 300}
    ours, rng, tables = results_of("enberg2006", "fitted", **small), np.random.default_rng(0), []
    simulated = [*enberg2006.table1_cells(ours, rng), *enberg2006.table2_cells(ours, rng)]
    for seed in SEEDS[:8]:
        paper = results_of(
            "enberg2006", "fitted", seed, **small, replicates={"management": 100, "noise": 1000}
        )
        first, second = layout.table1(paper), layout.table2(paper)
        first["row"] = first["Source"]
        second["row"] = second["Management"] + ", " + second["Community"] + ", " + second["Target"]
        for cells, table in zip(simulated, [first] * 3 + [second] * 2, strict=True):
            found = [
                (c, select(table, Part=c.published.item[-1], row=c.published.row)) for c in cells
            ]
            values = [
                (c, row[c.published.column].item())
                for c, row in found
                if len(row) and c.published.column not in enberg2006.DERIVED_COLUMNS
            ]
            tables.append([reprinted(cell, value) for cell, value in values if np.isfinite(value)])
    assert_calibrated(tables)


@pytest.mark.parametrize(
    ("paper", "scoring"), [("enberg_kaitala", enberg_kaitala), ("enberg2006", enberg2006)]
)
def test_a_wrong_growth_rate_makes_the_fitted_tables_differ(paper, scoring):
    wrong = results_of(paper, "fitted", growth_rate=1.0, replicates=200)
    verdicts = [
        found.verdict
        for found in scoring.score(wrong, np.random.default_rng(0))
        if found.kind == "table"
    ]
    assert set(verdicts) == {"differs"}


def test_the_range_is_the_binomial_one_widened_by_our_own_error():
    def published_range(replicates):
        counts = simulated_counts(
            np.random.default_rng(0), [[1], [0]], [0.3 * replicates, 0.7 * replicates], 100
        )
        found = Comparison(Published("Table", "row", "", "30"), counts[:, 0]).finding()
        return found.low, found.high

    assert published_range(10**7) == pytest.approx(binom.ppf([0.025, 0.975], 100, 0.3), abs=1)
    low, high = published_range(100)
    assert high - low == pytest.approx(18 * np.sqrt(2), abs=2)


@pytest.mark.parametrize(
    ("text", "ours", "verdict"),
    [
        ("0.20", 0.204, "agrees"),
        ("0.20", 0.206, "differs"),
        ("0.2", 0.24, "agrees"),
        ("<0.01", 0.0099, "agrees"),
        ("<0.01", 0.011, "differs"),
        ("5", np.nan, "untestable"),
    ],
)
def test_the_printed_rounding_decides_an_exact_number(text, ours, verdict):
    assert (
        Comparison(Published("Text", "", "", text), np.array([ours])).finding().verdict == verdict
    )


def test_a_claim_without_its_numbers_is_untestable():
    assert claim("Text", "It rises", False, f"By {np.nan:.2f}.").verdict == "untestable"
