"""The jobs of the default run: for each, its settings, its code, and its files."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from harvestlab._files.hashing import file_hash
from harvestlab.report.code_listing import code_by_stage
from harvestlab.study.config import PACKAGE, Config
from harvestlab.study.paths import LONG_SENSITIVITY_TABLES, SENSITIVITY_TABLES, with_exports
from harvestlab.workflow.job import Job
from harvestlab.workflow.sources import code_behind

SIMULATING = ("settings", "simulate")
SCORING = ("score", "claims", "errata")
AUDIT_FILES = [
    "results/scorecard.*",
    "results/conclusions.*",
    "figures/overview.*",
    "results/report.html",
    "results/provenance.json",
]


def with_pdfs(config: Config, figures: Iterable[Path]) -> list[Path]:
    suffixes = (".png", ".pdf") if config.general.pdf_figures else (".png",)
    return [path.with_suffix(suffix) for path in figures for suffix in suffixes]


class PaperPlan:
    """One paper's jobs. Each is worked out when it is first asked for."""

    def __init__(self, config: Config, name: str) -> None:
        self.config, self.name, self.paths = config, name, config.paths
        self.paper = config.papers[name]
        self._settings = {"paper": self.paper.model_dump(mode="json")}
        self._shards = {shard.name: shard for shard in self.paper.all_shards()}

        paths = self.paths
        self.shard_files = [paths.shard(name, shard) for shard in self._shards]
        self.table_files = with_exports(paths.table(name, table) for table in self.paper.tables())
        self.settings_file, self.analysed = paths.settings(name), paths.analysed(name)
        self.figure_files = with_pdfs(config, (paths.figure(name, f) for f in self.paper.figures()))
        self.scorecard_files = with_exports([paths.table(name, "scorecard")])
        self.results = [
            *self.table_files,
            self.settings_file,
            *self.figure_files,
            *self.scorecard_files,
        ]

    @property
    def captions(self) -> dict[Path, str]:
        info, paths = self.paper.info, self.paths
        captions = {paths.table(self.name, name): t.caption for name, t in info.tables.items()}
        for file, (figure, _) in self.paper.figures().items():
            captions[paths.figure(self.name, file)] = info.figures[figure].caption
        return captions

    def job(
        self,
        name: str,
        settings: dict[str, Any],
        modules: Iterable[str],
        inputs: list[Path],
        outputs: list[Path],
        replaces: Sequence[str] = (),
        outdates: Sequence[str] = (),
    ) -> Job:
        """`name` starts with the step, and `modules` are those of the paper that it loads."""
        step = name.partition("/")[0]
        own = self.paper.folder
        files = [own.path / f"{module}.py" for module in modules] + own.data_files
        # Left out for the long jobs, so that rewording paper.yaml repeats none of them.
        if step in ("tables", "figures", "scorecard"):
            files.append(own.path / "paper.yaml")
        if step not in ("simulate", "tables"):
            files += own.published_files
        code = code_behind(f"harvestlab.steps.{step}", *files)
        name, folder = f"{self.name}/{name}", self.paths.output
        return Job(name, step, settings, folder, inputs, outputs, code, replaces, outdates)

    @cached_property
    def simulations(self) -> dict[str, Job]:
        """By the name of its shard."""
        return {
            name: self.job(
                f"simulate/{name}",
                {"paper": self.paper.location, "shard": shard.model_dump(mode="json")},
                SIMULATING,
                inputs=[],
                outputs=[self.paths.shard(self.name, name)],
            )
            for name, shard in self._shards.items()
        }

    @cached_property
    def tables(self) -> Job:
        return self.job(
            "tables",
            self._settings,
            ("analyse", "layout"),
            inputs=self.shard_files,
            outputs=[*self.table_files, self.settings_file, self.analysed],
            replaces=[f"results/{self.name}/{table}.*" for table in self.paper.info.tables],
            outdates=[f"figures/{self.name}/*", f"results/{self.name}/scorecard.*", *AUDIT_FILES],
        )

    @cached_property
    def figures(self) -> Job:
        return self.job(
            "figures",
            self._settings | {"with_pdf": self.config.general.pdf_figures},
            ("plot",),
            inputs=[self.analysed],
            outputs=self.figure_files,
            replaces=[f"figures/{self.name}/*"],
            outdates=["results/report.html", "results/provenance.json"],
        )

    @cached_property
    def scorecard(self) -> Job:
        return self.job(
            "scorecard",
            self._settings | {"default_readings": self.config.default_readings(self.name)},
            SCORING,
            inputs=[self.analysed],
            outputs=self.scorecard_files,
            outdates=AUDIT_FILES,
        )

    @property
    def jobs(self) -> list[Job]:
        jobs = [*self.simulations.values(), self.tables, self.figures, self.scorecard]
        return [job for job in jobs if job.outputs]


class Plan:
    """The papers' jobs, and the audit that joins their results."""

    def __init__(self, config: Config) -> None:
        self.config, self.paths = config, config.paths
        self.papers = {name: PaperPlan(config, name) for name in config.papers}
        self.papers_results = [path for paper in self.papers.values() for path in paper.results]
        self.audit_files = [
            *with_exports([self.paths.scorecard, self.paths.conclusions]),
            *with_pdfs(config, [self.paths.overview]),
            self.paths.report,
            self.paths.provenance,
        ]

    def joint_job(
        self,
        step: str,
        config: Config,
        inputs: list[Path],
        outputs: list[Path],
        replaces: Sequence[str],
        more_settings: dict[str, Any] | None = None,
    ) -> Job:
        """A job on several papers at once."""
        folders = [paper.folder.path for paper in config.papers.values()]
        described = [
            folder / name for folder in folders for name in ("paper.yaml", "settings.yaml")
        ]
        code = code_behind(f"harvestlab.steps.{step}", *described)
        settings = {"config": config.as_changes()} | (more_settings or {})
        return Job(step, step, settings, self.paths.output, inputs, outputs, code, replaces)

    @cached_property
    def audit(self) -> Job:
        """It shows the sensitivity run's files if they are there, and does not ask for them."""
        inputs = [*self.papers_results, *sensitivity_files(self.config)]
        job = self.joint_job("audit", self.config, inputs, self.audit_files, replaces=AUDIT_FILES)
        # The report shows these as text, so what they import is nothing to it.
        shown = sorted((PACKAGE / "report" / "templates").iterdir())
        for paper in self.config.papers.values():
            shown += paper.folder.path.glob("article.md")
            shown += [path for files in code_by_stage(paper.folder).values() for path in files]
        files = job.code.files | {str(path): file_hash(path) for path in shown}
        return replace(job, code=replace(job.code, files=files))

    @property
    def clear_shards(self) -> Job:
        used = {name: list(paper.simulations) for name, paper in self.papers.items()}
        code = code_behind("harvestlab.steps.clear")
        return Job("clear", "clear", {"used": used}, self.paths.output, [], [], code)

    @property
    def jobs(self) -> list[Job]:
        return [*(job for paper in self.papers.values() for job in paper.jobs), self.audit]


def sensitivity_files(config: Config) -> list[Path]:
    paths = config.paths
    checks = [check for paper in config.papers.values() for check in paper.info.checks]
    return [
        *with_exports(paths.table("sensitivity", name) for name in (*SENSITIVITY_TABLES, *checks)),
        *(paths.table("sensitivity", name) for name in LONG_SENSITIVITY_TABLES),
        paths.sensitivity_origin,
        *with_pdfs(config, map(paths.choices_figure, config.papers)),
    ]
