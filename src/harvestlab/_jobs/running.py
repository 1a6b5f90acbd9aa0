"""What every job does around its work: report failure plainly, and log its cost."""

import gc
import json
import resource
import sys
import time
from collections.abc import Callable

from harvestlab._errors import InputError
from harvestlab._simd import instruction_set


def run(job: Callable[..., None]) -> None:
    """Calls `job` with the command line's arguments."""
    try:
        job(*sys.argv[1:])
    except (InputError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    megabytes = peak / (1024**2 if sys.platform == "darwin" else 1024)
    cost = {"cpu_seconds": round(time.process_time(), 2), "peak_mb": round(megabytes)}
    gc.freeze()  # spares the search for garbage on the way out
    print(json.dumps(cost | {"instruction_set": instruction_set()}))
