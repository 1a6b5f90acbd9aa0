"""Checks one paper's section of the config."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field, StringConstraints

from harvestlab._errors import InputError
from harvestlab._phrases import unknown_name
from harvestlab._settings import Count, Strict, merged, validated
from harvestlab.study.open_choices import OpenChoice
from harvestlab.study.paper_config import PaperConfig
from harvestlab.study.paper_folder import PaperFolder, paper_folder

ReadingName = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Replicates = Annotated[Count, Field(ge=10, le=10**8)]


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


def replicated_experiments(folder: PaperFolder) -> list[str]:
    return [name for name, experiment in folder.info.experiments.items() if experiment.replicated]


def by_experiment(folder: PaperFolder, key: str, given: object) -> Mapping[str, object]:
    """One number of replicates stands for all of a paper's experiments."""
    names, place = replicated_experiments(folder), f"{folder.name}.{key}"
    if not names and given != {}:
        raise InputError(f"{place}: this paper's model has no randomness to replicate")
    if not isinstance(given, Mapping):
        return dict.fromkeys(names, given)
    for name in given:
        if name not in names:
            raise InputError(f"{place}: {unknown_name('experiment', name, names)}")
    return given


def read_section(
    location: str, section: object, *, seed: int, shard_size: int
) -> tuple[PaperConfig, Reruns]:
    folder = paper_folder(location)
    name = folder.name
    if not isinstance(section, Mapping):
        raise InputError(f"{name}: should hold keys with values (it is {section!r})")
    model = folder.settings_class()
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
        location=location,
        seed=seed,
        shard_size=shard_size,
        replicates=design.replicates,
        base=values,
        readings={
            reading: None if changes is None else typed(changes, f"{name}.readings.{reading}")
            for reading, changes in design.readings.items()
        },
    )
    for experiment in replicated_experiments(folder):
        if experiment not in design.replicates:
            raise InputError(f"{name}.replicates: is needed for the experiment {experiment!r}")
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
