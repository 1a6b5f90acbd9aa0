"""Keeps the list of the files that harvestlab wrote, so that it touches no others."""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from harvestlab._errors import InputError
from harvestlab._files.writing import write_text
from harvestlab._pipeline.jobs import Jobs, PaperJobs
from harvestlab._pipeline.paths import Paths
from harvestlab._pipeline.records import file_hash, read_record
from harvestlab._pipeline.stored_settings import is_stored_settings, read_settings

HEADING = "# harvestlab wrote these files. It replaces or removes no others.\n"


class OwnFiles:
    """Raw results are not listed: their records say who wrote them."""

    def __init__(self, jobs: Jobs) -> None:
        self.paths: Paths = jobs.paths
        self.copies: dict[Path, Path] = {}
        if self.paths.own_files.exists():
            names = self.paths.own_files.read_text(encoding="utf-8").splitlines()[1:]
            self.files = {self.paths.output / name for name in names}
        else:
            self.files = {path for path in _recognised(jobs) if path.exists()}

    def refuse_others(self, outputs: Iterable[Path]) -> None:
        others = [path for path in outputs if path.exists() and path not in self.files]
        if others:
            raise InputError(
                f"harvestlab did not write {', '.join(map(str, others))}, and will not replace "
                "it. Move it, or choose another folder with --config output=FOLDER."
            )

    def claim(self, outputs: Iterable[Path]) -> None:
        """Called before they are written, so that a killed run leaves no strangers."""
        self._save(self.files | set(outputs))

    def keep_copies(self, files: Iterable[Path], record: Path | None = None) -> None:
        """Of those that are not as the record left them, since someone may have edited them."""
        written = read_record(record).get("wrote", {}) if record else {}
        for path in files:
            name, digest = self.paths.inside(path), file_hash(path)
            if digest and digest != written.get(name):
                copy = (self.paths.replaced / name).with_stem(f"{path.stem}-{digest[:8]}")
                copy.parent.mkdir(parents=True, exist_ok=True)
                self.copies[path] = shutil.copyfile(path, copy)

    def drop_needless_copies(self) -> None:
        for path, copy in list(self.copies.items()):
            if file_hash(path) == file_hash(copy):
                self.copies.pop(path).unlink()
                with suppress(OSError):
                    for folder in copy.parents[: len(path.parts) - len(self.paths.output.parts)]:
                        folder.rmdir()

    def remove(self, files: Iterable[Path], record: Path) -> list[Path]:
        """Returns those that were there."""
        ours = self.files.intersection(files)
        present = sorted(path for path in ours if path.exists())
        self.keep_copies(present, record)
        for path in present:
            path.unlink()
        self._save(self.files - ours)
        return present

    def _save(self, files: set[Path]) -> None:
        self.files = files
        names = sorted(map(self.paths.inside, files))
        write_text(self.paths.own_files, HEADING + "".join(f"{name}\n" for name in names))


def _recognised(jobs: Jobs) -> list[Path]:
    """In a folder without the list, such as the first release's, what its stored settings made."""
    paths, made = jobs.paths, []
    for name in jobs.papers:
        if is_stored_settings(paths.settings(name)):
            config = read_settings(paths.settings(name)).placed(paths.output)
            paper = PaperJobs(config.papers[name], config)
            made += [path for job in paper.stages for path in job.public_outputs]
    if made and _begins(paths.scorecard, b"paper,item,quantity,reading,"):
        made += [path for job in jobs.joint for path in job.outputs]
    if made and _begins(paths.table("sensitivity", "choices"), b"paper,reading,change,setting,"):
        made += jobs.sensitivity_files
    return made


def _begins(path: Path, start: bytes) -> bool:
    return path.is_file() and path.read_bytes().startswith(start)
