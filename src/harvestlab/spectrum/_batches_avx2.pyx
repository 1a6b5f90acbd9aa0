# The same kernel, which setup.py compiles with AVX2 instructions.
include "_batches.pyx"
