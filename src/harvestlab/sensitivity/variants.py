"""The reruns of the sensitivity analysis: one choice changed at a time, and other seeds."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from harvestlab._settings import Strict, setting_text
from harvestlab.study.paper_config import PaperConfig

Change = Literal["alternative", "departure adopted", "departure dropped", "seed"]


class Variant(Strict):
    """`paper` has one reading, which is the reading of that name with one thing changed."""

    change: Change
    setting: str
    value: str
    paper: PaperConfig


def variants(
    paper: PaperConfig, alternatives: Mapping[str, list[Any]], other_seeds: int
) -> Iterator[Variant]:
    headline, *others = paper.active_readings

    def changed(reading: str, change: Change, setting: str, value: Any) -> Iterator[Variant]:
        rerun = paper.with_only(reading, {setting: value})
        if rerun.settings(reading) != paper.settings(reading):
            yield Variant(change=change, setting=setting, value=setting_text(value), paper=rerun)

    for setting, values in alternatives.items():
        # A choice is varied under the first reading that it bears on.
        reading = next(
            (name for name in paper.active_readings if _uses(paper, name, setting)), headline
        )
        for value in values:
            yield from changed(reading, "alternative", setting, value)

    for reading in others:
        if paper.experiments(reading) == paper.experiments(headline):
            own = paper.settings(headline).model_dump(mode="json")
            for setting, value in (paper.readings[reading] or {}).items():
                yield from changed(headline, "departure adopted", setting, value)
                yield from changed(reading, "departure dropped", setting, own[setting])

    for reading in paper.active_readings:
        if set(paper.experiments(reading)) & set(paper.replicates):
            for seed in range(paper.seed + 1, paper.seed + 1 + other_seeds):
                rerun = paper.with_only(reading, {}, seed=seed)
                yield Variant(change="seed", setting="seed", value=str(seed), paper=rerun)


def _uses(paper: PaperConfig, reading: str, setting: str) -> bool:
    assumption = paper.info.assumptions.get(setting)
    return assumption is None or assumption.applies_to(paper.settings(reading))
