"""A paper's folder, shipped or a user's own: its two YAML files and its modules."""

import os
import re
import sys
from collections.abc import Callable
from difflib import get_close_matches
from functools import cache, cached_property
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType
from typing import Any

from harvestlab._errors import InputError
from harvestlab._files.hashing import fingerprint
from harvestlab._files.mappings import read_mapping
from harvestlab._phrases import nearest, unknown_name
from harvestlab._settings import Strict, validated
from harvestlab.replication._settings import settings_like
from harvestlab.study.faults import OWN_PACKAGE, PaperError, blaming_the_paper
from harvestlab.study.paper_info import PaperInfo

SHIPPED = Path(__file__).parents[1] / "papers"
# The keys of a paper's settings that are not those of its model.
DESIGN_KEYS = ("replicates", "readings", "alternatives", "open_choices", "screening_replicates")


class PaperFolder:
    def __init__(self, path: Path, shown_as: Path) -> None:
        self.path, self.name, self._shown_as = path, path.name, shown_as
        self.is_shipped = path.parent == SHIPPED
        self.package = f"harvestlab.papers.{self.name}"
        if not self.is_shipped:
            self.package = f"{OWN_PACKAGE}{fingerprint(str(path))}"
            spec = ModuleSpec(self.package, None, is_package=True)
            spec.submodule_search_locations = [str(path)]
            sys.modules[self.package] = module_from_spec(spec)

    def shown(self, file: str) -> Path:
        """A file's path as the user would write it."""
        return self._shown_as / file

    @cached_property
    def info(self) -> PaperInfo:
        given = self._read("paper.yaml")
        try:
            return validated(PaperInfo, given)
        except InputError as error:
            raise PaperError(f"{self.shown('paper.yaml')}: {error}") from None

    @cached_property
    def defaults(self) -> dict[str, Any]:
        given = self._read("settings.yaml")
        return given if "readings" in given else given | {"readings": {"printed": {}}}

    def check_files(self) -> None:
        """That paper.yaml names only settings, classes and experiments that there are."""
        info, known = self.info, self.settings_class().model_fields
        parts = [*info.experiments.values(), *info.tables.values(), *info.figures.values()]
        named = [*info.assumptions, *(key for part in parts for key in part.when)]
        named += [key for fit in info.fits for key in fit.departures]
        problems = [unknown_name("setting", key, known) for key in named if key not in known]
        for table in info.published_tables.values():
            if table.experiment and table.experiment not in info.experiments:
                problems.append(unknown_name("experiment", table.experiment, info.experiments))
        if "scorecard" in info.tables:
            problems.append("harvestlab writes the table 'scorecard' itself; choose another name")
        if problems:
            raise PaperError(f"{self.shown('paper.yaml')}: {problems[0]}")
        for experiment in info.experiments.values():
            for name in experiment.simulations.values():
                self.settings_class(name)

    def _read(self, file: str) -> dict[str, Any]:
        if not self.has(file):
            raise PaperError(f"{self.shown(file)} is missing")
        try:
            return read_mapping(self.path / file)
        except InputError as error:
            raise PaperError(str(error).replace(str(self.path), str(self._shown_as))) from None

    def has(self, file: str) -> bool:
        return (self.path / file).is_file()

    @cached_property
    def published_files(self) -> list[Path]:
        return _files_under(self.path / "published")

    @cached_property
    def data_files(self) -> list[Path]:
        """Whatever else the paper's code might read."""
        known = [self.path / f"{name}.yaml" for name in ("paper", "settings", "can_fail")]
        known += self.published_files
        return [
            path
            for path in _files_under(self.path)
            if path not in known and path.suffix not in (".py", ".md", ".pdf")
        ]

    def module(self, name: str) -> ModuleType:
        """Imported late, so that a job loads only those that it needs."""
        if not self.has(f"{name}.py"):
            raise PaperError(f"{self.shown(name + '.py')} is missing")
        if self.is_shipped:
            return import_module(f"{self.package}.{name}")
        # Cached bytecode could outlive a quick edit, and would clutter the user's folder.
        before, sys.dont_write_bytecode = sys.dont_write_bytecode, True
        try:
            with blaming_the_paper():
                return import_module(f"{self.package}.{name}")
        finally:
            sys.dont_write_bytecode = before

    def function(self, module: str, name: str) -> Callable[..., Any]:
        found = {key: value for key, value in vars(self.module(module)).items() if callable(value)}
        if name not in found:
            raise PaperError(f"{self.shown(module + '.py')}: lacks {name!r}{nearest(name, found)}")
        function: Callable[..., Any] = found[name]
        return function

    def optional_function(self, module: str, name: str) -> Callable[..., Any] | None:
        return getattr(self.module(module), name, None) if self.has(f"{module}.py") else None

    def settings_class(self, name: str = "Settings") -> type[Strict]:
        """Without a settings.py, each setting has the type of its default."""
        if name == "Settings" and not self.has("settings.py"):
            return self._inferred_class
        found = self.function("settings", name)
        if not (isinstance(found, type) and issubclass(found, Strict)):
            raise PaperError(f"{self.shown('settings.py')}: {name} should extend BaseSettings")
        return found

    @cached_property
    def _inferred_class(self) -> type[Strict]:
        own = {key: value for key, value in self.defaults.items() if key not in DESIGN_KEYS}
        for key in own:
            if meant := get_close_matches(key, DESIGN_KEYS, n=1, cutoff=0.88):
                raise PaperError(f"{self.shown('settings.yaml')}: {key!r} is too like {meant[0]!r}")
            if not key.isidentifier() or key.startswith("_") or key in dir(Strict):
                raise PaperError(f"{self.shown('settings.yaml')}: {key!r} cannot name a setting")
        return settings_like(own)

    @property
    def added_settings(self) -> dict[str, Any]:
        """Those that older stored settings lack, at the values that keep their meaning."""
        has_module = self.has("settings.py")
        return getattr(self.module("settings"), "ADDED_SETTINGS", {}) if has_module else {}


def _files_under(folder: Path) -> list[Path]:
    """Less the hidden ones, and those that Python and editors leave."""
    found: list[Path] = []
    for path in sorted(folder.glob("*")):
        if not path.name.startswith((".", "__pycache__", "~", "#")) and path.name[-1] != "~":
            found += _files_under(path) if path.is_dir() else [path]
    return found


@cache
def shipped_papers() -> list[str]:
    return sorted(path.parent.name for path in SHIPPED.glob("*/paper.yaml"))


def paper_folder(location: str) -> PaperFolder:
    """From an entry of the config's `papers`: a shipped paper's name, or a folder's path."""
    if location in shipped_papers():
        return _folder(SHIPPED / location, SHIPPED / location)
    return _own_folder(location, Path.cwd())


@cache
def _own_folder(location: str, working_folder: Path) -> PaperFolder:
    shown = Path(location).expanduser()
    path = Path(os.path.normpath(working_folder / shown))
    if not path.is_dir():
        beside = [found.parent.name for found in working_folder.glob("*/paper.yaml")]
        raise InputError(
            f"{location!r} is neither a shipped paper nor a folder"
            f"{nearest(location, [*shipped_papers(), *beside])}"
        )
    if path.parent != SHIPPED:
        check_name(path.name)
    return _folder(path, shown)


_folder = cache(PaperFolder)

# A paper's name becomes a config key, a target and a folder of results.
TAKEN_NAMES = (
    *("papers", "seed", "output", "shard_size", "other_seeds", "allowed_readings", "pdf_figures"),
    *("written_by", "all", "default", "audit", "sensitivity", "vary", "explore", "refine", "check"),
    *("clear_shards", "results", "figures", "logs", "raw", "records", "replaced", "captions"),
)


def check_name(name: str) -> None:
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
        raise InputError(
            f"a paper's folder gives it its name, so {name!r} should start with a letter and hold "
            "only letters, digits and underscores"
        )
    if name in (*TAKEN_NAMES, *shipped_papers()):
        raise InputError(f"harvestlab has its own use for the name {name!r}; choose another")
