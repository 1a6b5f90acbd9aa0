"""`harvestlab verify`: recomputes stored results in a scratch folder, and compares them."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from harvestlab._cli.container import use_a_writable_cache
from harvestlab._cli.run import snakemake_arguments
from harvestlab._cli.terminal import printable, tell
from harvestlab._errors import InputError
from harvestlab._files.mappings import write_mapping
from harvestlab._phrases import unknown_name
from harvestlab.report.differences import folder_differences, simulated_in_both
from harvestlab.report.joint_tables import write_joint_tables
from harvestlab.sensitivity.origin import changed_tables
from harvestlab.study.config import Config, combined, folder_defaults, load_config
from harvestlab.study.paper_folder import shipped_papers
from harvestlab.study.paths import Paths
from harvestlab.study.stored_settings import THIS_RELEASE, read_settings
from harvestlab.workflow.records import read_record


def verify_papers(papers: Sequence[str], folder: Path) -> bool:
    """Without `papers`, all that have results there."""
    stored = Paths(folder)
    own = [path.parent.name for path in stored.results.glob("*/settings.yaml")]
    known = list(dict.fromkeys([*load_config({}).papers, *shipped_papers(), *sorted(own)]))
    papers = [Path(paper).name for paper in papers]
    for paper in papers:
        if paper not in known and not Path(paper, "paper.yaml").is_file():
            raise InputError(unknown_name("paper", paper, known))
    present = [paper for paper in known if (stored.results / paper).is_dir()]
    if not papers and not present:
        raise InputError(f"{stored.results} holds no results to verify; see --directory")
    configs = {paper: _stored_config(stored, paper) for paper in papers or present}
    with tempfile.TemporaryDirectory(prefix="harvestlab-verify-") as scratch:
        fresh = Paths(Path(scratch))
        for seed in sorted({config.general.seed for config in configs.values()}):
            _recompute({name: c for name, c in configs.items() if c.general.seed == seed}, fresh)
        same = [_compare_paper(name, config, stored, fresh) for name, config in configs.items()]
        if any(stored.results.glob("scorecard.*")):
            same.append(_compare_joint_tables(present, configs, stored, fresh))
    return all(same)


def _stored_config(stored: Paths, paper: str) -> Config:
    path = stored.settings(paper)
    if not path.exists():
        raise InputError(
            f"{path} is missing, so there are no stored results of {paper} to verify. Run the "
            "paper first, or give --directory if its results/ is in another folder"
        )
    return read_settings(path)


def _joined(configs: dict[str, Config]) -> dict[str, Any]:
    settings: dict[str, Any] = {}
    for name, config in configs.items():
        settings |= config.papers[name].as_config()
    return settings | {"papers": [config.papers[name].location for name, config in configs.items()]}


def _recompute(configs: dict[str, Config], fresh: Paths) -> None:
    tell(f"Recomputing {', '.join(configs)} in a scratch folder")
    settings = _joined(configs)
    write_mapping(fresh.output / "stored.yaml", settings, heading="The stored settings")
    targets = [fresh.inside(fresh.table(name, "scorecard")) for name in configs]
    arguments = snakemake_arguments([*targets, "--configfile=stored.yaml"])
    use_a_writable_cache(fresh.output)
    command = [sys.executable, "-m", "snakemake", *arguments]
    done = subprocess.run(command, cwd=fresh.output, capture_output=True, text=True, check=False)
    if done.returncode:
        click.echo(done.stderr[-4000:], err=True)
        raise InputError("the recomputation failed, so nothing was compared")


def _is_earlier(config: Config) -> bool:
    return config.general.written_by != THIS_RELEASE


def _say(subject: str, found: list[str], remark: str) -> bool:
    verdict = f"DIFFERENT in {len(found)} places" if found else "same"
    click.echo("\n".join(map(printable, [*found, f"{subject}: {verdict}{remark}"])))
    return not found


def _compare_paper(name: str, config: Config, stored: Paths, fresh: Paths) -> bool:
    paper, old, new = config.papers[name], stored.results / name, fresh.results / name
    known = [*paper.info.tables, "scorecard"]
    if _is_earlier(config):
        simulated = simulated_in_both(old, new)
        if not simulated:
            raise InputError(f"{old} holds no simulated table to verify")
        found = list(folder_differences(old, new, simulated, with_exports=False))
        remark = (
            f". These results come from an earlier release ({config.general.written_by}), whose "
            "audit and layouts were not today's and are not compared. Its simulated tables are "
            f"{'NOT the same' if found else 'the same'}: {', '.join(simulated)}."
        )
        return _say(name, found, remark)
    is_default = paper.as_config() == folder_defaults(paper.location)[0].as_config()
    remark = "" if is_default else ", under stored settings that are not the defaults"
    return _say(name, list(folder_differences(old, new, known)), remark)


def _compare_joint_tables(
    present: list[str], recomputed: dict[str, Config], stored: Paths, fresh: Paths
) -> bool:
    """They are made again from the recomputed scorecards, and the stored ones of other papers."""
    configs = {name: _stored_config(stored, name) for name in present}
    if earlier := [config for config in configs.values() if _is_earlier(config)]:
        release = earlier[0].general.written_by
        click.echo(f"joint tables: not compared, as they come from an earlier release ({release})")
        return True
    for name in configs.keys() - recomputed.keys():
        shutil.copytree(stored.results / name, fresh.results / name)
    found, remark = [], ""
    if stored.sensitivity_origin.exists():
        found = [
            f"{path}: is not as the sensitivity run wrote it" for path in changed_tables(stored)
        ]
        remark = " (the sensitivity run's are checked by their hashes, and not recomputed)"
        if not found:
            shutil.copytree(stored.sensitivity_origin.parent, fresh.sensitivity_origin.parent)
    sections = _joined({name: configs[name] for name in _papers_joined(stored, present)})
    # No settings.yaml holds the keys of the sensitivity run, which say whether it is current.
    audited = read_record(stored.record("audit"))
    last_used = audited["made_by"]["arguments"]["config"] if audited else {}
    whole = load_config(combined(last_used, sections))
    write_joint_tables(whole.placed(fresh.output))
    found += folder_differences(stored.results, fresh.results, ["scorecard", "conclusions"])
    return _say("joint tables", found, remark)


def _papers_joined(stored: Paths, present: list[str]) -> list[str]:
    """The joint tables hold only the papers of the run that wrote them."""
    text = stored.scorecard.read_text("utf-8", "replace") if stored.scorecard.exists() else ""
    named = dict.fromkeys(line.partition(",")[0] for line in text.splitlines())
    return [name for name in named if name in present] or present
