"""No run may end with a result that its settings did not make."""

import os
import shutil
import time
from contextlib import contextmanager

import pytest

from harvestlab import InputError
from harvestlab._files.raw import read_raw_origin
from harvestlab.study.config import load_config
from harvestlab.study.paths import Paths
from harvestlab.workflow import sources
from harvestlab.workflow.plan import Plan
from harvestlab.workflow.records import made_by
from tests.support import REFERENCE
from tests.workflow.conftest import CASCADES

pytestmark = pytest.mark.xdist_group("workflow")

STAGES = ["simulate", "tables", "figures", "scorecard"]


@contextmanager
def edited(path, addition):
    """The edit keeps the old timestamp."""
    content, times = path.read_bytes(), (path.stat().st_atime_ns, path.stat().st_mtime_ns)
    try:
        path.write_bytes(content + addition.encode())
        os.utime(path, ns=times)
        yield
    finally:
        path.write_bytes(content)
        os.utime(path, ns=times)


def test_a_second_run_does_nothing_whatever_the_timestamps_or_snakemakes_memory(copied):
    shutil.rmtree(copied.folder / ".snakemake")
    for number, name in enumerate(sorted(copied.files("results/**/*.*"))):
        os.utime(copied.folder / name, (0, time.time() + (-1) ** number * 7200))
    assert "Nothing to be done" in copied.run()


def test_a_fresh_clone_recomputes_its_committed_results(copied):
    for name in (".snakemake", "results/raw", "logs"):
        shutil.rmtree(copied.folder / name)
    assert len(copied.pending()) == 5 * 4


def test_an_edit_reruns_what_depends_on_it_and_no_more(finished):
    source = finished.source / "src" / "harvestlab"
    with (
        edited(source / "foodweb/_structure.py", "\n"),
        edited(source / "spectrum/_stepping.pyx", "\n"),
        edited(source / "papers/enberg2006/plot.py", "\n"),
        edited(source / "papers/enberg_kaitala/claims.py", "\n"),
    ):
        whole = {f"{paper}_{stage}" for paper in ("matsuda2006", "zhang2016") for stage in STAGES}
        assert set(finished.pending()) == whole | {"enberg2006_figures", "enberg_kaitala_scorecard"}
    with edited(next(source.rglob("_lanes.h")), "\n"):
        assert {"enberg2006_simulate", "enberg_kaitala_simulate"} <= set(finished.pending())


@pytest.mark.parametrize(
    "code",
    [
        "from harvestlab import (\n    stock,  # Eq. (3)\n    mizer,\n)\n\nx = 1",
        "from harvestlab import (\n    stock,\n\n    mizer,\n)",
        "from  harvestlab import stock, \\\n    mizer",
        "import numpy\n\n\ndef later():\n\tif True: import harvestlab.mizer as m\n\n\treturn m",
        'import harvestlab.mizer\r\n\r\nx = """import\n\nnothing"""',
    ],
)
def test_an_import_is_found_however_it_is_written(code, tmp_path):
    (tmp_path / "mine.py").write_bytes(code.encode())
    assert "harvestlab.mizer" in sources._imports(tmp_path / "mine.py")


def test_another_library_version_makes_its_jobs_stale(monkeypatch):
    def planned():
        sources.code_behind.cache_clear()
        return {job.step: made_by(job) for job in Plan(load_config({})).papers["enberg2006"].jobs}

    before, version = planned(), sources._version
    with monkeypatch.context() as patch:
        patch.setattr(sources, "_version", lambda n: "0" if n == "matplotlib" else version(n))
        assert {name for name, now in planned().items() if now != before[name]} == {"figures"}
        patch.setattr(sources, "_version", lambda n: "0" if n == "numpy" else version(n))
        assert all(now != before[name] for name, now in planned().items())
    assert planned() == before


def test_a_setting_reruns_only_its_paper_and_only_from_where_it_matters(copied):
    shutil.rmtree(copied.folder / ".snakemake")
    changes = ["enberg2006.paper_replicates=50", "enberg_kaitala.readings.fitted.emigration=0.02"]
    assert "--touch spares no job" in copied.run("--touch", "--config", *changes)
    pending = copied.pending("--config", *changes)
    assert {name.rsplit("_", 1)[0] for name in pending} == {"enberg2006", "enberg_kaitala"}
    assert {name: count for name, count in pending.items() if "simulate" in name} == {
        "enberg_kaitala_simulate": 1
    }
    assert copied.pending() == {}, "neither a dry run nor --touch may cost any finished work"


def test_more_replicates_keep_the_finished_shards_and_equal_a_clean_run(finished, empty):
    empty.run(CASCADES, "--config", "shard_size=200", "enberg_kaitala.replicates=200")
    shards = {path: path.stat().st_mtime_ns for path in empty.folder.glob("**/shards/*.npz")}
    shutil.rmtree(empty.folder / ".snakemake")
    empty.run(CASCADES, "--config", "shard_size=200")
    assert shards == {path: path.stat().st_mtime_ns for path in shards} != {}
    assert empty.tables("enberg_kaitala") == finished.tables("enberg_kaitala")


def test_a_shard_says_what_made_it_and_is_refused_under_other_settings(finished):
    paths = Paths(finished.folder)
    printed, fitted = finished.config().papers["enberg_kaitala"].all_shards()
    path = paths.shard("enberg_kaitala", printed.name)
    origin = read_raw_origin(path)
    assert origin["arguments"]["shard"]["seed"] == 1
    assert {"source", "numpy", "python"} <= set(origin["code"])
    assert len(printed.read(path)["outcomes"]["replicate"])
    for shard, file in ((fitted, path), (printed, REFERENCE / "format1.npz")):
        with pytest.raises(InputError, match="made with other settings"):
            shard.read(file)


def test_edited_damaged_and_deleted_outputs_are_made_again(finished, copied):
    results = copied.folder / "results"
    scorecard = results / "enberg_kaitala" / "scorecard.csv"
    forged = scorecard.read_text().replace(",differs,", ",agrees,")
    scorecard.write_text(forged)
    os.utime(scorecard, (0, time.time() + 7200))
    shard = next(results.glob("raw/zhang2016/shards/*.npz"))
    shard.write_bytes(shard.read_bytes()[:500])
    for name in ("scorecard.md", "scorecard.tex", "zhang2016/settings.yaml"):
        (results / name).unlink()
    (copied.folder / "figures" / "overview.png").unlink()

    output = copied.run()
    assert copied.tables() == finished.tables()
    assert copied.files("figures/**/*", "results/*.html") == finished.files(
        "figures/**/*", "results/*.html"
    )
    assert "scorecard.csv had been edited. Your version is now in logs/replaced/" in output
    assert list(copied.files("logs/replaced/**/*").values()) == [forged.encode()]


def test_other_settings_remove_what_they_do_not_make_and_what_described_the_old(copied):
    mine = copied.folder / "figures" / "enberg_kaitala" / "fig1_mine.png"
    mine.write_text("mine")
    changes = ["--config", "enberg_kaitala={replicates: 20, readings: {fitted: null}}"]
    assert "which showed results that have now changed" in copied.run(CASCADES, *changes)
    assert set(copied.files("figures/enberg_kaitala/*")) == {"figures/enberg_kaitala/fig1_mine.png"}
    assert copied.files("results/*.*") == {}
    assert copied.files("figures/zhang2016/*")

    shards = "results/raw/enberg_kaitala/shards/*"
    assert len(copied.files(shards)) == 3, "a smaller run keeps a larger one's shards"
    copied.run("clear_shards", *changes)
    assert [name.split("/")[-1][:16] for name in copied.files(shards)] == ["management-0-20-"]
    assert copied.pending(CASCADES, *changes) == {}


def test_tables_restored_from_git_are_not_taken_for_other_settings(finished, copied):
    changes = [CASCADES, "--config", "seed=2", "enberg_kaitala.replicates=20"]
    copied.run(*changes)
    wanted = copied.tables("enberg_kaitala")
    for name, content in finished.tables("enberg_kaitala").items():
        (copied.folder / name).write_bytes(content)
    copied.run(*changes)
    assert copied.tables("enberg_kaitala") == wanted != finished.tables("enberg_kaitala")


def test_a_users_files_are_never_replaced(empty):
    names = ["results/enberg_kaitala/table1.csv", "results/report.html", "config/config.yaml"]
    for name in names:
        (empty.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (empty.folder / name).write_text("mine")
    output = empty.run("enberg_kaitala", status=2)
    assert f"harvestlab did not write {names[0]}, and" in output
    assert f"harvestlab did not write {names[0]}, {names[1]}, and" in empty.run(status=2)
    empty.run("--unlock")
    assert "config/config.yaml is not read" in output
    assert empty.files("results/**/*", "config/*") == dict.fromkeys(names, b"mine")


def test_a_folder_of_the_first_release_is_verified_and_taken_over(empty):
    stored = empty.folder / "results" / "enberg_kaitala"
    shutil.copytree(REFERENCE / "release1" / "small" / "enberg_kaitala", stored)
    tables = empty.files("results/*/*.csv")
    output = empty.command("verify")
    assert "enberg_kaitala: same" in output
    assert "earlier release (harvestlab 0.1.0)" in output
    assert "Its simulated tables are the same" in output
    empty.command("run", CASCADES, "--configfile", stored / "settings.yaml")
    assert tables.items() <= empty.files("results/*/*.csv").items()
