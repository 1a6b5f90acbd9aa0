"""A job is its command, and its protections need nothing of Snakemake but that command."""

import os
import re
import shlex
import subprocess
import sys
import time

import numpy as np
import pytest

from harvestlab._cli import container
from harvestlab._cli.run import snakemake_arguments
from harvestlab._files.hashing import file_hash
from harvestlab.workflow.job import Code
from harvestlab.workflow.same_code import same_code
from tests.support import ROOT
from tests.workflow.test_freshness import edited

pytestmark = pytest.mark.xdist_group("workflow")

TABLE = "results/enberg_kaitala/table1.csv"
SMALL = "enberg_kaitala={replicates: 20, species: [4, 6], readings: {fitted: null}}"


def commands(project, *arguments):
    return re.findall(r"^Shell command: (\S.*)", project.run("-n", "-p", *arguments), re.M)


def paste(project, line):
    environment = os.environ | {"PYTHONPATH": str(project.source / "src")}
    return subprocess.run(
        line, shell=True, cwd=project.folder, env=environment, capture_output=True, text=True
    )


def dates(project):
    files = project.files("results/**/*", "figures/**/*", "logs/**/*", ".harvestlab-outputs")
    return {name: (project.folder / name).stat().st_mtime_ns for name in files}


def test_every_rule_is_a_shell_command():
    rules = "".join(path.read_text() for path in ROOT.glob("workflow/rules/*.smk"))
    assert "shell:" in rules
    assert not re.search(r"^\s+(run|script):|workflow\.\w+_settings|\._[a-z]+\b(?!\.)", rules, re.M)


def test_the_printed_commands_give_the_same_bytes_and_count_as_done(finished, empty):
    lines = [line for line in commands(empty, "enberg_kaitala") if line != "None"]
    assert [shlex.split(line)[4] for line in lines[:3]] == ["simulate", "simulate", "tables"]
    assert [path.name for path in empty.folder.iterdir()] == [".snakemake"]
    for line in lines:
        assert paste(empty, line).returncode == 0
    made = ["results/enberg_kaitala/*", "figures/enberg_kaitala/*", "results/raw/enberg_k*/**/*"]
    assert empty.files(*made) == finished.files(*made)
    assert "Nothing to be done" in empty.run("enberg_kaitala")


def test_a_dry_run_gives_each_reason_and_changes_nothing(copied):
    (copied.folder / "results/ghosh2014/cycles.md").write_text("edited")
    for shard in copied.folder.glob("results/raw/matsuda2006/shards/*"):
        shard.touch()
    before = dates(copied)
    with edited(copied.source / "src/harvestlab/papers/enberg2006/plot.py", "\n"):
        output = copied.run("-n", "--config", "zhang2016.recovered_at=80")
    assert set(re.findall(r"reason: Updated input files: .snakemake/harvestlab/(\S+)", output)) == {
        "enberg2006/figures/code_changed",
        "zhang2016/tables/settings_changed",
        "ghosh2014/tables/an_output_file_changed",
    }
    assert dates(copied) == before


def test_a_job_whose_code_has_changed_fails_and_is_run_again(empty):
    simulate, tables = commands(empty, TABLE, "--config", SMALL)
    assert paste(empty, simulate).returncode == 0
    with edited(empty.source / "src/harvestlab/papers/enberg_kaitala/analyse.py", "\n"):
        failed = paste(empty, tables)
    assert failed.returncode == 1
    assert re.search(r"the code changed during the run \(.*analyse.py\)", failed.stderr)
    assert empty.pending(TABLE, "--config", SMALL) == {"enberg_kaitala_tables": 1}


def test_an_edit_that_is_undone_while_a_job_runs_fails_it_too(tmp_path):
    source = tmp_path / "analyse.py"
    source.write_text("percent = 100")
    code = Code({str(source): file_hash(source)}, {"numpy": np.__version__})
    with same_code(code):
        time.sleep(0.02)  # a tick of the file system's clock
    with pytest.raises(ValueError, match="code changed"), same_code(code), edited(source, "0"):
        pass
    with pytest.raises(ValueError, match="numpy"), same_code(Code({}, {"numpy": "0"})):
        pass


def test_two_runs_share_a_folder_without_hooks(empty):
    targets = [TABLE, "results/zhang2016/recovery.csv"]
    options = ["--no-hooks", "-c1", "--configfile", empty.source / "test.yaml", "--config", SMALL]
    runs = [empty.start("run", target, *options) for target in targets]
    outputs = [run.communicate()[0] for run in runs]
    assert [run.returncode for run in runs] == [0, 0], outputs
    assert "Nothing to be done" in empty.run(*targets, "--config", SMALL)


def test_imported_as_a_module_it_keeps_an_edit_and_removes_an_outdated_figure(empty):
    (empty.folder / "Snakefile").write_text(
        f"module fish:\n    snakefile: {str(empty.source / 'workflow/Snakefile')!r}\n"
        '    config: config | {"output": "fish", "papers": "enberg_kaitala"}\n\n'
        "use rule * from fish as fish_*\n"
    )

    def snakemake(target, *changes):
        command = [sys.executable, "-m", "snakemake", f"fish/{target}", "-c1", "--config", *changes]
        done = paste(empty, shlex.join(command))
        assert done.returncode == 0, done.stderr
        return done.stderr

    snakemake("figures/enberg_kaitala/fig1.png", SMALL)
    (empty.folder / "fish" / TABLE).write_text("mine")
    os.utime(empty.folder / "fish" / TABLE, (0, time.time() + 7200))
    other = SMALL.replace("replicates", "emigration: 0.2, replicates")
    assert "table1.csv had been edited" in snakemake(TABLE, other)
    assert list(empty.files("fish/logs/replaced/**/*").values()) == [b"mine"]
    assert not empty.files("fish/figures/**/*")
    assert "Nothing to be done" in snakemake(TABLE, other)


def test_only_the_chosen_papers_run_and_the_others_files_stay(copied):
    others = copied.files("results/enberg*/*", "figures/enberg*/*")
    assert copied.run("--config", "papers=[zhang2016]").count("conclusions") == 1
    joint = (copied.folder / "results/scorecard.csv").read_text().splitlines()[1:]
    assert {line.partition(",")[0] for line in joint} == {"zhang2016"}
    assert copied.files("results/enberg*/*", "figures/enberg*/*") == others


def test_a_folder_named_sensitivity_does_not_start_that_run(empty):
    changes = ["--config", "output=sensitivity", "papers=zhang2016"]
    output = empty.run("sensitivity/results/scorecard.csv", "-n", *changes)
    assert re.search(r"^total +5$", output, re.M)


def test_a_home_that_cannot_be_written(empty, monkeypatch):
    (empty.folder / "home").write_text("Not even root can make a folder in a file.")
    monkeypatch.setenv("HOME", str(empty.folder / "home"))
    for name in ("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "MPLCONFIGDIR"):
        monkeypatch.delenv(name, raising=False)
    empty.run(TABLE, "--config", SMALL)
    assert (empty.folder / TABLE).exists()


@pytest.mark.parametrize(
    ("files", "cores"),
    [
        ({"cpu.max": "150000 100000\n"}, 2),
        ({"cpu.max": "max 100000\n"}, None),
        ({"cpu.max": "6400000 100000\n"}, None),
        ({"cpu/cpu.cfs_quota_us": "50000\n", "cpu/cpu.cfs_period_us": "100000\n"}, 1),
        ({"cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n"}, None),
        ({}, None),
    ],
)
def test_a_cpu_quota_limits_the_cores(files, cores, tmp_path, monkeypatch):
    (tmp_path / "cpu").mkdir()
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    monkeypatch.setattr(container, "CGROUP", tmp_path)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(16))
    given = [argument for argument in snakemake_arguments([]) if argument.startswith("--cores")]
    assert given == ([f"--cores={cores}"] if cores else [])
