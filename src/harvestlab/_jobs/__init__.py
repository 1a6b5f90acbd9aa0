"""The programs that Snakemake runs, one module per kind of rule."""
