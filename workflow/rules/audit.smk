# The rules that span the papers: scorecard, overview, report, provenance and sensitivity.

audit = plan.audit


rule gather:
    input:
        plan.scorecards,
        plan.code("gather").files,
    output:
        report(str(audit.scorecard_file), caption="../report/scorecard.rst", category="Audit"),
        audit.scorecard_file.with_suffix(".md"),
        audit.scorecard_file.with_suffix(".tex"),
    log:
        plan.logs / "gather.log",
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=plan.code("gather").fingerprint,
        job=plan.audit_job,
    message:
        "Gathering the scorecard"
    shell:
        "{params.python:q} -m harvestlab._jobs.gather {params.job:q} > {log:q}"


rule overview:
    input:
        audit.scorecard_file,
        plan.code("overview").files,
    output:
        report(str(audit.overview_figure), caption="../report/overview.rst", category="Audit"),
        audit.overview_figure.with_suffix(".pdf"),
    log:
        plan.logs / "overview.log",
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=plan.code("overview").fingerprint,
        job=plan.audit_job,
    message:
        "Drawing the overview"
    shell:
        "{params.python:q} -m harvestlab._jobs.overview {params.job:q} > {log:q}"


rule write_report:
    input:
        audit.committed_files,
        plan.code("report").files,
    output:
        audit.report_file,
    log:
        plan.logs / "write_report.log",
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=plan.code("report").fingerprint,
        job=plan.audit_job,
        sensitivity=plan.sensitivity_if_present,
    message:
        "Writing the report"
    shell:
        "{params.python:q} -m harvestlab._jobs.report {params.job:q} > {log:q}"


rule provenance:
    input:
        audit.committed_files,
        plan.code("provenance").files,
    output:
        audit.provenance_file,
    log:
        plan.logs / "provenance.log",
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=plan.code("provenance").fingerprint,
        job=plan.audit_job,
    message:
        "Recording the provenance"
    shell:
        "{params.python:q} -m harvestlab._jobs.provenance {params.job:q} > {log:q}"


rule compare_variants:
    input:
        audit.scorecard_file,
        plan.code("sensitivity").files,
        variants=plan.variant_files,
    output:
        audit.sensitivity_files,
        [path.with_suffix(".md") for path in (audit.choices_file, audit.flips_file)],
        [path.with_suffix(".tex") for path in (audit.choices_file, audit.flips_file)],
        audit.sensitivity_figure.with_suffix(".pdf"),
    log:
        plan.logs / "compare_variants.log",
    conda:
        "../../envs/environment.yaml"
    params:
        python=sys.executable,
        code=plan.code("sensitivity").fingerprint,
        job=plan.audit_job,
    message:
        "Comparing the reruns with the main run"
    shell:
        "{params.python:q} -m harvestlab._jobs.sensitivity {params.job:q} {input.variants:q} > {log:q}"


rule sensitivity:
    input:
        plan.variant_files,
        audit.sensitivity_files,
