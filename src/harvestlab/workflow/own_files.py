"""Keeps the list of the results that harvestlab wrote, so that it touches no other file."""

from collections.abc import Iterable
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.writing import taking_turns, write_text
from harvestlab.study.paths import Paths

HEADING = "# harvestlab wrote these files. It replaces or removes no others.\n"


def own_files(paths: Paths) -> set[Path]:
    if not paths.own_files.exists():
        return _made_by_stored_settings(paths)
    names = paths.own_files.read_text(encoding="utf-8").splitlines()[1:]
    return {paths.output / name for name in names}


def refuse_others(paths: Paths, results: Iterable[Path]) -> None:
    present = [path for path in results if path.exists()]
    if present and (others := sorted(set(present) - own_files(paths))):
        raise InputError(
            f"harvestlab did not write {', '.join(map(str, others))}, and will not replace "
            "it. Move it, or choose another folder with --config output=FOLDER."
        )


def change_list(paths: Paths, *, add: Iterable[Path] = (), drop: Iterable[Path] = ()) -> None:
    with taking_turns(paths.raw / "outputs.lock"):
        names = sorted(map(paths.inside, own_files(paths).union(add).difference(drop)))
        write_text(paths.own_files, HEADING + "".join(f"{name}\n" for name in names))


def _made_by_stored_settings(paths: Paths) -> set[Path]:
    """For a folder without the list, such as one that the first release wrote."""
    # Imported late, as few folders need them.
    from harvestlab.study.config import load_config
    from harvestlab.study.stored_settings import is_stored_settings, read_settings
    from harvestlab.workflow.plan import PaperPlan, Plan, sensitivity_files

    config, made = load_config({}).placed(paths.output), []
    for name in config.papers:
        if is_stored_settings(paths.settings(name)):
            stored = read_settings(paths.settings(name)).placed(paths.output)
            made += PaperPlan(stored, name).results
    if made and _begins(paths.scorecard, b"paper,item,quantity,reading,"):
        made += Plan(config).audit_files
    if made and _begins(paths.table("sensitivity", "choices"), b"paper,reading,change,setting,"):
        made += sensitivity_files(config)
        made += [paths.figures / f"sensitivity.{kind}" for kind in ("png", "pdf")]
    return {path for path in made if path.exists()}


def _begins(path: Path, start: bytes) -> bool:
    return path.is_file() and path.read_bytes().startswith(start)
