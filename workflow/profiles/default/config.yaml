# `harvestlab run` passes this profile. Snakemake by itself finds it through the `profiles` link.
# Resources are in the rules: any given here would displace those of a site's profile.
cores: all
rerun-incomplete: true
# Each job's record notices changed code and settings. Snakemake's own triggers would also repeat
# jobs after the folder has moved, or the environment's path has changed.
rerun-triggers: mtime
logger: harvestlab
# The default scheduler starts a solver at every turn, which costs more than it saves here.
scheduler: greedy
