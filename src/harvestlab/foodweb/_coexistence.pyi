import numpy as np

from harvestlab._arrays import Flags, Floats

def unfished_abundances(interactions: Floats, growth_rate: Floats, abundance: Floats) -> None: ...
def climb(
    interactions: Floats,
    growth_rate: Floats,
    basal: int,
    step: float,
    tries: int,
    proportional: bool,
    bit_generator: np.random.BitGenerator,
    coexists: Flags,
) -> None: ...
