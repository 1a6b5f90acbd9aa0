"""The audit must accept papers written from our own model, and reject those of a wrong one."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import binom

from harvestlab import InputError
from harvestlab.papers.enberg2006 import layout
from harvestlab.papers.enberg2006 import score as enberg2006
from harvestlab.papers.enberg_kaitala import layout as enberg_kaitala_layout
from harvestlab.papers.enberg_kaitala import score as enberg_kaitala
from harvestlab.papers.matsuda2006 import design
from harvestlab.papers.matsuda2006 import layout as matsuda2006_layout
from harvestlab.papers.matsuda2006 import score as matsuda2006
from harvestlab.replication import Comparison, PublishedNumber, Resampler, Scorecard, select
from harvestlab.replication._joint_test import joint_test
from tests.support import results_of

SEEDS = range(100, 130)


def experiments(seed=0):
    return Resampler(np.random.default_rng(seed))


def reprinted(cell, value):
    """The cell, had the paper found `value` and rounded it as it rounds that cell."""
    decimals = max(0, cell.published._decimals)
    text = f"{cell.published._as_printed(np.array(value)):.{decimals}f}"
    return replace(cell, published=replace(cell.published, text=text, corrected=None))


def assert_calibrated(tables):
    """Rounded and near-constant cells lie in range more than 95% of the time."""
    found = [cell._finding() for table in tables for cell in table if cell._testable]
    inside = [f.low <= float(f.published) <= f.high for f in found]
    assert 0.925 <= np.mean(inside) <= 0.995
    assert np.mean([f.verdict == "differs" for f in found]) < 0.025
    p = np.array([joint_test(table).ours for table in tables])
    assert np.sum(p < 0.05) <= binom.ppf(0.995, len(p), 0.05)
    assert 0.3 < np.median(p) < 0.75


def test_cascade_tables_from_our_model_agree():
    short = {"assembly_steps": 300, "management_steps": 300}
    ours = results_of("enberg_kaitala", "fitted", replicates=1000, **short)
    cells, tables = list(enberg_kaitala.table1_cells(ours, experiments())), []
    for seed in SEEDS:
        paper = enberg_kaitala_layout.table1(
            results_of("enberg_kaitala", "fitted", seed, replicates=100, **short)
        )
        tables.append(list(map(reprinted, cells, paper.iloc[:, 1:5].to_numpy().ravel())))
    assert_calibrated(tables)


def test_food_web_tables_from_our_model_agree():
    ours, tables = results_of("matsuda2006", "printed", replicates=3000), []
    cells = {
        n: list(matsuda2006.SolutionTable(ours, experiments(), n).cells()) for n in design.COLUMNS
    }
    cells |= {p: list(matsuda2006.Table3Part(ours, experiments(), p).cells()) for p in design.PARTS}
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
    ours = results_of("enberg2006", "fitted", replicates=2000, **small)
    rng, tables = experiments(), []
    simulated = [*enberg2006.table1_cells(ours, rng), *enberg2006.table2_cells(ours, rng)]
    for seed in SEEDS[:8]:
        paper = results_of(
            "enberg2006", "fitted", seed, **small, replicates={"management": 100, "noise": 1000}
        )
        first = paper.rows("table1").rename(columns=layout.TABLE1_COLUMNS)
        first = first.assign(Part=first["part"], row=first["source"].map(layout.SOURCES))
        second = paper.rows("table2").rename(
            columns={key: name for key, (_, name) in enberg2006.TABLE2_COLUMNS.items()}
        )
        second["Part"] = second["response"].map(layout.PART_OF)
        second["row"] = second["management"] + ", " + second["community"] + ", " + second["target"]
        for cells, table in zip(simulated, [first] * 3 + [second] * 2, strict=True):
            found = [
                (c, select(table, Part=c.published.where[-1], row=c.published.row)) for c in cells
            ]
            values = [
                (c, row[c.published.column].item())
                for c, row in found
                if len(row) and not c.published.derived
            ]
            tables.append([reprinted(cell, value) for cell, value in values if np.isfinite(value)])
    assert_calibrated(tables)


@pytest.mark.parametrize(
    ("paper", "scoring"), [("enberg_kaitala", enberg_kaitala), ("enberg2006", enberg2006)]
)
def test_a_wrong_growth_rate_makes_the_fitted_tables_differ(paper, scoring):
    wrong = results_of(paper, "fitted", growth_rate=1.0, replicates=400)
    scoring.score(wrong, scorecard := Scorecard(experiments()))
    verdicts = [found.verdict for found in scorecard._findings if found.kind == "table"]
    assert "differs" in verdicts
    assert "agrees" not in verdicts


def frequency(text, share, replicates, seed=0):
    """A percentage of 100 runs, against our share of our replicates."""
    seen = round(share * replicates)
    counts = experiments(seed).frequencies([[1], [0]], [seen, replicates - seen], 100)
    number = PublishedNumber("Table", "row", "", text, 100)
    return Comparison(number, counts[:, 0], replicates, ours=100 * share, out_of=100)


def test_the_range_is_the_binomial_one_widened_by_our_own_error():
    sharp, blunt = (frequency("30", 0.3, replicates)._finding() for replicates in (10**7, 100))
    assert (sharp.low, sharp.high) == pytest.approx(binom.ppf([0.025, 0.975], 100, 0.3), abs=1)
    assert blunt.high - blunt.low == pytest.approx(18 * np.sqrt(2), abs=2)


def test_a_perfect_model_agrees_in_about_three_quarters_of_its_numbers():
    """As the docs and the report say, at ten times the paper's replicates."""
    rng = np.random.default_rng(0)
    theirs, ours = rng.binomial(1000, 0.3, 300), rng.binomial(10_000, 0.3, 300)
    verdicts = []
    for seed, (published, seen) in enumerate(zip(theirs, ours, strict=True)):
        shares = np.random.default_rng(seed).beta(seen, 10_000 - seen, 2000)  # as the urn does
        number = PublishedNumber("Table", "row", "", str(published), 1000)
        cell = Comparison(
            number, rng.binomial(1000, shares) * 1.0, 10_000, ours=seen / 10, out_of=1000
        )
        verdicts.append(cell._finding().verdict)
    assert 0.68 < verdicts.count("agrees") / len(verdicts) < 0.85
    assert verdicts.count("differs") / len(verdicts) < 0.02


@pytest.mark.parametrize(
    ("published", "verdict"),
    [(("5", "5"), "differs"), (("60", "30"), "differs"), (("30", "60"), "agrees")],
)
def test_frequencies_are_measured_from_our_model_if_ours_is_left_out(published, verdict):
    rng = np.random.default_rng(0)
    cells = [
        Comparison(
            PublishedNumber("T", "r", text, text, 1000),
            rng.binomial(1000, p, 2000) / 10,
            10_000,
            out_of=100,
        )
        for text, p in zip(published, (0.3, 0.6), strict=True)
    ]
    assert {joint_test(cells).verdict, *(cell._finding().verdict for cell in cells)} == {verdict}


def test_an_impossible_frequency_is_refused_and_a_missing_one_untestable():
    with pytest.raises(InputError, match="Table, row: a frequency out of 100 cannot be 130"):
        frequency("130", 0.3, 1000)
    missing = replace(frequency("30", 0.3, 1000), ours=np.nan)
    assert missing._finding().verdict == joint_test([missing]).verdict == "untestable"


def test_a_distance_does_not_depend_on_the_audits_seed_and_grows_smoothly():
    assert len({frequency("16", 0, 2000, seed).distance for seed in range(5)}) == 1
    steps = np.diff([frequency("16", seen / 2000, 2000).distance for seen in range(8)])
    assert ((steps > -0.5) & (steps < 0)).all()


def test_a_table_on_its_bound_is_inconclusive_under_nearly_every_seed():
    """Four percentages of 30 are published, and the true shares put the test at p = 0.05."""

    def table(shares, replicates, seed):
        return joint_test([frequency("30", p, replicates, (seed, i)) for i, p in enumerate(shares)])

    bound = min(
        np.arange(0.35, 0.40, 0.002), key=lambda p: abs(table([p] * 4, 10**6, 0).ours - 0.05)
    )
    rng = np.random.default_rng(0)
    for truth, expected in ((0.3, "agrees"), (bound, "inconclusive"), (0.45, "differs")):
        verdicts = [
            table(rng.binomial(1000, truth, 4) / 1000, 1000, seed).verdict for seed in range(40)
        ]
        assert verdicts.count(expected) >= 38


@pytest.mark.parametrize(
    ("text", "ours", "verdict"),
    [
        ("0.20", 0.204, "agrees"),
        ("0.20", 0.22, "differs"),
        ("0.2", 0.24, "agrees"),
        ("<0.01", 0.0099, "agrees"),
        ("<0.01", 0.02, "differs"),
        ("1.2e-12", 1.23e-12, "agrees"),
        ("1.2e-12", 1.3e-12, "differs"),
        ("5", np.nan, "untestable"),
    ],
)
def test_the_printed_rounding_decides_a_number_that_never_varies(text, ours, verdict):
    number = Comparison(PublishedNumber("Text", "", "", text), np.full(2000, ours), np.inf)
    assert number._finding().verdict == verdict


def test_our_value_keeps_the_digits_of_a_tiny_published_one():
    number = PublishedNumber("Text", "", "", "3.1e-8")
    assert Comparison.exact(number, 3.14e-8)._finding().ours == 3.14e-8
