from harvestlab._arrays import Flags, Floats

def screen(
    alpha: Floats,
    density: Floats,
    growth_rate: float,
    lowest: float,
    highest: float,
    possible: Flags,
    certain: Flags,
) -> None: ...
