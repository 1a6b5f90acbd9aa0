from harvestlab._arrays import Floats

def best_peaks(
    interactions: Floats,
    growth_rate: Floats,
    price: Floats,
    cost: Floats,
    weight: float,
    uniform: Floats,
    near: float,
    mortality: Floats,
    abundance: Floats,
) -> None: ...
