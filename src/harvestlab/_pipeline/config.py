"""Lays a user's changes over config/config.yaml, and checks all of it before any job starts."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, StringConstraints

from harvestlab._errors import InputError
from harvestlab._files.mappings import read_mapping
from harvestlab._pipeline.blocks import BLOCK_SIZE
from harvestlab._pipeline.outline import known_papers, outline, stage
from harvestlab._pipeline.study import Study
from harvestlab._settings import Count, Strict, Whole, merged, unknown_name, validated

PACKAGE = Path(__file__).parents[1]
# A wheel carries the workflow inside the package; a checkout has it at the root.
WORKFLOW = PACKAGE / "_workflow" if (PACKAGE / "_workflow").is_dir() else PACKAGE.parents[1]

ReadingName = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]


class _General(Strict):
    seed: Whole
    output: Annotated[str, StringConstraints(pattern=r"^[^{}]+$")]
    shard_size: Annotated[Count, Field(multiple_of=BLOCK_SIZE, le=20_000)]
    other_seeds: Annotated[Whole, Field(le=1000)]


class _Design(Strict):
    """The keys of a paper's section that are not settings of its model."""

    replicates: dict[str, Annotated[Count, Field(ge=10, le=10**8)]]
    readings: dict[ReadingName, dict[str, Any] | None]
    alternatives: dict[str, list[Any]]


@dataclass(frozen=True)
class Config:
    """`alternatives[paper][setting]` lists the other values that the sensitivity run tries."""

    output: Path
    other_seeds: int
    studies: dict[str, Study]
    alternatives: dict[str, dict[str, list[Any]]]


def load_config(changes: Mapping[str, Any], files: Iterable[Path] = ()) -> Config:
    """The defaults with `changes` laid over them. `files` are where the changes came from."""
    for path in files:
        read_mapping(Path(path))  # for the checks that Snakemake's own reader lacks
    given = merged(read_mapping(WORKFLOW / "config" / "config.yaml"), changes)
    papers = known_papers()
    for key in given:
        if key not in (*_General.model_fields, *papers):
            raise InputError(unknown_name("key", key, [*_General.model_fields, *papers]))
    general = validated(_General, {key: given[key] for key in given if key not in papers})
    sections = {key: _section(key, given[key], general) for key in given if key in papers}
    return Config(
        Path(general.output),
        general.other_seeds,
        {paper: study for paper, (study, _) in sections.items()},
        {paper: alternatives for paper, (_, alternatives) in sections.items()},
    )


def _section(paper: str, section: object, general: _General) -> tuple[Study, dict[str, list[Any]]]:
    if not isinstance(section, Mapping):
        raise InputError(f"{paper}: should hold keys with values (it is {section!r})")
    model: type[Strict] = stage(paper, "settings").Settings
    keys = [*model.model_fields, *_Design.model_fields]
    for key in section:
        if key not in keys:
            raise InputError(f"{paper}: {unknown_name('key', key, keys)}")

    given = {key: section.get(key, {}) for key in _Design.model_fields}
    design = validated(_Design, given | {"replicates": _counts(paper, given["replicates"])}, paper)
    base = validated(model, {key: section[key] for key in section if key not in given}, paper)
    values = base.model_dump(mode="json")

    def typed(changes: Mapping[str, Any], place: str) -> dict[str, Any]:
        changed = validated(model, merged(values, changes), place).model_dump(mode="json")
        return _only(changed, changes)

    study = Study(
        paper=paper,
        seed=general.seed,
        shard_size=general.shard_size,
        output=Path(general.output),
        replicates=design.replicates,
        base=values,
        readings={
            name: None if changes is None else typed(changes, f"{paper}.readings.{name}")
            for name, changes in design.readings.items()
        },
    )
    if not study.active_readings:
        raise InputError(f"{paper}.readings: at least one reading must be left on")
    alternatives = {
        key: [typed({key: value}, f"{paper}.alternatives")[key] for value in others]
        for key, others in design.alternatives.items()
    }
    return study, alternatives


def _only(values: Mapping[str, Any], named: Mapping[str, Any]) -> dict[str, Any]:
    """The part of `values` that `named` mentions, at every depth."""
    return {
        key: _only(values[key], inner) if isinstance(inner, Mapping) else values[key]
        for key, inner in named.items()
    }


def _counts(paper: str, given: object) -> dict[str, object]:
    """One number stands for all of a paper's experiments."""
    names = [name for name, e in outline(paper).experiments.items() if e.replicated]
    if not names and given != {}:
        raise InputError(f"{paper}.replicates: this paper's model has no randomness to replicate")
    if not isinstance(given, Mapping):
        return dict.fromkeys(names, given)
    for name in given:
        if name not in names:
            raise InputError(f"{paper}.replicates: {unknown_name('experiment', name, names)}")
    return {name: given.get(name) for name in names}
