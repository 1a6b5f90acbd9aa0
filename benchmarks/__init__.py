"""Each kernel beside a baseline, in one run and on one thread: `python -m benchmarks`."""
