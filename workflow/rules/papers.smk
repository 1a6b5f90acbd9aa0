# The stages that every paper goes through, each under the paper's name.

for name, paper in jobs.papers.items():
    simulate = this_run.rule(f"{name}/simulate/{{job}}")
    analyse = this_run.rule(f"{name}/analyse")
    plot = this_run.rule(f"{name}/plot")
    score = this_run.rule(f"{name}/score")
    vary = this_run.rule(f"{name}/vary/{{job}}")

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
            command=simulate.command,
        message:
            f"{name}: simulating {{wildcards.job}}"
        shell:
            "{params.command} > {log:q} 2>&1"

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
            command=analyse.command,
        message:
            f"{name}: making the tables"
        shell:
            "{params.command} > {log:q} 2>&1"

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
            command=plot.command,
        message:
            f"{name}: drawing the figures"
        shell:
            "{params.command} > {log:q} 2>&1"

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
            command=score.command,
        message:
            f"{name}: comparing with the published numbers"
        shell:
            "{params.command} > {log:q} 2>&1"

    rule:
        name:
            f"{name}_vary"
        input:
            vary.inputs,
        output:
            paths.rerun(name, "{job}"),
            vary.record,
        log:
            vary.log,
        resources:
            mem_mb=1000,
            runtime=vary.minutes,
        params:
            command=vary.command,
        message:
            f"{name}: scoring with one thing changed, {{wildcards.job}}"
        shell:
            "{params.command} > {log:q} 2>&1"
