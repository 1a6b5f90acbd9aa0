"""The programs that the rules run, one module for each kind of rule."""

import gc
import os

# Jobs are short, and would spend a sixth of their time searching new imports for garbage.
gc.set_threshold(200_000)
# Each job has one core, on which BLAS's threads would only spin.
for _library in ("OMP", "OPENBLAS", "MKL"):
    os.environ[f"{_library}_NUM_THREADS"] = "1"
