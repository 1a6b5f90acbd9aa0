"""The commands that start Snakemake: run and verify."""

import os
import re
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import click
import yaml

from harvestlab._cli.terminal import printable, tell
from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping, write_mapping
from harvestlab._pipeline.config import WORKFLOW, load_config
from harvestlab._pipeline.outline import known_papers
from harvestlab._pipeline.study import Study
from harvestlab._settings import unknown_name
from harvestlab.audit.verify import differences, stored_study

SHIPPED = ("config/", "workflow/profiles/")


def _snakemake(arguments: Sequence[str]) -> list[str]:
    chosen = any(argument.startswith("--workflow-profile") for argument in arguments)
    profile = [] if chosen else [f"--workflow-profile={WORKFLOW / 'workflow/profiles/default'}"]
    return [
        sys.executable,
        "-m",
        "snakemake",
        *profile,
        f"--snakefile={WORKFLOW / 'Snakefile'}",
        *arguments,
    ]


def run_workflow(arguments: Sequence[str]) -> None:
    passed, option = [], ""
    for argument in arguments:
        prefix, value = re.findall(r"^(--[\w-]+=)?(.*)", argument, re.DOTALL)[0]
        if argument.startswith("-"):
            option = prefix or argument
        if value.startswith(SHIPPED) and not Path(value).exists() and (WORKFLOW / value).exists():
            value = str(WORKFLOW / value)
        if option.startswith("--configfile") and not value.startswith("-"):
            value = str(_readable_by_snakemake(Path(value)))
        passed.append(prefix + value)
    os.execv(sys.executable, _snakemake(passed))


def _readable_by_snakemake(path: Path) -> Path:
    """The config file, or a clean copy if Snakemake would refuse it or read it another way."""
    settings = read_mapping(path)
    with suppress(UnicodeError, yaml.YAMLError):
        if yaml.safe_load(path.read_text(encoding="utf-8")) == settings:
            return path
    copy = Path(".snakemake", "configs", f"{zlib.crc32(bytes(path)):08x}", path.name)
    write_mapping(copy, settings, heading="A clean copy of a config file")
    return copy


def verify_papers(papers: Sequence[str], folder: Path) -> bool:
    """Without `papers`, all that have results there."""
    for paper in papers:
        if paper not in known_papers():
            raise InputError(unknown_name("paper", paper, known_papers()))
    present = [paper for paper in known_papers() if (folder / "results" / paper).is_dir()]
    if not papers and not present:
        raise InputError(f"{folder / 'results'} holds no results to verify; see --directory")
    studies = [stored_study(folder, paper) for paper in dict.fromkeys(papers or present)]
    defaults, same = load_config({}).studies, True
    with tempfile.TemporaryDirectory(prefix="harvestlab-verify-") as scratch:
        for seed in sorted({study.seed for study in studies}):
            _recompute([study for study in studies if study.seed == seed], Path(scratch))
        for study in studies:
            found = list(differences(folder / "results", Path(scratch, "results"), study.paper))
            verdict = f"DIFFERENT in {len(found)} places" if found else "same"
            custom = (
                ""
                if study.as_config() == defaults[study.paper].as_config()
                else ", under stored settings that are not the defaults"
            )
            click.echo("\n".join(map(printable, [*found, f"{study.paper}: {verdict}{custom}"])))
            same &= not found
    return same


def _recompute(studies: list[Study], scratch: Path) -> None:
    tell(f"Recomputing {', '.join(study.paper for study in studies)} in a scratch folder")
    settings = {key: value for study in studies for key, value in study.as_config().items()}
    write_mapping(scratch / "stored.yaml", settings, heading="The stored settings")
    targets = [f"results/{study.paper}/scorecard.csv" for study in studies]
    command = _snakemake([*targets, "--configfile=stored.yaml"])
    done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, check=False)
    if done.returncode:
        click.echo(done.stderr[-4000:], err=True)
        raise InputError("the recomputation failed, so nothing was compared")
