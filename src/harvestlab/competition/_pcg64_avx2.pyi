from harvestlab._arrays import Floats

STREAMS: int

def interleave(states: list[int], multiplier: int, increment: int, out: Floats) -> None: ...
