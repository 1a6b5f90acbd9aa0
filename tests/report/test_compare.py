import json
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from tests.support import REFERENCE, ROOT, harvestlab

PAPER = "enberg_kaitala"


@pytest.fixture
def folders(tmp_path):
    for name in "ab":
        shutil.copytree(ROOT / "results" / PAPER, tmp_path / name / "results" / PAPER)
    return tmp_path / "a", tmp_path / "b"


def edit(folder, table, rows, **values):
    path = folder / "results" / PAPER / f"{table}.csv"
    cells = pd.read_csv(path, dtype=str, keep_default_na=False)
    cells.loc[cells.eval(rows), list(values)] = list(values.values())
    cells.to_csv(path, index=False, lineterminator="\r\n")


def test_the_same_results_however_their_lines_end(folders):
    edit(folders[1], "table1", "reading == 'none'", percent="0")
    done = harvestlab("compare", *folders)
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (0, f"{PAPER}: same")


def test_planted_changes_are_named(folders):
    b, cell = folders[1], "8 species, Harvest, all patches"
    settings = b / "results" / PAPER / "settings.yaml"
    settings.write_text(settings.read_text().replace("growth_rate: 1.75", "growth_rate: 1.5"))
    edit(b, "scorecard", "conclusion == 'stocking' and reading == 'printed'", verdict="agrees")
    edit(b, "scorecard", f"quantity == '{cell}' and reading == 'printed'", ours="90")
    edit(b, "table1", "reading == 'fitted' and species == '4' and extent == 'all'", percent="99")
    done = harvestlab("compare", *folders, "--json")
    found = json.loads(done.stdout)["papers"][PAPER]
    assert done.exit_code == 1
    assert found["settings"] == [{"what": f"{PAPER}.growth_rate", "a": "1.75", "b": "1.5"}]
    assert [(c["a"], c["b"]) for c in found["outcomes"]] == [("not reproduced", "reproduced")]
    assert {(c["kind"], c["a"], c["b"]) for c in found["verdicts"]} == {
        ("claim", "differs", "agrees")
    }
    assert [(c["what"], c["b"]) for c in found["numbers"]] == [(f"Table 1: {cell}", 90)]
    assert found["tables"] == ["scorecard", "table1"]
    assert [(c["reading"], c["b"]) for c in found["cells"]] == [("fitted", 99)]
    text = harvestlab("compare", *folders).stdout
    assert "Stocking one species drives others extinct: not reproduced -> reproduced" in text


def test_the_same_results_after_a_spreadsheet_has_saved_them(folders):
    path = folders[1] / "results" / PAPER / "scorecard.csv"
    cells = pd.read_csv(path, dtype=str, keep_default_na=False)
    cells["informative"] = cells["informative"].str.upper()
    cells["ours"] = [f"{float(cell):.8E}" if cell else "" for cell in cells["ours"]]
    cells.to_csv(path, index=False, encoding="utf-8-sig")
    done = harvestlab("compare", *folders)
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (0, f"{PAPER}: same")


def test_a_paper_in_one_folder_is_named_and_is_no_difference(folders):
    done = harvestlab("compare", ROOT, folders[1], "--json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["differs"], found["only_in_b"]) == (0, False, [])
    assert "zhang2016" in found["only_in_a"]
    assert "zhang2016" in harvestlab("compare", ROOT, folders[1]).stdout.splitlines()[-1]


def test_a_table_in_one_folder_is_a_difference(folders):
    (folders[1] / "results" / PAPER / "paired.csv").unlink()
    assert "Tables that differ: paired" in harvestlab("compare", *folders).stdout


def test_two_releases_are_compared_by_their_simulated_tables(tmp_path):
    for release in ("release1", "release2"):
        shutil.copytree(REFERENCE / release / "small", tmp_path / release / "results")
    done = harvestlab("compare", tmp_path / "release1", tmp_path / "release2")
    assert f"{PAPER}: same\n  Written by harvestlab 0.1.0 and by" in done.stdout


@pytest.mark.parametrize("file", ["settings.yaml", "scorecard.csv"])
@pytest.mark.parametrize("content", [b"[1, 2", b"\xff\x00\xfe", b"a,b\n1,2\n"])
def test_a_spoilt_file_is_named(folders, file, content):
    (folders[1] / "results" / PAPER / file).write_bytes(content)
    done = harvestlab("compare", *folders)
    assert (done.exit_code, file in done.stderr) == (2, True)


def test_folders_that_cannot_be_compared(folders, tmp_path):
    assert "there are no results in" in harvestlab("compare", folders[0], tmp_path / "none").stderr
    shutil.copytree(ROOT / "results" / "zhang2016", tmp_path / "results" / "zhang2016")
    assert "no paper in common" in harvestlab("compare", folders[0], tmp_path).stderr


def test_the_job_summary(folders):
    clone = folders[0]
    shutil.copytree(ROOT / ".ci", clone / ".ci")
    shutil.copy(ROOT / "results" / "conclusions.md", clone / "results")
    (clone / "run").write_text(f'#!/bin/sh\nexec "{Path(sys.executable).parent}/$@"\n')
    (clone / "run").chmod(0o755)
    git = ["git", "-C", clone, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for arguments in (["init", "-q"], ["add", "results"], ["commit", "-qm", "Results"]):
        subprocess.run([*git, *arguments], check=True)
    edit(clone, "table1", "species == '4'", percent="99")
    summary = subprocess.check_output(["bash", clone / ".ci" / "job-summary"], text=True)
    assert "| Stocking one species drives others extinct | not reproduced |" in summary
    assert "Tables that differ: table1" in summary
