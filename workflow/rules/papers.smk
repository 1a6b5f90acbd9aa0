# The four steps that every paper goes through. `results/raw/` holds what passes between them.

for place, (name, paper) in enumerate(plan.papers.items()):
    # Earlier papers go first, so that their slow last steps overlap later ones' simulations.
    urgency = len(plan.papers) - place

    rule:
        name:
            name
        input:
            wanted(paper.results),

    # The model's Cython kernel, on one shard of replicates: papers/<paper>/simulate.py
    rule:
        name:
            f"{name}_simulate"
        input:
            reason=reason_to_rerun(simulation_of(paper)),
        output:
            shard=paths.shard(name, "{shard}"),
        log:
            paths.log(f"{name}/simulate/{{shard}}"),
        priority: urgency
        conda:
            this_environment
        resources:
            mem_mb=1000,
            runtime=minutes(5 + paper.config.general.shard_size // 1000),
        params:
            python=sys.executable,
            job=job_file(simulation_of(paper)),
        shell:
            "{params.python:q} -P -m harvestlab.steps simulate {params.job:q} --log {log:q}"

    # Counts the outcomes, and fits the regressions with statsmodels: analyse.py
    rule:
        name:
            f"{name}_tables"
        input:
            shards=by_content(paper.shard_files, paper.jobs),
            reason=reason_to_rerun(paper.tables),
        output:
            tables=results(paper.table_files, paper.captions, name, "Tables"),
            settings=update(paper.settings_file),
            analysed=paper.analysed,
        log:
            paths.log(f"{name}/tables"),
        priority: urgency
        localrule: True
        conda:
            this_environment
        params:
            python=sys.executable,
            job=job_file(paper.tables),
        shell:
            "{params.python:q} -P -m harvestlab.steps tables {params.job:q} --log {log:q}"

    # plot.py
    rule:
        name:
            f"{name}_figures"
        input:
            analysed=by_content(paper.analysed, paper.jobs),
            reason=reason_to_rerun(paper.figures),
        output:
            figures=results(paper.figure_files, paper.captions, name, "Figures"),
        log:
            paths.log(f"{name}/figures"),
        priority: urgency
        localrule: True
        conda:
            this_environment
        params:
            python=sys.executable,
            job=job_file(paper.figures),
        shell:
            "{params.python:q} -P -m harvestlab.steps figures {params.job:q} --log {log:q}"

    # Compares our numbers with the published ones, and tests the claims: score.py and claims.py
    rule:
        name:
            f"{name}_scorecard"
        input:
            analysed=by_content(paper.analysed, paper.jobs),
            reason=reason_to_rerun(paper.scorecard),
        output:
            scorecard=update(paper.scorecard_files),
        log:
            paths.log(f"{name}/scorecard"),
        priority: urgency
        localrule: True
        conda:
            this_environment
        params:
            python=sys.executable,
            job=job_file(paper.scorecard),
        shell:
            "{params.python:q} -P -m harvestlab.steps scorecard {params.job:q} --log {log:q}"


# Shards of other settings are kept, in case those come back. This removes them.
rule clear_shards:
    log:
        paths.log("clear_shards"),
    localrule: True
    conda:
        this_environment
    params:
        python=sys.executable,
        job=job_file(plan.clear_shards),
    shell:
        "{params.python:q} -P -m harvestlab.steps clear {params.job:q} --log {log:q}"
