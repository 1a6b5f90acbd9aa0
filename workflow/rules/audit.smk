# Joins the papers' scorecards, judges their conclusions, and writes the report.

CAPTIONS = {
    paths.conclusions: "Whether each paper's main conclusions are reproduced.",
    paths.scorecard: "Every published number and claim, with our value and its verdict.",
    paths.overview: "How far the published numbers lie from ours.",
}


rule audit:
    input:
        papers=by_content(plan.papers_results, plan.jobs),
        reason=reason_to_rerun(plan.audit),
    output:
        results(plan.audit_files, CAPTIONS, "Audit"),
    log:
        paths.log("audit"),
    localrule: True
    conda:
        this_environment
    params:
        python=sys.executable,
        job=job_file(plan.audit),
    shell:
        "{params.python:q} -P -m harvestlab.steps audit {params.job:q} --log {log:q}"
