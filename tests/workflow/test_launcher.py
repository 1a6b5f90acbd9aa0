"""The launcher's decisions, with stand-ins for Python, uv and the compiler."""

import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests.support import ROOT

ORDINARY = ("cat", "chmod", "cp", "dirname", "flock", "mkdir", "readlink", "rm", "sleep", "uname")
PYTHON = """
case $* in
    *"pip install"*)
        while [ "$1" != --target ]; do shift; done
        mkdir -p "$2/bin" && cp "$TOOLS/pinned-uv" "$2/bin/uv" ;;
    *) echo "$TOOLS/{name}" ;;
esac
"""
# Like the real one, it writes the checkout's path into the commands that it installs.
UV = """
[ "$1" != --version ] || {{ echo "uv {version} (x86_64)" && exit; }}
cd "$2"
echo "{version} $3" >>"$TOOLS/calls"
if [ "$3" = venv ]; then
    mkdir -p .venv/bin && cp "$6" .venv/bin/python && : >.venv/pyvenv.cfg
    exit
fi
sleep "${{DELAY:-0}}"
[ "$(.venv/bin/python)" != "$TOOLS/${{FAILS_FOR:-}}" ] || exit 1
case $* in *--reinstall-package=harvestlab*) ;; *) exit ;; esac
echo build >>"$TOOLS/calls"
for module in _cython_shared model/_kernel model/_kernel_avx2; do
    : >"src/harvestlab/$module.abi.so"
done
for name in harvestlab pytest; do
    printf '#!/bin/sh\\nprintf "%%s\\\\n" "%s" "$PWD" %s "$@"\\n' "$PWD" $name >.venv/bin/$name
    chmod +x .venv/bin/$name
done
"""
FRESH = ["0.13.15 venv", "0.13.15 pip", "build"]


@dataclass
class Machine:
    tools: Path
    checkout: Path

    def provide(self, name, script):
        (self.tools / name).write_text(f"#!/bin/sh\n{script}")
        (self.tools / name).chmod(0o755)

    def choose_python(self, name):
        for command in (name, "python3"):
            self.provide(command, PYTHON.format(name=name))

    def start(self, *arguments, folder=None, launcher=None, **variables):
        return subprocess.Popen(
            [*(launcher or [self.checkout / "run"]), *arguments],
            cwd=folder or self.checkout,
            env={"PATH": self.tools, "TOOLS": self.tools, **variables},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )

    def run(self, *arguments, **options):
        """The checkout that the command belongs to, its folder, its name and its arguments."""
        process = self.start(*arguments, **options)
        output, errors = process.communicate()
        assert process.returncode == 0, errors
        return output.splitlines()

    def refusal(self, **options):
        process = self.start("snakemake", **options)
        errors = process.communicate()[1]
        assert process.returncode == 2
        return errors

    def calls(self):
        """What uv was asked since the last look."""
        log = self.tools / "calls"
        lines = log.read_text().splitlines()
        log.write_text("")
        return lines


@pytest.fixture
def machine(tmp_path):
    machine = Machine(tmp_path / "tools", tmp_path / "my clone")
    machine.tools.mkdir()
    for program in filter(None, map(shutil.which, ORDINARY)):
        (machine.tools / Path(program).name).symlink_to(program)
    machine.provide("cc", "cat")
    machine.choose_python("first")
    for name in ("uv", "pinned-uv"):
        machine.provide(name, UV.format(version="0.13.15"))
    kernels = machine.checkout / "src/harvestlab/model"
    kernels.mkdir(parents=True)
    for name in ("_kernel.pyx", "_kernel_avx2.pyx"):
        (kernels / name).touch()
    shutil.copy(ROOT / "run", machine.checkout)
    (machine.checkout / "run").chmod(0o755)
    return machine


@pytest.fixture
def ready(machine):
    machine.run("snakemake")
    assert machine.calls() == FRESH
    return machine


@pytest.mark.parametrize(
    ("tool", "script", "message"),
    [
        ("cc", None, "needs a C compiler"),
        ("python3", "exit 1", "needs Python 3.11 or newer"),
        ("cc", "case $(cat) in *Python.h*) exit 1 ;; esac", "Install python3-dev"),
        ("cc", "exit 1", "Install build-essential"),
    ],
)
def test_a_missing_tool_gets_one_plain_line(machine, tool, script, message):
    (machine.tools / tool).unlink()
    if script:
        machine.provide(tool, script)
    (line,) = machine.refusal().splitlines()
    assert message in line


def test_a_ready_environment_is_only_checked_and_needs_no_compiler(ready):
    for name in ("cc", "python3"):
        (ready.tools / name).unlink()
    ready.run("snakemake")
    assert ready.calls() == ["0.13.15 pip"]


@pytest.mark.parametrize("relocate", [shutil.copytree, shutil.move])
def test_a_copied_or_moved_checkout_runs_its_own_code(ready, relocate, tmp_path):
    ready.checkout = Path(relocate(ready.checkout, tmp_path / "elsewhere"))
    assert ready.run("snakemake")[0] == str(ready.checkout)
    assert ready.calls() == FRESH


def test_a_link_to_the_checkout_or_launcher_is_no_move(ready, tmp_path):
    (tmp_path / "folder").symlink_to(ready.checkout)
    (tmp_path / "command").symlink_to(ready.checkout / "run")
    for launcher in ("folder/run", "command"):
        ready.run("snakemake", launcher=[tmp_path / launcher])
        assert ready.calls() == ["0.13.15 pip"]


@pytest.mark.parametrize("lost", ["made-for", "pyvenv.cfg", "bin/python"])
def test_a_half_made_environment_is_made_again(ready, lost):
    (ready.checkout / ".venv" / lost).unlink()
    ready.run("snakemake")
    assert ready.calls() == FRESH


@pytest.mark.parametrize(
    "lost", ["**/_kernel.abi.so", "**/_cython_shared.abi.so", ".venv/bin/harvestlab"]
)
def test_a_deleted_binary_is_built_again(ready, lost):
    next(ready.checkout.glob(lost)).unlink()
    ready.run("snakemake")
    assert ready.calls() == ["0.13.15 pip", "build"]


def test_another_python_helps_after_a_failed_set_up(machine):
    assert "set-up failed" in machine.refusal(FAILS_FOR="first")
    machine.choose_python("second")
    assert machine.run("python", FAILS_FOR="first") == [str(machine.tools / "second")]


def test_a_finished_environment_changes_its_python_only_if_it_fails(ready):
    assert "up to date" in ready.refusal(FAILS_FOR="first")
    ready.choose_python("second")
    assert ready.run("python") == [str(ready.tools / "first")]
    assert "0.13.15 venv" not in ready.calls()
    assert ready.run("python", FAILS_FOR="first") == [str(ready.tools / "second")]


@pytest.mark.parametrize(
    ("found", "used"),
    [(None, "0.13.15"), ("0.4.30", "0.13.15"), ("0.7.9", "0.13.15")]
    + [(version, version) for version in ("0.8.0", "0.10.2", "1.0.0")],
)
def test_an_old_or_absent_uv_gives_way_to_the_pinned_one(machine, found, used):
    (machine.tools / "uv").unlink()
    if found:
        machine.provide("uv", UV.format(version=found))
    machine.run("snakemake")
    assert machine.calls() == [f"{used} venv", f"{used} pip", "build"]


def test_it_starts_from_a_zip_that_kept_no_execute_bits(ready):
    (ready.tools / "uv").unlink()
    ready.run("snakemake")
    for path in ready.checkout.rglob("*"):
        if path.is_file():
            path.chmod(0o644)
    assert ready.run("snakemake", launcher=["/bin/sh", "run"])[2:] == ["harvestlab", "run"]


@pytest.mark.skipif(not shutil.which("flock"), reason="the system has no flock")
def test_two_first_calls_make_one_environment(machine):
    processes = [machine.start("snakemake", DELAY="0.2") for _ in range(2)]
    for process in processes:
        process.communicate()
        assert process.returncode == 0
    assert machine.calls() == [*FRESH, "0.13.15 pip"]


@pytest.mark.parametrize("arguments", [[], ["-n"], ["--config", "a={b: 1}", ""]])
def test_snakemake_is_harvestlab_run_in_the_callers_folder(machine, arguments, tmp_path):
    seen = machine.run("snakemake", *arguments, folder=tmp_path)
    assert seen[1:] == [str(tmp_path), "harvestlab", "run", *arguments]


def test_pytest_tests_the_checkout_unless_it_is_given_a_path_here(machine, tmp_path):
    (tmp_path / "test_mine.py").touch()
    for arguments, folder in [
        ([], machine.checkout),
        (["-q", "tests/models"], machine.checkout),
        (["-q", "test_mine.py::test_one"], tmp_path),
    ]:
        seen = machine.run("pytest", *arguments, folder=tmp_path)
        assert seen[1:] == [str(folder), "pytest", *arguments]
