from harvestlab._arrays import Floats, Ints

def best_cases(
    interactions: Floats,
    growth_rate: Floats,
    price: Floats,
    cost: Floats,
    unfished: Floats,
    excluded: Ints,
    ties_keep_species: bool,
    mortality: Floats,
    abundance: Floats,
    case: Ints,
) -> None: ...
