import os
import re
import resource
import signal
import time

import pytest

from harvestlab.report.closing_lines import PROVISIONAL, closing_lines
from tests.support import ROOT, STORED, stored_config
from tests.workflow.conftest import CASCADES

pytestmark = pytest.mark.xdist_group("workflow")


def test_same_bytes_whatever_the_cores_shards_folder_or_instruction_set(finished, empty):
    empty.run("--cores", "1", "--config", "shard_size=200", simd="off")
    assert len(empty.files("results/raw/*/shards/*")) > len(
        finished.files("results/raw/*/shards/*")
    )
    assert len(finished.tables()) > 60
    assert empty.tables() == finished.tables()
    assert empty.files("figures/**/*.p*") == finished.files("figures/**/*.p*")
    assert '"baseline"' in (empty.folder / "results" / "provenance.json").read_text()


def test_a_run_says_little_and_ends_with_what_it_found(finished):
    lines = finished.first_output.splitlines()
    assert len(lines) < 20
    assert max(map(len, lines)) < 250
    titles = [paper.info.short_title for paper in finished.config().papers.values()]
    closing = [line for line in lines if not line.startswith(" ")][-7:]
    assert [line.partition(": ")[0] for line in closing] == [*titles, PROVISIONAL, "Report"]


def test_only_a_run_with_few_replicates_is_called_provisional(finished):
    assert PROVISIONAL in (finished.folder / "results" / "report.html").read_text()
    assert PROVISIONAL not in closing_lines(stored_config().placed(ROOT), list(STORED))


def test_a_failed_jobs_cause_is_shown_and_in_its_log(empty):
    changes = "{replicates: 10, growth_rate: 10, species: [30], readings: {fitted: null}}"
    output = empty.run(CASCADES, "--config", f"enberg_kaitala={changes}", status=1)
    (log,) = empty.files("logs/*/simulate/*.log").values()
    assert b"gave up drawing" in log
    assert output.count("gave up drawing") == 1
    assert "Traceback" not in output


def test_a_site_profile_keeps_its_resources_and_retries_get_more_time(empty):
    (empty.folder / "site").mkdir()
    resources = "default-resources: {slurm_account: ours, slurm_partition: short}"
    (empty.folder / "site" / "config.yaml").write_text(resources)
    jobs = empty.run(
        CASCADES,
        "--profile",
        "site",
        "--executor",
        "cluster-generic",
        "--jobs",
        "1",
        "--retries",
        "1",
        "--seconds-between-status-checks",
        "1",
        "--cluster-generic-submit-cmd",
        "echo {resources.slurm_account} {resources.slurm_partition} {resources.runtime} "
        ">> asked; false",
        "--config",
        "enberg_kaitala.readings.fitted=null",
        status=1,
    )
    assert (empty.folder / "asked").read_text().splitlines() == [
        "ours short 15",
        "ours short 30",
    ], jobs


def test_repeated_and_nested_overrides_merge_and_arrive_typed(empty):
    changes = [
        "seed=3",
        "output=2024",
        "shard_size=400",
        "other_seeds=1",
        "enberg2006={hold_equilibrium: false}",
    ]
    changes += ["zhang2016={species_range: [2, 3], recompute_search_coef: false, dt: 2e-1}"]
    for name, text in (("a", "zhang2016: {effort: 0.5, dt: 1}"), ("b", "zhang2016: {sigma: 1.5}")):
        (empty.folder / f"{name}.yaml").write_text(text)
    repeated = [word for change in changes for word in ("--config", change)]
    files = ["--configfile", "a.yaml", "--configfile=b.yaml"]
    empty.run("2024/results/zhang2016/recovery.csv", *repeated, *files)
    saved = (empty.folder / "2024/results/zhang2016/settings.yaml").read_text()
    for line in (
        "seed: 3",
        "species_range: [2, 3]",
        "recompute_search_coef: false",
        "dt: 0.2",
        "effort: 0.5",
        "sigma: 1.5",
        "n_bins: 100",
    ):
        assert line in saved


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("matsuda2006={climb_stpe: 1}", "the nearest is 'climb_step'"),
        ("r=2", "unknown key 'r'"),
        ("matsuda2006", "should be KEY=VALUE"),
        ("seed={", "--config seed, line 1"),
    ],
)
def test_a_bad_setting_stops_the_run_before_any_job(empty, entry, message):
    output = empty.run("--config", entry, status=2)
    assert message in output
    assert output.count("\n") == 1
    assert not empty.files("**/*.*")


def test_a_killed_run_recovers(finished, empty):
    process = empty.start(
        "run", CASCADES, "--configfile", empty.source / "test.yaml", start_new_session=True
    )
    while not empty.files("logs/*/simulate/*.log"):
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
        CASCADES,
        *cluster,
        "--seconds-between-status-checks",
        "1",
        "-p",
        "--config",
        "shard_size=200",
    )
    assert len(re.findall("Submitted job", output)) == 4, "only the simulations"
    assert empty.tables("enberg_kaitala") == finished.tables("enberg_kaitala")
