"""Runs what the docs tell people to run, and checks that their tables are current."""

import doctest
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from importlib import import_module
from importlib.util import find_spec

import pytest
import yaml

from harvestlab.spectrum import Scenario
from harvestlab.study.config import load_config
from tests.support import ROOT, harvestlab

PAGES = [ROOT / "README.md", ROOT / "config" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# .ci/run does these in full; a test cannot run the tests, nor install into its own environment.
LEFT_TO_CI = (
    "./run pytest",
    "pip install .",
    "./run uv pip install --requirements envs/slurm.txt",
)


def blocks(language):
    return [
        block
        for page in PAGES
        for block in re.findall(rf"```{language}\n(.*?)```", page.read_text(), re.DOTALL)
    ]


COMMANDS = list(
    dict.fromkeys(
        shlex.join(shlex.split(line, comments=True))
        for block in blocks("sh")
        for line in block.splitlines()
    )
)


@pytest.mark.parametrize("command", [c for c in COMMANDS if c.replace("'", "") not in LEFT_TO_CI])
def test_command(command, tmp_path, monkeypatch):
    for name in ("examples", "results"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("raw"))
    shutil.copy(ROOT / ".harvestlab-outputs", tmp_path)
    monkeypatch.chdir(tmp_path)
    if re.search(r"new mine|verify mine|\[mine\]", command):
        pytest.skip("tests/workflow/test_own_paper.py runs these in order")
    if "slurm" in command and not find_spec("snakemake_executor_plugin_slurm"):
        pytest.skip("needs the optional SLURM plugin")
    match shlex.split(command.removeprefix("./run ")):
        case ["snakemake", "--report", _]:
            pytest.skip("needs a finished run; see tests/workflow")
        case ["snakemake", *arguments] | ["harvestlab", "run", *arguments]:
            # Planned but not carried out, which tests/workflow does at a smaller size.
            done = subprocess.run(
                [
                    sys.executable,
                    "-c",
                    "from harvestlab._cli import main; main()",
                    "run",
                    "-n",
                    *arguments,
                ],
                capture_output=True,
                text=True,
            )
            assert done.returncode == 0, done.stderr
        case ["harvestlab", "compare", _, other]:
            shutil.copytree("results/zhang2016", f"{other}/results/zhang2016")
            assert "zhang2016: same" in harvestlab(*shlex.split(command)[2:]).stdout
        case ["harvestlab", *arguments]:
            done = harvestlab(*arguments)
            assert done.exit_code == 0, done.output
        case ["python", "-m", "benchmarks"]:
            table = subprocess.check_output(
                [sys.executable, "-m", "benchmarks", "--small"], cwd=ROOT, text=True
            )
            documented = (ROOT / "docs" / "performance.md").read_text()
            assert [row for row in table.splitlines() if row.split("|")[1] not in documented] == []
        case ["python", "-m", "benchmarks.workflow", *_]:
            cheap = ["results/zhang2016/recovery.csv"]
            timed = subprocess.check_output(
                [sys.executable, "-m", "benchmarks.workflow", *cheap], cwd=ROOT, text=True
            )
            assert "in 2 jobs" in timed
        case _:
            pytest.fail("no test knows how to run this")


NUMBER = r"(-?\d+\.?\d*(?:e[-+]?\d+)?)"
SNIPPETS = [
    pytest.param(code, shown, id=page.name)
    for page in PAGES
    for code, shown in re.findall(
        r"```python\n(.*?)```(?:\n\nIt prints[^\n]*:\n\n```text\n(.*?)```)?",
        page.read_text(),
        re.DOTALL,
    )
]


def words_and_numbers(text):
    parts = re.split(NUMBER, text)
    return ["".join(part.split()) for part in parts[::2]], list(map(float, parts[1::2]))


@pytest.mark.parametrize(("snippet", "shown"), SNIPPETS)
def test_a_python_snippet_prints_what_its_page_shows(snippet, shown, capsys):
    """Under a snippet that prints, write "It prints" and a text block. Three digits will do."""
    exec(snippet, {})
    words, numbers = words_and_numbers(capsys.readouterr().out)
    shown_words, shown_numbers = words_and_numbers(shown)
    assert words == shown_words
    assert numbers == pytest.approx(shown_numbers, rel=5e-3)


def assert_contains(found, wanted, place):
    if isinstance(wanted, dict):
        for key, value in wanted.items():
            assert_contains(found.get(key), value, f"{place}.{key}")
    else:
        assert found == wanted, place


@pytest.mark.parametrize("snippet", blocks("yaml"))
def test_each_value_of_a_config_snippet_takes_effect(snippet):
    given = yaml.safe_load(snippet)
    config = load_config(given)
    in_effect = config.general.model_dump(mode="json")
    for name, paper in config.papers.items():
        in_effect[name] = paper.as_config()[name] | config.reruns[name].model_dump(mode="json")
        # One count of replicates stands for that of every experiment.
        if len(counts := set(paper.replicates.values())) == 1:
            in_effect[name]["replicates"] = counts.pop()
    assert_contains(in_effect, given, "config")
    assert config != load_config({})


@pytest.mark.parametrize("package", ["competition", "foodweb", "stock"])
def test_the_examples_in_docstrings(package):
    module, runner = import_module(f"harvestlab.{package}"), doctest.DocTestRunner()
    for name in module.__all__:
        for examples in doctest.DocTestFinder().find(getattr(module, name), name, globs={}):
            runner.run(examples)
    failed, attempted = runner.summarize(verbose=False)
    assert failed == 0 < attempted


def test_generated_parts_are_current():
    texts = runpy.run_path(str(ROOT / "docs" / "refresh.py"))["refreshed"]()
    stale = [path.name for path, text in texts.items() if path.read_text() != text]
    assert stale == [], "run docs/refresh.py"


def test_links_lead_somewhere():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"\]\(([^):#]+)\)", page.read_text())
    ]
    assert len(links) > 40
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_every_scenario_key_is_explained():
    page = (ROOT / "docs" / "closure.md").read_text()
    assert [key for key in Scenario.model_fields if f"`{key}`" not in page] == []
