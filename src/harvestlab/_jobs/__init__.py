"""The programs that Snakemake runs, one module per kind of rule."""

import gc

# Jobs are short, and would spend a sixth of their time searching new imports for garbage.
gc.set_threshold(200_000)
