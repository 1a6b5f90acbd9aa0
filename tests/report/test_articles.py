"""The shipped articles, against the committed results."""

import re
from html import unescape

import pandas as pd
import pytest

from harvestlab.report.bars import Bar, bars_by_value, dependence_panels
from harvestlab.report.evidence import gather_evidence
from harvestlab.report.github_pages import github_article
from harvestlab.study.open_choices import OpenChoice
from tests.support import ROOT, stored, stored_config

pytestmark = pytest.mark.xdist_group("report")

# The prose says these in words. If one changes, rewrite that paper's article.md.
WRITTEN_FOR = {
    "enberg2006": ("RRRRR", "adddd", "iiaaa"),
    "enberg_kaitala": ("RNPP", "d", "a"),
    "matsuda2006": ("RRRRRRRRP?", "ddddd", "aaiid"),
    "ghosh2014": ("R????", "", ""),
    "zhang2016": ("?????", "", ""),
}
LETTERS = {"reproduced": "R", "partly reproduced": "P", "not reproduced": "N", "not assessed": "?"}


@pytest.fixture(scope="module")
def papers():
    return {found.name: found for found in gather_evidence(stored_config().placed(ROOT))}


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


@pytest.mark.parametrize("name", WRITTEN_FOR)
def test_the_results_are_those_that_the_prose_describes(papers, name):
    found = papers[name]
    outcomes = "".join(LETTERS[outcome] for outcome in found.conclusions["outcome"])
    verdicts = [
        "".join(test["verdict"][0] for test in found.rows(kind="table", reading=reading))
        for reading in ("printed", "fitted")
    ]
    assert (outcomes, *verdicts) == WRITTEN_FOR[name]


def test_the_sensitivity_run_is_the_one_that_the_prose_describes(papers):
    matched = stored("sensitivity/closest").query("kind == 'table' and verdict != 'differs'")
    matched = matched[matched["paper"].isin(WRITTEN_FOR)]
    assert list(matched["item"]) == ["Table 1a", "Table 1c", "Table 1"]
    panels = {(p.title[:8], p.subtitle): p for p in dependence_panels(papers["enberg_kaitala"])}
    slowest, *others = panels["Stocking", "By the growth rate"].bars
    assert slowest.holds > 0 == sum(bar.holds for bar in others)


def test_the_answer_comes_first(report):
    opening = text_of(report[report.index("<main>") : report.index("Do the published tables")])
    errata = (stored("scorecard")["kind"] == "erratum").sum()
    assert f"We list {errata} places" in opening
    assert "We prove that its stated prices cannot give Table 2" in opening
    assert [c for c in stored("conclusions")["conclusion"] if c not in opening] == []
    assert len(report.encode()) < 5_000_000


def test_every_claim_assumption_and_erratum_is_in_both_forms_of_an_article(report, papers):
    for name, found in papers.items():
        html = report.partition(f'<article id="paper-{name}">')[2].partition("</article>")[0]
        wanted = found.scorecard.query("kind not in ('number', 'table', 'column')")["quantity"]
        wanted = [*wanted, *(assumed.reason for assumed in found.info.assumptions.values())]
        for form in (text_of(html), github_article(found).body.replace("\\", "")):
            assert [text for text in wanted if text not in form] == []


def test_a_cell_leads_to_its_meaning_range_command_and_code(report):
    table = report[report.index("<b>Table 2.</b>") :]
    target = re.search(r'popovertarget="(.*?)">49<', table)[1]
    about = table.partition(f'<div popover id="{target}">')[2].partition("</div>")[0]
    where = 'item == "Table 2" and quantity == "C1, (i)" and reading == "printed"'
    cell = stored("matsuda2006/scorecard").query(where).iloc[0]
    for words in (
        *("only the bottom left", "a plain food chain", "Published 49"),
        f"from {cell.low:g} to {cell.high:g}",
        "harvestlab run matsuda2006 --configfile results/matsuda2006/settings.yaml",
    ):
        assert words in text_of(about)
    code = {file: target for target, file in re.findall(r'target="([^"]*)">(\w+\.py)<', about)}
    for file, folder in (("webs.py", "papers/matsuda2006"), ("equations.py", "foodweb")):
        listing = report.partition(f'id="{code[file]}">')[2].partition("</pre>")[0]
        assert (ROOT / "src" / "harvestlab" / folder / file).read_text() in unescape(listing)


def test_a_stored_text_is_shown_without_the_apostrophe_that_guards_it(report):
    assert "<td>-F-</td>" in report
    assert "&#39;-F-" not in report


def test_every_button_opens_something(report):
    ids = re.findall(r' id="(.*?)"', report)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'popovertarget="(.*?)"', report)) <= set(ids)


@pytest.mark.parametrize("changes", [{"seed": 2}, {"matsuda2006": {"chain_price_limits": [3, 10]}}])
def test_other_settings_get_none_of_the_written_prose(changes):
    (found,) = gather_evidence(stored_config(**changes).only(["matsuda2006"]).placed(ROOT))
    article = github_article(found)
    assert "not the defaults" in article.summary
    assert "We prove" not in article.body
    assert re.search(r"\| (seed|matsuda2006.chain_price_limits) \|", article.body)


def test_bars_split_the_readings_by_a_planted_choice():
    values = pd.Series([8.0, 1, 7, 2, 6, 3, 5, 4])
    verdicts = pd.Series(["agrees" if value > 5 else "differs" for value in values])
    verdicts[1] = None  # a reading without any result
    span = OpenChoice(reason="", range={"low": 1, "high": 8})
    assert bars_by_value(span, values, verdicts) == [
        *(Bar("1 to 2", 0, 1, 1), Bar("3 to 4", 0, 2, 0)),
        *(Bar("5 to 6", 1, 1, 0), Bar("7 to 8", 2, 0, 0)),
    ]
    lists = OpenChoice(reason="", range={"low": [0, 0, 1], "high": [0, 8, 8]})
    drawn = pd.Series([[0, place, value] for place, value in enumerate(values)])
    assert bars_by_value(lists, drawn, verdicts)[-1] == Bar("no. 3: 7 to 8", 2, 0, 0)
    options = OpenChoice(reason="", options=["a_b", "c"])
    drawn = values.map(lambda value: "c" if value > 5 else "a_b")
    assert bars_by_value(options, drawn, verdicts) == [Bar("a b", 0, 4, 1), Bar("c", 3, 0, 0)]


def test_each_panel_adds_up_to_its_conclusions_counts(papers):
    totals = stored("conclusions").dropna(subset="holds_in").set_index("conclusion")
    panels = [panel for found in papers.values() for panel in dependence_panels(found)]
    assert panels
    for panel in panels:
        counts = [sum(bar.holds for bar in panel.bars), sum(bar.total for bar in panel.bars)]
        assert counts == totals.loc[panel.title, ["holds_in", "of_readings"]].tolist()


def test_maths_is_in_the_form_that_github_leaves_alone(papers):
    page = github_article(papers["ghosh2014"]).body
    assert "```math\n\\frac{dx}{dt} = r x" in page
    assert "- q e x. \\qquad \\text{(2.1)}\n```" in page
    assert "A stock $`x`$ with" in page
