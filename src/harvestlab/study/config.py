"""Lays a user's changes over the defaults, and checks all of it before any job starts."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, StringConstraints

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab._phrases import unknown_name
from harvestlab._settings import Count, Strict, Whole, merged, validated
from harvestlab.replication._simulation import BATCH_SIZE
from harvestlab.study.faults import PaperError
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import DESIGN_KEYS, PaperFolder, paper_folder, shipped_papers
from harvestlab.study.paths import Paths
from harvestlab.study.sections import Reruns, by_experiment, read_section

PACKAGE = Path(__file__).parents[1]
# A wheel carries the workflow inside the package; a checkout has it at the root.
WORKFLOW = PACKAGE / "_workflow" if (PACKAGE / "_workflow").is_dir() else PACKAGE.parents[1]
DEFAULTS_FILE = WORKFLOW / "config" / "config.yaml"

# YAML reads a folder named 2024, or 2024-05-01, as something other than text.
Folder = Annotated[
    str,
    StringConstraints(pattern=r"^[^{}]+$"),
    BeforeValidator(lambda name: name if isinstance(name, list | dict | None) else str(name)),
]


def _as_list(papers: object) -> object:
    return [papers] if isinstance(papers, str) else papers


Papers = Annotated[list[Folder], Field(min_length=1), BeforeValidator(_as_list)]


class _Chosen(Strict):
    papers: Papers


class General(Strict):
    papers: Papers
    seed: Whole
    output: Folder
    shard_size: Annotated[Count, Field(multiple_of=BATCH_SIZE, le=20_000)]
    other_seeds: Annotated[Whole, Field(le=1000)]
    allowed_readings: Annotated[Whole, Field(le=2**16)]
    pdf_figures: bool
    written_by: str | None = None


@dataclass(frozen=True)
class Config:
    general: General
    papers: dict[str, PaperConfig]
    reruns: dict[str, Reruns]

    @property
    def paths(self) -> Paths:
        return Paths(Path(self.general.output).expanduser())

    @property
    def titles(self) -> dict[str, str]:
        return {name: paper.info.short_title for name, paper in self.papers.items()}

    def default_readings(self, name: str) -> dict[str, str]:
        """A paper's readings that equal one in its own folder, each with that one's name."""
        paper = self.papers[name]
        default, _ = folder_defaults(paper.location)
        return {
            reading: known
            for reading, known in product(paper.active_readings, default.active_readings)
            if paper.settings(reading) == default.settings(known)
        }

    def has_few_replicates(self, name: str) -> bool:
        """Fewer than the paper's own settings.yaml asks for, in any experiment."""
        paper = self.papers[name]
        default, _ = folder_defaults(paper.location)
        return any(count < default.replicates[key] for key, count in paper.replicates.items())

    def placed(self, output: Path) -> "Config":
        return replace(self, general=self.general.model_copy(update={"output": str(output)}))

    def only(self, papers: Iterable[str]) -> "Config":
        names = list(papers)
        return Config(
            self.general.model_copy(
                update={"papers": [self.papers[name].location for name in names]}
            ),
            {name: self.papers[name] for name in names},
            {name: self.reruns[name] for name in names},
        )

    def as_changes(self) -> dict[str, Any]:
        """What gives this config again, wherever its outputs go."""
        sections = {
            name: paper.as_config()[name] | self.reruns[name].model_dump(mode="json")
            for name, paper in self.papers.items()
        }
        return self.general.model_dump(exclude={"output", "written_by"}) | sections


def combined(*layers: Mapping[str, Any]) -> dict[str, Any]:
    """Each layer of settings laid over those before it, key by key."""
    folders = {name: paper_folder(place) for name, place in _locations(*layers).items()}
    result: dict[str, Any] = {}
    for layer in layers:
        sections = {name: layer[name] for name in folders if isinstance(layer.get(name), dict)}
        counts = {name: _counts(folders[name], section) for name, section in sections.items()}
        result = merged(result, merged(layer, counts))
        for paper, section in sections.items():
            _follow_order(result[paper].get("readings"), section.get("readings"))
    return result


def _counts(folder: PaperFolder, section: Mapping[str, Any]) -> dict[str, Any]:
    keys = [key for key in ("replicates", "screening_replicates") if key in section]
    return {key: by_experiment(folder, key, section[key]) for key in keys}


def _chosen(*layers: Mapping[str, Any]) -> dict[str, str]:
    """The papers of this run by name, with their locations."""
    given = [layer["papers"] for layer in (_read_once(DEFAULTS_FILE), *layers) if "papers" in layer]
    chosen: dict[str, str] = {}
    for location in validated(_Chosen, {"papers": given[-1] if given else shipped_papers()}).papers:
        folder = paper_folder(location)
        if paper_folder(chosen.setdefault(folder.name, location)).path != folder.path:
            raise InputError(f"papers: {location} and {chosen[folder.name]} have the same name")
    return chosen


def _locations(*layers: Mapping[str, Any]) -> dict[str, str]:
    """Of every paper that may have a section."""
    return {name: name for name in shipped_papers()} | _chosen(*layers)


def _follow_order(readings: object, named: object) -> None:
    """A layer that names the headline reading decides which readings come before it."""
    if not (isinstance(readings, dict) and isinstance(named, dict) and readings):
        return
    headline = next(iter(readings))
    if headline in named:
        for name in [*named, *(name for name in readings if name not in named)]:
            readings[name] = readings.pop(name)


def load_config(changes: Mapping[str, Any]) -> Config:
    """Each paper's own settings.yaml, with config/config.yaml and then `changes` laid over it."""
    shipped, chosen = dict(_read_once(DEFAULTS_FILE)), _chosen(changes)
    locations = _locations(changes)
    known = [*General.model_fields, *locations]
    for key in [*shipped, *changes]:
        if key not in known:
            hint = ". To run that folder, list it in `papers`" if Path(key).is_dir() else ""
            raise InputError(unknown_name("key", key, known) + hint)
    # The section of a paper that is left out is checked all the same.
    wanted = {name: place for name, place in locations.items() if name in {*chosen, *changes}}
    defaults = {}
    for name, location in wanted.items():
        folder = paper_folder(location)
        folder_defaults(location)  # so that a fault there is not blamed on the user's config
        defaults[name] = dict(folder.defaults)
        if _is_complete(folder, changes.get(name)):
            kept = (folder.defaults.keys() & DESIGN_KEYS) - {"readings"}
            defaults[name] = {key: folder.defaults[key] for key in kept} | folder.added_settings
            shipped.pop(name, None)
    given = combined(defaults, shipped, changes, {"papers": list(chosen.values())})
    general = validated(General, {key: given[key] for key in given if key not in locations})
    sections = {
        name: read_section(location, given[name], seed=general.seed, shard_size=general.shard_size)
        for name, location in wanted.items()
    }
    return Config(
        general,
        {name: sections[name][0] for name in chosen},
        {name: sections[name][1] for name in chosen},
    )


_read_once = cache(read_mapping)


def folder_defaults(location: str) -> tuple[PaperConfig, Reruns]:
    """A paper under its own settings.yaml alone."""
    return _folder_defaults(location, paper_folder(location))


@cache
def _folder_defaults(location: str, folder: PaperFolder) -> tuple[PaperConfig, Reruns]:
    folder.check_files()
    try:
        section = folder.defaults | _counts(folder, folder.defaults)
        return read_section(location, section, seed=1, shard_size=BATCH_SIZE)
    except InputError as error:
        cause = str(error).removeprefix(folder.name).lstrip(".: ")
        raise PaperError(f"{folder.shown('settings.yaml')}: {cause}") from None


def _is_complete(folder: PaperFolder, section: object) -> bool:
    """Does it name every setting and its readings, as a stored settings.yaml of any release does?

    Such a section takes neither from the defaults, so it keeps its meaning when they change.
    """
    settings = folder.settings_class().model_fields.keys() - folder.added_settings
    return isinstance(section, Mapping) and section.keys() >= {*settings, "readings"}
