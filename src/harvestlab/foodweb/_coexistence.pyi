import numpy as np

from harvestlab._arrays import Floats

def unfished_abundances(interactions: Floats, growth_rate: Floats, abundance: Floats) -> None: ...
def climb(
    interactions: Floats,
    growth_rate: Floats,
    step: float,
    tries: int,
    proportional: bool,
    bit_generator: np.random.BitGenerator,
) -> None: ...
