"""Readable NumPy versions of the Cython kernels, for tests and as benchmark baselines."""
