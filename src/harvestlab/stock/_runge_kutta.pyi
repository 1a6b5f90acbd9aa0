from harvestlab._arrays import Floats

def integrate(
    model: int,
    parameters: Floats,
    starts: Floats,
    fishing: Floats,
    dt: float,
    steps: int,
    watched_steps: int,
    lowest: Floats,
    highest: Floats,
) -> None: ...
