"""Finds the source files that a reader needs to trace a paper's number to its equation."""

import ast
from functools import cache
from pathlib import Path

from harvestlab.study.config import PACKAGE
from harvestlab.study.paper_folder import PaperFolder

STAGES = {"simulate": "Simulation", "analyse": "Analysis", "score": "Comparison"}
MODEL = "Model, in plain NumPy"


@cache
def code_by_stage(folder: PaperFolder) -> dict[str, list[Path]]:
    """Each stage's file, with the files of the folder that it is the first to import."""
    stages: dict[str, list[Path]] = {MODEL: []}
    listed = {folder.path / "settings.py"}  # it holds only types and limits
    for module, stage in STAGES.items():
        files, waiting = [], [folder.path / f"{module}.py"]
        while waiting:
            path = waiting.pop(0)
            if path in listed or not path.is_file():
                continue
            listed.add(path)
            if path.is_relative_to(folder.path):
                files.append(path)
                waiting += _imported(path)
            else:
                stages[MODEL].append(path)
        stages[stage] = files
    return {stage: files for stage, files in stages.items() if files}


def _imported(path: Path) -> list[Path]:
    """Files beside this one, and the equations.py of any of harvestlab's models."""
    try:
        statements = ast.parse(path.read_bytes()).body
    except (SyntaxError, ValueError):  # which the job that runs it will report
        return []
    files = []
    for node in statements:
        if not isinstance(node, ast.ImportFrom):
            continue
        package, _, inside = (node.module or "").partition(".")
        names = [alias.name for alias in node.names]
        if node.level == 1:
            files += [path.with_name(f"{name}.py") for name in ([package] if package else names)]
        elif package == "harvestlab":
            models = [inside.partition(".")[0]] if inside else names
            files += [PACKAGE / model / "equations.py" for model in models]
    return files


def shown_path(folder: PaperFolder, path: Path) -> str:
    """As it is named in the repository or, for a user's paper, in the config."""
    if path.is_relative_to(PACKAGE):
        return f"src/harvestlab/{path.relative_to(PACKAGE).as_posix()}"
    return f"{folder.name}/{path.relative_to(folder.path).as_posix()}"
