"""`harvestlab run`: reads the settings, and starts Snakemake on the shipped workflow."""

import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any

from harvestlab._cli.container import cpu_quota, use_a_writable_cache
from harvestlab._errors import InputError
from harvestlab._files.hashing import fingerprint
from harvestlab._files.mappings import parse_yaml, read_mapping, write_mapping
from harvestlab.study.config import DEFAULTS_FILE, WORKFLOW, combined, load_config
from harvestlab.study.faults import PaperError
from harvestlab.study.paper_folder import shipped_papers

SHIPPED = ("config/", "workflow/profiles/")
# Snakemake keeps only the last of each, so their values are taken out and merged here.
SETTING_OPTIONS = {
    **dict.fromkeys(("--config", "-C"), "--config"),
    **dict.fromkeys(("--configfile", "--configfiles"), "--configfile"),
}


def snakemake_arguments(arguments: Sequence[str]) -> list[str]:
    """Ours come first, since Snakemake keeps the last of a repeated option."""
    ours = []
    if not any(argument.startswith("--workflow-profile") for argument in arguments):
        ours.append(f"--workflow-profile={WORKFLOW / 'workflow/profiles/default'}")
        if cores := cpu_quota():
            ours.append(f"--cores={cores}")
    return [*ours, f"--snakefile={WORKFLOW / 'Snakefile'}", *arguments]


def run_workflow(arguments: Sequence[str]) -> None:
    values = list(_sorted_by_option(arguments))
    files = [Path(value) for option, value in values if option == "--configfile"]
    entries = [value for option, value in values if option == "--config"]
    _warn_of_unread_config(files)
    changes = _checked_changes(files, entries)
    passed = [value for option, value in values if not option]
    _refuse_unlisted_papers(arguments, changes)
    if changes:
        merged_file = Path(".snakemake", "configs", f"{fingerprint(changes)}.yaml")
        write_mapping(merged_file, changes, heading="The settings that one run was given")
        passed.insert(0, f"--configfile={merged_file.absolute()}")
    if {"--touch", "-t"} & set(passed):
        warnings.warn(
            "--touch spares no job here, since content decides and not dates", stacklevel=2
        )
    use_a_writable_cache(Path(".snakemake"))
    from snakemake.cli import main  # slow to import, and bad settings do not get this far

    sys.argv = ["snakemake", *snakemake_arguments(passed)]  # which Snakemake logs
    main()


def _sorted_by_option(arguments: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each value with its option of settings, or with "" if it is for Snakemake."""
    option = ""
    for argument in arguments:
        name, equals, value = argument.partition("=")
        if not argument.startswith("-"):
            yield option, _shipped(argument)
        elif option := SETTING_OPTIONS.get(name, ""):
            if equals:
                yield option, _shipped(value)
                option = ""
        else:
            yield "", name + equals + _shipped(value)


def _shipped(value: str) -> str:
    """Paths into the shipped config and profiles work from any folder."""
    if value.startswith(SHIPPED) and not Path(value).exists() and (WORKFLOW / value).exists():
        return str(WORKFLOW / value)
    return value


def _warn_of_unread_config(files: list[Path]) -> None:
    local = Path("config", "config.yaml")
    if local.exists() and local.resolve() not in [p.resolve() for p in (DEFAULTS_FILE, *files)]:
        warnings.warn(f"{local} is not read; to use it, add --configfile {local}", stacklevel=2)


def _checked_changes(files: list[Path], entries: list[str]) -> dict[str, Any]:
    """Later files win over earlier ones, and --config over them all."""
    layers = [*map(read_mapping, files), *map(_as_mapping, entries)]
    try:
        changes = combined(*layers)
        load_config(changes)
    except PaperError:
        raise
    except InputError as error:
        sources = list(map(str, files))
        if entries:
            sources.append("--config")
        place = ", ".join(sources) or DEFAULTS_FILE
        raise InputError(f"in the settings ({place}): {error}") from None
    return changes


def _refuse_unlisted_papers(arguments: Sequence[str], changes: dict[str, Any]) -> None:
    for target in takewhile(lambda argument: not argument.startswith("-"), arguments):
        location = target.rstrip("/").removesuffix("_sensitivity")
        is_paper = location in shipped_papers() or Path(location, "paper.yaml").is_file()
        if is_paper and Path(location).name not in load_config(changes).papers:
            raise InputError(f"to run {location}, list it: --config 'papers=[{location}]'")


def _as_mapping(entry: str) -> dict[str, Any]:
    """Dots in the key lead into sections, as in enberg_kaitala.patches=3."""
    if not re.match(r"[\w.-]+=", entry):
        raise InputError(f"--config: {entry!r} should be KEY=VALUE; a target goes before --config")
    path, _, text = entry.partition("=")
    value = text if path == "output" else parse_yaml(text, f"--config {path}")
    *sections, last = path.split(".")
    mapping = {last: value}
    for key in reversed(sections):
        mapping = {key: mapping}
    return mapping
