# For a SLURM cluster; see docs/cluster.md. Snakemake takes one workflow profile, so this stands alone.
executor: slurm
jobs: 100
local-cores: 2  # for the tables, figures and audit, which are too short to be worth queueing
rerun-incomplete: true
rerun-triggers: mtime
show-failed-logs: true
latency-wait: 30  # seconds, for a shared file system to show a job's output
scheduler: greedy
