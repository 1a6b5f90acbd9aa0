# The general settings, with their defaults. Put your changes in a file of your own; see README.md here.

# Shipped papers by name, or your own by the path of their folder.
papers: [enberg2006, enberg_kaitala, matsuda2006, ghosh2014, zhang2016]
seed: 1
output: .  # results/, figures/ and logs/ are made in this folder
shard_size: 10000  # replicates per job, a multiple of 200; no effect on any result
pdf_figures: true  # a PDF beside each PNG
other_seeds: 10  # how many other seeds `snakemake sensitivity` tries
allowed_readings: 128  # how many readings it draws from each paper's open choices

# Each paper's own settings are in its folder, as src/harvestlab/papers/<paper>/settings.yaml.
# A section under a paper's name, here or in your own file, changes them:
#
# enberg_kaitala:
#   growth_rate: 1.0
