"""Standard input, Ctrl-C and outputs that cannot be written, which all commands share."""

import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from harvestlab._cli import main
from tests.support import EXAMPLES, harvestlab

START = "from harvestlab._cli import main; main()"
STOCK = ["msy", "--growth-rate", "1", "--carrying-capacity", "4"]


@pytest.mark.parametrize(
    ("command", "name"),
    [("community", "community.csv"), ("foodweb", "foodweb.csv"), ("msy", "stock.yaml")],
)
def test_a_dash_is_standard_input(command, name):
    piped = CliRunner().invoke(main, [command, "-", "--json"], input=(EXAMPLES / name).read_bytes())
    assert piped.exit_code == 0
    assert piped.stdout == harvestlab(command, EXAMPLES / name, "--json").stdout


def test_only_a_command_with_the_option_advises_it(tmp_path):
    path = tmp_path / "old.yaml"
    path.write_bytes("# Gädda\nseed: [".encode("cp1252"))
    assert "--encoding" in harvestlab("msy", path).stderr
    advice = harvestlab("run", "--configfile", path).stderr
    assert "Windows-1252" in advice
    assert "--encoding" not in advice


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", [STOCK, ["--help"]])
def test_a_full_disk_gets_one_line(arguments):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(
            [sys.executable, "-c", START, *arguments],
            stdout=full,
            stderr=subprocess.PIPE,
            text=True,
        )
    assert done.returncode == 2
    assert done.stderr == "Error: the output cannot be written: No space left on device\n"


@pytest.mark.parametrize("option", ["--table=csv", "--plot=png"])
@pytest.mark.parametrize("stem", ["x" * 300, "file/below", "folder"], ids=lambda stem: stem[:10])
def test_a_bad_output_path_is_refused_before_any_work(option, stem, tmp_path):
    option, suffix = option.split("=")
    (tmp_path / "file").touch()
    (tmp_path / f"folder.{suffix}").mkdir()
    done = harvestlab(*STOCK, option, tmp_path / f"{stem}.{suffix}")
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert "cannot be written" in done.stderr


def test_ctrl_c_does_not_wait_for_compiled_code():
    """The stand-in for a kernel is one call into C that would last for hours."""
    script = (
        "import hashlib, signal, harvestlab._cli.msy as msy\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "def busy(**_):\n"
        "    print(flush=True)\n"
        "    hashlib.pbkdf2_hmac('sha512', b'', b'', 2**31 - 1, 1024)\n"
        f"msy.answer = busy\n{START}"
    )
    with subprocess.Popen([sys.executable, "-c", script, "msy"], stdout=subprocess.PIPE) as process:
        try:
            process.stdout.readline()
            process.send_signal(signal.SIGINT)
            assert process.wait(timeout=30) == -signal.SIGINT
        finally:
            process.kill()
