"""All the papers together, and where the files that span them go."""

from pathlib import Path

from harvestlab._pipeline.study import Study
from harvestlab._settings import Strict


class Audit(Strict):
    output: Path
    studies: list[Study]

    @property
    def scorecard_file(self) -> Path:
        return self.output / "results" / "scorecard.csv"

    @property
    def overview_figure(self) -> Path:
        return self.output / "figures" / "overview.png"

    @property
    def report_file(self) -> Path:
        return self.output / "results" / "report.html"

    @property
    def provenance_file(self) -> Path:
        return self.output / "results" / "provenance.json"

    @property
    def choices_file(self) -> Path:
        return self.output / "results" / "sensitivity" / "choices.csv"

    @property
    def flips_file(self) -> Path:
        return self.output / "results" / "sensitivity" / "flips.csv"

    @property
    def sensitivity_figure(self) -> Path:
        return self.output / "figures" / "sensitivity.png"

    @property
    def sensitivity_files(self) -> list[Path]:
        return [self.choices_file, self.flips_file, self.sensitivity_figure]

    @property
    def committed_files(self) -> list[Path]:
        """The tables and figures of the default target, in the form that is kept."""
        per_paper = [
            path
            for study in self.studies
            for path in (
                *study.table_files().values(),
                study.scorecard_file,
                *study.figure_files().values(),
            )
        ]
        return [self.scorecard_file, self.overview_figure, *per_paper]
