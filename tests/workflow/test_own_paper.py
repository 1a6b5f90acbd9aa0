"""From an empty folder to the report, with the commands of docs/own_paper.md."""

import sys

import pytest

from tests.support import ROOT
from tests.workflow.conftest import Project

MINE = ["--config", "papers=[mine]", "output=out", "allowed_readings=4", "other_seeds=1"]


@pytest.fixture
def folder(tmp_path):
    source = tmp_path / "source"
    source.mkdir()
    for name in ("src", "config", "workflow", "Snakefile"):
        (source / name).symlink_to(ROOT / name)
    (source / "env").symlink_to(sys.prefix)
    project = Project(source, tmp_path)
    project.command("new", "mine")
    return project


def test_the_invented_paper_gets_all_that_the_five_get(folder):
    assert "--config 'papers=[mine]'" in folder.command("run", "mine", status=2)
    assert "Run the paper first" in folder.command("verify", "mine", status=2)
    assert "conclusions: 1 reproduced" in folder.command("run", "sensitivity", *MINE)
    results = folder.folder / "out" / "results"
    assert ",4,4,reproduced,0,0" in (results / "conclusions.csv").read_text()
    assert "mine,table,Table 1,yes" in (results / "sensitivity/closest.csv").read_text().replace(
        '"', ""
    )
    assert "An invented paper" in (results / "report.html").read_text()
    assert {"out/figures/mine/fig1.png", "out/results/mine/table1.tex"} <= set(folder.files("**/*"))
    assert "give --directory" in folder.command("verify", "mine", status=2)
    assert "joint tables: same" in folder.command("verify", "--directory", "out")

    model = folder.folder / "mine" / "simulate.py"
    model.write_text(model.read_text().replace("stock *= 1 - rate", "stock *= 1 - rate / 2"))
    assert "mine: DIFFERENT" in folder.command("verify", "mine", "--directory", "out", status=1)

    submit = folder.folder / "submit.sh"
    submit.write_text('#!/bin/sh\nsh "$1" >/dev/null 2>&1 &\necho $!\n')
    submit.chmod(0o755)
    cluster = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", "./submit.sh"]
    cluster += ["--jobs", "2", "--seconds-between-status-checks", "1"]
    output = folder.command("run", "out/results/mine/scorecard.csv", *cluster, *MINE)
    assert output.count("Submitted job") == 1
    assert "tables that differ (as described): 1 of 1" in output


def test_a_fault_is_one_line_and_too_few_replicates_are_counted(folder):
    few = [*MINE, "mine.replicates=50"]
    output = folder.command("run", "out/results/mine/scorecard.csv", *few)
    assert "We ran 50 replicates against the paper's 200; 2,000 would decide" in output
    (folder.folder / "mine" / "plot.py").write_text("def fig1(results):\n    return 1 / 0\n")
    output = folder.command("run", *few, status=2)
    assert (
        output.splitlines()[-1]
        == "Error: mine/plot.py, line 2: ZeroDivisionError: division by zero"
    )
    assert "Traceback" not in output
