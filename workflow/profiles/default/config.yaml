# `harvestlab run` passes this profile. Snakemake by itself finds it through the `profiles` link.
# Resources are in the rules: any given here would displace those of a site's profile.
cores: all
rerun-incomplete: true
rerun-triggers: mtime  # the jobs' own records decide; see harvestlab._pipeline.for_snakemake
logger: harvestlab
# The default scheduler starts a solver at every turn, which costs more than it saves here.
scheduler: greedy
