"""Finds the code behind a job, so that an edit or an upgrade reruns exactly the jobs it affects."""

import ast
import platform
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from harvestlab import replication
from harvestlab._files.hashing import file_hash
from harvestlab.workflow.job import LIBRARIES, Code

SOURCE_ROOT = Path(__file__).parents[2]
REPLICATION = "harvestlab.replication"


@cache
def code_behind(module: str, *others: Path) -> Code:
    """A module and some other files, with all that they import."""
    files: set[Path] = set()
    libraries = {"harvestlab"}
    waiting = [*_files_of(module), *filter(Path.is_file, others)]
    while waiting:
        path = waiting.pop()
        if path not in files and path.suffix == ".py":
            for imported in _imports(path):
                waiting += [imported] if isinstance(imported, Path) else _files_of(imported)
            libraries.update(_libraries(path))
        files.add(path)
    versions = {name: _version(name) for name in sorted(libraries)}
    hashes = {str(path): _hash(path) for path in sorted(files)}
    return Code(hashes, {"python": platform.python_version(), **versions})


_hash = cache(file_hash)


@cache
def _libraries(path: Path) -> set[str]:
    """Any library counts if a user's own paper imports it."""
    names = {name.partition(".")[0] for name in _imports(path) if isinstance(name, str)}
    if path.is_relative_to(SOURCE_ROOT / "harvestlab"):
        return names.intersection(LIBRARIES)
    return names - sys.stdlib_module_names


@cache
def _version(library: str) -> str:
    """By the name under which it is imported."""
    with suppress(metadata.PackageNotFoundError):
        return metadata.version(library)
    return " ".join(map(metadata.version, metadata.packages_distributions().get(library, [])))


@cache
def _files_of(module: str) -> list[Path]:
    if not module.startswith("harvestlab."):
        return []
    stem = SOURCE_ROOT.joinpath(*module.split("."))
    if stem.with_suffix(".pyx").exists():
        # The binary counts too: a run with a stale one must not pass for up to date.
        patterns = [f"{stem.name}*.pyx", f"{stem.name}*{EXTENSION_SUFFIXES[0]}"]
        return [
            *(path for pattern in patterns for path in stem.parent.glob(pattern)),
            *_headers(stem.with_suffix(".pyx")),
        ]
    return _python_file(stem)


def _python_file(stem: Path) -> list[Path]:
    return [path for path in (stem.with_suffix(".py"), stem / "__init__.py") if path.exists()][:1]


def _headers(kernel: Path) -> Iterator[Path]:
    text = kernel.read_text(encoding="utf-8")
    for header in _every_header():
        if header != kernel and (f".{header.stem} cimport" in text or f'{header.name}"' in text):
            yield header
            yield from _headers(header)


@cache
def _every_header() -> list[Path]:
    return [path for kind in ("*.pxd", "*.h") for path in (SOURCE_ROOT / "harvestlab").rglob(kind)]


@cache
def _imports(path: Path) -> list[str | Path]:
    """Modules by name, and the files of those that are imported relative to this one."""
    found: list[str | Path] = []
    for node in ast.walk(_up_to_last_import(path)):
        if isinstance(node, ast.Import):
            found += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.level:
            stem = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            found += _python_file(stem) if node.module else []
            found += [file for alias in node.names for file in _python_file(stem / alias.name)]
        elif isinstance(node, ast.ImportFrom) and node.module:
            found += [_module_of(node.module, alias.name) for alias in node.names]
    return found


def _module_of(package: str, name: str) -> str:
    if package == REPLICATION:
        name = replication._MODULE_OF.get(name, name)
    return f"{package}.{name}" if _files_of(f"{package}.{name}") else package


def _up_to_last_import(path: Path) -> ast.Module:
    """Parsing every file to its end would take a fifth of each start."""
    code = path.read_bytes()
    before, last, rest = code.rpartition(b"import")
    try:
        return ast.parse(before + last + rest.partition(b"\n\n")[0])
    except SyntaxError:  # the blank line was inside a statement
        with suppress(SyntaxError):  # which importing the file will report
            return ast.parse(code, str(path))
    return ast.Module([], [])
