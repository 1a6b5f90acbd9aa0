"""The commands that start Snakemake: run and verify."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import click

from harvestlab._cli.terminal import printable, tell
from harvestlab._errors import InputError
from harvestlab._files.mappings import write_mapping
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
    def located(argument: str) -> str:
        is_ours = argument.startswith(SHIPPED) and not Path(argument).exists()
        return str(WORKFLOW / argument) if is_ours and (WORKFLOW / argument).exists() else argument

    os.execv(sys.executable, _snakemake([located(argument) for argument in arguments]))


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
