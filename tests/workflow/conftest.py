import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml

from harvestlab.study.config import combined, load_config
from tests.support import ROOT

# Quick, but with enough replicates for a paper of each model to need two small shards.
CONFIG = combined(
    yaml.safe_load((ROOT / "config" / "quick.yaml").read_text()),
    {
        "papers": ["enberg2006", "enberg_kaitala", "matsuda2006", "ghosh2014", "zhang2016"],
        "output": ".",
        "enberg_kaitala": {"replicates": 250},
        "enberg2006": {"replicates": {"management": 30, "noise": 210}},
    },
)
CASCADES = "results/enberg_kaitala/scorecard.csv"


@dataclass
class Project:
    """A copy of the source that tests may edit, and a folder in which to run it."""

    source: Path
    folder: Path

    def start(self, *arguments, simd="", **options):
        # Through a link, so that the interpreter's path has a space if the source's has.
        python = self.source / "env" / "bin" / "python"
        return subprocess.Popen(
            [python, "-c", "from harvestlab._cli import main; main()", *map(str, arguments)],
            cwd=self.folder,
            env=os.environ | {"PYTHONPATH": str(self.source / "src"), "HARVESTLAB_SIMD": simd},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            **options,
        )

    def command(self, *arguments, status=0, **options):
        process = self.start(*arguments, **options)
        output = process.communicate()[0]
        assert process.returncode == status, output
        return output

    def run(self, *arguments, **options):
        return self.command("run", *arguments, "--configfile", self.source / "test.yaml", **options)

    def config(self):
        return load_config(CONFIG).placed(self.folder)

    def pending(self, *arguments):
        """The papers' jobs that a run would start, with their counts."""
        counts = re.findall(
            r"^(\w+_(?:simulate|tables|figures|scorecard)) +(\d+)$",
            self.run("-n", *arguments),
            re.MULTILINE,
        )
        return {name: int(count) for name, count in counts}

    def files(self, *patterns):
        found = (
            path for pattern in patterns for path in self.folder.glob(pattern) if path.is_file()
        )
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in found}

    def tables(self, paper="**"):
        return self.files(*(f"results/{paper}/*.{kind}" for kind in ("csv", "md", "tex", "yaml")))


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    source = tmp_path_factory.mktemp("my papers")
    for name in ("src", "workflow", "config", "envs"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("*.egg-info"))
    shutil.copy(ROOT / "Snakefile", source)
    (source / "env").symlink_to(sys.prefix)
    (source / "test.yaml").write_text(yaml.safe_dump(CONFIG), encoding="utf-16")
    project = Project(source, source)
    project.first_output = project.run("--cores", "2")
    return project


@pytest.fixture
def empty(finished, tmp_path):
    return Project(finished.source, tmp_path)


@pytest.fixture
def copied(finished, empty):
    """A finished run that a test may spoil."""
    for name in ("results", "figures", "logs", ".snakemake"):
        shutil.copytree(finished.folder / name, empty.folder / name)
    shutil.copy(finished.folder / ".harvestlab-outputs", empty.folder)
    return empty
