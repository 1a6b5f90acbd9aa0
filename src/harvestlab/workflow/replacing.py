"""Lets a job replace tables and figures, so that no edit is lost and nothing misleading is left."""

import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from pathlib import Path

from harvestlab._files.hashing import file_hash
from harvestlab.study.paths import Paths
from harvestlab.workflow.job import Job
from harvestlab.workflow.own_files import change_list, own_files, refuse_others
from harvestlab.workflow.records import last_written


@contextmanager
def replacing_results(job: Job, tell: Callable[[str], None]) -> Iterator[None]:
    paths = job.paths
    refuse_others(paths, job.results)
    # Listed before they are written, so that a killed job leaves no file that seems a user's.
    change_list(paths, add=job.results)
    before, written = paths.hashes(job.results), last_written(paths)
    copies = _copy_unrecorded(paths, job.results, written)
    try:
        yield
        after, patterns = paths.hashes(job.results), list(job.replaces)
        if any(digest not in (None, after[name]) for name, digest in before.items()):
            patterns += job.outdates
        unwanted = [
            path
            for path in sorted(own_files(paths) - set(job.results))
            if any(fnmatchcase(paths.inside(path), pattern) for pattern in patterns)
        ]
        copies |= _copy_unrecorded(paths, unwanted, written)
        for path in unwanted:
            print(f"Removing {path}")
            path.unlink(missing_ok=True)
        change_list(paths, drop=unwanted)
    finally:
        kept = _drop_needless(copies)
        if edited := [path for path in kept if paths.inside(path) in written]:
            tell(f"{first_few(edited)} had been edited. Your version is now in {paths.replaced}/.")
        if others := [path for path in kept if path not in edited]:
            tell(f"The earlier version of {first_few(others)} is now in {paths.replaced}/.")


def _copy_unrecorded(
    paths: Paths, files: Iterable[Path], written: dict[str, set[str]]
) -> dict[Path, Path]:
    """Copies those that are not as a job here left them."""
    copies = {}
    for path in files:
        name, digest = paths.inside(path), file_hash(path)
        if digest and digest not in written.get(name, ()):
            copy = (paths.replaced / name).with_stem(f"{path.stem}-{digest[:8]}")
            copy.parent.mkdir(parents=True, exist_ok=True)
            copies[path] = shutil.copyfile(path, copy)
    return copies


def _drop_needless(copies: dict[Path, Path]) -> list[Path]:
    """Returns the files whose copy is kept, because they came out differently."""
    kept = []
    for path, copy in copies.items():
        if file_hash(path) == file_hash(copy):
            copy.unlink(missing_ok=True)
        else:
            kept.append(path)
    return kept


def first_few(files: Iterable[Path]) -> str:
    first, *others = sorted(map(str, files))
    if len(others) > 1:
        return f"{first} and {len(others)} more files"
    return " and ".join([first, *others])
