"""Finds the source files behind a job, so that editing one reruns exactly the jobs it affects.

Snakemake does not notice edits to imported code. Rules take these files as inputs and their
fingerprint as a parameter, since timestamps alone and fingerprints alone each miss some edits.
"""

import ast
import hashlib
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

SOURCE_ROOT = Path(__file__).parents[2]


def source_files(modules: Iterable[str]) -> list[Path]:
    """The files of the modules, and of every harvestlab module that they import."""
    found: set[Path] = set()
    waiting = list(modules)
    while waiting:
        for path in set(_files_of(waiting.pop())) - found:
            found.add(path)
            waiting += _imports(path) if path.suffix == ".py" else []
    return sorted(found)


def fingerprint(files: Iterable[Path]) -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()[:16]


@cache
def _files_of(module: str) -> list[Path]:
    stem = SOURCE_ROOT.joinpath(*module.split("."))
    if stem.with_suffix(".pyx").exists():
        # The binary counts too: a run with a stale one must not pass for up to date.
        patterns = [f"{stem.name}*.pyx", f"{stem.name}*{EXTENSION_SUFFIXES[0]}"]
        return [
            *(path for pattern in patterns for path in stem.parent.glob(pattern)),
            *_headers(stem.with_suffix(".pyx")),
        ]
    return [path for path in (stem.with_suffix(".py"), stem / "__init__.py") if path.exists()][:1]


def _headers(kernel: Path) -> Iterator[Path]:
    text = kernel.read_text(encoding="utf-8")
    for header in (*kernel.parent.glob("*.pxd"), *kernel.parent.glob("*.h")):
        if f".{header.stem} cimport" in text or f'"{header.name}"' in text:
            yield header
            yield from _headers(header)


@cache
def _imports(path: Path) -> list[str]:
    modules = []
    for node in ast.walk(ast.parse(path.read_bytes(), str(path))):
        if isinstance(node, ast.Import):
            modules += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            package = SOURCE_ROOT.joinpath(*node.module.split(".")).is_dir()
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                modules.append(inner if package and _files_of(inner) else node.module)
    return [module for module in modules if module.startswith("harvestlab.")]
