"""One paper's checked section of the config, and the shards, tables and figures that it implies."""

from typing import Any

from harvestlab._settings import Strict, merged, validated
from harvestlab.study.paper_folder import PaperFolder, paper_folder
from harvestlab.study.paper_info import PaperInfo
from harvestlab.study.shards import Shard


class PaperConfig(Strict):
    """`readings` holds each reading's departures from `base`; None switches a reading off.

    `location` is the paper's entry in the config's `papers`: a shipped name, or a folder's path.
    """

    location: str
    seed: int
    shard_size: int
    replicates: dict[str, int]
    base: dict[str, Any]
    readings: dict[str, dict[str, Any] | None]

    @property
    def folder(self) -> PaperFolder:
        return paper_folder(self.location)

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def info(self) -> PaperInfo:
        return self.folder.info

    @property
    def active_readings(self) -> list[str]:
        return [name for name, departures in self.readings.items() if departures is not None]

    @property
    def headline(self) -> str:
        return self.active_readings[0]

    def settings(self, reading: str) -> Strict:
        values = merged(self.base, self.readings[reading] or {})
        return validated(self.folder.settings_class(), values, f"{self.name}.readings.{reading}")

    def with_only(self, reading: str, changes: dict[str, Any], **others: Any) -> "PaperConfig":
        """A config of that one reading, with some of its settings and other fields changed."""
        departures = merged(self.readings[reading] or {}, changes)
        return self.model_copy(update={"readings": {reading: departures}, **others})

    def experiments(self, reading: str) -> list[str]:
        settings = self.settings(reading)
        return [name for name, e in self.info.experiments.items() if e.applies_to(settings)]

    def shards(self, reading: str, experiment: str) -> list[Shard]:
        settings = self.settings(reading)
        total = self.replicates.get(experiment, 1)
        return [
            Shard(
                paper=self.name,
                experiment=experiment,
                simulation=simulation,
                settings_class=model,
                # Only what this simulation may see, so that other edits leave its shards standing.
                settings=settings.model_dump(
                    mode="json", include=set(self.folder.settings_class(model).model_fields)
                ),
                seed=self.seed if experiment in self.replicates else 0,
                start=start,
                stop=min(start + self.shard_size, total),
            )
            for simulation, model in self.info.experiments[experiment].simulations.items()
            for start in range(0, total, self.shard_size)
        ]

    def all_shards(self) -> list[Shard]:
        return [
            shard
            for reading in self.active_readings
            for experiment in self.experiments(reading)
            for shard in self.shards(reading, experiment)
        ]

    def tables(self) -> list[str]:
        every = [self.settings(reading) for reading in self.active_readings]
        return [name for name, t in self.info.tables.items() if any(map(t.applies_to, every))]

    def figures(self) -> dict[str, tuple[str, str]]:
        """By file name, each figure and its reading. The first to draw one gets the plain name."""
        every = {reading: self.settings(reading) for reading in self.active_readings}
        found = {}
        for name, figure in self.info.figures.items():
            drawing = [reading for reading in every if figure.applies_to(every[reading])]
            for reading in drawing:
                found[name if reading == drawing[0] else f"{name}_{reading}"] = name, reading
        return found

    def as_config(self) -> dict[str, Any]:
        """A config that gives the same results, whatever the defaults have become."""
        counts = {"replicates": self.replicates} if self.replicates else {}
        where = {} if self.folder.is_shipped else {"papers": [self.location]}
        section = counts | self.base | {"readings": self.readings}
        return {**where, "seed": self.seed, self.name: section}
