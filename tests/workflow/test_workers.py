"""Jobs share a worker's imports, and nothing else."""

import json
import os
import signal
from types import SimpleNamespace

import pytest

from harvestlab._pipeline.paths import Paths
from harvestlab._pipeline.workers import JobFailedError, Workers

PROGRAM = """
import os, signal, tempfile
print("importing")
seen = []

def main(order, then):
    seen.append(tempfile.TemporaryDirectory(prefix="scratch"))
    assert seen[-1].name.startswith(order.output)
    order.first_output.write_text(f"{os.getppid()} {len(seen)}")
    exec(then)
"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a job that ends with some code. Gives its worker's id, and the jobs that it saw."""
    (tmp_path / "program.py").write_text(PROGRAM)
    (tmp_path / "broken.py").write_text("misspelt")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    workers, log = Workers(), Paths(tmp_path).log("job")
    log.parent.mkdir()

    def run(then="", program="program"):
        order = {
            "name": "job",
            "modules": [program],
            "output": str(tmp_path),
            "made_by": {"arguments": {"then": then}},
            "reads": [],
            "writes": ["out"],
        }
        workers.run(SimpleNamespace(order=json.dumps(order), log=log), str(tmp_path))
        return tuple(map(int, (tmp_path / "out").read_text().split()))

    run.log = log
    return run


def test_a_worker_imports_once_and_each_job_starts_clean(run, tmp_path):
    worker, jobs_seen = run("print('first')")
    assert run.log.read_text().startswith("importing\nfirst\n")
    assert run("print('second')") == (worker, jobs_seen) == (worker, 1)
    assert run.log.read_text().startswith("second\n")
    assert not list(tmp_path.glob("scratch*"))


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        ({"then": "1 / 0"}, "ZeroDivisionError"),
        ({"then": "os.kill(os.getpid(), signal.SIGKILL)"}, "stopped: Killed"),
        ({"then": "os.kill(os.getppid(), signal.SIGKILL)"}, "stopped: Killed"),
        ({"then": "os.kill(os.getpid(), signal.SIGINT)"}, "Interrupted"),
        ({"then": "input()"}, "EOFError"),
        ({"program": "broken"}, "'misspelt' is not defined"),
    ],
)
def test_a_failure_is_in_the_jobs_log_and_spares_the_next_job(run, job, cause):
    with pytest.raises(JobFailedError):
        run(**job)
    assert cause in run.log.read_text()
    assert run()[1] == 1


def test_a_worker_that_ended_while_idle_is_replaced(run):
    worker, _ = run()
    os.kill(worker, signal.SIGKILL)
    os.waitid(os.P_PID, worker, os.WEXITED | os.WNOWAIT)
    assert run()[0] != worker


def test_a_script_in_the_users_folder_is_not_imported(run, tmp_path, monkeypatch):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "numpy.py").write_text("raise SystemExit(3)")
    monkeypatch.chdir(tmp_path / "mine")
    assert run()[1] == 1
