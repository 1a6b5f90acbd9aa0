# Regenerates five papers on harvesting in fish communities. Start with `./run snakemake`.

import sys
from pathlib import Path

from snakemake.utils import min_version

from harvestlab._pipeline.plan import plan_or_exit

min_version("9.27")

# config/config.yaml holds the defaults; `config` holds only what the user changed.
plan = plan_or_exit(config, workflow.overwrite_configfiles or [])


report: "workflow/report/workflow.rst"


rule all:
    default_target: True
    input:
        plan.everything,
        plan.audit.report_file,
        plan.audit.provenance_file,


for name in plan.papers:

    include: f"workflow/rules/{name}.smk"


include: "workflow/rules/audit.smk"
