"""The short way of comparing a table, against tables whose truth is known."""

from itertools import product

import numpy as np
import pandas as pd
import pytest
from scipy.stats import binom, norm

from harvestlab import InputError
from harvestlab.replication import (
    Comparison,
    PublishedNumber,
    PublishedTable,
    Resampler,
    Scorecard,
    means,
    select,
)

RISKS = {(0.1, "calm"): 0.1, (0.1, "noisy"): 0.3, (0.2, "calm"): 0.4, (0.2, "noisy"): 0.7}
LAYOUT = {"rows": "rate", "columns": "weather"}


def simulated(replicates, seed=0):
    rng = np.random.default_rng(seed)
    return pd.concat(
        pd.DataFrame(
            {"replicate": range(replicates), "rate": rate, "weather": weather}
            | {"lost": rng.random(replicates) < risk, "catch": rng.normal(risk, 1, replicates)}
        )
        for (rate, weather), risk in RISKS.items()
    )


RUNS = simulated(5000)


@pytest.fixture
def page(tmp_path):
    def write(text, replicates=200):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return PublishedTable(tmp_path / "t.csv", "Table 1", paper_replicates=replicates)

    return write


@pytest.mark.parametrize(("outcome", "scale"), [("lost", 100), ("catch", None)])
def test_tables_from_the_true_model_have_uniform_p_values(outcome, scale, page):
    found = []
    for seed in range(1, 41):
        paper = simulated(200, seed).pivot_table(outcome, "rate", "weather") * (scale or 1)
        scorecard = Scorecard(Resampler(np.random.default_rng(seed), 200))
        table = page(paper.round(3).to_csv())
        found.append(scorecard.compare_table(table, RUNS, **LAYOUT, outcome=outcome, out_of=scale))
    verdicts, p = zip(*found, strict=True)
    assert verdicts.count("differs") <= 2
    assert 0.3 < np.median(p) < 0.7


def test_each_cell_gets_the_range_of_its_own_scenario(page):
    scorecard = Scorecard()
    table = page("Rate,Noisy,CALM\nh = 0.20,70,40\n10%,30,60\n")
    assert (
        scorecard.compare_table(table, RUNS, **LAYOUT, outcome="lost", out_of=100)[0] == "differs"
    )
    cells = scorecard._findings[:4]
    assert [cell.verdict for cell in cells] == ["agrees", "agrees", "agrees", "differs"]
    for cell, risk in zip(cells, (0.7, 0.4, 0.3, 0.1), strict=True):
        expected = binom.ppf([0.025, 0.975], 200, risk) / 2
        assert [cell.low, cell.high] == pytest.approx(expected, abs=2)


def test_columns_of_different_outcomes_and_a_mean_over_some_runs(page):
    runs = select(RUNS, weather="calm")
    runs = runs.assign(catch_if_lost=runs["catch"].where(runs["lost"]))
    scorecard, table = Scorecard(), page("Rate,Lost,Catch,Other\n0.2,80,0.40,3\n")
    outcomes = {"Lost": "lost", "Catch": "catch_if_lost"}
    scorecard.compare_table(
        table, runs, rows="rate", outcome=outcomes, out_of=200, skip={"Other": "Why."}
    )
    lost, catch, other, _ = scorecard._findings
    assert (lost.verdict, catch.verdict, other.note) == ("agrees", "agrees", "Why.")
    assert catch.high - catch.low == pytest.approx(2 * norm.ppf(0.975) / np.sqrt(80), rel=0.1)


def test_a_model_without_chance_is_judged_by_its_rounding(page):
    runs = pd.DataFrame({"rate": [0.1, 0.2], "stock": [0.804, 0.66]})
    for text, verdict in (("0.7", "agrees"), ("0.70", "differs")):
        table = page(f"Rate,Stock\n0.1,0.80\n0.2,{text}\n", replicates=None)
        assert Scorecard().compare_table(table, runs, rows="rate", outcome="stock")[0] == verdict


@pytest.mark.parametrize("minus", ["-", "\N{MINUS SIGN}", "\N{EN DASH}", "\N{HYPHEN}"])
def test_a_negative_label_is_never_matched_with_the_positive_scenario(minus, page):
    runs = pd.DataFrame({"colour": [-0.5, 0.5], "stock": [0.3, 0.8]})
    table = page(f"Colour,Stock\n{minus}0.5,0.3\n", replicates=None)
    assert Scorecard().compare_table(table, runs, rows="colour", outcome="stock")[0] == "agrees"


@pytest.mark.parametrize(
    ("text", "changes", "message"),
    [
        ("0.1,10,30", {"out_of": None}, "'lost' is yes or no, so give out_of"),
        ("0.1,10,30", {"out_of": 1}, "a frequency out of 1 cannot be 10"),
        ("0.1,10,30", {"outcome": "catch"}, "out_of is for yes-or-no outcomes"),
        ("0.1,10,30", {"outcome": "lots"}, "unknown column 'lots'; the nearest is 'lost'"),
        ("0.1,0.10,0.30", {}, "seem to be proportions"),
        ("10%,10,30", {"runs": RUNS.replace({"rate": {0.2: 10}})}, "could mean rate 0.1 or 10"),
        ("0.3,10,30", {}, "no run matches its labels. The runs have rate 0.1, 0.2"),
        ("0.1,10,30", {"columns": ()}, "`columns` should name 1"),
        (
            "0.1,10,30",
            {"columns": (), "outcome": {"calm": "lost", "noisy": "lost"}},
            "matches 2 runs of one replicate, which differ in weather",
        ),
        (
            "0.1,10,30",
            {"runs": means(RUNS, ["rate", "weather"], lost=RUNS["lost"])},
            "needs the single runs",
        ),
    ],
)
def test_a_slip_is_refused_and_never_judged(text, changes, message, page):
    arguments = {"runs": RUNS, **LAYOUT, "outcome": "lost", "out_of": 100} | changes
    with pytest.raises(InputError, match=message):
        Scorecard().compare_table(page(f"Rate,calm,noisy\n{text}"), **arguments)


def test_a_row_that_other_settings_leave_out_is_untestable(page):
    scorecard, table = Scorecard(_at_defaults=False), page("Rate,calm\n0.1,10\n0.3,50\n")
    scorecard.compare_table(table, RUNS, **LAYOUT, outcome="lost", out_of=100)
    assert [found.verdict for found in scorecard._findings] == ["agrees", "untestable", "agrees"]


def test_whole_experiments_give_the_same_totals_as_the_quick_way():
    runs = select(simulated(50), weather="calm")
    quick = Resampler(count=5).totals(
        runs.pivot(index="replicate", columns="rate", values="catch"), np.ones(50), 20
    )
    slow = [
        e.groupby("rate")["catch"].sum()
        for e in Resampler(count=5).experiments(runs, 20, scenario="rate")
    ]
    np.testing.assert_allclose(slow, quick)
    with pytest.raises(InputError, match="Select one scenario first"):
        next(Resampler().experiments(runs, 20))


def test_too_few_replicates_are_advised_on():
    for replicates, advice in ((100, "2,000 would decide"), (2000, "")):
        number, scorecard = PublishedNumber("Text", "x", "", "1.9", 200), Scorecard()
        values = np.random.default_rng(0).normal(size=2000)
        assert scorecard.add_number(Comparison(number, values, replicates)) == "inconclusive"
        assert advice in scorecard._findings[0].advice
        assert bool(scorecard._findings[0].advice) == bool(advice)


def test_means_are_those_of_pandas():
    found = means(RUNS, ["rate", "weather"], catch=RUNS["catch"], risk=RUNS["lost"])
    for row, (rate, weather) in zip(
        found.itertuples(), product([0.1, 0.2], ["calm", "noisy"]), strict=True
    ):
        runs = select(RUNS, rate=rate, weather=weather)
        expected = runs["catch"].mean(), runs["catch"].var(ddof=0), runs["lost"].mean(), 5000
        assert (row.catch, row.catch_variance, row.risk, row.replicates) == pytest.approx(expected)


def test_a_count_of_animals_is_not_taken_for_a_count_of_replicates():
    runs = pd.DataFrame({"replicate": [0, 1], "rate": 0.1, "count": [10, 30]})
    found = means(runs, ["rate"], fish=runs["count"])
    assert (found["fish"].item(), found["replicates"].item()) == (20, 2)
