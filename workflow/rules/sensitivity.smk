# Reruns the papers with other choices and seeds. It is long, so it is not in the default target.


# One setting changed, or another seed.
rule vary:
    input:
        earlier=rerun_inputs,
        reason=reason_to_rerun(rerun),
    output:
        table=paths.rerun("{paper}/{step}/{job}"),
    log:
        paths.log("{paper}/{step}/{job}"),
    wildcard_constraints:
        step="vary",
    conda:
        this_environment
    resources:
        mem_mb=1000,
        runtime=rerun_minutes,
    params:
        python=sys.executable,
        job=job_file(rerun),
    shell:
        "{params.python:q} -P -m harvestlab.steps {wildcards.step} {params.job:q} --log {log:q}"


# A batch of readings, drawn from the choices that the paper's text leaves open.
use rule vary as explore with:
    wildcard_constraints:
        step="explore",


# A search among those for the reading that comes closest to a published table.
use rule vary as refine with:
    wildcard_constraints:
        step="refine",


# A paper's own check of its fitted reading: checks.py
use rule vary as check with:
    wildcard_constraints:
        step="check",


# Sums up the reruns, and then repeats the audit to show them. The rule `audit` cannot wait for
# this one, or the default target would start the whole sensitivity run.
rule sensitivity:
    input:
        reruns=reruns_of(*plan.papers),
        reason=reason_to_rerun(summing_up(*plan.papers), plan.audit),
    output:
        update(sensitivity_files(plan.config)),
    log:
        sensitivity=paths.log("sensitivity"),
        audit=paths.log("audit"),
    localrule: True
    conda:
        this_environment
    params:
        python=sys.executable,
        job=job_file(summing_up(*plan.papers)),
        audit=job_file(plan.audit),
    shell:
        "{params.python:q} -P -m harvestlab.steps sensitivity {params.job:q} --log {log.sensitivity:q}"
        " && {params.python:q} -P -m harvestlab.steps audit {params.audit:q} --log {log.audit:q}"


# The same for one paper. It replaces only that paper's rows, so no file is its own output.
for name in plan.papers:

    rule:
        name:
            f"{name}_sensitivity"
        input:
            reruns=reruns_of(name),
        log:
            sensitivity=paths.log(f"{name}/sensitivity"),
            audit=paths.log(f"{name}/audit"),
        localrule: True
        conda:
            this_environment
        params:
            python=sys.executable,
            job=job_file(summing_up(name)),
            audit=job_file(plan.audit),
        shell:
            "{params.python:q} -P -m harvestlab.steps sensitivity {params.job:q} --log {log.sensitivity:q}"
            " && {params.python:q} -P -m harvestlab.steps audit {params.audit:q} --log {log.audit:q}"
