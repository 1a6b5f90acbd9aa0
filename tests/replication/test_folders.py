"""Each paper in the repository works, and a faulty folder is refused with its file and cause."""

import doctest
import inspect
import pkgutil
import re
import shutil
from importlib import import_module
from pathlib import Path

import pytest
import yaml

from harvestlab import InputError, replication
from harvestlab.replication import select
from harvestlab.study.analysis import analyse_reading
from harvestlab.study.config import load_config
from harvestlab.study.paper_folder import SHIPPED, shipped_papers
from harvestlab.workflow import trial
from harvestlab.workflow.plan import Plan
from tests.support import ROOT, STORED, harvestlab


@pytest.fixture
def mine(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "papers=[mine]" in harvestlab("new", "mine").stdout
    return Path("mine")


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def planned(location="mine", **changes):
    (paper,) = Plan(load_config({"papers": location} | changes)).papers.values()
    trial.try_own_paper(paper)
    return paper


@pytest.mark.parametrize("name", [name for name in shipped_papers() if name not in STORED])
def test_a_paper_that_has_no_committed_results_yet_gets_through_every_step(name):
    config = load_config({"papers": name})
    few = config.reruns[name].screening_replicates
    trial._try(config.papers[name], few, config.default_readings(name))


def test_a_copy_of_a_shipped_paper_is_complete_in_itself(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(SHIPPED / "enberg_kaitala", "copy")
    paper = planned("copy", copy={"species": [4, 6], "readings": {"fitted": None}})
    assert not any("papers/enberg_kaitala" in name for job in paper.jobs for name in job.code.files)


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("paper.yaml", "short_title", "short_titel", "paper.yaml: unknown key 'short_titel'"),
        ("paper.yaml", "\ntables:", "\ntables: [", r"paper.yaml, line \d+"),
        ("paper.yaml", "fig1:", "fig2:", "plot.py: lacks 'fig2'; the nearest is 'fig1'"),
        (
            "paper.yaml",
            "\ntables:",
            "\nexperiments: {main: {simulations: {simulate: Setings}}}\ntables:",
            "settings.py is missing",
        ),
        ("settings.yaml", "replicates: 2000", "", "settings.yaml: replicates: is needed"),
        (
            "settings.yaml",
            "  collapse_below:",
            "  colapse:",
            "settings.yaml: open_choices.*colapse",
        ),
        ("simulate.py", "import numpy as np", "import numpy as", r"simulate.py, line 5: invalid"),
        ("simulate.py", "import numpy as np", "import plot", r"line 5: .* from \.plot import"),
        (
            "simulate.py",
            "settings.years",
            "settings.yeras",
            r"simulate.py, line \d+: unknown setting 'yeras'; the nearest is 'years'",
        ),
        (
            "simulate.py",
            "catch=catch",
            "catch=catch[1:]",
            r"simulate.py, line \d+: .*differ in len",
        ),
        ("simulate.py", "yield Rows(", "yield dict(x=", "simulate.py: simulate should yield Rows"),
        ("simulate.py", "batch.random(rate, noise)", "np.random", "simulate.py: .*batch.random"),
        (
            "simulate.py",
            "batch.random(rate, noise)",
            "np.random.default_rng(1)",
            "the same results",
        ),
        (
            "simulate.py",
            "batch.replicate_numbers",
            "np.arange(batch.size)",
            "simulate.py: .*batch.replicate_numbers",
        ),
        ("analyse.py", '"table1": t', '"tabel1": t', "analyse.py: returns no table 'table1'"),
        (
            "analyse.py",
            'table("runs")',
            'table("run")',
            r"analyse.py, line \d+: unknown table 'run'",
        ),
        (
            "analyse.py",
            'runs["catch"]',
            'runs["yield"]',
            r"analyse.py, line \d+: KeyError: 'yield'",
        ),
        ("plot.py", "return figure", "pass", "plot.py: fig1 should return its Figure"),
        (
            "score.py",
            'conclusion="collapse"',
            'conclusion="colapse"',
            "score.py.*'colapse'.*'collap",
        ),
        ("score.py", "harvest_rate=0.3", "harvest_rate=30", "has harvest_rate 30, only 0.1, 0.2"),
        ("score.py", "rises(heavy - light)", "within(heavy, 50)", "its limits run from 0 to 1"),
        ("settings.yaml", "open_choices:", "open_choice:", "too like 'open_choices'"),
        ("score.py", "text.csv", "txt.csv", r"score.py, line \d+: .*txt.csv"),
        ("published/table1.csv", "6.5", "6.S", r"table1.csv, line 4, column 'Noise 0.4': '6.S' is"),
        ("published/table1.csv", "0.3,", "0.35,", "score.py.*0.35.*no run matches"),
    ],
)
def test_a_faulty_folder_is_refused_before_any_job(mine, file, old, new, message):
    edit(mine / file, old, new)
    with pytest.raises(InputError, match=message) as refusal:
        planned()
    assert str(refusal.value).startswith("mine/")
    assert "\n" not in str(refusal.value)


def test_an_analysis_that_needs_many_replicates_is_not_refused(mine):
    edit(mine / "analyse.py", "    table1 =", '    runs["catch"].iloc[1000]\n    table1 =')
    assert planned().name == "mine"


@pytest.mark.parametrize("name", ["my paper", "2020", "zhang2016", "audit", "seed"])
def test_a_name_that_cannot_be_a_papers_is_refused(name, tmp_path):
    done = harvestlab("new", tmp_path / name)
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert repr(name) in done.stderr


def test_new_replaces_nothing(mine):
    (mine / "score.py").write_text("mine")
    assert harvestlab("new", "mine").exit_code == 2
    assert (mine / "score.py").read_text() == "mine"


def test_settings_take_the_types_of_their_defaults(mine):
    changes = {"years": "1e1", "growth_rate": 1, "noise_levels": ["2e-1", 1]}
    settings = load_config({"papers": "mine", "mine": changes}).papers["mine"].settings("printed")
    assert repr((settings.years, settings.growth_rate, settings.noise_levels)) == (
        "(10, 1.0, [0.2, 1.0])"
    )
    with pytest.raises(InputError, match=r"mine\.years: should be a number"):
        load_config({"papers": "mine", "mine": {"years": "fifty"}})


def test_each_edit_reruns_the_jobs_that_see_it(mine):
    (mine / "model.py").write_text("import tqdm\n")
    (mine / "rates.csv").write_text("0.1\n")
    edit(mine / "simulate.py", "import numpy as np", "import numpy as np\nfrom . import model")
    jobs = planned().jobs

    def seeing(file):
        return {job.step for job in jobs if str((mine / file).absolute()) in job.code.files}

    assert seeing("model.py") == {"simulate"}
    assert seeing("published/table1.csv") == {"figures", "scorecard"}
    assert seeing("rates.csv") == {job.step for job in jobs}
    assert "tqdm" in jobs[0].code.versions
    assert not any(name.endswith("_comparison.py") for name in jobs[0].code.files)
    assert not list(mine.rglob("__pycache__"))


def test_the_code_on_the_docs_page_runs_on_the_invented_paper(mine):
    paper = load_config({"papers": "mine", "mine": {"replicates": 400}}).papers["mine"]
    results = analyse_reading(paper, "printed")
    Path("table2.csv").write_text("Rate,Collapses (%),Mean catch\n0.2,0,0.159\n")
    Path("text.csv").write_text("What,Value\nMean catch,0.159\nMedian catch,0.159\n")
    scorecard = replication.Scorecard(replication.Resampler(count=50), _conclusions=["collapse"])
    known = {name: getattr(replication, name) for name in replication.__all__} | {
        "PUBLISHED": mine / "published",
        "results": results,
        "scorecard": scorecard,
        "table2": replication.PublishedTable("table2.csv", "Table 2", paper_replicates=200),
        "text": replication.PublishedTable("text.csv", "Results", paper_replicates=200),
        "calm_runs": select(results.rows("runs"), noise=0.2),
        "runs_of_one_scenario": select(results.rows("runs"), noise=0.2, harvest_rate=0.2),
    }
    page = (ROOT / "docs" / "own_paper.md").read_text()
    for code in re.findall(r"```py\n(.*?)```", page, re.DOTALL):
        exec(code, known)
    assert {found.kind for found in scorecard._findings} == {"number", "column", "table", "claim"}
    assert "differs" not in {found.verdict for found in scorecard._findings}
    (choices,) = re.findall(r"```text\n(open_choices.*?)```", page, re.DOTALL)
    edit(mine / "settings.yaml", "years: 50", "years: 50\nharvest_timing: after_growth")
    shutil.copytree(mine, "other")
    reruns = load_config({"papers": "other", "other": yaml.safe_load(choices)}).reruns["other"]
    assert len(reruns.choices) == 2


def test_every_public_name_has_an_example_that_runs():
    for name in set(replication.__all__) - {"Increasing"}:  # an alias, which holds no docstring
        assert ">>>" in inspect.getdoc(getattr(replication, name)), name
    for module in pkgutil.iter_modules(replication.__path__, "harvestlab.replication."):
        assert doctest.testmod(import_module(module.name)).failed == 0
