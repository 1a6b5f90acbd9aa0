# The rules that span the papers: scorecard, overview, report, provenance and sensitivity.

gathering = this_run.rule("audit/gather")
drawing = this_run.rule("audit/overview")
reporting = this_run.rule("audit/report")
recording = this_run.rule("audit/provenance")
comparing = this_run.rule("audit/sensitivity")
captions = {
    paths.conclusions: "../report/conclusions.rst",
    paths.scorecard: "../report/scorecard.rst",
    paths.overview: "../report/overview.rst",
}


rule gather:
    input:
        gathering.inputs,
    output:
        gathering.outputs_for_report(captions, "Audit"),
    log:
        gathering.log,
    resources:
        mem_mb=1000,
        runtime=gathering.minutes,
    params:
        job=gathering.job_name,
    message:
        "Gathering the scorecard"
    run:
        this_run.do(params.job, resources.tmpdir)


rule overview:
    input:
        drawing.inputs,
    output:
        drawing.outputs_for_report(captions, "Audit"),
    log:
        drawing.log,
    resources:
        mem_mb=1000,
        runtime=drawing.minutes,
    params:
        job=drawing.job_name,
    message:
        "Drawing the overview"
    run:
        this_run.do(params.job, resources.tmpdir)


rule write_report:
    input:
        reporting.inputs,
    output:
        reporting.outputs,
    log:
        reporting.log,
    resources:
        mem_mb=1000,
        runtime=reporting.minutes,
    params:
        job=reporting.job_name,
    message:
        "Writing the report"
    run:
        this_run.do(params.job, resources.tmpdir)


rule provenance:
    input:
        recording.inputs,
    output:
        recording.outputs,
    log:
        recording.log,
    resources:
        mem_mb=1000,
        runtime=recording.minutes,
    params:
        job=recording.job_name,
    message:
        "Recording the provenance"
    run:
        this_run.do(params.job, resources.tmpdir)


rule compare_variants:
    input:
        comparing.inputs,
    output:
        jobs.sensitivity_files,
        comparing.record,
    log:
        comparing.log,
    resources:
        mem_mb=1000,
        runtime=comparing.minutes,
    params:
        job=comparing.job_name,
    message:
        "Comparing the reruns with the main run"
    run:
        this_run.do(params.job, resources.tmpdir)
