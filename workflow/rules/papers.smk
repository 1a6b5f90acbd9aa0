# The stages that every paper goes through, each under the paper's name.

RERUNS = {
    "vary": "scoring with one thing changed",
    "explore": "scoring a batch of allowed readings",
    "refine": "searching among the allowed readings",
    "check": "checking the fitted reading",
}

for name, paper in jobs.papers.items():
    simulate = this_run.rule(f"{name}/simulate/{{job}}")
    analyse = this_run.rule(f"{name}/analyse")
    plot = this_run.rule(f"{name}/plot")
    score = this_run.rule(f"{name}/score")

    rule:
        name:
            name
        input:
            this_run.outputs_of(paper.default_jobs),

    rule:
        name:
            f"{name}_simulate"
        input:
            simulate.inputs,
        output:
            paths.shard(name, "{job}"),
            simulate.record,
        log:
            simulate.log,
        resources:
            mem_mb=1000,
            runtime=simulate.minutes,
        params:
            job=simulate.job_name,
        message:
            f"{name}: simulating {{wildcards.job}}"
        run:
            this_run.do(params.job, resources.tmpdir)

    rule:
        name:
            f"{name}_analyse"
        input:
            analyse.inputs,
        output:
            analyse.outputs_for_report(paper.captions, name, "Tables"),
        log:
            analyse.log,
        resources:
            mem_mb=1000,
            runtime=analyse.minutes,
        params:
            job=analyse.job_name,
        message:
            f"{name}: making the tables"
        run:
            this_run.do(params.job, resources.tmpdir)

    rule:
        name:
            f"{name}_plot"
        input:
            plot.inputs,
        output:
            plot.outputs_for_report(paper.captions, name, "Figures"),
        log:
            plot.log,
        priority: -1  # last, so that figures fill the cores while the audit is gathered
        resources:
            mem_mb=1000,
            runtime=plot.minutes,
        params:
            job=plot.job_name,
        message:
            f"{name}: drawing the figures"
        run:
            this_run.do(params.job, resources.tmpdir)

    rule:
        name:
            f"{name}_score"
        input:
            score.inputs,
        output:
            score.outputs,
        log:
            score.log,
        resources:
            mem_mb=1000,
            runtime=score.minutes,
        params:
            job=score.job_name,
        message:
            f"{name}: comparing with the published numbers"
        run:
            this_run.do(params.job, resources.tmpdir)

    # The sensitivity run's jobs, of which each writes one table.
    for kind, doing in RERUNS.items():
        rerun = this_run.rule(f"{name}/{kind}/{{job}}")

        rule:
            name:
                f"{name}_{kind}"
            input:
                rerun.inputs,
            output:
                paths.rerun(f"{name}/{kind}/{{job}}"),
                rerun.record,
            log:
                rerun.log,
            resources:
                mem_mb=1000,
                runtime=rerun.minutes,
            params:
                job=rerun.job_name,
            message:
                f"{name}: {doing}, {{wildcards.job}}"
            run:
                this_run.do(params.job, resources.tmpdir)
