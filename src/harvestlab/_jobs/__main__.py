"""Runs one job, and leaves its record."""

import gc
import json
import resource
import sys
import time
from importlib import import_module

from harvestlab._errors import InputError
from harvestlab._files.writing import write_text
from harvestlab._jobs.order import Order
from harvestlab._pipeline.records import hashes
from harvestlab._simd import instruction_set


def run(order: Order) -> None:
    paths = order.paths
    read = hashes(paths, (paths.output / name for name in order.reads))
    import_module(f"harvestlab._jobs.{order.program}").main(order, **order.made_by["arguments"])
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    cost = {
        "cpu_seconds": round(time.process_time(), 2),
        "peak_mb": round(peak / (1024**2 if sys.platform == "darwin" else 1024)),
        "instruction_set": instruction_set(),
    }
    wrote = hashes(paths, (paths.output / name for name in order.writes))
    record = {"made_by": order.made_by, "read": read, "wrote": wrote, "cost": cost}
    write_text(paths.record(order.name), json.dumps(record, indent=1) + "\n")
    print(json.dumps(cost))


try:
    run(Order(**json.loads(sys.argv[1])))
except (InputError, OSError) as error:
    sys.exit(f"Error: {error}")
gc.freeze()  # spares the search for garbage on the way out
