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
        command=gathering.command,
    message:
        "Gathering the scorecard"
    shell:
        "{params.command} > {log:q} 2>&1"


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
        command=drawing.command,
    message:
        "Drawing the overview"
    shell:
        "{params.command} > {log:q} 2>&1"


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
        command=reporting.command,
    message:
        "Writing the report"
    shell:
        "{params.command} > {log:q} 2>&1"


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
        command=recording.command,
    message:
        "Recording the provenance"
    shell:
        "{params.command} > {log:q} 2>&1"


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
        command=comparing.command,
    message:
        "Comparing the reruns with the main run"
    shell:
        "{params.command} > {log:q} 2>&1"
