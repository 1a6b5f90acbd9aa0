"""A worker: takes an order from each line of its input, and answers with the job's exit status.

Most jobs need less time than their imports. So the worker does the importing, and runs each job in
a fork of itself, which starts with the imports done and leaves nothing behind for the next job.
"""

import atexit
import gc
import json
import os
import sys
from importlib import import_module
from importlib.util import find_spec

from harvestlab._errors import InputError
from harvestlab._jobs.order import Order


def send_output_to_log(order: Order) -> None:
    with order.paths.log(order.name).open("w") as log:
        for stream in (sys.stdout, sys.stderr):
            os.dup2(log.fileno(), stream.fileno())


def run_in_fork(order: Order) -> int:
    gc.freeze()  # a search for garbage would make the fork copy all that was imported
    sys.stdout.flush()
    if fork := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(fork, 0)[1])
    try:
        order.carry_out()
    except (InputError, OSError) as error:
        sys.exit(f"Error: {error}")
    # Python's own way out would also free every module, which takes longer than many a job.
    atexit._run_exitfuncs()
    sys.stdout.flush()
    os._exit(0)


def serve() -> None:
    orders, answers = os.fdopen(os.dup(sys.stdin.fileno())), os.dup(sys.stdout.fileno())
    # A job that asks for input, as a forgotten breakpoint does, must fail and not wait.
    os.dup2(os.open(os.devnull, os.O_RDONLY), sys.stdin.fileno())
    for line in orders:
        order = Order(**json.loads(line))
        send_output_to_log(order)
        for module in filter(find_spec, order.modules):  # a paper need not have them all
            import_module(module)
        os.write(answers, b"%d\n" % run_in_fork(order))


try:
    serve()
except (KeyboardInterrupt, BrokenPipeError):
    sys.exit("Interrupted")
