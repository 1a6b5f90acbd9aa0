# The checked settings, and the functions that the rules share.

import sys
from contextlib import contextmanager
from pathlib import Path

from harvestlab import InputError
from harvestlab.study.config import load_config
from harvestlab.workflow import snakemake_files
from harvestlab.workflow.own_files import refuse_others
from harvestlab.workflow.plan import Plan, sensitivity_files
from harvestlab.workflow.sensitivity_plan import SensitivityJobs, sensitivity_job
from harvestlab.workflow.summary import RunSummary
from harvestlab.workflow.trial import try_own_paper


@contextmanager
def plain_errors():
    try:
        yield
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)


# `config` holds only what the user changed.
with plain_errors():
    plan = Plan(load_config(config))
    for paper in plan.papers.values():
        try_own_paper(paper)
paths, summary = plan.paths, RunSummary(plan)
reruns = {name: SensitivityJobs(paper) for name, paper in plan.papers.items()}


def this_environment(wildcards):
    """Jobs run in the environment that started Snakemake. It is named if conda made it."""
    return sys.prefix if Path(sys.prefix, "conda-meta").is_dir() else None


def job_for(job, wildcards):
    """A rule with wildcards gives a function that finds its job."""
    return job(wildcards) if callable(job) else job


def job_file(job):
    """A param: the file that holds the job's settings, and the hashes of its code."""
    return lambda wildcards: snakemake_files.job_file(job_for(job, wildcards))


def reason_to_rerun(job, *also):
    """An input: a new file, such as `code_changed`, if the job's record no longer holds.

    Snakemake by itself would miss an edit to an imported module, or to an output.
    """

    def reason(wildcards):
        found = job_for(job, wildcards)
        with plain_errors():
            refuse_others(paths, found.results)
        if new_reason := snakemake_files.write_reason(found, *also):
            return new_reason
        # The last reason stays an input, or Snakemake would count its going as a change.
        return ancient(snakemake_files.last_reason(found))

    return reason


def wanted(files):
    """A target's files. Any that harvestlab did not write are refused before a job starts."""

    def checked(wildcards):
        with plain_errors():
            refuse_others(paths, files)
        return files

    return checked


def by_content(files, jobs):
    """The files, whose dates are ignored as long as the records of all these jobs hold."""
    return ancient(files) if snakemake_files.only_dates_differ(jobs) else files


def results(files, captions, *heading):
    """Snakemake leaves these for the job to replace, which first copies any that was edited.

    Those with a caption appear in `snakemake --report`, under the heading.
    """
    outputs = []
    for path in files:
        output = update(path)
        if path in captions:
            output = report(output, snakemake_files.caption_file(captions[path]), *heading)
        outputs.append(output)
    return outputs


def minutes(first_try):
    """A time limit, which grows with each of Snakemake's retries."""
    return lambda wildcards, attempt: first_try * attempt


def simulation_of(paper):
    return lambda wildcards: paper.simulations[wildcards.shard]


def rerun(wildcards):
    return reruns[wildcards.paper].by_step[wildcards.step][wildcards.job]


def rerun_inputs(wildcards):
    files = rerun(wildcards).inputs
    return ancient(files) if reruns[wildcards.paper].only_dates_differ else files


def rerun_minutes(wildcards, attempt):
    return attempt * (20 + sum(plan.config.papers[wildcards.paper].replicates.values()) // 500)


def summing_up(*papers):
    """Planned only if it is asked for, which spares every other run the wait."""
    return lambda wildcards: sensitivity_job(plan, {name: reruns[name] for name in papers})


def reruns_of(*papers):
    def files(wildcards):
        last = summing_up(*papers)(wildcards)
        jobs = [*plan.jobs, *(job for name in papers for job in reruns[name].jobs), last]
        return by_content([*last.inputs, *plan.papers_results], jobs)

    return files
