"""Finds the code behind a job, so that an edit or an upgrade reruns exactly the jobs it affects."""

import ast
import platform
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from harvestlab._files.hashing import file_hash
from harvestlab.workflow.job import Code

SOURCE_ROOT = Path(__file__).parents[2]
# Those whose version could change an output.
LIBRARIES = ("jinja2", "matplotlib", "numpy", "pandas", "scipy", "seaborn", "statsmodels")


@cache
def code_behind(modules: tuple[str, ...], data: tuple[Path, ...] = ()) -> Code:
    """The modules with all that they import, and the `data` files that they read."""
    files: set[Path] = set()
    imported, waiting = set(), list(modules)
    while waiting:
        module = waiting.pop()
        imported.add(module.partition(".")[0])
        for path in set(_files_of(module)) - files:
            files.add(path)
            waiting += _imports(path) if path.suffix == ".py" else []
    libraries = {name: _version(name) for name in ("harvestlab", *LIBRARIES) if name in imported}
    hashes = {str(path): _hash(path) for path in sorted({*files, *data})}
    return Code(hashes, {"python": platform.python_version(), **libraries})


_hash = cache(file_hash)
_version = cache(metadata.version)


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
def _imports(path: Path) -> list[str]:
    modules = []
    for node in ast.walk(_up_to_last_import(path)):
        if isinstance(node, ast.Import):
            modules += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                modules.append(inner if _files_of(inner) else node.module)
    return modules


def _up_to_last_import(path: Path) -> ast.Module:
    """Parsing every file to its end would take a fifth of each start."""
    code = path.read_bytes()
    before, last, rest = code.rpartition(b"import")
    try:
        return ast.parse(before + last + rest.partition(b"\n\n")[0])
    except SyntaxError:  # the blank line was inside a statement
        return ast.parse(code, str(path))
