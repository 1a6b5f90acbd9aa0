"""The report of a user's own paper, with and without an article.md."""

import re
import shutil
import subprocess
import sys
from html import unescape

import pytest
import yaml

from harvestlab._errors import InputError
from harvestlab.report.joint_tables import write_joint_tables
from harvestlab.report.markup import as_html, escaped
from harvestlab.report.page import render_report
from harvestlab.study.config import load_config
from tests.support import ROOT, harvestlab

pytestmark = pytest.mark.xdist_group("own article")
MARKUP = "<b onclick=x>*a* _b_ [c](d) `e` $f$ &amp; | {{ 7 * 7 }} \\"


def run(folder):
    command = [sys.executable, "-c", "from harvestlab._cli import main; main()", "run"]
    done = subprocess.run(
        [*command, "--config", "papers=[mine]"], cwd=folder, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("own")
    harvestlab("new", folder / "mine")
    run(folder)
    return folder


@pytest.fixture
def report_with(finished, tmp_path, monkeypatch):
    shutil.copytree(finished, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def render(article=None, **info):
        if article is not None:
            (tmp_path / "mine" / "article.md").write_text(article, encoding="utf-8-sig")
        path = tmp_path / "mine" / "paper.yaml"
        path.write_text(yaml.safe_dump(yaml.safe_load(path.read_text()) | info))
        config = load_config({"papers": ["mine"]})
        write_joint_tables(config)
        return render_report(config)

    return render


def test_a_paper_without_an_article_gets_a_plain_one(finished):
    page = (finished / "results" / "report.html").read_text()
    assert "Of 1 conclusion, 1 is reproduced." in page
    assert "mine/simulate.py" in page
    assert page.count("<img") == 2


def test_the_example_in_the_docs(report_with):
    docs = (ROOT / "docs" / "paper_folder.md").read_text()
    page = report_with(re.search(r"```jinja\n(.*?)```", docs, re.DOTALL)[1])
    assert page.count("<strong>It does.</strong>") == 2
    assert "<mn>0.6</mn>" in page
    assert "<mfrac>" in page
    assert "</math><span>(1)</span>" in page


def test_what_an_article_leaves_out_is_in_its_appendix(report_with):
    article = report_with("Only this.").partition("<article")[2].partition("</article>")[0]
    for words in ("The conclusions", "Published numbers: Table 1", "More figures"):
        assert f"<summary>{words}" in article


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{% if %}", ", line 2: Expected an expression"),
        ("{{ setings.years }}", ", line 2: 'setings' is undefined"),
        ("{{ 1 / 0 }}", ", line 2: ZeroDivisionError"),
        ("{{ table('tabel1') }}", ", line 2: unknown table 'tabel1'"),
        ("{{ show.figure('fig9') }}", ", line 2: unknown figure 'fig9'"),
        ("{{ show.published('Table 9') }}", ", line 2: unknown published table 'Table 9'"),
        ("{{ cell('Table 1', 'x').ours }}", ", line 2: Table 1 has no number in row 'x'"),
        ("$x^$", ": cannot typeset x^"),
    ],
)
def test_a_fault_in_an_article_is_one_line_with_its_place(report_with, line, cause):
    with pytest.raises(InputError) as raised:
        report_with(f"Fine.\n{line}\n")
    assert str(raised.value).startswith(f"mine/article.md{cause}")
    assert "\n" not in str(raised.value)


def test_a_fault_in_a_note_names_its_file(report_with):
    note = {"written_for": "reproduced", "text": "{{ nothing }}"}
    with pytest.raises(InputError, match=r"^mine/paper\.yaml.*'nothing' is undefined$"):
        report_with(conclusions={"collapse": {"statement": "S", "source": "A", "note": note}})


def test_a_papers_text_stays_text(report_with):
    page = report_with(
        **dict.fromkeys(("short_title", "citation", "summary", "model"), MARKUP),
        figures={"fig1": MARKUP},
        conclusions={"collapse": {"statement": MARKUP, "source": MARKUP}},
        published_tables={"Table 1": {"caption": MARKUP, "labels": {0.1: MARKUP}}},
    )
    assert "<b onclick" not in page
    shown = {unescape(text) for text in re.findall(r"&lt;b onclick.*?\\", page)}
    assert shown == {MARKUP}


@pytest.mark.parametrize("text", ["# a", "> a", "- a", "1. a", "2006) a", "---", "~~~ a", "__a__"])
def test_a_value_starts_no_markup(text):
    assert as_html(escaped(text), {}).unescape() == f"<p>{text}</p>\n"


def test_an_article_cannot_add_html():
    html = as_html(r"<script>x</script> ![a](b) $\text{<script>} \href{javascript:x}{y}$", {})
    assert not re.search("<script|<img|javascript", html)


def test_a_paper_with_next_to_nothing_and_no_chance(tmp_path):
    files = {
        "paper.yaml": "short_title: Bare\ncitation: None\nexperiments: {main: {replicated: false}}",
        "settings.yaml": "rate: 2",
        "simulate.py": "from harvestlab.replication import Rows\n\n"
        "def simulate(settings, batch):\n    yield Rows('runs', stock=[settings.rate])\n",
        "analyse.py": "def analyse(settings, simulated):\n    return {}\n",
        "score.py": "def score(results, scorecard):\n    pass\n",
    }
    (tmp_path / "mine").mkdir()
    for name, text in files.items():
        (tmp_path / "mine" / name).write_text(text)
    run(tmp_path)
    assert "A replication of Bare" in (tmp_path / "results" / "report.html").read_text()
