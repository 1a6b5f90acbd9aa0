"""The reruns of the sensitivity analysis: one choice changed at a time, and other seeds."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from harvestlab._pipeline.study import Study
from harvestlab._settings import Strict, merged, setting_text

Change = Literal["alternative", "departure adopted", "departure dropped", "seed"]


class Variant(Strict):
    """`study` has one reading, which is the reading of that name with one thing changed."""

    change: Change
    setting: str
    value: str
    study: Study


def variants(
    study: Study, alternatives: Mapping[str, list[Any]], other_seeds: int
) -> Iterator[Variant]:
    headline, *others = study.active_readings

    def changed(reading: str, change: Change, setting: str, value: Any) -> Iterator[Variant]:
        departures = merged(study.readings[reading] or {}, {setting: value})
        rerun = study.model_copy(update={"readings": {reading: departures}})
        if rerun.settings(reading) != study.settings(reading):
            yield Variant(change=change, setting=setting, value=setting_text(value), study=rerun)

    for setting, values in alternatives.items():
        # A choice is varied under the first reading that it bears on.
        reading = next(
            (name for name in study.active_readings if _uses(study, name, setting)), headline
        )
        for value in values:
            yield from changed(reading, "alternative", setting, value)

    for reading in others:
        if study.experiments(reading) == study.experiments(headline):
            own = study.settings(headline).model_dump(mode="json")
            for setting, value in (study.readings[reading] or {}).items():
                yield from changed(headline, "departure adopted", setting, value)
                yield from changed(reading, "departure dropped", setting, own[setting])

    for reading in study.active_readings:
        if set(study.experiments(reading)) & set(study.replicates):
            for seed in range(study.seed + 1, study.seed + 1 + other_seeds):
                update = {"seed": seed, "readings": {reading: study.readings[reading]}}
                rerun = study.model_copy(update=update)
                yield Variant(change="seed", setting="seed", value=str(seed), study=rerun)


def _uses(study: Study, reading: str, setting: str) -> bool:
    assumption = study.outline.assumptions.get(setting)
    return assumption is None or assumption.applies_to(study.settings(reading))
