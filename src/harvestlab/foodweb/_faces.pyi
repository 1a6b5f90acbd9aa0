from harvestlab._arrays import Floats

def best_point(
    rows: Floats, margin: Floats, gain: Floats, pace: Floats, slacks: Floats
) -> None: ...
