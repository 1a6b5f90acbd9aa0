# Snakemake finds this through the `profiles` link beside the Snakefile.
cores: all
rerun-incomplete: true
quiet: [reason, host]
# The default scheduler starts a solver at every turn, which costs more than it saves here.
scheduler: greedy
default-resources:
  mem_mb: 1000
  runtime: 10
