"""Lays a user's changes over config/config.yaml, and checks all of it before any job starts."""

from collections.abc import Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab._settings import Count, Strict, Whole, merged, unknown_name, validated
from harvestlab.replication._simulation import BLOCK_SIZE
from harvestlab.study.open_choices import OpenChoice
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import known_papers, paper_info, stage
from harvestlab.study.paths import Paths

PACKAGE = Path(__file__).parents[1]
# A wheel carries the workflow inside the package; a checkout has it at the root.
WORKFLOW = PACKAGE / "_workflow" if (PACKAGE / "_workflow").is_dir() else PACKAGE.parents[1]
DEFAULTS_FILE = WORKFLOW / "config" / "config.yaml"

ReadingName = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Replicates = Annotated[Count, Field(ge=10, le=10**8)]
# YAML reads a folder named 2024, or 2024-05-01, as something other than text.
Folder = Annotated[
    str,
    StringConstraints(pattern=r"^[^{}]+$"),
    BeforeValidator(lambda name: name if isinstance(name, list | dict | None) else str(name)),
]


def _as_list(papers: object) -> object:
    return [papers] if isinstance(papers, str) else papers


def _known(papers: list[str]) -> list[str]:
    for paper in papers:
        if paper not in known_papers():
            raise ValueError(unknown_name("paper", paper, known_papers()))
    return list(dict.fromkeys(papers))


class General(Strict):
    papers: Annotated[
        list[str], Field(min_length=1), BeforeValidator(_as_list), AfterValidator(_known)
    ]
    seed: Whole
    output: Folder
    shard_size: Annotated[Count, Field(multiple_of=BLOCK_SIZE, le=20_000)]
    other_seeds: Annotated[Whole, Field(le=1000)]
    allowed_readings: Annotated[Whole, Field(le=2**16)]
    pdf_figures: bool
    written_by: str | None = None


class Reruns(Strict):
    """The keys of a paper's section that only the sensitivity run reads."""

    alternatives: dict[str, list[Any]]
    open_choices: dict[str, OpenChoice | None]
    screening_replicates: dict[str, Replicates]

    @property
    def choices(self) -> dict[str, OpenChoice]:
        """Those that are not switched off."""
        return {name: choice for name, choice in self.open_choices.items() if choice}


class Design(Reruns):
    """The keys of a paper's section that are not settings of its model."""

    replicates: dict[str, Replicates]
    readings: dict[ReadingName, dict[str, Any] | None]


@dataclass(frozen=True)
class Config:
    general: General
    papers: dict[str, PaperConfig]
    reruns: dict[str, Reruns]

    @property
    def paths(self) -> Paths:
        return Paths(Path(self.general.output).expanduser())

    def examined(self, name: str) -> dict[str, str]:
        """A paper's readings that equal a shipped one, each with that one's name."""
        paper, shipped = self.papers[name], _shipped().papers[name]
        return {
            reading: known
            for reading, known in product(paper.active_readings, shipped.active_readings)
            if paper.settings(reading) == shipped.settings(known)
        }

    def placed(self, output: Path) -> "Config":
        return replace(self, general=self.general.model_copy(update={"output": str(output)}))

    def only(self, papers: Iterable[str]) -> "Config":
        names = list(papers)
        return Config(
            self.general.model_copy(update={"papers": names}),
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
    result: dict[str, Any] = {}
    for layer in layers:
        sections = {key: layer[key] for key in known_papers() if isinstance(layer.get(key), dict)}
        counts = {
            paper: {
                key: _by_experiment(paper, key, section[key])
                for key in ("replicates", "screening_replicates")
                if key in section
            }
            for paper, section in sections.items()
        }
        result = merged(result, merged(layer, counts))
        for paper, section in sections.items():
            _follow_order(result[paper].get("readings"), section.get("readings"))
    return result


def _by_experiment(paper: str, key: str, given: object) -> Mapping[str, object]:
    """One number stands for all of a paper's experiments."""
    names = [name for name, e in paper_info(paper).experiments.items() if e.replicated]
    if not names and given != {}:
        raise InputError(f"{paper}.{key}: this paper's model has no randomness to replicate")
    if not isinstance(given, Mapping):
        return dict.fromkeys(names, given)
    for name in given:
        if name not in names:
            raise InputError(f"{paper}.{key}: {unknown_name('experiment', name, names)}")
    return given


def _follow_order(readings: object, named: object) -> None:
    """A layer that names the headline reading decides which readings come before it."""
    if isinstance(readings, dict) and isinstance(named, dict) and next(iter(readings), 0) in named:
        for name in [*named, *(name for name in readings if name not in named)]:
            readings[name] = readings.pop(name)


def load_config(changes: Mapping[str, Any]) -> Config:
    """The defaults with `changes` laid over them."""
    defaults, papers = deepcopy(_read_once(DEFAULTS_FILE)), known_papers()
    for key in changes:
        if key not in (*General.model_fields, *papers):
            raise InputError(unknown_name("key", key, [*General.model_fields, *papers]))
    for paper in defaults.keys() & papers:
        if _is_complete(paper, changes.get(paper)):
            kept = defaults[paper].keys() & Design.model_fields.keys() - {"readings"}
            defaults[paper] = {key: defaults[paper][key] for key in kept} | _added_settings(paper)
    given = combined(defaults, changes)
    general = validated(General, {key: given[key] for key in given if key not in papers})
    sections = {key: _section(key, given[key], general) for key in given if key in papers}
    return Config(
        general,
        {name: sections[name][0] for name in general.papers},
        {name: sections[name][1] for name in general.papers},
    )


_read_once = cache(read_mapping)


@cache
def _shipped() -> Config:
    return load_config({})


def _added_settings(paper: str) -> dict[str, Any]:
    """The settings that the first release lacked, at the values that give its behaviour."""
    return getattr(stage(paper, "settings"), "ADDED_SETTINGS", {})


def _is_complete(paper: str, section: object) -> bool:
    """Does it name every setting and its readings, as a stored settings.yaml of any release does?

    Such a section takes neither from the defaults, so it keeps its meaning when they change.
    """
    settings = stage(paper, "settings").Settings.model_fields.keys() - _added_settings(paper)
    return isinstance(section, Mapping) and section.keys() >= {*settings, "readings"}


def _section(name: str, section: object, general: General) -> tuple[PaperConfig, Reruns]:
    if not isinstance(section, Mapping):
        raise InputError(f"{name}: should hold keys with values (it is {section!r})")
    model: type[Strict] = stage(name, "settings").Settings
    keys = [*model.model_fields, *Design.model_fields]
    for key in section:
        if key not in keys:
            raise InputError(f"{name}: {unknown_name('key', key, keys)}")

    design = validated(Design, {key: section.get(key, {}) for key in Design.model_fields}, name)
    own = {key: value for key, value in section.items() if key not in Design.model_fields}
    values = validated(model, own, name).model_dump(mode="json")

    def typed(changes: Mapping[str, Any], place: str) -> dict[str, Any]:
        changed = validated(model, merged(values, changes), place).model_dump(mode="json")
        return _only(changed, changes)

    paper = PaperConfig(
        name=name,
        seed=general.seed,
        shard_size=general.shard_size,
        replicates=design.replicates,
        base=values,
        readings={
            reading: None if changes is None else typed(changes, f"{name}.readings.{reading}")
            for reading, changes in design.readings.items()
        },
    )
    if not paper.active_readings:
        raise InputError(f"{name}.readings: at least one reading must be left on")
    alternatives = {
        key: [typed({key: value}, f"{name}.alternatives")[key] for value in others]
        for key, others in design.alternatives.items()
    }
    for key, choice in design.choices.items():
        for value in choice.extremes():
            typed({key: value}, f"{name}.open_choices")
    return paper, Reruns(
        alternatives=alternatives,
        open_choices=design.open_choices,
        screening_replicates=design.screening_replicates,
    )


def _only(values: Mapping[str, Any], named: Mapping[str, Any]) -> dict[str, Any]:
    """The part of `values` that `named` mentions, at every depth."""
    return {
        key: _only(values[key], inner) if isinstance(inner, Mapping) else values[key]
        for key, inner in named.items()
    }
