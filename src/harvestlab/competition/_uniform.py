"""NumPy's own uniform random numbers, several at a time. They are most of a candidate's cost."""

import numpy as np

from harvestlab._arrays import Floats
from harvestlab._simd import instruction_set

# NumPy promises that a PCG64 stream never changes.
PCG64_MULTIPLIER = 0x2360ED051FC65DA44385DF649FCCF645
MODULUS = 2**128


def fill_uniform(rng: np.random.Generator, out: Floats) -> Floats:
    """Does what `rng.random(out=out)` does, to a contiguous array and to `rng`."""
    generator = rng.bit_generator
    if instruction_set() != "avx2" or type(generator) is not np.random.PCG64:
        return rng.random(out=out)
    # Imported here because it exists on x86 alone.
    from harvestlab.competition._pcg64_avx2 import STREAMS, interleave

    before = generator.state
    start, increment = before["state"]["state"], before["state"]["inc"]
    # Any number of steps of x <- a x + c is one step with another a and c.
    leap_multiplier, leap_increment, states = 1, 0, []
    for _ in range(STREAMS):
        leap_multiplier = leap_multiplier * PCG64_MULTIPLIER % MODULUS
        leap_increment = (leap_increment * PCG64_MULTIPLIER + increment) % MODULUS
        states.append((leap_multiplier * start + leap_increment) % MODULUS)

    flat, whole = out.reshape(-1), out.size - out.size % STREAMS
    interleave(states, leap_multiplier, leap_increment, flat[:whole])
    generator.advance(whole)
    # Advancing forgets any half of a number that was kept back for a 32-bit draw.
    generator.state = {**before, "state": generator.state["state"]}
    rng.random(out=flat[whole:])
    return out
