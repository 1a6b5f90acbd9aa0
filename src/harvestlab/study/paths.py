"""Where every file goes, under the output folder."""

from collections.abc import Iterable
from pathlib import Path

from harvestlab._files.hashing import Hashes, file_hash

SENSITIVITY_TABLES = ("choices", "flips", "robustness", "closest", "closest_cells")
LONG_SENSITIVITY_TABLES = ("readings", "outcomes")  # too long to read, so not exported


def with_exports(tables: Iterable[Path]) -> list[Path]:
    """Each table is also written as Markdown and as LaTeX."""
    return [path.with_suffix(suffix) for path in tables for suffix in (".csv", ".md", ".tex")]


class Paths:
    def __init__(self, output: Path) -> None:
        self.output = output
        self.results, self.figures = output / "results", output / "figures"
        self.raw, self.logs = self.results / "raw", output / "logs"
        self.records = self.raw / "records"
        self.own_files = output / ".harvestlab-outputs"
        self.replaced = self.logs / "replaced"

        self.scorecard = self.results / "scorecard.csv"
        self.conclusions = self.results / "conclusions.csv"
        self.overview = self.figures / "overview.png"
        self.report = self.results / "report.html"
        self.provenance = self.results / "provenance.json"

        self.sensitivity_origin = self.results / "sensitivity" / "made_from.yaml"

    def table(self, folder: str, name: str) -> Path:
        return self.results / folder / f"{name}.csv"

    def figure(self, folder: str, name: str) -> Path:
        return self.figures / folder / f"{name}.png"

    def choices_figure(self, paper: str) -> Path:
        return self.figure("sensitivity", f"{paper}_choices")

    def settings(self, paper: str) -> Path:
        return self.results / paper / "settings.yaml"

    def shard(self, paper: str, name: str) -> Path:
        return self.raw / paper / "shards" / f"{name}.npz"

    def analysed(self, paper: str) -> Path:
        """All that the analysis found, at full precision, for the figures and the audit."""
        return self.raw / paper / "analysed.npz"

    def rerun(self, job: str) -> Path:
        """What one job of the sensitivity run found."""
        return self.raw / f"{job}.csv"

    def record(self, job: str) -> Path:
        return self.records / f"{job}.json"

    def log(self, job: str) -> Path:
        return self.logs / f"{job}.log"

    def inside(self, path: Path) -> str:
        """The name that a file has in records, which may move with the folder."""
        return path.relative_to(self.output).as_posix()

    def hashes(self, files: Iterable[Path]) -> Hashes:
        return {self.inside(path): file_hash(path) for path in files}
