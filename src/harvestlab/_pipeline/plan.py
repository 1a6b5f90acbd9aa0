"""Tells the Snakemake rules what to read, write and run. Snakemake wants paths as text."""

import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from harvestlab._errors import InputError
from harvestlab._pipeline.audit import Audit
from harvestlab._pipeline.config import PACKAGE, Config, load_config
from harvestlab._pipeline.outline import PAPERS_FOLDER
from harvestlab._pipeline.sources import fingerprint, source_files
from harvestlab._pipeline.study import Study
from harvestlab._pipeline.variants import variants

Wildcards = Mapping[str, str]

# The modules of a paper that each job loads by name.
STAGES = {
    "simulate": ["settings", "simulate"],
    "analyse": ["analyse", "layout"],
    "plot": ["plot"],
    "score": ["score", "claims", "errata"],
    "vary": ["settings", "simulate", "analyse", "score", "claims"],
}


@dataclass(frozen=True)
class Code:
    """A job's source files, and the fingerprint of their content."""

    files: list[str]
    fingerprint: str


def _code(modules: Iterable[str], data: Iterable[Path] = ()) -> Code:
    files = [*source_files(modules), *data]
    return Code(_texts(files), fingerprint(files))


def _texts(paths: Iterable[Path]) -> list[str]:
    return [str(path) for path in paths]


def _with_suffixes(paths: Iterable[Path], *suffixes: str) -> list[str]:
    return [str(path.with_suffix(suffix)) for path in paths for suffix in suffixes]


class PaperPlan:
    """The files and jobs of one paper."""

    def __init__(self, study: Study, config: Config) -> None:
        self.study = study
        self.name = study.paper
        self.logs = study.logs_folder
        self.shard_pattern = str(study.shard_file("{reading}", "{experiment}", "{start}", "{stop}"))
        self.shards = [
            str(path)
            for reading in study.active_readings
            for experiment in study.experiments(reading)
            for path in study.shard_files(reading, experiment)
        ]
        self.tables = study.table_files()
        self.twins = _with_suffixes(self.tables.values(), ".md", ".tex")
        self.figures = study.figure_files()
        self.pdfs = _with_suffixes(self.figures.values(), ".pdf")
        self.captions = _texts(
            map(study.caption_file, [*study.outline.tables, *study.outline.figures])
        )
        self.scorecard = _with_suffixes([study.scorecard_file], ".csv", ".md")
        self.variants = list(variants(study, config.alternatives[self.name], config.other_seeds))
        self.variant_pattern = str(study.raw_folder / "sensitivity" / "{variant}.csv")
        self.variant_files = [
            self.variant_pattern.format(variant=number) for number in range(len(self.variants))
        ]

    @property
    def numbers(self) -> list[str]:
        """Everything but the figures.

        Naming the shards makes a fresh clone recompute, although its tables are already there.
        """
        return [*self.shards, *_texts(self.tables.values()), *self.twins, *self.scorecard]

    @property
    def everything(self) -> list[str]:
        return [*self.numbers, *_texts(self.figures.values()), *self.pdfs]

    def code(self, job: str) -> Code:
        modules = [f"harvestlab.papers.{self.name}.{module}" for module in STAGES[job]]
        captions = [PAPERS_FOLDER / self.name / "outline.yaml"] * (job in ("analyse", "plot"))
        return _code([f"harvestlab._jobs.{job}", *modules], captions)

    def caption(self, name: str) -> str:
        return str(self.study.caption_file(name).absolute())

    def study_job(self, wildcards: Wildcards) -> str:
        return self.study.model_dump_json()

    def shard_job(self, wildcards: Wildcards) -> str:
        replicates = range(int(wildcards["start"]), int(wildcards["stop"]))
        shard = self.study.shard(wildcards["reading"], wildcards["experiment"], replicates)
        return shard.model_dump_json()

    def variant_job(self, wildcards: Wildcards) -> str:
        return self.variants[int(wildcards["variant"])].model_dump_json()

    def shard_minutes(self, wildcards: Wildcards) -> int:
        """A time limit, some twenty times what the default settings need."""
        return 5 + (int(wildcards["stop"]) - int(wildcards["start"])) // 1000

    @property
    def analysis_minutes(self) -> int:
        return 5 + sum(self.study.replicates.values()) // 50_000

    @property
    def variant_minutes(self) -> int:
        return 5 + sum(self.study.replicates.values()) // 1000


class Plan:
    """The files and jobs of the whole workflow."""

    def __init__(self, config: Config) -> None:
        self.papers = {name: PaperPlan(study, config) for name, study in config.studies.items()}
        self.audit = Audit(output=config.output, studies=list(config.studies.values()))
        self.logs = config.output / "logs"
        self.scorecards = [paper.scorecard[0] for paper in self.papers.values()]
        self.everything = [path for paper in self.papers.values() for path in paper.everything]
        self.variant_files = [path for p in self.papers.values() for path in p.variant_files]

    def code(self, job: str) -> Code:
        page = (PACKAGE / "audit" / "templates").iterdir() if job == "report" else ()
        return _code(
            [f"harvestlab._jobs.{job}"], sorted([*page, *PAPERS_FOLDER.glob("*/outline.yaml")])
        )

    def audit_job(self, wildcards: Wildcards) -> str:
        return self.audit.model_dump_json()

    def sensitivity_if_present(self, wildcards: Wildcards) -> str:
        """A fingerprint, since naming the files as inputs would put them in the default target."""
        return fingerprint(path for path in self.audit.sensitivity_files if path.exists())


def plan_or_exit(changes: Mapping[str, Any], files: Iterable[Path]) -> Plan:
    """Bad settings end the run here, with status 2 and before any job."""
    files = list(files)
    try:
        return Plan(load_config(changes, files))
    except InputError as error:
        named = any(str(path) in str(error) for path in files)
        where = f" ({', '.join(map(str, files))})" if files and not named else ""
        print(f"Error in the settings{where}: {error}", file=sys.stderr)
        sys.exit(2)
