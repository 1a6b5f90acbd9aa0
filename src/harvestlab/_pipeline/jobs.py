"""Every job that a config calls for, with what it reads and writes."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from harvestlab._pipeline.config import PACKAGE, SHIPPED_RESULTS, SHIPPED_SHARES, Config
from harvestlab._pipeline.job import Job
from harvestlab._pipeline.paper_config import PaperConfig
from harvestlab._pipeline.paper_folder import info_file
from harvestlab._pipeline.paths import LONG_SENSITIVITY_TABLES, SENSITIVITY_TABLES, with_twins
from harvestlab._pipeline.records import fingerprint
from harvestlab._pipeline.variants import variants

SIMULATING = ("settings", "simulate")
BATCH_SIZE = 16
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
        self.score = self._job(
            "score",
            arguments | {"examined": config.examined(name)},
            scorecard,
            SCORING,
            after=[self.analyse],
        )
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
        # So that rewording paper.yaml costs no long run.
        data = (info_file(self.name),) if program in ("analyse", "plot", "score") else ()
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

    @property
    def batches(self) -> list[range]:
        """Of the allowed readings. Each job takes several, so that start-up does not dominate."""
        draws = range(
            self.config.general.allowed_readings * bool(self.config.reruns[self.name].choices)
        )
        return [draws[start : start + BATCH_SIZE] for start in draws[::BATCH_SIZE]]

    @cached_property
    def reruns(self) -> dict[str, list[Job]]:
        """The jobs of the sensitivity run, by kind."""
        wanted, general = self.config.reruns[self.name], self.config.general
        headline = self.paper.with_only(self.paper.headline, {}).model_dump(mode="json")
        both = {"paper": headline, "reruns": wanted.model_dump(mode="json") | {"alternatives": {}}}
        every_stage = (*SIMULATING, "analyse", *SCORING)
        varying = [
            self._rerun(
                f"vary/{variant.setting}",
                {"variant": variant.model_dump(mode="json")},
                ("analyse", *SCORING),
                self._shards_of(variant.paper),
            )
            for variant in variants(self.paper, wanted.alternatives, general.other_seeds)
        ]
        exploring = [
            self._rerun(
                f"explore/{draws.start}",
                both | {"start": draws.start, "stop": draws.stop},
                every_stage,
            )
            for draws in self.batches
        ]
        batches = [self.paths.inside(job.outputs[0]) for job in exploring]
        refining = [
            self._rerun(
                f"refine/{(table or 'conclusions').replace(' ', '')}",
                both | {"table": table, "batches": batches},
                every_stage,
                exploring,
            )
            for table in ([*self.paper.info.published_tables, None] if exploring else ())
        ]
        checking = [
            self._rerun(
                f"check/{check}", {"paper": headline, "check": check}, (*every_stage, "checks")
            )
            for check in self.paper.info.checks
        ]
        return {"vary": varying, "explore": exploring, "refine": refining, "check": checking}

    def _rerun(
        self,
        name: str,
        arguments: dict[str, Any],
        stages: tuple[str, ...],
        after: Iterable[Job] = (),
    ) -> Job:
        name = f"{name}-{fingerprint(arguments)}"
        output = self.paths.rerun(f"{self.name}/{name}")
        minutes = 20 + sum(self.paper.replicates.values()) // 1000
        facts = self.paper.info.model_dump(
            include={"experiments": True, "published_tables": {"__all__": {"experiment"}}}
        )
        return self._job(
            name, arguments, [output], stages, after=list(after), minutes=minutes, facts=facts
        )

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

    def __init__(self, config: Config) -> None:
        self.config, self.paths = config, config.paths
        self.papers = {name: PaperJobs(paper, config) for name, paper in config.papers.items()}
        paths, self._scores = self.paths, [paper.score for paper in self.papers.values()]
        checks = [check for paper in config.papers.values() for check in paper.info.checks]
        curves = [
            paths.readings_figure(name) for name, paper in self.papers.items() if paper.batches
        ]
        self.sensitivity_files = [
            *with_twins(
                paths.table("sensitivity", name) for name in (*SENSITIVITY_TABLES, *checks)
            ),
            *(paths.table("sensitivity", name) for name in LONG_SENSITIVITY_TABLES),
            paths.sensitivity_origin,
            *_with_pdfs(config, [paths.sensitivity_figure, *curves]),
        ]
        watched = self.sensitivity_files

        self.gather = self._job(
            "gather",
            with_twins([paths.scorecard, paths.conclusions]),
            [*self._scores],
            watches=watched,
        )
        if paths.output.resolve() != SHIPPED_RESULTS.output.resolve():
            shares = SHIPPED_RESULTS.sensitivity_origin, SHIPPED_SHARES
            self.gather.data += tuple(filter(Path.exists, shares))
        self.overview = self._job("overview", _with_pdfs(config, [paths.overview]), [self.gather])
        shown = [self.gather, self.overview, *(paper.plot for paper in self.papers.values())]
        self.report = self._job("report", [paths.report], shown, watches=watched)
        self.report.data += tuple((PACKAGE / "audit" / "templates").iterdir())
        self.provenance = self._job("provenance", [paths.provenance], shown, watches=watched)
        self.joint = [self.gather, self.overview, self.report, self.provenance]

    @cached_property
    def sensitivity(self) -> Job:
        by_paper = {name: paper.reruns for name, paper in self.papers.items()}
        reruns = [job for kinds in by_paper.values() for jobs in kinds.values() for job in jobs]
        job = self._job("sensitivity", self.sensitivity_files, [*self._scores, *reruns])
        job.arguments["files"] = {
            name: {kind: [self.paths.inside(j.outputs[0]) for j in kinds[kind]] for kind in kinds}
            for name, kinds in by_paper.items()
        }
        return job

    def wait_for_sensitivity(self) -> None:
        if self.sensitivity not in self.gather.after:
            self.gather.after.append(self.sensitivity)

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
