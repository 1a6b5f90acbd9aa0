import shutil
import subprocess

import pytest

from tests.support import ROOT


@pytest.mark.parametrize(
    ("present", "message"),
    [(["python3"], "needs a C compiler"), (["cc", "python3"], "needs Python 3.11 or newer")],
)
def test_a_missing_tool_gets_a_plain_message(present, message, tmp_path):
    """The stand-in for Python fails the check of its version."""
    for name in present:
        (tmp_path / name).symlink_to(shutil.which("false"))
    (tmp_path / "dirname").symlink_to(shutil.which("dirname"))
    launcher = shutil.copy(ROOT / "run", tmp_path)
    done = subprocess.run(
        [launcher, "snakemake"], env={"PATH": tmp_path}, capture_output=True, text=True
    )
    assert done.returncode == 2
    assert message in done.stderr
    assert done.stderr.count("\n") == 1
