from harvestlab._arrays import Floats

def project(
    density: Floats,
    alpha: Floats,
    dispersal: Floats,
    centre: Floats,
    room: Floats,
    survival: Floats,
    addition: Floats,
    swing: Floats,
    series: Floats,
    additive: bool,
    growth_rate: float,
    steps: int,
    threshold: float,
    stop_at_loss: bool,
) -> None: ...
def exp2_in_place(values: Floats) -> None: ...
