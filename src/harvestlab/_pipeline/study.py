"""One paper with its checked settings: its readings, its shards and where its files go."""

from pathlib import Path
from typing import Any

from harvestlab._pipeline.outline import Outline, outline, stage
from harvestlab._pipeline.simulation import Shard
from harvestlab._settings import Strict, merged, validated


class Study(Strict):
    """`readings` holds each reading's departures from `base`; None switches a reading off."""

    paper: str
    seed: int
    shard_size: int
    output: Path
    replicates: dict[str, int]
    base: dict[str, Any]
    readings: dict[str, dict[str, Any] | None]

    @property
    def outline(self) -> Outline:
        return outline(self.paper)

    @property
    def active_readings(self) -> list[str]:
        """The first is the headline."""
        return [name for name, departures in self.readings.items() if departures is not None]

    def settings(self, reading: str) -> Strict:
        values = merged(self.base, self.readings[reading] or {})
        model = stage(self.paper, "settings").Settings
        settings: Strict = validated(model, values, f"{self.paper}.readings.{reading}")
        return settings

    def experiments(self, reading: str) -> list[str]:
        settings = self.settings(reading)
        return [name for name, e in self.outline.experiments.items() if e.applies_to(settings)]

    def shards(self, experiment: str) -> list[range]:
        replicates = range(self.replicates.get(experiment, 1))
        return [replicates[i : i + self.shard_size] for i in replicates[:: self.shard_size]]

    def shard(self, reading: str, experiment: str, replicates: range) -> Shard:
        # Only the settings that a simulation may see, so that other edits leave shards standing.
        fields = set(stage(self.paper, "settings").Simulation.model_fields)
        return Shard(
            paper=self.paper,
            experiment=experiment,
            settings=self.settings(reading).model_dump(mode="json", include=fields),
            seed=self.seed,
            start=replicates.start,
            stop=replicates.stop,
        )

    def shard_file(self, reading: str, experiment: str, start: object, stop: object) -> Path:
        return self.raw_folder / reading / experiment / f"{start}-{stop}.npz"

    def shard_files(self, reading: str, experiment: str) -> list[Path]:
        shards = self.shards(experiment)
        return [self.shard_file(reading, experiment, shard.start, shard.stop) for shard in shards]

    def table_files(self) -> dict[str, Path]:
        every = [self.settings(reading) for reading in self.active_readings]
        return {
            name: self.results_folder / f"{name}.csv"
            for name, table in self.outline.tables.items()
            if any(map(table.applies_to, every))
        }

    def figure_files(self) -> dict[tuple[str, str], Path]:
        """By figure and reading. The first reading to draw a figure gets its plain name."""
        every = {reading: self.settings(reading) for reading in self.active_readings}
        files = {}
        for name, figure in self.outline.figures.items():
            drawing = [reading for reading in every if figure.applies_to(every[reading])]
            for reading in drawing:
                suffix = "" if reading == drawing[0] else f"_{reading}"
                files[name, reading] = self.output / "figures" / self.paper / f"{name}{suffix}.png"
        return files

    def caption_file(self, name: str) -> Path:
        return self.raw_folder / "captions" / f"{name}.rst"

    def as_config(self) -> dict[str, Any]:
        """A config that gives the same results; where and in what shards plays no part."""
        counts = {"replicates": self.replicates} if self.replicates else {}
        return {"seed": self.seed, self.paper: counts | self.base | {"readings": self.readings}}

    @property
    def results_folder(self) -> Path:
        return self.output / "results" / self.paper

    @property
    def raw_folder(self) -> Path:
        return self.output / "results" / "raw" / self.paper

    @property
    def summary_file(self) -> Path:
        """Everything the analysis found, at full precision, for the figures and the audit."""
        return self.raw_folder / "summary.npz"

    @property
    def settings_file(self) -> Path:
        return self.results_folder / "settings.yaml"

    @property
    def logs_folder(self) -> Path:
        return self.output / "logs" / self.paper

    @property
    def scorecard_file(self) -> Path:
        return self.results_folder / "scorecard.csv"
