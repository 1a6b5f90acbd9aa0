"""Every job that a config calls for, with what it reads and writes."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from harvestlab._pipeline.config import PACKAGE, Config
from harvestlab._pipeline.job import Job
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import info_file
from harvestlab._pipeline.paths import with_twins
from harvestlab._pipeline.records import fingerprint
from harvestlab._pipeline.variants import variants

SIMULATING = ("settings", "simulate")
SCORING = ("score", "claims", "errata")


def _with_pdfs(config: Config, figures: Iterable[Path]) -> list[Path]:
    suffixes = (".png", ".pdf") if config.general.pdf_figures else (".png",)
    return [path.with_suffix(suffix) for path in figures for suffix in suffixes]


class PaperJobs:
    """The stages that every paper goes through."""

    def __init__(self, paper: PaperConfig, config: Config) -> None:
        self.paper, self.name, self.config, self.paths = paper, paper.name, config, config.paths
        self._planned: dict[str, Job] = {}
        paths, name, arguments = self.paths, self.name, {"paper": paper.model_dump(mode="json")}

        tables = [paths.table(name, table) for table in paper.tables()]
        self.analyse = self._job(
            "analyse",
            arguments,
            [*with_twins(tables), paths.settings(name), paths.analysed(name)],
            ("analyse", "layout"),
            after=self._shards_of(paper),
            minutes=5 + sum(paper.replicates.values()) // 50_000,
        )
        figures = _with_pdfs(config, (paths.figure(name, figure) for figure in paper.figures()))
        captions = [paths.caption(name, part) for part in paper.info.tables | paper.info.figures]
        self.plot = self._job(
            "plot",
            arguments | {"with_pdf": config.general.pdf_figures},
            [*figures, *captions],
            ("plot",),
            after=[self.analyse],
        )
        scorecard = with_twins([paths.table(name, "scorecard")])
        self.score = self._job("score", arguments, scorecard, SCORING, after=[self.analyse])
        self.stages = [self.analyse, self.plot, self.score]

    def default_jobs(self) -> list[Job]:
        return [*self.analyse.after, *self.stages]

    @property
    def captions(self) -> dict[Path, str]:
        """For `snakemake --report`: the file that holds each table's and figure's caption."""
        paths, name = self.paths, self.name
        parts = {paths.table(name, table): table for table in self.paper.tables()} | {
            paths.figure(name, file): figure for file, (figure, _) in self.paper.figures().items()
        }
        return {path: str(paths.caption(name, part).absolute()) for path, part in parts.items()}

    def _job(
        self,
        name: str,
        arguments: dict[str, Any],
        outputs: list[Path],
        stages: tuple[str, ...],
        **others: Any,
    ) -> Job:
        program = name.partition("/")[0]
        modules = tuple(f"harvestlab.papers.{self.name}.{stage}" for stage in stages)
        data = () if program == "simulate" else (info_file(self.name),)
        name = f"{self.name}/{name}"
        job = Job(self.paths, name, program, arguments, outputs, modules, data, **others)
        return self._planned.setdefault(name, job)

    def _shards_of(self, paper: PaperConfig) -> list[Job]:
        shards = {shard.name: shard for shard in paper.all_shards()}
        return [
            self._job(
                f"simulate/{name}",
                {"shard": shard.model_dump(mode="json")},
                [self.paths.shard(self.name, name)],
                SIMULATING,
                minutes=5 + (shard.stop - shard.start) // 1000,  # some fifty times the need
            )
            for name, shard in shards.items()
        ]

    @cached_property
    def reruns(self) -> list[Job]:
        """Those of the sensitivity run."""
        jobs, alternatives = [], self.config.reruns[self.name].alternatives
        for variant in variants(self.paper, alternatives, self.config.general.other_seeds):
            arguments = {"variant": variant.model_dump(mode="json")}
            name = f"{variant.setting}-{fingerprint(arguments)}"
            job = self._job(
                f"vary/{name}",
                arguments | {"name": name},
                [self.paths.rerun(self.name, name)],
                ("analyse", *SCORING),
                after=self._shards_of(variant.paper),
                minutes=self.analyse.minutes,
            )
            jobs.append(job)
        return jobs

    def named(self, name: str) -> Job | None:
        """The reruns, and with them their shards, are planned only if need be."""
        if name not in self._planned:
            self.reruns  # noqa: B018
        return self._planned.get(name)


class Jobs:
    """The papers' jobs, and those that span the papers.

    The sensitivity run is not part of the default target, so the jobs that show it only watch its
    files. When it is asked for, they wait for it too.
    """

    def __init__(self, config: Config, *, with_sensitivity: bool = False) -> None:
        self.config, self.paths, self.with_sensitivity = config, config.paths, with_sensitivity
        self.papers = {name: PaperJobs(paper, config) for name, paper in config.papers.items()}
        paths, self._scores = self.paths, [paper.score for paper in self.papers.values()]
        self.sensitivity_files = [
            *with_twins(paths.sensitivity_tables),
            paths.sensitivity_origin,
            *_with_pdfs(config, [paths.sensitivity_figure]),
        ]
        watched = self.sensitivity_files
        varied = [self.sensitivity] if with_sensitivity else []

        self.gather = self._job(
            "gather", with_twins([paths.scorecard]), [*self._scores, *varied], watches=watched
        )
        self.overview = self._job("overview", _with_pdfs(config, [paths.overview]), [self.gather])
        shown = [self.gather, self.overview, *(paper.plot for paper in self.papers.values())]
        self.report = self._job("report", [paths.report], shown, watches=watched)
        self.report.data += tuple((PACKAGE / "audit" / "templates").iterdir())
        self.provenance = self._job("provenance", [paths.provenance], shown, watches=watched)
        self.joint = [self.gather, self.overview, self.report, self.provenance]

    @cached_property
    def sensitivity(self) -> Job:
        reruns = [job for paper in self.papers.values() for job in paper.reruns]
        job = self._job("sensitivity", self.sensitivity_files, [*self._scores, *reruns])
        job.arguments["reruns"] = [self.paths.inside(rerun.outputs[0]) for rerun in reruns]
        return job

    def _job(self, program: str, outputs: list[Path], after: list[Job], **others: Any) -> Job:
        return Job(
            self.paths,
            f"audit/{program}",
            program,
            {"config": self.config.as_changes()},
            outputs,
            data=tuple(map(info_file, self.papers)),
            after=after,
            **others,
        )

    @property
    def default_jobs(self) -> list[Job]:
        return [
            *(job for paper in self.papers.values() for job in paper.default_jobs()),
            *self.joint,
        ]

    def named(self, name: str) -> Job | None:
        if name == "audit/sensitivity":
            return self.sensitivity
        if paper := self.papers.get(name.partition("/")[0]):
            return paper.named(name)
        return next((job for job in self.joint if job.name == name), None)
