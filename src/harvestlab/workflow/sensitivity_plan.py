"""The jobs of the sensitivity run. Each simulates in memory whatever the default run has not."""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from harvestlab._files.hashing import fingerprint
from harvestlab.sensitivity.variants import Variant, variants
from harvestlab.workflow.job import Job
from harvestlab.workflow.plan import SCORING, SIMULATING, PaperPlan, Plan, sensitivity_files
from harvestlab.workflow.snakemake_files import only_dates_differ

EVERY_STAGE = (*SIMULATING, "analyse", *SCORING)
READINGS_PER_JOB = 16  # so that starting a job is a small part of it


class SensitivityJobs:
    """One paper's jobs, by the wildcard `job` of their rule. Each writes one table."""

    def __init__(self, plan: PaperPlan) -> None:
        self._plan, self._paper = plan, plan.paper
        self._general, self._wanted = plan.config.general, plan.config.reruns[plan.name]

    def _job(self, name: str, settings: dict[str, Any], inputs: list[Path], *modules: str) -> Job:
        plan = self._plan
        # What these jobs take from paper.yaml, whose other wording is nothing to them.
        design = self._paper.info.model_dump(
            include={
                "experiments": True,
                "conclusions": {"__all__": {"statement", "source"}},
                "published_tables": {"__all__": {"experiment"}},
            }
        )
        output = plan.paths.rerun(f"{plan.name}/{name}")
        job = plan.job(name, settings, (*EVERY_STAGE, *modules), inputs, [output])
        versions = job.code.versions | {"paper.yaml": fingerprint(design)}
        return replace(job, code=replace(job.code, versions=versions))

    @cached_property
    def _headline(self) -> dict[str, Any]:
        return {"paper": self._paper.with_only(self._paper.headline, {}).model_dump(mode="json")}

    @cached_property
    def _open_choices(self) -> dict[str, Any]:
        wanted = self._wanted.model_dump(mode="json") | {"alternatives": {}}
        return self._headline | {"reruns": wanted}

    @cached_property
    def vary(self) -> dict[str, Job]:
        """Variants of one setting, or with one seed, share a job, as they share simulations."""
        groups: defaultdict[str, list[Variant]] = defaultdict(list)
        for variant in variants(self._paper, self._wanted.alternatives, self._general.other_seeds):
            if variant.change == "seed":
                groups[f"seed-{variant.value}"].append(variant)
            else:
                groups[f"{variant.change.split()[0]}-{variant.setting}"].append(variant)
        jobs = {}
        for name, group in groups.items():
            needed = {shard.name for variant in group for shard in variant.paper.all_shards()}
            stored = [path for path in self._plan.shard_files if path.stem in needed]
            settings = {"variants": [variant.model_dump(mode="json") for variant in group]}
            jobs[name] = self._job(f"vary/{name}", settings, stored)
        return jobs

    @cached_property
    def explore(self) -> dict[str, Job]:
        if not self._wanted.choices:
            return {}
        count, jobs = self._general.allowed_readings, {}
        for start in range(0, count, READINGS_PER_JOB):
            draws = {"start": start, "stop": min(start + READINGS_PER_JOB, count)}
            jobs[f"from-{start}"] = self._job(
                f"explore/from-{start}", self._open_choices | draws, []
            )
        return jobs

    @cached_property
    def refine(self) -> dict[str, Job]:
        if not self.explore:
            return {}
        batches, jobs = outputs_of(self.explore), {}
        # The last job, without a table, searches for the conclusions.
        for table in [*self._paper.info.published_tables, None]:
            name = "".join(filter(str.isalnum, table or "conclusions"))
            jobs[name] = self._job(f"refine/{name}", self._open_choices | {"table": table}, batches)
        return jobs

    @cached_property
    def check(self) -> dict[str, Job]:
        return {
            name: self._job(f"check/{name}", self._headline | {"check": name}, [], "checks")
            for name in self._paper.info.checks
        }

    @property
    def by_step(self) -> dict[str, dict[str, Job]]:
        return {
            "vary": self.vary,
            "explore": self.explore,
            "refine": self.refine,
            "check": self.check,
        }

    @property
    def jobs(self) -> list[Job]:
        return [job for jobs in self.by_step.values() for job in jobs.values()]

    @cached_property
    def only_dates_differ(self) -> bool:
        return only_dates_differ([*self._plan.jobs, *self.jobs])


def outputs_of(jobs: dict[str, Job]) -> list[Path]:
    return [path for job in jobs.values() for path in job.outputs]


def sensitivity_job(plan: Plan, reruns: dict[str, SensitivityJobs]) -> Job:
    """Sums up the reruns of these papers, and keeps the stored rows of the others."""
    paths, config = plan.paths, plan.config.only(reruns)
    inputs, files = [paths.table(name, "scorecard") for name in reruns], {}
    for name, own in reruns.items():
        found = {step: outputs_of(jobs) for step, jobs in own.by_step.items()}
        inputs += [path for outputs in found.values() for path in outputs]
        files[name] = {step: list(map(paths.inside, outputs)) for step, outputs in found.items()}
    return plan.joint_job(
        "sensitivity",
        config,
        inputs,
        sensitivity_files(config),
        more_settings={"files": files},
        replaces=[
            "figures/sensitivity.p*",  # earlier releases drew all the papers in one figure
            *(f"figures/sensitivity/{name}{end}.*" for name in reruns for end in ("", "_choices")),
        ],
    )
