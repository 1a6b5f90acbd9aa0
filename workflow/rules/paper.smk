# The stages that every paper goes through. Each paper's rule file takes them under its name.

import sys

paper = config["paper"]
study = paper.study


rule simulate:
    input:
        paper.code("simulate").files,
    output:
        paper.shard_pattern,
    log:
        paper.logs / "simulate" / "{reading}" / "{experiment}" / "{start}-{stop}.log",
    conda:
        "../../envs/environment.yaml"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=paper.shard_minutes,
    params:
        python=sys.executable,
        code=paper.code("simulate").fingerprint,
        job=paper.shard_job,
    message:
        f"{paper.name}: simulating {{wildcards.experiment}}, {{wildcards.reading}} reading, "
        "replicates {wildcards.start} to {wildcards.stop}"
    shell:
        "{params.python:q} -m harvestlab._jobs.simulate {params.job:q} {output:q} > {log:q}"


rule analyse:
    input:
        paper.shards,
        paper.code("analyse").files,
    output:
        [
            report(
                str(path), caption=paper.caption(name), category=paper.name, subcategory="Tables"
            )
            for name, path in paper.tables.items()
        ],
        paper.twins,
        study.summary_file,
        study.settings_file,
    log:
        paper.logs / "analyse.log",
    conda:
        "../../envs/environment.yaml"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=paper.analysis_minutes,
    params:
        python=sys.executable,
        code=paper.code("analyse").fingerprint,
        job=paper.study_job,
    message:
        f"{paper.name}: making the tables"
    shell:
        "{params.python:q} -m harvestlab._jobs.analyse {params.job:q} > {log:q}"


rule plot:
    input:
        study.summary_file,
        paper.code("plot").files,
    output:
        [
            report(
                str(path), caption=paper.caption(name), category=paper.name, subcategory="Figures"
            )
            for (name, _), path in paper.figures.items()
        ],
        paper.pdfs,
        paper.captions,
    log:
        paper.logs / "plot.log",
    priority: -1  # last, so that figures fill the cores while the audit is gathered
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=paper.code("plot").fingerprint,
        job=paper.study_job,
    message:
        f"{paper.name}: drawing the figures"
    shell:
        "{params.python:q} -m harvestlab._jobs.plot {params.job:q} > {log:q}"


rule score:
    input:
        study.summary_file,
        paper.code("score").files,
    output:
        paper.scorecard,
    log:
        paper.logs / "score.log",
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=paper.code("score").fingerprint,
        job=paper.study_job,
    message:
        f"{paper.name}: comparing with the published numbers"
    shell:
        "{params.python:q} -m harvestlab._jobs.score {params.job:q} > {log:q}"


rule vary:
    input:
        paper.code("vary").files,
    output:
        paper.variant_pattern,
    log:
        paper.logs / "vary" / "{variant}.log",
    conda:
        "../../envs/environment.yaml"
    resources:
        runtime=paper.variant_minutes,
    params:
        python=sys.executable,
        code=paper.code("vary").fingerprint,
        job=paper.variant_job,
    message:
        f"{paper.name}: rerunning with one choice changed (variant {{wildcards.variant}})"
    shell:
        "{params.python:q} -m harvestlab._jobs.vary {params.job:q} {output:q} > {log:q}"
