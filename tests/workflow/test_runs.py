import os
import re
import resource
import shutil
import signal
import time
from contextlib import contextmanager

import pytest

pytestmark = pytest.mark.xdist_group("workflow")

CASCADES = "results/enberg_kaitala/scorecard.csv"


@contextmanager
def edited(path, addition):
    """The edit keeps the old timestamp, which Snakemake by itself would not notice."""
    content, times = path.read_bytes(), (path.stat().st_atime_ns, path.stat().st_mtime_ns)
    try:
        path.write_bytes(content + addition.encode())
        os.utime(path, ns=times)
        yield
    finally:
        path.write_bytes(content)
        os.utime(path, ns=times)


def test_same_bytes_whatever_the_cores_shards_folder_or_instruction_set(finished, empty):
    empty.run("--cores", "1", "--config", "shard_size=200", simd="off")
    assert len(empty.files("results/raw/*/*/*/*")) > len(finished.files("results/raw/*/*/*/*"))
    assert len(finished.tables()) > 60
    assert empty.tables() == finished.tables()
    assert empty.files("figures/**/*.p*") == finished.files("figures/**/*.p*")
    assert '"baseline"' in (empty.folder / "results" / "provenance.json").read_text()


def test_a_second_run_does_nothing(finished):
    assert "Nothing to be done" in finished.run()


def test_a_fresh_clone_recomputes_its_committed_results(copied):
    for name in (".snakemake", "results/raw", "logs"):
        shutil.rmtree(copied.folder / name)
    pending = copied.pending()
    assert len(pending) == 5 * 4


@pytest.mark.parametrize(
    ("file", "papers", "stages"),
    [
        ("foodweb/_optima.py", ["matsuda2006"], ["simulate", "analyse", "plot", "score"]),
        (
            "competition/_lanes.h",
            ["enberg2006", "enberg_kaitala"],
            ["simulate", "analyse", "plot", "score"],
        ),
        ("spectrum/_stepping.pyx", ["zhang2016"], ["simulate", "analyse", "plot", "score"]),
        ("papers/enberg2006/plot.py", ["enberg2006"], ["plot"]),
        ("papers/enberg_kaitala/published.py", ["enberg_kaitala"], ["score"]),
    ],
)
def test_an_edit_reruns_what_depends_on_it_and_no_more(finished, file, papers, stages):
    with edited(finished.source / "src" / "harvestlab" / file, "\n"):
        assert set(finished.pending()) == {
            f"{paper}_{stage}" for paper in papers for stage in stages
        }


def test_a_setting_reruns_only_its_paper_and_only_from_where_it_matters(finished):
    changes = [
        "enberg2006={paper_replicates: 50}",
        "enberg_kaitala={readings: {fitted: {emigration: 0.02}}}",
    ]
    pending = finished.pending("--config", *changes)
    assert {name.rsplit("_", 1)[0] for name in pending} == {"enberg2006", "enberg_kaitala"}
    assert {name: count for name, count in pending.items() if "simulate" in name} == {
        "enberg_kaitala_simulate": 1
    }


def test_more_replicates_keep_the_finished_shards_and_equal_a_clean_run(finished, empty):
    empty.run(CASCADES, "--config", "shard_size=200", "enberg_kaitala={replicates: 200}")
    first = empty.folder / "results/raw/enberg_kaitala/printed/management/0-200.npz"
    made = first.stat().st_mtime_ns
    empty.run(CASCADES, "--config", "shard_size=200")
    assert first.stat().st_mtime_ns == made
    assert empty.tables("enberg_kaitala") == finished.tables("enberg_kaitala")


def test_nested_overrides_arrive_typed_and_every_top_key_can_be_set(empty):
    changes = [
        "seed=3",
        "output=there",
        "shard_size=400",
        "other_seeds=1",
        "enberg2006={hold_equilibrium: false}",
    ]
    changes += ["zhang2016={species_range: [2, 3], recompute_search_coef: false, dt: 2e-1}"]
    empty.run("there/results/zhang2016/recovery.csv", "--config", *changes)
    saved = (empty.folder / "there/results/zhang2016/settings.yaml").read_text()
    for line in (
        "seed: 3",
        "species_range: [2, 3]",
        "recompute_search_coef: false",
        "dt: 0.2",
        "n_bins: 100",
    ):
        assert line in saved


def test_a_misspelt_key_stops_the_run_before_any_job(empty):
    output = empty.run("--config", "matsuda2006={climb_stpe: 1}", status=2)
    assert "the nearest is 'climb_step'" in output
    assert "Traceback" not in output
    assert not empty.files("results/**/*.*")


def test_a_killed_run_recovers(finished, empty):
    process = empty.start(
        "run", CASCADES, "--configfile", empty.source / "test.yaml", start_new_session=True
    )
    while not empty.files("logs/*/simulate/*/*/*.log"):
        assert process.poll() is None
        time.sleep(0.02)
    os.killpg(process.pid, signal.SIGKILL)
    process.communicate()
    assert "--unlock" in empty.run(CASCADES, status=1)
    empty.run("--unlock")
    empty.run(CASCADES)
    assert empty.tables("enberg_kaitala") == finished.tables("enberg_kaitala")


def test_a_run_that_cannot_write_leaves_nothing_half_done(finished, empty):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))

    target = "results/zhang2016/scorecard.csv"
    assert "File too large" in empty.run(target, status=1, preexec_fn=small_disk)
    assert not empty.files("results/**/*.*")
    empty.run(target)
    assert empty.tables("zhang2016") == finished.tables("zhang2016")


def test_a_corrupt_shard_is_named(finished, copied):
    shard = "results/raw/enberg_kaitala/fitted/management/0-250.npz"
    (copied.folder / shard).write_bytes((copied.folder / shard).read_bytes()[:500])
    assert f"{shard} is damaged" in copied.run(CASCADES, status=1)
    (copied.folder / shard).unlink()
    copied.run("enberg_kaitala")
    assert copied.tables() == finished.tables()


def test_a_cluster_gives_the_local_tables(finished, empty):
    # Snakemake does not quote its own paths in a cluster job, so this one has no space.
    (empty.folder / "source").symlink_to(empty.source)
    empty.source = empty.folder / "source"
    submit = empty.folder / "submit.sh"
    submit.write_text('#!/bin/sh\nsh "$1" >/dev/null 2>&1 &\necho $!\n')
    submit.chmod(0o755)
    cluster = [
        "--executor",
        "cluster-generic",
        "--cluster-generic-submit-cmd",
        "./submit.sh",
        "--jobs",
        "4",
    ]
    output = empty.run(
        CASCADES, *cluster, "--seconds-between-status-checks", "1", "--config", "shard_size=200"
    )
    assert len(re.findall("Submitted job", output)) == 6
    assert empty.tables("enberg_kaitala") == finished.tables("enberg_kaitala")
